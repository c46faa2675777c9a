// Builds a witness. It has to hold for the instance itself, so it is taken before any folding, and
// owes nothing to cuts or to branching.
#ifndef SOLVERS_PIPELINE_WITNESS_H
#define SOLVERS_PIPELINE_WITNESS_H

#include "solvers/incidence/incidence.h"
#include "solvers/presolve/kernel.h"
#include "solvers/solve.h"

static inline uint32_t witness_groups(const struct witness *witness) {
    return witness->cells.count ? witness->cells.items[witness->cells.count - 1].group + 1 : 0;
}

// Each cell becomes a group of its own.
bool witness_add_independent(struct witness *witness, const struct cell *cells, size_t count);

// Adds the cells that forced a rectangle, and for each component its independent cells or its
// duals.
bool witness_add_kernel(const struct incidence *incidence, const struct kernel *kernel,
                        const struct solve_options *options, struct arena *scratch,
                        struct result *result);

// The bound of a witness that is not finished.
int64_t witness_so_far(struct witness witness);

// Sets the scale, as small as the weights allow.
void witness_finish(struct witness *witness);

#endif
