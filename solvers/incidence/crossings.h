// The cells of a shape that matter for covering it.
//
// A cell's maximal rectangles include its left neighbour's exactly when its column's run includes
// the neighbour's, and likewise for the other three sides. So a cell matters only where a slab
// crosses a slab of the transposed shape, and neither has a shorter run nested beside it.
//
// All maximal rectangles of a cell share its *hub*: the columns of the tallest one by the rows
// of the widest one. So whatever covers the cell covers the others in there.
#ifndef SOLVERS_INCIDENCE_CROSSINGS_H
#define SOLVERS_INCIDENCE_CROSSINGS_H

#include "base/status.h"
#include "base/stop.h"
#include "instances/geometry/maximal.h"

// With `fewest`, it also leaves out the cells that lie in another's hub. If `stop` is reached
// first, `marks` is zeroed.
enum status crossings_find(const struct shape *shape, bool fewest, const struct stop *stop,
                           struct arena *arena, struct marks *marks, struct error *error);

#endif
