#include "targets.h"

#include "data/exact.h"
#include "fem/space.h"
#include "gmsh/gmsh.h"

#include <stdlib.h>
#include <string.h>

/* Exactly size + 1 bytes, so that ASan sees any read beyond the final 0. */
static char *terminated(const void *data, size_t size) {
    char *text = malloc(size + 1);
    if (!text)
        abort();
    memcpy(text, data, size);
    text[size] = 0;
    return text;
}

static bool taken(hc_status status, const hc_error *error) {
    if (status != HC_OK && !error->message[0])
        abort();
    return status == HC_OK;
}

bool fuzz_gmsh(const void *data, size_t size) {
    char *text = terminated(data, size);
    hc_mesh mesh;
    hc_space space = {0};
    hc_error error = {""};
    hc_status status = hc_gmsh_parse(&mesh, "fuzz.msh", text, size, &error);
    if (status == HC_OK) {
        hc_mesh_sort_simplices(&mesh);
        status = hc_mesh_connect(&mesh, &error);
    }
    if (status == HC_OK)
        status = hc_space_init(&space, &mesh, 2, &error);
    hc_release(&space.arena);
    hc_release(&mesh.arena);
    free(text);
    return taken(status, &error);
}

bool fuzz_formula(const void *data, size_t size) {
    char *text = terminated(data, size);
    hc_exact exact;
    hc_error error = {""};
    const hc_status status = hc_exact_init(&exact, text, 3, 2, 1, &error);
    static const int branches[HC_MAX_CHOICES];
    const bool has_room = status == HC_OK && exact.field.choice_count <= HC_MAX_CHOICES;
    for (int i = 0; i < 2 && status == HC_OK; i++)
        hc_exact_at(&exact, (double[3]){0.3 * i, -0.4 * i, 0.5 * i},
                    i && has_room ? branches : NULL);
    hc_value values[4];
    if (status == HC_OK)
        hc_exact_at_packet(&exact, (double[4][3]){{1}, {0, 1}, {0, 0, 1}, {-1, 2, 3}}, NULL,
                           values);
    hc_formula_destroy(exact.field.formula);
    free(text);
    return taken(status, &error);
}
