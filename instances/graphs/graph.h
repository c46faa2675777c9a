// An undirected graph, as the reductions from vertex cover take it.
#ifndef INSTANCES_GRAPHS_GRAPH_H
#define INSTANCES_GRAPHS_GRAPH_H

#include "base/array.h"

// Vertices count from 0 here, and from 1 in files and messages. a <= b, and a loop has a == b.
struct edge {
    uint32_t a, b;
};

// A zeroed graph is empty. No edge is repeated: whoever may have added one twice calls
// graph_drop_repeats.
struct graph {
    uint32_t vertex_count;
    ARRAY(struct edge) edges;
    bool was_from_zero; // Its file counted the vertices from 0.
};

// Both ends are below vertex_count, in either order.
bool graph_add_edge(struct graph *graph, uint32_t u, uint32_t v);

// Keeps the first of each set of equal edges, and the order of those that stay.
bool graph_drop_repeats(struct graph *graph);

size_t graph_loops(const struct graph *graph);

void graph_free(struct graph *graph);

#endif
