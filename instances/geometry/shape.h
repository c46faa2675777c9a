// One connected piece on its own compressed coordinates, with its slabs linked to their neighbours.
// A shape lives in an arena.
#ifndef INSTANCES_GEOMETRY_SHAPE_H
#define INSTANCES_GEOMETRY_SHAPE_H

#include "base/arena.h"
#include "instances/geometry/pieces.h"

// A cell and a rectangle in a shape's coordinates.
struct point {
    int32_t x, y;
};
struct box {
    int32_t left, top, right, bottom;
};
typedef ARRAY(struct point) point_array;
typedef ARRAY(struct box) box_array;

// The indices from `begin` to end - 1.
struct span {
    uint32_t begin, end;
};

struct shape {
    int32_t width, height;
    const int64_t *xs, *ys; // Column x runs from xs[x] to xs[x + 1] in the region; likewise rows.
    uint32_t count;
    struct box *slabs;   // Sorted by top, then by left.
    uint32_t *by_bottom; // The slabs' indices, sorted by bottom, then by left.
    struct span *below;  // For each slab, those that share part of its bottom edge: in `slabs`.
    struct span *above;  // Those that share part of its top edge: in `by_bottom`.
};

bool shape_of_piece(const rect_array *slabs, const struct pieces *pieces, uint32_t piece,
                    struct arena *arena, struct shape *shape);

// The same cells with x and y exchanged, so that its slabs are stacks of the columns' runs.
bool shape_transpose(const struct shape *shape, struct arena *arena, struct shape *transposed);

static inline struct rect shape_rect(const struct shape *shape, struct box box) {
    return (struct rect){shape->xs[box.left], shape->ys[box.top], shape->xs[box.right],
                         shape->ys[box.bottom]};
}

// The least corner of the point's cell.
static inline struct cell shape_cell(const struct shape *shape, struct point point) {
    return (struct cell){shape->xs[point.x], shape->ys[point.y]};
}

#endif
