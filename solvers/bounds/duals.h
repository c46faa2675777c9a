// Turns a relaxation's duals into a proof in integers, so that no answer rests on floating point.
//
// Take any weights y >= 0 on the rows, and let a rectangle's cost r be 1 less the weight of its
// rows. Then the size of any cover x is
//
//     sum(y * need)  +  sum(r * x)  +  sum(y * (what x gives the row beyond its need)).
#ifndef SOLVERS_BOUNDS_DUALS_H
#define SOLVERS_BOUNDS_DUALS_H

#include "solvers/bounds/relaxation.h"

// The integer that stands for 1. Every number up to 16 divides it, so most vertices are exact.
#define DUAL_SCALE (INT64_C(720720) << 10)

// It lives in an arena. All numbers are in units of 1 / DUAL_SCALE.
struct duals {
    int64_t *weights; // For each row.
    int64_t *costs;   // For each rectangle.
    int64_t bound;    // No cover that agrees with the presets is smaller.
};

// `presets` has an `enum preset` for each rectangle, or is NULL.
bool duals_prove(const struct relaxation *relaxation, const uint8_t *presets, struct arena *arena,
                 struct duals *duals);

// Lowers the cells' weights until no rectangle holds more than 1, then raises what can be raised.
// Their sum is then at least the bound that they proved.
bool duals_make_feasible(const struct matrix *matrix, int64_t *weights, struct arena *scratch);

// The least size that a scaled bound allows.
static inline uint32_t duals_round_up(int64_t bound) {
    return bound > 0 ? (uint32_t)((bound + DUAL_SCALE - 1) / DUAL_SCALE) : 0;
}

#endif
