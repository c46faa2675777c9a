// Simulated annealing for a large set of independent cells. On real pictures it comes within a few
// cells of the minimum cover, where a greedy set falls short by a tenth.
#ifndef SOLVERS_BOUNDS_PACKING_H
#define SOLVERS_BOUNDS_PACKING_H

#include "base/random.h"
#include "solvers/bounds/groups.h"

// Tries each cell about `sweeps` times, unless it finds `enough` first. If its cells are more than
// the bound of `groups`, which are from groups_find, they take their place.
bool packing_improve(const struct matrix *matrix, uint32_t enough, uint32_t sweeps,
                     struct random *random, struct arena *scratch, struct groups *groups);

#endif
