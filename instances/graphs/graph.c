#include "instances/graphs/graph.h"

#include "base/minmax.h"
#include "base/sort.h"

bool graph_add_edge(struct graph *graph, uint32_t u, uint32_t v) {
    return ARRAY_PUSH(&graph->edges, (struct edge){MIN(u, v), MAX(u, v)});
}

// For each edge, whether an earlier one equals it.
static bool *find_repeats(const struct graph *graph, struct arena *arena) {
    const uint32_t count = (uint32_t)graph->edges.count;
    int64_t *keys = TAKE(arena, int64_t, count);
    uint32_t *order = identity_order(count, arena);
    bool *repeats = TAKE_ZEROED(arena, bool, count);
    if (!keys || !order || !repeats)
        return NULL;
    for (uint32_t i = 0; i < count; i++)
        keys[i] = (int64_t)graph->edges.items[i].a * graph->vertex_count + graph->edges.items[i].b;
    if (!sort_by_key(order, count, keys, 1, arena))
        return NULL;
    for (uint32_t i = 1; i < count; i++)
        repeats[order[i]] = keys[order[i]] == keys[order[i - 1]];
    return repeats;
}

bool graph_drop_repeats(struct graph *graph) {
    struct arena arena = {0};
    const bool *repeats = find_repeats(graph, &arena);
    if (repeats) {
        size_t kept = 0;
        for (size_t i = 0; i < graph->edges.count; i++)
            if (!repeats[i])
                graph->edges.items[kept++] = graph->edges.items[i];
        graph->edges.count = kept;
    }
    arena_free(&arena);
    return repeats != NULL;
}

size_t graph_loops(const struct graph *graph) {
    size_t loops = 0;
    for (size_t i = 0; i < graph->edges.count; i++)
        loops += graph->edges.items[i].a == graph->edges.items[i].b;
    return loops;
}

void graph_free(struct graph *graph) {
    ARRAY_FREE(&graph->edges);
    *graph = (struct graph){0};
}
