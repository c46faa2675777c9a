// Franzblau and Kleitman's algorithm: a minimum generating set of a family of intervals.
#ifndef SOLVERS_POLYNOMIAL_INTERVALS_H
#define SOLVERS_POLYNOMIAL_INTERVALS_H

#include "base/arena.h"
#include "base/stop.h"
#include "instances/result.h"

// Appends generators, and as many independent intervals. If `stop` is reached first, the generators
// are still a generating set, and the independent intervals are fewer.
bool intervals_solve(const struct interval *family, size_t count, const struct stop *stop,
                     struct arena *arena, interval_array *generators,
                     independent_array *independent);

#endif
