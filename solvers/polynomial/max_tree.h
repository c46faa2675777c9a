// An array of numbers, none negative, that finds its large ones quickly. It lives in an arena.
#ifndef SOLVERS_POLYNOMIAL_MAX_TREE_H
#define SOLVERS_POLYNOMIAL_MAX_TREE_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

#define NO_INDEX UINT32_MAX

struct max_tree {
    uint32_t leaves; // A power of two.
    int32_t *nodes;  // Node i is the greater of the nodes 2i and 2i + 1.
    int32_t *values; // The last `leaves` nodes. Whoever writes here then rebuilds or refreshes.
};

// The least power of two that is greater than `count`.
static inline uint32_t tree_leaves(uint32_t count) {
    return count ? UINT32_C(2) << (31 - __builtin_clz(count)) : 1;
}

// All `count` values start at 0.
bool max_tree_init(struct max_tree *tree, uint32_t count, struct arena *arena);

void max_tree_set(struct max_tree *tree, uint32_t index, int32_t value);
void max_tree_rebuild(struct max_tree *tree);

// After the values at `indices`, which ascend, have changed. Never slower than rebuilding.
void max_tree_refresh(struct max_tree *tree, const uint32_t *indices, uint32_t count);

// The last index below `end`, or the first from `begin` on, whose value exceeds `floor`; otherwise
// NO_INDEX. The time is logarithmic in the distance to the answer.
uint32_t max_tree_last(const struct max_tree *tree, uint32_t end, int32_t floor);
uint32_t max_tree_first(const struct max_tree *tree, uint32_t begin, int32_t floor);

// The greatest of the values from `begin` to end - 1.
int32_t max_tree_max(const struct max_tree *tree, uint32_t begin, uint32_t end);

#endif
