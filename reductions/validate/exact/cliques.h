// Two upper bounds on the independent sets within `open`, which have at most one vertex of a
// clique.
#ifndef REDUCTIONS_VALIDATE_EXACT_CLIQUES_H
#define REDUCTIONS_VALIDATE_EXACT_CLIQUES_H

#include "reductions/validate/exact/bit_graph.h"

// Whether `count` greedy cliques cover the vertices.
bool fits_in_cliques(const struct bit_graph *graph, const uint64_t *open, int count);

// Covers the edges with cliques. An independent set's vertices share none, so it has no more of
// them than can be paid for in cliques. That takes longer, but it holds up where each vertex lies
// in several large cliques, as in a line graph. `open` has no isolated vertex.
bool bound_by_edge_cliques(const struct bit_graph *graph, const uint64_t *open,
                           struct arena *scratch, int *most);

#endif
