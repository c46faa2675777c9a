#include "solvers/polynomial/max_tree.h"

#include "base/minmax.h"

bool max_tree_init(struct max_tree *tree, uint32_t count, struct arena *arena) {
    tree->leaves = tree_leaves(count);
    tree->nodes = TAKE_ZEROED(arena, int32_t, 2 * (size_t)tree->leaves);
    if (!tree->nodes)
        return false;
    tree->values = tree->nodes + tree->leaves;
    return true;
}

static int32_t greater_child(const struct max_tree *tree, size_t node) {
    return MAX(tree->nodes[2 * node], tree->nodes[2 * node + 1]);
}

void max_tree_set(struct max_tree *tree, uint32_t index, int32_t value) {
    tree->values[index] = value;
    for (size_t node = (tree->leaves + index) / 2; node; node /= 2) {
        const int32_t greater = greater_child(tree, node);
        if (tree->nodes[node] == greater)
            break;
        tree->nodes[node] = greater;
    }
}

void max_tree_rebuild(struct max_tree *tree) {
    for (size_t node = tree->leaves - 1; node; node--)
        tree->nodes[node] = greater_child(tree, node);
}

void max_tree_refresh(struct max_tree *tree, const uint32_t *indices, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        // The nodes that are also above the next index are left to it.
        size_t next = i + 1 < count ? (tree->leaves + indices[i + 1]) / 2 : 0;
        for (size_t node = (tree->leaves + indices[i]) / 2; node != next; node /= 2, next /= 2)
            tree->nodes[node] = greater_child(tree, node);
    }
}

// Whether the node is the leftmost of its level.
static bool opens_level(size_t node) {
    return (node & (node - 1)) == 0;
}

uint32_t max_tree_last(const struct max_tree *tree, uint32_t end, int32_t floor) {
    if (end == 0)
        return NO_INDEX;
    size_t node = tree->leaves + end - 1;
    while (tree->nodes[node] <= floor) {
        if (opens_level(node))
            return NO_INDEX;
        node = (node - 1) / 2;
    }
    while (node < tree->leaves)
        node = 2 * node + (tree->nodes[2 * node + 1] > floor);
    return (uint32_t)node - tree->leaves;
}

uint32_t max_tree_first(const struct max_tree *tree, uint32_t begin, int32_t floor) {
    size_t node = tree->leaves + begin;
    while (tree->nodes[node] <= floor) {
        if (opens_level(node + 1))
            return NO_INDEX;
        node = (node + 1) / 2;
    }
    while (node < tree->leaves)
        node = 2 * node + (tree->nodes[2 * node] <= floor);
    return (uint32_t)node - tree->leaves;
}

int32_t max_tree_max(const struct max_tree *tree, uint32_t begin, uint32_t end) {
    int32_t most = 0;
    for (size_t low = tree->leaves + begin, high = tree->leaves + end; low < high;
         low = (low + 1) / 2, high /= 2) {
        if (low % 2)
            most = MAX(most, tree->nodes[low]);
        if (high % 2)
            most = MAX(most, tree->nodes[high - 1]);
    }
    return most;
}
