#include "fem/form.h"

int hc_highest_jump(const hc_scalar gamma[HC_MAX_ORDER]) {
    int j = HC_MAX_ORDER;
    while (j > 0 && gamma[j - 1] == 0)
        j--;
    return j;
}

bool hc_real_penalties(const hc_scalar gamma[HC_MAX_ORDER]) {
    for (int j = 0; j < HC_MAX_ORDER; j++)
        if (cimag(gamma[j]) != 0)
            return false;
    return true;
}

bool hc_has_penalties(const hc_form *form) {
    return form->weights || hc_highest_jump(form->gamma) > 0;
}

int hc_face_weights(const hc_mesh *mesh, int order, const hc_form *form, const hc_face *face,
                    hc_scalar weights[HC_MAX_ORDER]) {
    for (int j = 0; j < HC_MAX_ORDER; j++)
        weights[j] = 0;
    if (face->cell[1] < 0 || face->tag == HC_INTERFACE)
        return 0;
    if (!form->material && hc_touches_layer(mesh, face))
        return 0;
    if (form->weights) {
        const double *chosen = form->weights + (face - mesh->faces) * order;
        for (int j = 0; j < order; j++)
            weights[j] = form->magnitudes ? fabs(chosen[j]) : chosen[j];
    } else if (hc_highest_jump(form->gamma) > 0) {
        const double h = hc_face_size(mesh, face);
        double power = h; /* h_e^(2j-1) */
        for (int j = 0; j < order; j++) {
            weights[j] = form->gamma[j] * power;
            power *= h * h;
        }
    }
    return hc_highest_jump(weights);
}
