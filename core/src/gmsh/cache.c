/* A program asks for a problem's cost and then for its solution, and a run for many problems on one
 * mesh. With a cache, each file is read and validated once. */
#include "gmsh/gmsh.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_MESHES = 64, MOST_BYTES = 256 << 20 };

struct hc_mesh_cache {
    int count;
    size_t bytes;
    struct {
        struct stat file;
        hc_mesh mesh;
    } items[MOST_MESHES];
};

hc_status hc_mesh_cache_create(hc_mesh_cache **cache, hc_error *error) {
    *cache = calloc(1, sizeof **cache);
    return *cache ? HC_OK : HC_OUT_OF_MEMORY(error);
}

void hc_mesh_cache_destroy(hc_mesh_cache *cache) {
    for (int i = 0; cache && i < cache->count; i++)
        hc_release(&cache->items[i].mesh.arena);
    free(cache);
}

static bool is_unchanged(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_ctim.tv_sec == b->st_ctim.tv_sec && a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

static void *copy_of(const void *array, size_t count, size_t size, hc_arena *arena) {
    void *copy = hc_take(arena, count, size);
    return copy && count ? memcpy(copy, array, count * size) : copy;
}

/* The origins, the groups and their cells never change, so they stay the kept mesh's own. */
static hc_status copy_mesh(hc_mesh *to, const hc_mesh *from, hc_error *error) {
    const size_t cells = (size_t)from->cell_count;
    *to = *from;
    to->arena = (hc_arena){0};
    to->vertices = copy_of(from->vertices, cells * (size_t)from->geometry.vertex_count, sizeof(int),
                           &to->arena);
    to->points = copy_of(from->points, cells * (size_t)from->geometry.node_count, sizeof(double[3]),
                         &to->arena);
    to->faces = HC_NEW(&to->arena, hc_face, (cells * (size_t)from->geometry.face_count));
    if (to->faces)
        memcpy(to->faces, from->faces, (size_t)from->face_count * sizeof(hc_face));
    to->marks = copy_of(from->marks, from->mark_count, sizeof(hc_mark), &to->arena);
    return to->arena.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

bool hc_cache_find(const hc_mesh_cache *cache, const struct stat *file, hc_mesh *mesh,
                   hc_status *status, hc_error *error) {
    for (int i = 0; i < cache->count; i++) {
        if (is_unchanged(&cache->items[i].file, file)) {
            *status = copy_mesh(mesh, &cache->items[i].mesh, error);
            return true;
        }
    }
    return false;
}

hc_status hc_cache_keep(hc_mesh_cache *cache, const struct stat *file, hc_mesh *mesh,
                        hc_error *error) {
    const size_t bytes = (size_t)mesh->cell_count * (128 + 24 * (size_t)mesh->geometry.node_count);
    if (cache->count == MOST_MESHES || cache->bytes + bytes > MOST_BYTES)
        return HC_OK;
    cache->bytes += bytes;
    cache->items[cache->count].file = *file;
    cache->items[cache->count].mesh = *mesh;
    return copy_mesh(mesh, &cache->items[cache->count++].mesh, error);
}
