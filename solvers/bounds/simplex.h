// Solves a relaxation exactly, but for rounding, with Clp's dual simplex method. It starts from the
// last basis, so a new bound or a few new cuts take a few pivots.
#ifndef SOLVERS_BOUNDS_SIMPLEX_H
#define SOLVERS_BOUNDS_SIMPLEX_H

#include "base/stop.h"
#include "solvers/bounds/relaxation.h"

// A zeroed one is empty.
struct simplex {
    void *clp;
    uint32_t rows; // How many of the relaxation's it has.
};

void simplex_free(struct simplex *simplex);

struct simplex_request {
    const uint8_t *presets; // An `enum preset` for each rectangle. They must allow a cover.
    double cutoff;          // It may end once the optimum is known to be above this.
    int64_t effort;         // It ends unfinished after about this, and can be called again.
    const struct stop *stop;
};

struct simplex_outcome {
    bool finished;
    double value;
    int64_t effort;
};

// Takes up the relaxation's new rows, and leaves its solution there.
bool simplex_solve(struct simplex *simplex, struct relaxation *relaxation,
                   struct simplex_request request, struct simplex_outcome *outcome);

// The value after a few pivots with one free rectangle preset. Leaves all as it was.
bool simplex_probe(struct simplex *simplex, const struct relaxation *relaxation, uint32_t rect,
                   bool chosen, struct simplex_outcome *outcome);

// relaxation_drop_idle_cuts, for a relaxation that the simplex has solved.
bool simplex_drop_idle_cuts(struct simplex *simplex, struct relaxation *relaxation);

#endif
