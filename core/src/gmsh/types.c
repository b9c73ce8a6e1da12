/* Gmsh's element types and the order of their nodes. */
#include "gmsh/gmsh.h"

#define HIGH "elements of order above 3"
#define INCOMPLETE "incomplete (serendipity) elements; set Mesh.SecondOrderIncomplete = 0"

static const hc_gmsh_type types[] = {
    {15, 1, {0, true}, 0, "points"},     {1, 2, {1, true}, 0, "lines"},
    {8, 3, {1, true}, 0, "lines"},       {26, 4, {1, true}, 0, "lines"},
    {27, 5, {1, true}, 0, "lines"},      {28, 6, {1, true}, 0, "lines"},
    {2, 3, {2, true}, 1, NULL},          {9, 6, {2, true}, 2, NULL},
    {21, 10, {2, true}, 3, NULL},        {3, 4, {2, false}, 1, NULL},
    {10, 9, {2, false}, 2, NULL},        {36, 16, {2, false}, 3, NULL},
    {4, 4, {3, true}, 1, NULL},          {11, 10, {3, true}, 2, NULL},
    {29, 20, {3, true}, 3, NULL},        {5, 8, {3, false}, 1, NULL},
    {12, 27, {3, false}, 2, NULL},       {92, 64, {3, false}, 3, NULL},
    {20, 9, {2, true}, 0, INCOMPLETE},   {16, 8, {2, false}, 0, INCOMPLETE},
    {39, 12, {2, false}, 0, INCOMPLETE}, {17, 20, {3, false}, 0, INCOMPLETE},
    {23, 15, {2, true}, 0, HIGH},        {25, 21, {2, true}, 0, HIGH},
    {37, 25, {2, false}, 0, HIGH},       {38, 36, {2, false}, 0, HIGH},
    {30, 35, {3, true}, 0, HIGH},        {31, 56, {3, true}, 0, HIGH},
    {93, 125, {3, false}, 0, HIGH},      {6, 6, {3, false}, 0, "prisms"},
    {13, 18, {3, false}, 0, "prisms"},   {18, 15, {3, false}, 0, "prisms"},
    {90, 40, {3, false}, 0, "prisms"},   {7, 5, {3, false}, 0, "pyramids"},
    {14, 14, {3, false}, 0, "pyramids"}, {19, 13, {3, false}, 0, "pyramids"}};

const hc_gmsh_type *hc_gmsh_type_of(uint64_t number) {
    for (size_t i = 0; i < HC_COUNT(types); i++)
        if ((uint64_t)types[i].number == number)
            return &types[i];
    return NULL;
}

/* Gmsh lists the vertices, then the inner nodes of each edge, each face and the volume. These are
 * its edges, faces and volume, each as a word of its vertex numbers. */
static const char *const triangle[] = {"01", "12", "20", "012", NULL};
static const char *const quadrilateral[] = {"01", "12", "23", "30", "0123", NULL};
static const char *const tetrahedron[] = {"01",  "12",  "20",  "30",  "32", "31",
                                          "021", "013", "032", "312", NULL};
static const char *const hexahedron[] = {"01",   "03",   "04",   "12",   "15",       "23",   "26",
                                         "37",   "45",   "47",   "56",   "67",       "0321", "0154",
                                         "0473", "1265", "2376", "4567", "01234567", NULL};

/* Gmsh goes round a box's face where we go row by row. */
static void gmsh_vertex(hc_shape shape, int vertex, double xi[3]) {
    hc_vertex_position(shape, shape.simplex ? vertex : vertex ^ ((vertex >> 1) & 1), xi);
}

/* Up to order 3 the inner nodes of an entity are its centre, or one node beside each vertex: a
 * third of the way to the opposite one, which is two thirds of the way to the centre. */
static int *add_inner_nodes(const hc_element *element, const char *entity, int *nodes) {
    double centre[3] = {0}, xi[3];
    int count = 0;
    while (entity[count])
        count++;
    for (int i = 0; i < count; i++) {
        gmsh_vertex(element->shape, entity[i] - '0', xi);
        for (int d = 0; d < 3; d++)
            centre[d] += xi[d] / count;
    }
    if (element->order == (count == 3 ? 3 : 2))
        *nodes++ = hc_node_at(element, centre);
    for (int i = 0; i < count && count != 3 && element->order == 3; i++) {
        gmsh_vertex(element->shape, entity[i] - '0', xi);
        for (int d = 0; d < 3; d++)
            xi[d] = (xi[d] + 2 * centre[d]) / 3;
        *nodes++ = hc_node_at(element, xi);
    }
    return nodes;
}

void hc_gmsh_node_order(const hc_element *element, int *nodes) {
    const hc_shape shape = element->shape;
    for (int v = 0; v < element->vertex_count; v++) {
        double xi[3];
        gmsh_vertex(shape, v, xi);
        *nodes++ = hc_node_at(element, xi);
    }
    const char *const *entity = shape.dimension == 2 ? (shape.simplex ? triangle : quadrilateral)
                                                     : (shape.simplex ? tetrahedron : hexahedron);
    for (; *entity; entity++)
        nodes = add_inner_nodes(element, *entity, nodes);
}
