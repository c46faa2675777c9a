// A relaxation that is being solved by the gradient method, a step at a time.
#ifndef SOLVERS_BOUNDS_ASCENT_H
#define SOLVERS_BOUNDS_ASCENT_H

#include "solvers/bounds/duals.h"
#include "solvers/bounds/gradient.h"
#include "solvers/search/bounds.h"

struct ascent {
    struct relaxation relaxation; // Its solution is that of the last step.
    struct estimate estimate;
    uint32_t iterations; // Since the rows last changed.
    struct gradient *gradient;
    struct arena arena;
};

// Free it on failure too.
bool ascent_init(struct ascent *ascent, const struct matrix *matrix);
void ascent_free(struct ascent *ascent);

// To be called once the rows have changed.
bool ascent_restart(struct ascent *ascent);

// Some iterations, the more the longer it has run. Returns their effort.
int64_t ascent_step(struct ascent *ascent);

// Whether further steps seem unable to prove more than `lower`.
bool ascent_is_done(const struct ascent *ascent, uint32_t lower);

// Raises the lower bound to what the duals prove in integers. If it does, and `weights` is not
// NULL, it copies the rows' weights there.
bool ascent_prove(struct ascent *ascent, struct bounds *bounds, int64_t *weights);

#endif
