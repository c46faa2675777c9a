#include "reductions/validate/exact/bit_graph.h"

bool bit_graph_init(struct bit_graph *graph, uint32_t count, struct arena *arena) {
    const size_t words = count / 64 + 1;
    *graph = (struct bit_graph){count,
                                words,
                                TAKE_ZEROED(arena, uint64_t, (size_t)count * words),
                                {TAKE(arena, uint64_t, words), TAKE(arena, uint64_t, words)}};
    return graph->adjacency && graph->spare[0] && graph->spare[1];
}

uint32_t busiest_vertex(const struct bit_graph *graph, const uint64_t *set) {
    uint32_t busiest = NO_VERTEX;
    int most = -1;
    FOR_VERTEX (v, set, graph->words) {
        const int degree = vertices_in_both(set, neighbours(graph, v), graph->words);
        if (degree > most) {
            most = degree;
            busiest = v;
        }
    }
    return busiest;
}

int split_off(const struct bit_graph *graph, uint64_t *set, uint64_t *part) {
    const size_t words = graph->words;
    uint64_t *front = vertices_copy(graph->spare[0], part, words);
    int size = 0;
    for (uint32_t v = vertices_next(set, 0, words); v != NO_VERTEX;
         v = vertices_next(front, 0, words), size++) {
        vertices_add(part, v);
        vertices_drop(set, v);
        vertices_intersect(vertices_unite(front, neighbours(graph, v), words), set, words);
    }
    return size;
}
