/* The one assembly loop, over cells and then faces. Threads fill a batch of local matrices, and
 * then add them by rows in a fixed order, so the sums do not depend on the number of threads. */
#include "assembly/assembly.h"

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

static void compute_item(const assembler *a, int item, int slot) {
    const hc_space *space = a->integrator.space;
    hc_patch *patch = &a->patches[slot];
    double *parts = a->parts + (size_t)slot * a->stride;
    const int face_index = item - a->share.cell_count;
    const hc_face *face =
        face_index < 0 ? NULL : &space->mesh->faces[a->share.first_face + face_index];
    const int cell[2] = {a->share.first_cell + item, -1};
    patch->count = 0;
    if (face && (face->cell[1] < 0 ? a->form->absorption == 0 || face->tag != HC_UNTAGGED
                                   : !hc_face_couples(space, a->form, face)))
        return;
    hc_patch_init(patch, space, face ? face->cell : cell);
    memset(parts, 0, 2 * (size_t)patch->count * (size_t)patch->count * sizeof(double));
    if (face)
        hc_face_matrix(&a->integrator, a->form, face, patch, parts);
    else
        hc_cell_matrix(&a->integrator, a->form, cell[0], parts);
    int *ascending = ascending_of(a, slot);
    for (int i = 0; i < patch->count; i++) {
        int place = i;
        for (; place > 0 && patch->dofs[ascending[place - 1]] > patch->dofs[i]; place--)
            ascending[place] = ascending[place - 1];
        ascending[place] = i;
    }
}

static void add_item(const assembler *a, int slot, int thread, int threads, hc_sparse *matrix) {
    const hc_patch *patch = &a->patches[slot];
    const int *ascending = ascending_of(a, slot), n = patch->count;
    const double *real = a->parts + (size_t)slot * a->stride,
                 *imaginary = real + (size_t)n * (size_t)n;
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

hc_status hc_assemble_matrix(const hc_spec *spec, const hc_space *space, const hc_form *form,
                             hc_sparse *matrix, hc_arena *arena, hc_error *error) {
    const hc_share share = hc_own_share(space->mesh);
    HC_TRY(hc_sparse_pattern(space, share, form, spec->threads, matrix, arena, error));
    const size_t nodes = (size_t)space->element.node_count, stride = 8 * nodes * nodes;
    const size_t batch = 8 + (1 << 18) / (stride + 512);
    matrix->values = HC_NEW(arena, hc_scalar, matrix->starts[matrix->size]);
    hc_arena scratch = {0};
    const assembler a = {.integrator = hc_integrator_create(spec, space, &scratch),
                         .form = form,
                         .share = share,
                         .batch = (int)batch,
                         .stride = stride,
                         .patches = HC_NEW(&scratch, hc_patch, batch),
                         .ascending = HC_NEW(&scratch, int, batch * 2 * nodes),
                         .parts = HC_NEW(&scratch, double, batch *stride)};
    const hc_status status = scratch.failed || !matrix->values ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK)
        assemble(&a, spec->threads, matrix);
    hc_release(&scratch);
    return status;
}
