// A family of intervals on compressed coordinates, as the interval algorithm works on it. It lives
// in an arena.
#ifndef SOLVERS_POLYNOMIAL_FAMILY_H
#define SOLVERS_POLYNOMIAL_FAMILY_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

// The points with left <= x < right.
struct range {
    int32_t left, right;
};

struct family {
    int32_t points; // Every range lies within 0 to points - 1.
    uint32_t count;
    struct range *ranges; // Sorted by left. An index into these is a *slot*.
    uint32_t *source;     // For each slot, the index at which its range was given.
    uint32_t *first;      // For x up to `points`, the first slot with left >= x, or `count`.
};

// No range is empty. Ranges may repeat.
bool family_init(struct family *family, const struct range *ranges, uint32_t count, int32_t points,
                 struct arena *arena);

#endif
