// The minimum cover of a shape that is convex in one direction, by the interval algorithm.
#ifndef SOLVERS_POLYNOMIAL_CONVEX_H
#define SOLVERS_POLYNOMIAL_CONVEX_H

#include "base/stop.h"
#include "instances/geometry/shape.h"

// Whether every column, or else every row, is one run.
bool shape_is_convex(const struct shape *shape);

// For a shape that is not: a column (x) and a row (y) that each have two runs.
bool shape_convexity_breach(const struct shape *shape, struct arena *arena, struct point *breach);

// Appends a cover, and as many independent cells, or fewer if `stop` is reached first.
bool convex_solve(const struct shape *shape, const struct stop *stop, struct arena *arena,
                  rect_array *cover, cell_array *independent);

#endif
