// A minimum vertex cover by branch and bound. It judges the grid solver, so it shares no code with
// it.
#ifndef REDUCTIONS_VALIDATE_EXACT_H
#define REDUCTIONS_VALIDATE_EXACT_H

#include "base/stop.h"
#include "instances/graphs/graph.h"

// The search holds the adjacency matrix, and nests once for each vertex.
enum { EXACT_MOST_VERTICES = 10000 };

// Sets a flag in `chosen` for each vertex, unless `stop` is reached first and `solved` is false.
bool exact_vertex_cover(const struct graph *graph, const struct stop *stop, bool *chosen,
                        bool *solved);

#endif
