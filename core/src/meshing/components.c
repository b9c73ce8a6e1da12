/* The connected pieces of a mesh. */
#include "meshing/meshing.h"

/* The least cell of the piece, as far as it is known. It shortens the way for the next call. */
static int root_of(int *parents, int cell) {
    while (parents[cell] != cell) {
        parents[cell] = parents[parents[cell]];
        cell = parents[cell];
    }
    return cell;
}

int hc_label_components(const hc_mesh *mesh, bool joins_at_interfaces, int *labels) {
    for (int cell = 0; cell < mesh->cell_count; cell++)
        labels[cell] = cell;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] < 0 || (face->tag == HC_INTERFACE && !joins_at_interfaces))
            continue;
        const int first = root_of(labels, face->cell[0]), second = root_of(labels, face->cell[1]);
        labels[hc_max(first, second)] = hc_min(first, second);
    }
    /* A parent comes before its children, so it has its final label by their turn. */
    int count = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        labels[cell] = labels[cell] == cell ? count++ : labels[labels[cell]];
    return count;
}
