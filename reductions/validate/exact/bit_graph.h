// A graph without loops, as its adjacency matrix. It lives in an arena.
#ifndef REDUCTIONS_VALIDATE_EXACT_BIT_GRAPH_H
#define REDUCTIONS_VALIDATE_EXACT_BIT_GRAPH_H

#include "base/arena.h"
#include "reductions/validate/exact/vertex_set.h"

struct bit_graph {
    uint32_t count;
    size_t words;        // Of a set.
    uint64_t *adjacency; // For each vertex, the set of its neighbours.
    uint64_t *spare[2];  // Sets for the steps that do not nest.
};

// It has no edges yet.
bool bit_graph_init(struct bit_graph *graph, uint32_t count, struct arena *arena);

static inline uint64_t *neighbours(const struct bit_graph *graph, uint32_t v) {
    return graph->adjacency + v * graph->words;
}

// The member with the most neighbours in the set, or NO_VERTEX if it is empty.
uint32_t busiest_vertex(const struct bit_graph *graph, const uint64_t *set);

// Moves a connected component of `set` to `part`, which is empty, and returns its size.
int split_off(const struct bit_graph *graph, uint64_t *set, uint64_t *part);

#endif
