/* The penalties in use, in the paper's scaling. */
#include "study/study.h"

static hc_scalar penalty_on(const hc_study *study, const hc_form *form, const hc_face *face,
                            int j) {
    hc_scalar weights[HC_MAX_ORDER];
    hc_face_weights(study->space.mesh, study->spec.scheme.order, form, face, weights);
    return weights[j - 1] / __builtin_powi(hc_face_size(study->space.mesh, face), 2 * j - 1);
}

hc_range hc_penalty_range(const hc_study *study, int j) {
    const hc_spec *spec = &study->spec;
    const hc_form form = hc_problem_form(spec);
    hc_range range = {INFINITY, -INFINITY};
    for (int f = 0; spec->scheme.by_face && f < spec->scheme.mesh.face_count; f++) {
        if (spec->scheme.mesh.faces[f].cell[1] < 0)
            continue;
        const double gamma = creal(penalty_on(study, &form, &spec->scheme.mesh.faces[f], j));
        range = (hc_range){fmin(range.least, gamma), fmax(range.most, gamma)};
    }
    const double uniform = creal(spec->scheme.gamma[j - 1]);
    return range.least <= range.most ? range : (hc_range){uniform, uniform};
}

hc_status hc_list_penalties(hc_study *study, hc_face_penalties *list, hc_error *error) {
    HC_TRY(hc_study_space(study, error));
    const hc_mesh *mesh = study->space.mesh;
    const hc_form form = hc_problem_form(&study->spec);
    const size_t most = (size_t)mesh->face_count, order = (size_t)study->spec.scheme.order;
    double *centres = HC_NEW(&study->arena, double, 3 * most);
    double *sizes = HC_NEW(&study->arena, double, most);
    hc_scalar *gamma = HC_NEW(&study->arena, hc_scalar, (order * most));
    if (!centres || !sizes || !gamma)
        return HC_OUT_OF_MEMORY(error);
    size_t count = 0;
    for (const hc_face *face = mesh->faces; face < mesh->faces + most; face++) {
        if (face->cell[1] < 0)
            continue;
        hc_face_centre(mesh, face, centres + 3 * count);
        sizes[count] = hc_face_size(mesh, face);
        for (size_t j = 0; j < order; j++)
            gamma[count * order + j] = penalty_on(study, &form, face, (int)j + 1);
        count++;
    }
    *list = (hc_face_penalties){.order = (int)order,
                                .face_count = count,
                                .centres = centres,
                                .sizes = sizes,
                                .gamma = (double *)gamma};
    return HC_OK;
}
