/* A closed cavity without loss has resonances. At one, the discrete matrix is seldom singular: its
 * own eigenvalue is a little off, so the solve succeeds and its errors never fall. Inverse
 * iteration finds how near the nearest eigenvalue lies. */
#include "meshing/meshing.h"
#include "solve/sparse/factors.h"
#include "study/study.h"

#define CURE "move k, or give it an absorbing part, a PML or loss"

enum { STEPS = 6 };

/* Of the gap between k² and the eigenvalue, over k². */
static const double RESONANT = 1e-6;

/* A corner moves an eigenvalue by up to about the first times kh. A gap that the next order leaves
 * above the second's share of itself is no such error. */
static const double CORNER_DRIFT = 0.05, SETTLED = 0.7;

/* What one connected piece of the mesh has. */
typedef struct {
    bool loses_energy, has_dirichlet, has_mass;
} piece;

static void inspect_face(const hc_spec *spec, const hc_face *face, piece *p) {
    const hc_mesh *mesh = &spec->scheme.mesh;
    const hc_coefficients c = hc_medium_on(spec->model, mesh, face);
    const hc_scalar ratio = c.n / c.a;
    p->loses_energy |= (face->cell[1] < 0 && face->tag == HC_UNTAGGED) ||
                       hc_touches_layer(mesh, face) || fabs(cimag(ratio)) > RESONANT * cabs(ratio);
    p->has_dirichlet |= face->tag == HC_DIRICHLET;
    p->has_mass |= c.n != 0 || hc_medium_in(spec->model, mesh, face->cell[0]).n != 0;
}

static hc_status inspect_pieces(const hc_spec *spec, hc_arena *scratch, bool *is_closed,
                                hc_error *error) {
    const hc_mesh *mesh = &spec->scheme.mesh;
    int *labels = HC_NEW(scratch, int, mesh->cell_count);
    const int count = labels ? hc_label_components(mesh, true, labels) : 0;
    piece *pieces = HC_NEW(scratch, piece, count);
    if (!labels || !pieces)
        return HC_OUT_OF_MEMORY(error);
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        piece *p = &pieces[labels[face->cell[0]]];
        if (!p->loses_energy)
            inspect_face(spec, face, p);
    }
    for (const piece *p = pieces; p < pieces + count; p++) {
        if (!p->loses_energy && !p->has_dirichlet && !p->has_mass)
            return HC_FAIL(error, HC_INVALID,
                           "with n = 0 and Neumann walls alone, any constant can be added to a "
                           "solution; give it a Dirichlet or an absorbing part");
        *is_closed |= !p->loses_energy;
    }
    return HC_OK;
}

hc_status hc_find_cavity(const hc_spec *spec, bool *is_closed, hc_error *error) {
    *is_closed = false;
    if (!spec->model->conditions)
        return HC_OK;
    hc_arena scratch = {0};
    const hc_status status = inspect_pieces(spec, &scratch, is_closed, error);
    hc_release(&scratch);
    return status;
}

/* A⁻¹ k²M stretches the nearest mode by one over its gap. */
static hc_status find_gap(const hc_space *space, hc_factors *factors, hc_arena *arena, double *gap,
                          hc_error *error) {
    const size_t size = (size_t)space->size;
    const hc_form form = {.mass = -factors->form.mass, .material = factors->form.material};
    hc_sparse mass;
    HC_TRY(hc_assemble_matrix(&factors->task.assembly, &form, &mass, arena, error));
    hc_scalar *x = HC_NEW(arena, hc_scalar, size), *b = HC_NEW(arena, hc_scalar, size);
    if (!x || !b)
        return HC_OUT_OF_MEMORY(error);
    uint64_t seed = 1;
    for (size_t i = 0; i < size; i++)
        x[i] = hc_random_signed(&seed);
    double length = hc_vector_norm(x, size, 1);
    for (int step = 0; step < STEPS && length > 0; step++) {
        for (size_t i = 0; i < size; i++)
            x[i] /= length;
        HC_TRY(hc_multiply(&mass, x, b, error));
        HC_TRY(hc_factors_solve(factors, &(hc_equation){.b = b, .x = x, .target = 1}, error));
        length = hc_vector_norm(x, size, 1);
    }
    *gap = 1 / length;
    return HC_OK;
}

/* The gap of FEM of that order, without penalties. */
static hc_status find_plain_gap(hc_study *study, int order, double *gap, hc_error *error) {
    const hc_spec *spec = &study->spec;
    hc_form form = hc_helmholtz_form(spec->model->k);
    form.material = &spec->material;
    hc_space space;
    hc_factors factors = {0};
    hc_status status = hc_space_init(&space, &spec->scheme.mesh, order, error);
    if (status == HC_OK)
        status = hc_study_constrain(study, &space, &form, &space.arena, error);
    if (status == HC_OK)
        status = hc_factorise(&factors, hc_sparse_task_on(study, &space), &form, error);
    if (status == HC_OK)
        status = find_gap(&space, &factors, &space.arena, gap, error);
    status = hc_factors_release(&factors, status, error);
    hc_release(&space.arena);
    return status;
}

static hc_status judge_gap(hc_study *study, double gap, hc_error *error) {
    const hc_spec *spec = &study->spec;
    const double kh =
        spec->model->k * spec->model->refraction * hc_mesh_diameter(&spec->scheme.mesh);
    const double drift = hc_phase_constant(spec->scheme.order) * pow(kh, 2 * spec->scheme.order);
    /* The next order's eigenvalues are far nearer the true ones. A corner moves an eigenvalue by
     * more than the drift of a smooth wave, so a small problem is tried from further away. */
    const bool can_refine = spec->scheme.order < HC_MAX_ORDER &&
                            study->size < (spec->scheme.shape.dimension == 2 ? 100000 : 5000);
    const double suspect = can_refine ? fmax(drift, CORNER_DRIFT * fmin(kh, 1)) : drift;
    if (gap > fmax(suspect, RESONANT))
        return HC_OK;
    double finer = gap;
    if (gap > RESONANT && can_refine)
        HC_TRY(find_plain_gap(study, spec->scheme.order + 1, &finer, error));
    if (gap > fmax(drift, RESONANT) && finer > SETTLED * gap)
        return HC_OK;
    if (!(finer > RESONANT) || finer < fmin(gap / 30, 1e-3))
        return HC_FAIL(error, HC_INVALID,
                       "the cavity is closed and k = %.8g is a resonance, as far as this mesh can "
                       "tell, so the problem has no unique solution; " CURE,
                       spec->model->k);
    hc_set_message(&study->resonance,
                   "the cavity is closed, and has a resonance within %.2g%% of k, which is less "
                   "than this mesh's accuracy; if the errors do not fall, " CURE,
                   50 * gap);
    return HC_OK;
}

hc_status hc_solve_cavity(hc_study *study, const hc_form *form, hc_equation *equation,
                          hc_error *error) {
    hc_factors factors;
    hc_arena scratch = {0};
    double gap = 0;
    hc_status status = hc_factorise(&factors, hc_sparse_task_on(study, &study->space), form, error);
    /* A resonance is the problem's, and penalties can carry their own eigenvalue far from it. */
    if (status == HC_OK)
        status = hc_is_penalised(&study->spec)
                     ? find_plain_gap(study, study->spec.scheme.order, &gap, error)
                     : find_gap(&study->space, &factors, &scratch, &gap, error);
    if (status == HC_OK)
        status = judge_gap(study, gap, error);
    if (status == HC_OK)
        status = hc_factors_solve_lifted(&factors, equation, error);
    if (status == HC_OK)
        status = hc_check_residual("mumps", equation, error);
    if (status == HC_SOLVER)
        hc_add_context(error, "the cavity is closed, and k may be a resonance");
    hc_release(&scratch);
    return hc_factors_release(&factors, status, error);
}
