// Sorting by integer keys, in linear time.
#ifndef BASE_SORT_H
#define BASE_SORT_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

// Sorts the indices in `order` by ascending key, and keeps the order of equal ones. The key of
// index i is keys[i * stride], so it can be a field in an array of structs.
bool sort_by_key(uint32_t *order, uint32_t count, const int64_t *keys, size_t stride,
                 struct arena *scratch);

// The indices 0 to count - 1, or NULL.
uint32_t *identity_order(uint32_t count, struct arena *arena);

// Ranks values among the distinct ones, which `distinct` then lists in ascending order.
bool rank_values(const int64_t *values, uint32_t count, struct arena *arena, int32_t *ranks,
                 int64_t **distinct, int32_t *distinct_count);

#endif
