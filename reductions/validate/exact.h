// A minimum vertex cover. It judges the grid solver, so it shares no code with it.
#ifndef REDUCTIONS_VALIDATE_EXACT_H
#define REDUCTIONS_VALIDATE_EXACT_H

#include "base/stop.h"
#include "instances/graphs/graph.h"

// Of one component, once the leaves are gone. The search holds its adjacency matrix, and nests once
// for each vertex.
enum { EXACT_MOST_VERTICES = 10000 };

enum exact_end { EXACT_SOLVED, EXACT_STOPPED, EXACT_TOO_LARGE, EXACT_NO_MEMORY };

// If it is solved, each vertex has its flag in `chosen`.
enum exact_end exact_vertex_cover(const struct graph *graph, const struct stop *stop, bool *chosen);

#endif
