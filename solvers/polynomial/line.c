// The first cell that is still bare takes the rectangle over it that reaches furthest. The next
// such cell lies beyond every rectangle over this one, so those cells are independent.
#include "solvers/polynomial/line.h"

#include "base/sort.h"

static bool is_row(const struct instance *grid) {
    return grid->bounds.bottom - grid->bounds.top == 1;
}

bool grid_is_line(const struct instance *grid) {
    return !rect_is_empty(grid->bounds) &&
           (is_row(grid) || grid->bounds.right - grid->bounds.left == 1);
}

static struct interval extent_of(const struct instance *grid, struct rect rect) {
    return is_row(grid) ? (struct interval){rect.left, rect.right}
                        : (struct interval){rect.top, rect.bottom};
}

static struct cell cell_at(const struct instance *grid, int64_t position) {
    return is_row(grid) ? (struct cell){position, grid->bounds.top}
                        : (struct cell){grid->bounds.left, position};
}

// The rectangles' indices, by where they start along the line.
static uint32_t *starting_order(const struct instance *grid, struct arena *arena) {
    const uint32_t count = (uint32_t)grid->rectangles.count;
    uint32_t *order = identity_order(count, arena);
    int64_t *starts = TAKE(arena, int64_t, count);
    if (!order || !starts)
        return NULL;
    for (uint32_t i = 0; i < count; i++)
        starts[i] = extent_of(grid, grid->rectangles.items[i]).left;
    return sort_by_key(order, count, starts, 1, arena) ? order : NULL;
}

static bool sweep(const struct instance *grid, const uint32_t *order, struct result *result,
                  cell_array *independent) {
    const struct rect *rects = grid->rectangles.items;
    const size_t independent_before = independent->count;
    size_t next = 0;
    for (struct interval bare = extent_of(grid, grid->bounds); bare.left < bare.right;) {
        int64_t reach = bare.left;
        uint32_t best = 0;
        for (; next < grid->rectangles.count; next++) {
            const struct interval extent = extent_of(grid, rects[order[next]]);
            if (extent.left > bare.left)
                break;
            if (extent.right > reach) {
                reach = extent.right;
                best = order[next];
            }
        }
        if (reach == bare.left) {
            result->has_uncovered = true;
            result->uncovered = cell_at(grid, bare.left);
            result->rectangles.count = result->ids.count = 0;
            independent->count = independent_before;
            return true;
        }
        if (!ARRAY_PUSH(&result->rectangles, rects[best]) || !ARRAY_PUSH(&result->ids, best + 1) ||
            !ARRAY_PUSH(independent, cell_at(grid, bare.left)))
            return false;
        bare.left = reach;
    }
    result->has_cover = true;
    result->lower_bound = (int64_t)result->rectangles.count;
    return true;
}

bool line_solve(const struct instance *grid, struct result *result, cell_array *independent) {
    struct arena arena = {0};
    const uint32_t *order = starting_order(grid, &arena);
    const bool done = order && sweep(grid, order, result, independent);
    arena_free(&arena);
    return done;
}
