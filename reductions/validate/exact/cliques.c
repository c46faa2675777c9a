#include "reductions/validate/exact/cliques.h"

#include "base/sort.h"

bool fits_in_cliques(const struct bit_graph *graph, const uint64_t *open, int count) {
    const size_t words = graph->words;
    uint64_t *outside = vertices_copy(graph->spare[0], open, words), *joinable = graph->spare[1];
    for (int clique = 0; clique < count; clique++) {
        vertices_copy(joinable, outside, words);
        FOR_VERTEX (v, joinable, words) {
            vertices_drop(outside, v);
            vertices_intersect(joinable, neighbours(graph, v), words);
        }
    }
    return vertices_next(outside, 0, words) == NO_VERTEX;
}

// The cliques so far.
struct edge_cover {
    struct bit_graph joined; // The edges in them.
    int64_t *times;          // For each vertex, how many it is in.
    int64_t count;
};

// Grows a maximal clique from the edge between u and v.
static void add_clique(const struct bit_graph *graph, const uint64_t *open, uint32_t u, uint32_t v,
                       struct edge_cover *cover) {
    const size_t words = graph->words;
    uint64_t *clique = memset(graph->spare[0], 0, words * sizeof *clique);
    uint64_t *joinable = vertices_copy(graph->spare[1], open, words);
    vertices_add(clique, u);
    vertices_intersect(joinable, neighbours(graph, u), words);
    for (; v != NO_VERTEX; v = busiest_vertex(graph, joinable)) {
        vertices_add(clique, v);
        vertices_intersect(joinable, neighbours(graph, v), words);
    }
    FOR_VERTEX (member, clique, words) {
        vertices_unite(neighbours(&cover->joined, member), clique, words);
        cover->times[member]++;
    }
    cover->count++;
}

bool bound_by_edge_cliques(const struct bit_graph *graph, const uint64_t *open,
                           struct arena *scratch, int *most) {
    const struct arena mark = *scratch;
    struct edge_cover cover = {.times = TAKE_ZEROED(scratch, int64_t, graph->count)};
    uint32_t *order = TAKE(scratch, uint32_t, graph->count), count = 0;
    if (!cover.times || !order || !bit_graph_init(&cover.joined, graph->count, scratch))
        return false;
    FOR_VERTEX (u, open, graph->words) {
        order[count++] = u;
        FOR_VERTEX (v, neighbours(graph, u), graph->words)
            if (vertices_have(open, v) && !vertices_have(neighbours(&cover.joined, u), v))
                add_clique(graph, open, u, v, &cover);
    }
    if (!sort_by_key(order, count, cover.times, 1, scratch))
        return false;
    *most = 0;
    for (uint32_t i = 0; i < count; i++) {
        cover.count -= cover.times[order[i]];
        *most += cover.count >= 0;
    }
    arena_rewind(scratch, mark);
    return true;
}
