// What is known about one component: its best cover and its lower bound.
#ifndef SOLVERS_SEARCH_BOUNDS_H
#define SOLVERS_SEARCH_BOUNDS_H

#include "instances/matrix.h"

struct bounds {
    uint32_t lower, upper;
    uint8_t *cover; // For each rectangle, whether it is in the cover of size `upper`.

    // When deciding: a cover of `enough` answers yes, and a bound of `too_many` answers no. When
    // minimising they are 0 and UINT32_MAX.
    uint32_t enough, too_many;
};

// Whether there is nothing left to find out.
static inline bool bounds_settled(const struct bounds *bounds) {
    return bounds->lower >= bounds->upper || bounds->upper <= bounds->enough ||
           bounds->lower >= bounds->too_many;
}

// Only a cover smaller than this is still of interest.
static inline uint32_t bounds_cutoff(const struct bounds *bounds) {
    return bounds->upper < bounds->too_many ? bounds->upper : bounds->too_many;
}

static inline void bounds_raise(struct bounds *bounds, uint32_t lower) {
    bounds->lower = lower > bounds->lower ? lower : bounds->lower;
}

// Completes `chosen` to a cover, drops what is redundant in it, and keeps it if it is the best.
bool bounds_offer(struct bounds *bounds, const struct matrix *matrix, uint8_t *chosen,
                  struct arena *scratch);

// A greedy cover, and no lower bound yet. The cover is taken from `arena`.
bool bounds_init(struct bounds *bounds, const struct matrix *matrix, struct arena *arena);

// The copy's cover is taken from `arena`.
bool bounds_copy(const struct bounds *bounds, uint32_t rects, struct arena *arena,
                 struct bounds *copy);

// Takes the other's cover and its lower bound where they are better.
void bounds_merge(struct bounds *bounds, const struct bounds *other, uint32_t rects);

#endif
