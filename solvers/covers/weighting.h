// Row-weighting local search for a smaller cover, after Gao, Yao, Weise and Li (2015).
//
// It holds one rectangle fewer than the best cover, and swaps one at a time. A cell gains weight
// while it stays uncovered, so the cells that are hard to cover come to steer the search.
#ifndef SOLVERS_COVERS_WEIGHTING_H
#define SOLVERS_COVERS_WEIGHTING_H

#include "solvers/search/turn.h"

struct weighting;

// Starts from a cover. It lives in the arena. NULL when out of memory.
struct weighting *weighting_new(const struct matrix *matrix, const uint8_t *cover, uint64_t seed,
                                struct arena *arena);

// Goes on until the bounds are settled or about `effort` is spent, and returns what it spent.
int64_t weighting_run(struct weighting *search, struct bounds *bounds, int64_t effort);

// The same on a turn's bounds and effort.
void weighting_take_turn(struct weighting *search, struct turn *turn);

extern const struct tactic weighting_tactic;

#endif
