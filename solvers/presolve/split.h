// The components of a cover matrix: the parts that share no rectangle, and are covered apart.
#ifndef SOLVERS_PRESOLVE_SPLIT_H
#define SOLVERS_PRESOLVE_SPLIT_H

#include "instances/matrix.h"

struct split {
    struct lists cells, rects; // For each component, its members.
    uint32_t *component_of;    // For each rectangle, its component
    uint32_t *place_of;        // and its number there.
};

// For a matrix in which no cell is empty.
bool split_find(const struct matrix *matrix, struct arena *arena, struct split *split);

bool split_extract(const struct matrix *matrix, const struct split *split, uint32_t component,
                   struct arena *arena, struct matrix *extracted);

#endif
