// What presolve leaves of a cover matrix, and the way back to a cover of the whole.
#ifndef SOLVERS_PRESOLVE_KERNEL_H
#define SOLVERS_PRESOLVE_KERNEL_H

#include "base/stop.h"
#include "instances/matrix.h"

#include <limits.h>

// What becomes of a rectangle. Any other fate f ties it to the kernel's rectangle |f| - 1: it is
// chosen with that one if f > 0, and instead of that one if f < 0.
enum { FATE_OUT = 0, FATE_IN = INT_MAX };

// A cover of the kernel gives a cover of the original with `offset` more rectangles, and a minimum
// one gives a minimum one. It lives in an arena.
struct kernel {
    struct matrix matrix;
    uint32_t offset;
    uint32_t originals; // The original's rectangles.
    int *fates;

    // Only from kernel_reduce: the original of each cell, and the cell that forced each of the
    // `offset` rectangles. Those and any witness of the kernel make a witness of the original.
    uint32_t *cell_origins, *forcing_cells;
};

// Applies three rules to a fixed point, or until `stop`: a cell in one rectangle forces it; a cell
// whose rectangles include another's is dropped; a rectangle whose cells lie within another's is
// dropped. Every cell must have a rectangle.
bool kernel_reduce(const struct matrix *matrix, const struct stop *stop, struct arena *arena,
                   struct kernel *kernel);

// Folds a reduced kernel and reduces it again, until little folds. The kernel keeps its original.
bool kernel_fold(struct kernel *kernel, const struct stop *stop, struct arena *arena);

static inline bool fate_is_chosen(int fate, const uint8_t *chosen) {
    if (fate == FATE_OUT || fate == FATE_IN)
        return fate == FATE_IN;
    return fate > 0 ? chosen[fate - 1] : !chosen[-fate - 1];
}

#endif
