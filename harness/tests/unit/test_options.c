#include "model/option.h"
#include "support.h"

SUITE(options);

Test(options, of_the_core_each_have_a_place_in_a_sweep) {
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        cr_assert(sweep_place(row->option.name) >= 0, "%s", row->option.name);
    cr_assert(sweep_place("dt") == -1);
}

Test(options, that_a_formula_may_use_are_resolved_first) {
    cr_assert(sweep_place("order") < sweep_place("k") && sweep_place("k") < sweep_place("cells"));
}
