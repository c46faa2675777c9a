// Exhaustive search on a component whose cells fit into one machine word. Most components of a page
// do, and setting up an LP or a SAT solver would cost more than solving them.
#ifndef SOLVERS_SEARCH_TINY_H
#define SOLVERS_SEARCH_TINY_H

#include "solvers/search/bounds.h"

// Leaves a larger component as it is, and gives up on one that takes too long.
bool tiny_search(const struct matrix *matrix, struct bounds *bounds, struct arena *scratch);

#endif
