// Intervals enter in the order of their right ends. Before those with the right end v do, no window
// is dependent; so the leftmost minimal one afterwards is the shortest that ends at v. A reduction
// never makes a window dependent.
//
// A reduction drops one interval and shortens others from the right. So each interval keeps its
// slot in the order of the left ends, and a tree of the right ends finds the next slot of interest.
// A search or a reduction moves across the slots once, and there are at most 2n of them: O(n^2).
#include "solvers/polynomial/generators.h"

#include "instances/matrix.h"
#include "solvers/polynomial/max_tree.h"

enum { NO_WINDOW = -1, SLOTS_PER_POLL = 1 << 16 };

struct reducer {
    const struct family *family;
    struct max_tree rights; // By slot; 0 for an interval that was dropped or has yet to enter.
    uint32_t *maximal;      // Room for the slots of a window's maximal intervals.
    uint32_t unpolled;      // The slots that searches may have crossed since the last poll.
};

static int32_t left_of(const struct reducer *reducer, uint32_t slot) {
    return reducer->family->ranges[slot].left;
}

// The left end of the shortest dependent window that ends at `right`, or NO_WINDOW.
//
// Two paths of intervals grow leftwards, always the one that lags, and by as little as possible.
// They cover twice from `lagging` on, and once more from `leading` on, with the interval `leader`.
// No dependent window starts after `leading`, so where the paths meet is the answer.
static int32_t dependent_window(const struct reducer *reducer, int32_t right) {
    int32_t leading = right, lagging = right;
    uint32_t leader = NO_INDEX;
    do {
        const int32_t point = lagging - 1;
        uint32_t slot = max_tree_last(&reducer->rights, reducer->family->first[lagging], point);
        if (slot == leader && slot != NO_INDEX)
            slot = max_tree_last(&reducer->rights, leader, point);
        if (slot == NO_INDEX)
            return NO_WINDOW;
        lagging = left_of(reducer, slot);
        if (lagging < leading) {
            lagging = leading;
            leading = left_of(reducer, slot);
            leader = slot;
        }
    } while (leading != lagging);
    return leading;
}

// Lists them from left to right, and returns their number.
static uint32_t list_maximal(struct reducer *reducer, struct range window) {
    uint32_t count = 0, from = reducer->family->first[window.left];
    for (int32_t reach = window.left; reach < window.right;) {
        const uint32_t slot = max_tree_first(&reducer->rights, from, reach);
        if (count && left_of(reducer, reducer->maximal[count - 1]) == left_of(reducer, slot))
            count--;
        reducer->maximal[count++] = slot;
        reach = reducer->rights.values[slot];
        from = slot + 1;
    }
    return count;
}

static void reduce_window(struct reducer *reducer, struct range window) {
    const uint32_t count = list_maximal(reducer, window), *maximal = reducer->maximal;
    int32_t *rights = reducer->rights.values;
    for (uint32_t i = count; i-- > 0;)
        rights[maximal[i]] = i ? rights[maximal[i - 1]] : 0;
    max_tree_refresh(&reducer->rights, maximal, count);
}

static bool must_stop(struct reducer *reducer, const struct stop *stop) {
    reducer->unpolled += reducer->family->count;
    if (reducer->unpolled < SLOTS_PER_POLL)
        return false;
    reducer->unpolled = 0;
    return stop_reached(stop);
}

static void reduce_windows_at(struct reducer *reducer, int32_t right, const struct stop *stop,
                              struct generation *generation) {
    while (!generation->stopped) {
        generation->stopped = must_stop(reducer, stop);
        const struct range window = {dependent_window(reducer, right), right};
        if (window.left == NO_WINDOW)
            return;
        reduce_window(reducer, window);
        generation->windows[generation->window_count++] = window;
    }
}

static bool group_by_right(const struct family *family, struct arena *arena, struct lists *groups) {
    uint32_t *rights = TAKE(arena, uint32_t, family->count);
    if (!rights)
        return false;
    for (uint32_t slot = 0; slot < family->count; slot++)
        rights[slot] = (uint32_t)family->ranges[slot].right;
    return lists_group(rights, family->count, (uint32_t)family->points + 1, arena, groups);
}

bool generators_find(const struct family *family, const struct stop *stop, struct arena *arena,
                     struct generation *generation) {
    struct range *found = TAKE(arena, struct range, family->count);
    const struct arena mark = *arena;
    struct reducer reducer = {.family = family, .maximal = TAKE(arena, uint32_t, family->count)};
    struct lists by_right;
    if (!found || !reducer.maximal || !max_tree_init(&reducer.rights, family->count, arena) ||
        !group_by_right(family, arena, &by_right))
        return false;

    *generation = (struct generation){.windows = found};
    for (uint32_t right = 1; right < by_right.count; right++) {
        FOR_LIST (slot, &by_right, right)
            max_tree_set(&reducer.rights, *slot, (int32_t)right);
        if (list_size(&by_right, right) >= 2)
            reduce_windows_at(&reducer, (int32_t)right, stop, generation);
    }
    generation->generators = found + generation->window_count;
    for (uint32_t slot = 0; slot < family->count; slot++)
        if (reducer.rights.values[slot])
            generation->generators[generation->generator_count++] =
                (struct range){left_of(&reducer, slot), reducer.rights.values[slot]};
    arena_rewind(arena, mark);
    return true;
}
