// Counts a cover's size as its excess over disjoint groups of variables.
//
// A SAT solver cannot count disjoint cells: that is the pigeonhole problem. So a group that needs
// n true variables anyway contributes only literals for those beyond n.
#ifndef ENCODER_EXCESS_H
#define ENCODER_EXCESS_H

#include "base/array.h"
#include "encoder/sink.h"
#include "instances/matrix.h"

// A clause for each cell. Variable v is rectangle v - 1; the sink's count is raised to them.
bool cover_clauses(const struct matrix *matrix, struct sink *sink);

// Appends literals to `excess` and defines them, such that the true ones are at least, and can be
// exactly, the cover's size less the sum of `needs`. The groups are as in struct model. A group
// gives one literal for each member past its need, in the place of its first member.
bool excess_literals(uint32_t variables, const struct lists *groups, const uint32_t *needs,
                     struct sink *sink, int_array *excess);

#endif
