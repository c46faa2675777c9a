// A lower bound from disjoint sets of rectangles, of which any cover needs a known number.
//
// A cell needs one of its rectangles. The cells of two rectangles form a graph, and a clique in it
// needs all of its rectangles but one.
#ifndef SOLVERS_BOUNDS_GROUPS_H
#define SOLVERS_BOUNDS_GROUPS_H

#include "instances/matrix.h"

// It lives in an arena.
struct groups {
    struct lists lists;
    uint32_t *needs;
    uint32_t *cells; // Without cliques: the cell that each group is. These are independent.
    uint32_t bound;  // The sum of the needs.
};

// Greedy, in linear time but for the cliques.
bool groups_find(const struct matrix *matrix, bool with_cliques, struct arena *arena,
                 struct groups *groups);

#endif
