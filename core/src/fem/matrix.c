/* The one assembly loop, over cells and then faces. Threads fill a batch of local matrices, and
 * then add them by rows in a fixed order, so the sums do not depend on the number of threads. */
#include "fem/terms.h"

#include <assert.h>
#include <omp.h>
#include <string.h>

typedef struct {
    hc_integrator integrator;
    const hc_form *form;
    hc_share share;
    int batch;         /* items at a time */
    size_t stride;     /* doubles an item */
    hc_patch *patches; /* [batch] */
    int *ascending;    /* [batch][2 nodes]: the patch's places, by unknown */
    double *parts;     /* [batch][stride] */
} assembler;

static int *ascending_of(const assembler *a, int slot) {
    return a->ascending + (size_t)slot * 2 * (size_t)a->integrator.cells.node_count;
}

static hc_local_matrix matrix_in(const assembler *a, int slot) {
    const int size = a->patches[slot].count;
    double *real = a->parts + (size_t)slot * a->stride;
    return (hc_local_matrix){size, real, real + (size_t)size * (size_t)size};
}

/* Gives the slot those cells' unknowns, and a matrix of zeros over them. */
static hc_local_matrix open_slot(const assembler *a, int slot, const int cells[2]) {
    hc_patch *patch = &a->patches[slot];
    hc_patch_init(patch, a->integrator.space, cells);
    /* An insertion sort, so that a row of the global matrix is later passed through once. */
    int *ascending = ascending_of(a, slot);
    for (int i = 0; i < patch->count; i++) {
        int place = i;
        for (; place > 0 && patch->dofs[ascending[place - 1]] > patch->dofs[i]; place--)
            ascending[place] = ascending[place - 1];
        ascending[place] = i;
    }
    const hc_local_matrix matrix = matrix_in(a, slot);
    memset(matrix.real, 0, 2 * (size_t)matrix.size * (size_t)matrix.size * sizeof(double));
    return matrix;
}

/* The items are the share's cells, and then its faces. One without a term leaves its slot empty. */
static void compute_item(const assembler *a, int item, int slot) {
    const hc_space *space = a->integrator.space;
    const hc_form *form = a->form;
    if (item < a->share.cell_count) {
        const int cell = a->share.first_cell + item;
        hc_add_cell_terms(&a->integrator, form, cell, open_slot(a, slot, (int[2]){cell, -1}));
        return;
    }
    const hc_face *face = &space->mesh->faces[a->share.first_face + item - a->share.cell_count];
    hc_scalar weights[HC_MAX_ORDER];
    if (face->cell[1] < 0 && face->tag == HC_UNTAGGED && form->absorption != 0)
        hc_add_boundary_term(&a->integrator, form, face, open_slot(a, slot, face->cell));
    else if (hc_face_weights(space->mesh, space->element.order, form, face, weights) > 0)
        hc_add_penalty_terms(&a->integrator, form, face, &a->patches[slot],
                             open_slot(a, slot, face->cell));
    else
        a->patches[slot].count = 0;
}

/* Each thread adds to its own rows, in runs of eight. */
static void add_item(const assembler *a, int slot, int thread, int threads, hc_sparse *matrix) {
    const hc_patch *patch = &a->patches[slot];
    const int *ascending = ascending_of(a, slot), n = patch->count;
    const double *real = matrix_in(a, slot).real, *imaginary = matrix_in(a, slot).imaginary;
    for (int first = 0; first < n; first++) {
        const int i = ascending[first], row = patch->dofs[i];
        if (row / 8 % threads != thread)
            continue;
        size_t at = matrix->starts[row];
        for (int second = first; second < n; second++) {
            const int j = ascending[second], local = hc_min(i, j) * n + hc_max(i, j);
            while (at + 1 < matrix->starts[row + 1] && matrix->columns[at] < patch->dofs[j])
                at++;
            assert(matrix->columns[at] == patch->dofs[j]); /* the pattern covers every patch */
            matrix->values[at] += CMPLX(real[local], imaginary[local]);
        }
    }
}

static void assemble(const assembler *a, int threads, hc_sparse *matrix) {
    const int items = a->share.cell_count + a->share.face_count;
#pragma omp parallel num_threads(threads)
    for (int first = 0; first < items; first += a->batch) {
        const int count = hc_min(a->batch, items - first);
#pragma omp for schedule(dynamic, 4)
        for (int slot = 0; slot < count; slot++)
            compute_item(a, first + slot, slot);
        for (int slot = 0; slot < count; slot++)
            add_item(a, slot, omp_get_thread_num(), omp_get_num_threads(), matrix);
#pragma omp barrier
    }
}

hc_status hc_assemble_matrix(const hc_assembly *assembly, const hc_form *form, hc_sparse *matrix,
                             hc_arena *arena, hc_error *error) {
    HC_TRY(hc_sparse_pattern(assembly, form, matrix, arena, error));
    /* A face has under twice the nodes of a cell, and a real and an imaginary matrix. A batch takes
     * 2 MiB. */
    const size_t nodes = (size_t)assembly->space->element.node_count, stride = 8 * nodes * nodes;
    const size_t batch = 8 + (1 << 18) / (stride + 512);
    matrix->values = HC_NEW(arena, hc_scalar, matrix->starts[matrix->size]);
    hc_arena scratch = {0};
    const assembler a = {.integrator = hc_integrator_create(assembly, &scratch),
                         .form = form,
                         .share = assembly->share,
                         .batch = (int)batch,
                         .stride = stride,
                         .patches = HC_NEW(&scratch, hc_patch, batch),
                         .ascending = HC_NEW(&scratch, int, batch * 2 * nodes),
                         .parts = HC_NEW(&scratch, double, batch *stride)};
    const hc_status status = scratch.failed || !matrix->values ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK)
        assemble(&a, assembly->threads, matrix);
    hc_release(&scratch);
    return status;
}
