// Cliques in the graph whose edges are the cells of two rectangles. A cover has all of a clique's
// rectangles but one.
#ifndef SOLVERS_BOUNDS_CLIQUES_H
#define SOLVERS_BOUNDS_CLIQUES_H

#include "instances/matrix.h"

// It lives in an arena.
struct cliques {
    struct lists neighbours; // For each rectangle.
    uint32_t *members;       // Of the clique that was grown last.
    uint32_t *candidates;
    uint32_t *seen_by; // For each rectangle, the last member that has it as a neighbour, plus 1.
    int64_t effort;
};

bool cliques_init(struct cliques *cliques, const struct matrix *matrix, struct arena *arena);

// Grows a maximal clique from `seed`, taking the least key first, and returns its size. `barred`
// marks rectangles to leave out, or is NULL.
uint32_t cliques_grow(struct cliques *cliques, uint32_t seed, const int64_t *keys,
                      const uint8_t *barred);

#endif
