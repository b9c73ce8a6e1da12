#include "model/kind.h"
#include "support.h"

SUITE(kinds);

Test(kinds, are_each_asked_for_by_their_own_name_and_no_other) {
    for (int kind = 0; kind < CHECK_KINDS; kind++)
        for (int other = 0; other < CHECK_KINDS; other++)
            cr_assert(is_one_of(check_kind_names[other], kind_of((CheckKind)kind)->keys) ==
                      (kind == other));
}
