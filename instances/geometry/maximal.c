// A maximal rectangle's top edge lies on the top edge of a slab. From each slab the walk goes down
// into every slab below, keeping the columns that all slabs on the way share. The rectangle so far
// is maximal if no one slab above or below it spans those columns.
#include "instances/geometry/maximal.h"

#include "base/minmax.h"

// The rectangle from the starting slab down to some slab.
struct step {
    int32_t left, right;
    struct span below;   // The slabs under it that are still to be entered, last one first.
    uint32_t held_begin; // Its marks start here in `held`.
};

// Steps go from right to left. So the marks of the newest step are always the last in `held`, which
// is sorted by x, and the slabs above the start are passed once.
struct walk {
    const struct shape *shape;
    struct marks marks;
    maximal_visitor *visit;
    void *context;
    int32_t top;
    struct span above;
    struct step *steps;
    uint32_t depth;
    uint32_t *held, held_end;
};

static bool can_grow_up(struct walk *walk, int32_t left, int32_t right) {
    for (; walk->above.end > walk->above.begin; walk->above.end--) {
        const struct box *upper = &walk->shape->slabs[walk->shape->by_bottom[walk->above.end - 1]];
        if (upper->left < right)
            return upper->left <= left && right <= upper->right;
    }
    return false;
}

// The first of the marks from `begin` to end - 1 that lies at x or to its right.
static uint32_t first_mark_from(const int32_t *xs, uint32_t begin, uint32_t end, int32_t x) {
    while (begin < end) {
        const uint32_t middle = (begin + end) / 2;
        if (xs[middle] < x)
            begin = middle + 1;
        else
            end = middle;
    }
    return begin;
}

static void hold_marks(struct walk *walk, uint32_t slab, const struct step *step) {
    const int32_t *xs = walk->marks.x;
    const uint32_t last = walk->marks.first[slab + 1];
    const uint32_t begin = first_mark_from(xs, walk->marks.first[slab], last, step->left);
    uint32_t end = begin, old = walk->held_end;
    while (end < last && xs[end] < step->right)
        end++;
    walk->held_end += end - begin;
    for (uint32_t to = walk->held_end; end > begin;) {
        const bool old_is_last = old > step->held_begin && xs[walk->held[old - 1]] > xs[end - 1];
        walk->held[--to] = old_is_last ? walk->held[--old] : --end;
    }
}

// Drops the slabs that start at `right` or beyond.
static struct span slabs_before(const struct box *slabs, struct span span, int32_t right) {
    for (uint32_t low = span.begin; low < span.end;) {
        const uint32_t middle = (low + span.end) / 2;
        if (slabs[middle].left < right)
            low = middle + 1;
        else
            span.end = middle;
    }
    return span;
}

static bool enter(struct walk *walk, uint32_t slab, struct step step) {
    const struct box *slabs = walk->shape->slabs;
    hold_marks(walk, slab, &step);
    step.below = slabs_before(slabs, walk->shape->below[slab], step.right);
    while (step.below.end > step.below.begin && slabs[step.below.end - 1].left <= step.left &&
           slabs[step.below.end - 1].right >= step.right) {
        slab = step.below.end - 1;
        hold_marks(walk, slab, &step);
        step.below = slabs_before(slabs, walk->shape->below[slab], step.right);
    }
    walk->steps[walk->depth++] = step;
    return walk->visit(walk->context,
                       (struct box){step.left, walk->top, step.right, slabs[slab].bottom},
                       walk->held + step.held_begin, walk->held_end - step.held_begin);
}

// Enters the next slab under the newest step, or leaves that step.
static bool advance(struct walk *walk) {
    struct step *step = &walk->steps[walk->depth - 1];
    const struct box *slabs = walk->shape->slabs;
    if (step->below.end == step->below.begin || slabs[step->below.end - 1].right <= step->left) {
        walk->held_end = step->held_begin;
        walk->depth--;
        return true;
    }
    const uint32_t slab = --step->below.end;
    struct step next = {.left = MAX(step->left, slabs[slab].left),
                        .right = MIN(step->right, slabs[slab].right)};
    if (can_grow_up(walk, next.left, next.right))
        return true;
    const int32_t *xs = walk->marks.x;
    while (walk->held_end > step->held_begin && xs[walk->held[walk->held_end - 1]] >= next.right)
        walk->held_end--;
    next.held_begin = next.left == step->left ? step->held_begin : walk->held_end;
    while (next.held_begin > step->held_begin && xs[walk->held[next.held_begin - 1]] >= next.left)
        next.held_begin--;
    return enter(walk, slab, next);
}

bool maximal_walk(const struct shape *shape, struct marks marks, struct arena *arena,
                  maximal_visitor *visit, void *context) {
    struct walk walk = {.shape = shape, .marks = marks, .visit = visit, .context = context};
    walk.steps = TAKE(arena, struct step, (size_t)shape->height);
    walk.held = TAKE(arena, uint32_t, marks.first[shape->count]);
    bool going = walk.steps && walk.held;
    for (uint32_t slab = 0; going && slab < shape->count; slab++) {
        const struct box start = shape->slabs[slab];
        walk.top = start.top;
        walk.above = shape->above[slab];
        if (can_grow_up(&walk, start.left, start.right))
            continue;
        going = enter(&walk, slab, (struct step){.left = start.left, .right = start.right});
        while (going && walk.depth)
            going = advance(&walk);
    }
    return going;
}
