// Small graphs, and their vertex covers by brute force.
#ifndef TESTS_REDUCTIONS_GRAPHS_H
#define TESTS_REDUCTIONS_GRAPHS_H

#include "base/random.h"
#include "instances/graphs/graph.h"

enum { SMALL_VERTICES = 14 };

// Of any density, with up to `most` vertices and now and then a loop.
struct graph small_graph(struct random *random, uint32_t most);

int64_t brute_vertex_cover(const struct graph *graph);

#endif
