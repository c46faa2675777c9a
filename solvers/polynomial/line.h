// The minimum cover of a grid of one row or one column, by a greedy sweep.
#ifndef SOLVERS_POLYNOMIAL_LINE_H
#define SOLVERS_POLYNOMIAL_LINE_H

#include "instances/result.h"

bool grid_is_line(const struct instance *grid);

// Fills the result's rectangles, ids, has_cover and lower_bound, and appends as many independent
// cells; or names the cell that no rectangle covers.
bool line_solve(const struct instance *grid, struct result *result, cell_array *independent);

#endif
