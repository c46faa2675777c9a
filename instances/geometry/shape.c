#include "instances/geometry/shape.h"

#include "base/sort.h"

// The boxes' indices sorted by one horizontal edge, then by left: two counting sorts.
static uint32_t *reading_order(const struct shape *shape, const struct box *boxes, bool by_bottom,
                               struct arena *arena) {
    const uint32_t count = shape->count;
    uint32_t *order = TAKE(arena, uint32_t, count), *by_left = TAKE(arena, uint32_t, count);
    uint32_t *at_x = TAKE_ZEROED(arena, uint32_t, (size_t)shape->width + 1);
    uint32_t *at_y = TAKE_ZEROED(arena, uint32_t, (size_t)shape->height + 2);
    if (!order || !by_left || !at_x || !at_y)
        return NULL;
    for (uint32_t i = 0; i < count; i++) {
        at_x[boxes[i].left + 1]++;
        at_y[(by_bottom ? boxes[i].bottom : boxes[i].top) + 1]++;
    }
    for (int32_t x = 0; x < shape->width; x++)
        at_x[x + 1] += at_x[x];
    for (int32_t y = 0; y < shape->height; y++)
        at_y[y + 1] += at_y[y];
    for (uint32_t i = 0; i < count; i++)
        by_left[at_x[boxes[i].left]++] = i;
    for (uint32_t i = 0; i < count; i++) {
        const struct box *box = &boxes[by_left[i]];
        order[at_y[by_bottom ? box->bottom : box->top]++] = by_left[i];
    }
    return order;
}

static void span_extend(struct span *span, uint32_t index) {
    span->begin = span->end ? span->begin : index;
    span->end = index + 1;
}

static bool link_slabs(struct shape *shape, struct arena *arena) {
    const uint32_t count = shape->count;
    shape->by_bottom = reading_order(shape, shape->slabs, true, arena);
    shape->below = TAKE_ZEROED(arena, struct span, count);
    shape->above = TAKE_ZEROED(arena, struct span, count);
    if (!shape->by_bottom || !shape->below || !shape->above)
        return false;
    for (uint32_t i = 0, j = 0; i < count && j < count;) {
        const struct box upper = shape->slabs[shape->by_bottom[i]], lower = shape->slabs[j];
        const bool level = upper.bottom == lower.top;
        if (level & (upper.left < lower.right) & (lower.left < upper.right)) {
            span_extend(&shape->below[shape->by_bottom[i]], j);
            span_extend(&shape->above[j], i);
        }
        const bool upper_ends_first = level ? upper.right < lower.right : upper.bottom < lower.top;
        i += upper_ends_first;
        j += !upper_ends_first;
    }
    return true;
}

bool shape_of_piece(const rect_array *slabs, const struct pieces *pieces, uint32_t piece,
                    struct arena *arena, struct shape *shape) {
    const uint32_t *members = pieces->slabs + pieces->first[piece];
    const uint32_t count = pieces->first[piece + 1] - pieces->first[piece];
    const size_t ends = 2 * (size_t)count;
    struct box *boxes = TAKE(arena, struct box, count);
    int64_t *values = TAKE(arena, int64_t, 2 * ends), *xs = NULL, *ys = NULL;
    int32_t *ranks = TAKE(arena, int32_t, 2 * ends), columns = 0, rows = 0;
    if (!boxes || !values || !ranks)
        return false;
    for (size_t i = 0; i < count; i++) {
        const struct rect slab = slabs->items[members[i]];
        values[2 * i] = slab.left;
        values[2 * i + 1] = slab.right;
        values[ends + 2 * i] = slab.top;
        values[ends + 2 * i + 1] = slab.bottom;
    }
    if (!rank_values(values, 2 * count, arena, ranks, &xs, &columns) ||
        !rank_values(values + ends, 2 * count, arena, ranks + ends, &ys, &rows))
        return false;
    for (size_t i = 0; i < count; i++)
        boxes[i] = (struct box){ranks[2 * i], ranks[ends + 2 * i], ranks[2 * i + 1],
                                ranks[ends + 2 * i + 1]};
    *shape = (struct shape){.width = columns - 1,
                            .height = rows - 1,
                            .xs = xs,
                            .ys = ys,
                            .count = count,
                            .slabs = boxes};
    return link_slabs(shape, arena);
}

// A sweep down the shape that ends the columns' runs.
struct column_sweep {
    const struct shape *shape;
    int32_t *start; // For each column, the row in which its current run began.
    struct box *found;
    uint32_t count;
};

static void start_runs(struct column_sweep *sweep, uint32_t index) {
    const struct shape *shape = sweep->shape;
    const struct box slab = shape->slabs[index];
    int32_t x = slab.left;
    for (uint32_t i = shape->above[index].begin; i < shape->above[index].end; i++) {
        const struct box upper = shape->slabs[shape->by_bottom[i]];
        while (x < upper.left)
            sweep->start[x++] = slab.top;
        x = upper.right;
    }
    while (x < slab.right)
        sweep->start[x++] = slab.top;
}

static void end_columns(struct column_sweep *sweep, int32_t left, int32_t right, int32_t bottom) {
    for (int32_t x = left; x < right; left = x) {
        const int32_t top = sweep->start[x];
        while (++x < right && sweep->start[x] == top)
            ;
        sweep->found[sweep->count++] = (struct box){top, left, bottom, x};
    }
}

static void end_runs(struct column_sweep *sweep, uint32_t index) {
    const struct shape *shape = sweep->shape;
    const struct box slab = shape->slabs[index];
    int32_t x = slab.left;
    for (uint32_t i = shape->below[index].begin; i < shape->below[index].end; i++) {
        end_columns(sweep, x, shape->slabs[i].left, slab.bottom);
        x = shape->slabs[i].right;
    }
    end_columns(sweep, x, slab.right, slab.bottom);
}

bool shape_transpose(const struct shape *shape, struct arena *arena, struct shape *transposed) {
    // There are no more slabs than corners, and each slab of `shape` has four.
    struct column_sweep sweep = {shape, TAKE(arena, int32_t, (size_t)shape->width),
                                 TAKE(arena, struct box, 4 * (size_t)shape->count), 0};
    if (!sweep.start || !sweep.found)
        return false;
    for (uint32_t started = 0, ended = 0; ended < shape->count; ended++) {
        const uint32_t ending = shape->by_bottom[ended];
        while (started < shape->count && shape->slabs[started].top < shape->slabs[ending].bottom)
            start_runs(&sweep, started++);
        end_runs(&sweep, ending);
    }
    *transposed = (struct shape){.width = shape->height,
                                 .height = shape->width,
                                 .xs = shape->ys,
                                 .ys = shape->xs,
                                 .count = sweep.count,
                                 .slabs = TAKE(arena, struct box, sweep.count)};
    const uint32_t *order = reading_order(transposed, sweep.found, false, arena);
    if (!transposed->slabs || !order)
        return false;
    for (uint32_t i = 0; i < sweep.count; i++)
        transposed->slabs[i] = sweep.found[order[i]];
    return link_slabs(transposed, arena);
}
