// A point's *depth* is the number of intervals that hold it, less the reduced windows that do. That
// is how many generators hold it, and as no window of those is dependent, some point has depth 1.
// Pick it with any interval that holds it, and delete all intervals and windows that hold it. The
// windows that stay are those of the intervals that stay, which need one generator fewer (Franzblau
// and Kleitman's Theorem 2; Knuth, "Irredundant Intervals", 1996). The first pick is listed last.
//
// Everything is deleted once, so with a tree over the depths this takes O(n log n).
#include "solvers/polynomial/independent.h"

#include "base/minmax.h"
#include "solvers/polynomial/max_tree.h"

enum { POINTS_PER_POLL = 1 << 14 };

// Added to the depth of a point that has had its turn. No true depth comes near it.
enum { SPENT = 1 << 29 };

// A node stands for a stretch of points. Both numbers are relative to the depth just before it.
struct stretch {
    int32_t last, least;
};

struct depths {
    uint32_t leaves;
    struct stretch *nodes; // Node i is the nodes 2i and 2i + 1 end to end.
};

// The intervals, or the windows, that have not been deleted.
struct survivors {
    const struct family *family;
    struct max_tree rights;
    int32_t sign; // What each adds to the depth.
};

static void join_children(struct depths *depths, size_t node) {
    const struct stretch left = depths->nodes[2 * node], right = depths->nodes[2 * node + 1];
    depths->nodes[node] =
        (struct stretch){left.last + right.last, MIN(left.least, left.last + right.least)};
}

// Changes the depths from `point` on, in the leaves only. Returns the point's leaf.
static size_t add_step(struct depths *depths, int32_t point, int32_t change) {
    const size_t leaf = depths->leaves + (size_t)point;
    depths->nodes[leaf].least = depths->nodes[leaf].last += change;
    return leaf;
}

static void depths_add(struct depths *depths, struct range range, int32_t change) {
    size_t low = add_step(depths, range.left, change) / 2;
    size_t high = add_step(depths, range.right, -change) / 2;
    for (; low; low /= 2, high /= 2) {
        join_children(depths, low);
        if (high != low)
            join_children(depths, high);
    }
}

static int32_t shallowest_point(const struct depths *depths) {
    size_t node = 1;
    while (node < depths->leaves)
        node = 2 * node + (depths->nodes[2 * node].least != depths->nodes[node].least);
    return (int32_t)(node - depths->leaves);
}

static bool survivors_init(struct survivors *survivors, const struct family *family, int32_t sign,
                           struct depths *depths, struct arena *arena) {
    *survivors = (struct survivors){.family = family, .sign = sign};
    if (!max_tree_init(&survivors->rights, family->count, arena))
        return false;
    for (uint32_t slot = 0; slot < family->count; slot++) {
        survivors->rights.values[slot] = family->ranges[slot].right;
        add_step(depths, family->ranges[slot].left, sign);
        add_step(depths, family->ranges[slot].right, -sign);
    }
    max_tree_rebuild(&survivors->rights);
    return true;
}

// Deletes all that hold the point. Returns the slot of one of them, or NO_INDEX.
static uint32_t delete_holders(struct survivors *survivors, int32_t point, struct depths *depths) {
    const struct family *family = survivors->family;
    uint32_t deleted = NO_INDEX;
    for (uint32_t slot = family->first[point + 1];
         (slot = max_tree_last(&survivors->rights, slot, point)) != NO_INDEX; deleted = slot) {
        max_tree_set(&survivors->rights, slot, 0);
        depths_add(depths, family->ranges[slot], -survivors->sign);
    }
    return deleted;
}

// Leaves `picks` empty if `stop` is reached.
static bool pick_by_depth(const struct family *family, const struct generation *generation,
                          const struct stop *stop, struct arena *arena, struct picks *picks) {
    struct depths depths = {.leaves = tree_leaves((uint32_t)family->points)};
    depths.nodes = TAKE_ZEROED(arena, struct stretch, 2 * (size_t)depths.leaves);
    struct family reduced;
    struct survivors intervals, windows;
    if (!depths.nodes ||
        !family_init(&reduced, generation->windows, generation->window_count, family->points,
                     arena) ||
        !survivors_init(&intervals, family, 1, &depths, arena) ||
        !survivors_init(&windows, &reduced, -1, &depths, arena))
        return false;
    add_step(&depths, family->points, SPENT);
    for (size_t node = depths.leaves - 1; node; node--)
        join_children(&depths, node);

    uint32_t missing = generation->generator_count;
    for (int32_t turn = 1; turn <= family->points && missing > 0; turn++) {
        if (turn % POINTS_PER_POLL == 0 && stop_reached(stop))
            return true;
        const int32_t point = shallowest_point(&depths);
        const uint32_t slot = delete_holders(&intervals, point, &depths);
        if (slot != NO_INDEX) {
            picks->items[--missing] = (struct pick){family->source[slot], point};
            delete_holders(&windows, point, &depths);
        }
        depths_add(&depths, (struct range){point, point + 1}, SPENT);
    }
    picks->count = missing ? 0 : generation->generator_count;
    return true;
}

// A weaker answer at once: a left end lies in no interval that starts further right.
static void pick_left_ends(const struct family *family, struct picks *picks) {
    for (int32_t x = family->points - 1; x >= 0; x--)
        if (family->first[x] < family->first[x + 1])
            picks->items[picks->count++] = (struct pick){family->source[family->first[x]], x};
}

bool independent_find(const struct family *family, const struct generation *generation,
                      const struct stop *stop, struct arena *arena, struct picks *picks) {
    *picks = (struct picks){0, TAKE(arena, struct pick, generation->generator_count)};
    const struct arena mark = *arena;
    if (!picks->items ||
        (!generation->stopped && !pick_by_depth(family, generation, stop, arena, picks)))
        return false;
    arena_rewind(arena, mark);
    if (picks->count == 0)
        pick_left_ends(family, picks);
    return true;
}
