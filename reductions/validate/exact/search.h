// A largest independent set, by branch and bound.
#ifndef REDUCTIONS_VALIDATE_EXACT_SEARCH_H
#define REDUCTIONS_VALIDATE_EXACT_SEARCH_H

#include "reductions/validate/exact.h"
#include "reductions/validate/exact/bit_graph.h"

// If it is solved, `independent` is the set, in the arena.
enum exact_end search_independent(const struct bit_graph *graph, const struct stop *stop,
                                  struct arena *arena, const uint64_t **independent);

#endif
