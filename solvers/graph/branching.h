// A component whose cells all have two rectangles is a vertex cover problem. This solves it as the
// search for the largest independent set, by branching, with reductions at every node.
#ifndef SOLVERS_GRAPH_BRANCHING_H
#define SOLVERS_GRAPH_BRANCHING_H

#include "solvers/search/turn.h"

// Whether the matrix is a graph, and small enough for rows of bits.
bool graph_tactic_applies(const struct matrix *matrix);

extern const struct tactic graph_tactic;

#endif
