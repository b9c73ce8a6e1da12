#include "scheme.h"

#include <helmcheck_order.h>
#include <stdio.h>

int main(void) {
    enum { MESHES = 5 };
    double h[MESHES], error[MESHES];
    for (int i = 0; i < MESHES; i++) {
        const int cells = 8 << i;
        h[i] = 1.0 / cells;
        error[i] = heat_error(cells, cells / 4); /* refined in space and time together */
    }
    hc_order_finding finding;
    const int holds = hc_order_holds(MESHES, h, error, 2, HC_ORDER_TOLERANCE, &finding);
    puts(finding.message);
    return holds ? 0 : 1;
}
