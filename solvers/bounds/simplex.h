// Solves a relaxation without cuts by Clp's dual simplex method. That is slower than the gradient
// method, but its duals are a vertex: few, large and exact, which is what rules rectangles out.
#ifndef SOLVERS_BOUNDS_SIMPLEX_H
#define SOLVERS_BOUNDS_SIMPLEX_H

#include "solvers/bounds/relaxation.h"

// A zeroed one can be freed.
struct simplex {
    void *clp;
    bool is_finished;
};

bool simplex_init(struct simplex *simplex, const struct relaxation *relaxation);
void simplex_free(struct simplex *simplex);

// Pivots for a small part of a second, leaves the solution so far in the relaxation, and returns
// the effort.
int64_t simplex_step(struct simplex *simplex, struct relaxation *relaxation);

#endif
