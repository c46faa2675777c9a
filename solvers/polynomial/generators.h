// The first half of the interval algorithm: shrinks a family to a minimum generating set.
//
// A window is *dependent* if each of its points lies in two or more of the intervals that fit
// inside it. *Reducing* it replaces its k maximal intervals by the k - 1 intersections of
// neighbours, which generate them. Reducing the leftmost minimal dependent window, until there is
// none, leaves a minimum generating set (Franzblau and Kleitman, 1984).
#ifndef SOLVERS_POLYNOMIAL_GENERATORS_H
#define SOLVERS_POLYNOMIAL_GENERATORS_H

#include "base/stop.h"
#include "solvers/polynomial/family.h"

// The two counts add up to the family's.
struct generation {
    uint32_t generator_count, window_count;
    struct range *generators; // Sorted by left.
    struct range *windows;    // In the order in which they were reduced.
    bool stopped; // Then the generators are a generating set, but perhaps not a minimum one.
};

bool generators_find(const struct family *family, const struct stop *stop, struct arena *arena,
                     struct generation *generation);

#endif
