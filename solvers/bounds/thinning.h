// A dense matrix with few of its cells.
//
// Inside a thick shape a cell lies in hundreds of rectangles. Such cells are nearly all of the
// matrix, yet a cover of the others hardly ever misses one. A lower bound for some cells holds for
// all, so the rest are left out until a cover does miss them.
#ifndef SOLVERS_BOUNDS_THINNING_H
#define SOLVERS_BOUNDS_THINNING_H

#include "instances/matrix.h"

// It lives in an arena.
struct thinning {
    const struct matrix *matrix;
    uint32_t *order;  // The cells, those in the fewest rectangles first.
    uint8_t *is_kept; // For each cell.
    uint8_t *times;   // For each rectangle, how many cells that were just kept it holds.
};

bool matrix_is_dense(const struct matrix *matrix);

bool thinning_init(struct thinning *thinning, const struct matrix *matrix, struct arena *arena);

// The kept cells, in their order in the matrix, with all of its rectangles.
bool thinning_extract(const struct thinning *thinning, struct arena *arena, struct matrix *thin);

// Keeps some of the cells that the chosen rectangles miss. Returns whether there were any.
bool thinning_add_missed(struct thinning *thinning, const uint8_t *chosen);

#endif
