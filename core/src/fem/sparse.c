/* Shares of a mesh, and the sparse matrices that they fill. */
#include "fem/assembly.h"

#include "base/simd.h"

#include <assert.h>
#include <omp.h>
#include <string.h>

hc_share hc_share_of(const hc_mesh *mesh, int part, int parts) {
    const int first = (int)((int64_t)mesh->cell_count * part / parts);
    const int end = (int)((int64_t)mesh->cell_count * (part + 1) / parts);
    hc_share share = {.first_cell = first, .cell_count = end - first};
    for (int f = 0; f < mesh->face_count; f++) { /* the faces ascend by their first cell */
        const int owner = mesh->faces[f].cell[0];
        if (owner >= end)
            break;
        if (owner < first)
            share.first_face++;
        else
            share.face_count++;
    }
    return share;
}

/* Which cells hold each unknown, and which cells each cell is coupled to (itself among them). */
typedef struct {
    const hc_space *space;
    size_t *starts;
    int *holders;
    int (*partners)[HC_MAX_FACES + 2]; /* [cell] = {count, cells...} */
} topology;

static void add_partner(int *partners, int cell) {
    for (int i = 1; i <= partners[0]; i++)
        if (partners[i] == cell)
            return;
    assert(partners[0] <= HC_MAX_FACES); /* a cell has itself and one neighbour a face */
    partners[++partners[0]] = cell;
}

/* A counting sort of the cells by unknown. Afterwards the holders of unknown i are
 * holders[starts[i]] up to holders[starts[i + 1]]. */
static void find_holders(topology *t) {
    const hc_space *space = t->space;
    const size_t nodes = (size_t)space->element.node_count;
    const size_t total = nodes * (size_t)space->mesh->cell_count;
    /* Count the holders of i in starts[i + 2]. */
    for (size_t i = 0; i < total; i++)
        t->starts[space->dofs[i] + 2]++;
    /* The running sum leaves in starts[i + 1] the place where those of i begin. */
    for (int dof = 0; dof < space->size; dof++)
        t->starts[dof + 2] += t->starts[dof + 1];
    /* Filling moves it on to where they end, which is where those of i + 1 begin. */
    for (size_t i = 0; i < total; i++)
        t->holders[t->starts[space->dofs[i] + 1]++] = (int)(i / nodes);
}

static void find_partners(topology *t, hc_share share, const hc_form *form) {
    for (int cell = share.first_cell; cell < share.first_cell + share.cell_count; cell++)
        add_partner(t->partners[cell], cell);
    for (int f = 0; f < share.face_count; f++) {
        const hc_face *face = &t->space->mesh->faces[share.first_face + f];
        const int *cell = face->cell;
        hc_scalar weights[HC_MAX_ORDER];
        if (hc_face_weights(t->space->mesh, t->space->element.order, form, face, weights) == 0)
            continue;
        for (int from = 0; from < 2; from++)
            for (int to = 0; to < 2; to++)
                add_partner(t->partners[cell[from]], cell[to]);
    }
}

/* Counts the row's columns and, unless `columns` is NULL, lists them. `seen[j] == stamp` marks j.
 */
static size_t scan_row(const topology *t, int row, int stamp, int *seen, int *columns) {
    size_t count = 0;
    for (size_t holder = t->starts[row]; holder < t->starts[row + 1]; holder++) {
        const int *partners = t->partners[t->holders[holder]];
        for (int i = 1; i <= partners[0]; i++) {
            const int *dofs = hc_cell_dofs(t->space, partners[i]);
            for (int node = 0; node < t->space->element.node_count; node++) {
                if (dofs[node] < row || seen[dofs[node]] == stamp)
                    continue;
                seen[dofs[node]] = stamp;
                if (columns)
                    columns[count] = dofs[node];
                count++;
            }
        }
    }
    return count;
}

/* Shell sort: rows are short and nearly in order, and qsort's calls would dominate. */
static void sort_columns(int *columns, size_t count) {
    for (size_t gap = count / 8 + 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 + 1)
        for (size_t i = gap; i < count; i++) {
            const int column = columns[i];
            size_t j = i;
            for (; j >= gap && columns[j - gap] > column; j -= gap)
                columns[j] = columns[j - gap];
            columns[j] = column;
        }
}

static void scan_rows(const topology *t, int threads, int *marks, hc_sparse *pattern) {
#pragma omp parallel for num_threads(threads) schedule(dynamic, 1024)
    for (int row = 0; row < pattern->size; row++) {
        int *seen = marks + (size_t)omp_get_thread_num() * (size_t)pattern->size;
        if (pattern->columns) {
            int *columns = pattern->columns + pattern->starts[row];
            sort_columns(columns, scan_row(t, row, -row - 1, seen, columns));
        } else {
            pattern->starts[row + 1] = scan_row(t, row, row + 1, seen, NULL);
        }
    }
}

hc_status hc_sparse_pattern(const hc_assembly *assembly, const hc_form *form, hc_sparse *pattern,
                            hc_arena *arena, hc_error *error) {
    const hc_space *space = assembly->space;
    const int threads = assembly->threads;
    const size_t size = (size_t)space->size, cells = (size_t)space->mesh->cell_count;
    hc_arena scratch = {0};
    topology t = {.space = space,
                  .starts = HC_NEW(&scratch, size_t, size + 2),
                  .holders = HC_NEW(&scratch, int, cells *(size_t)space->element.node_count),
                  .partners = hc_take(&scratch, cells, sizeof *t.partners)};
    int *marks = HC_NEW(&scratch, int, size *(size_t)threads);
    *pattern = (hc_sparse){space->size, HC_NEW(arena, size_t, size + 1), NULL, NULL};
    if (!scratch.failed && pattern->starts) {
        find_holders(&t);
        find_partners(&t, assembly->share, form);
        /* The first scan counts the columns of each row, and the second lists them. */
        scan_rows(&t, threads, marks, pattern);
        for (size_t row = 0; row < size; row++)
            pattern->starts[row + 1] += pattern->starts[row];
        pattern->columns = HC_NEW(arena, int, pattern->starts[size]);
        if (pattern->columns)
            scan_rows(&t, threads, marks, pattern);
    }
    hc_release(&scratch);
    return pattern->columns ? HC_OK : HC_OUT_OF_MEMORY(error);
}

/* A complex number as one vector. */
typedef double parts __attribute__((vector_size(sizeof(hc_scalar)), aligned(8), may_alias));

/* Each entry a above the diagonal serves its own row and its mirror image. With z = x[column],
 * a z = Re a z + Im a (iz), and the row's two sums are put together at its end. */
HC_VECTORISED static void apply_rows(const hc_sparse *matrix, const parts *restrict x,
                                     parts *restrict y) {
    const int *columns = matrix->columns;
    const hc_scalar *values = matrix->values;
    for (int row = 0; row < matrix->size; row++) {
        const parts own = x[row], own_times_i = {-own[1], own[0]};
        const parts so_far = y[row];
        parts of_real = {0}, of_imaginary = {0};
        for (size_t at = matrix->starts[row], end = matrix->starts[row + 1]; at < end; at++) {
            const double real = creal(values[at]), imaginary = cimag(values[at]);
            of_real += real * x[columns[at]];
            of_imaginary += imaginary * x[columns[at]];
            y[columns[at]] += real * own + imaginary * own_times_i;
        }
        /* This also drops what the diagonal has just added as its own mirror image. */
        y[row] = so_far + of_real + (parts){-of_imaginary[1], of_imaginary[0]};
    }
}

void hc_sparse_apply(const hc_sparse *matrix, const hc_scalar *x, hc_scalar *y) {
    assert(x != y);
    memset(y, 0, (size_t)matrix->size * sizeof *y);
    apply_rows(matrix, (const parts *)x, (parts *)y);
}

void hc_sparse_eliminate(hc_sparse *matrix, const bool *fixed) {
    for (int row = 0; row < matrix->size; row++)
        for (size_t at = matrix->starts[row]; at < matrix->starts[row + 1]; at++)
            if (fixed[row] || fixed[matrix->columns[at]])
                matrix->values[at] = matrix->columns[at] == row;
}
