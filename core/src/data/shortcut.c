/* Spares a fine mesh its survey, where a coarse grid can speak for it. */
#include "data/soundness.h"

#include "fem/domains.h"

#include <assert.h>

/* A narrow feature needs a choice, or a function whose argument is steep all around it: a speck
 * exp(-r²/ε²) is narrow, but r²/ε² can be seen from everywhere. So this looks at the arguments, at
 * points twice as far apart as the grid's. */
static bool can_hide_nothing(const hc_field *field, const hc_part *box, int across) {
    static const double STEEPEST = 4; /* the most that an argument may change between two points */
    const int count = across / 2, layers = field->dimension == 3 ? count : 1;
    const double spacing = fmax(box->width[0], fmax(box->width[1], box->width[2])) / count;
    for (int row = 0; row < count * layers; row++) {
        for (int column = 0; column < count; column++) {
            const int index[3] = {column, row % count, row / count};
            double x[3] = {0};
            assert(field->dimension <= 3);
            for (int d = 0; d < field->dimension; d++)
                x[d] = box->low[d] + box->width[d] * (index[d] + 0.5) / count;
            if (!(hc_field_steepness(field, x) * spacing <= STEEPEST))
                return false;
        }
    }
    return true;
}

static hc_status make_grid(hc_mesh *mesh, int dimension, int m, const hc_part *box,
                           hc_error *error) {
    const hc_layout layout = {.domain = dimension == 2 ? HC_SQUARE : HC_CUBE, .cells = m};
    HC_TRY(hc_mesh_builtin(mesh, &layout, false, 1, error));
    for (int i = 0; i < mesh->cell_count * mesh->geometry.node_count; i++)
        for (int d = 0; d < dimension; d++)
            mesh->points[i][d] = box->low[d] + box->width[d] * mesh->points[i][d];
    return hc_mesh_connect(mesh, error);
}

hc_status hc_survey_box(const hc_survey_task *task, const hc_part *box, double cell_count,
                        bool *plain, hc_error *error) {
    const hc_model *model = task->model;
    const int d = model->exact.dimension;
    const double extent = fmax(box->width[0], fmax(box->width[1], box->width[2]));
    const double m = floor(fmax(d == 2 ? 12 : 4, model->k * extent / 20)); /* cells a side */
    hc_survey_task coarse = *task;
    coarse.data_points = 6 + (int)(model->k * extent / m);
    *plain = false;
    /* Where the medium varies, the interfaces are the mesh's own. */
    if (hc_medium_varies(&model->medium) || hc_choice_count(model) > 0)
        return HC_OK;
    /* The grid must be coarser than the mesh to speak for it, and cheaper to be worth trying. */
    if (extent / m < 2 * task->h ||
        pow(m * coarse.data_points, d) > cell_count * pow(task->data_points, d))
        return HC_OK;
    if (!can_hide_nothing(&model->exact.field, box, (int)m * coarse.data_points))
        return HC_OK;
    hc_mesh mesh;
    hc_status status = make_grid(&mesh, d, (int)m, box, error);
    if (status == HC_OK)
        status = hc_is_plain_on(&coarse, &mesh, plain, error);
    hc_release(&mesh.arena);
    return status;
}
