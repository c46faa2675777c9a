#include "tests/reductions/graphs.h"

#include "tests/test.h"

struct graph small_graph(struct random *random, uint32_t most) {
    struct graph graph = {.vertex_count = random_below(random, most + 1)};
    const double density = random_below(random, 11) / 10.0;
    for (uint32_t b = 0; b < graph.vertex_count; b++)
        for (uint32_t a = 0; a <= b; a++)
            if (random_chance(random, a == b ? 0.03 : density))
                REQUIRE(graph_add_edge(&graph, a, b));
    return graph;
}

int64_t brute_vertex_cover(const struct graph *graph) {
    int fewest = (int)graph->vertex_count;
    for (uint32_t set = 0; set < 1U << graph->vertex_count; set++) {
        bool improves = __builtin_popcount(set) < fewest;
        for (size_t i = 0; improves && i < graph->edges.count; i++)
            improves = (set >> graph->edges.items[i].a | set >> graph->edges.items[i].b) & 1;
        if (improves)
            fewest = __builtin_popcount(set);
    }
    return fewest;
}
