// The cells of a shape that matter for covering it.
//
// A cell's maximal rectangles include its left neighbour's exactly when its column's run includes
// the neighbour's, and likewise for the other three sides. So a cell matters only where a slab
// crosses a slab of the transposed shape, and neither has a shorter run nested beside it.
#ifndef SOLVERS_INCIDENCE_CROSSINGS_H
#define SOLVERS_INCIDENCE_CROSSINGS_H

#include "instances/geometry/maximal.h"

// With `after_forcing`, a rectangle that is some cell's only one keeps just that cell.
bool crossings_find(const struct shape *shape, bool after_forcing, struct arena *arena,
                    struct marks *marks);

#endif
