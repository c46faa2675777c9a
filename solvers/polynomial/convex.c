// A shape whose rows are each one run is a *stack*: its slab y is its row y. The runs of its
// columns are intervals of rows. A generator of those grows to the widest rectangle on its rows,
// and an independent interval with its point is the cell in that row of a column with that run. A
// shape whose columns are each one run is transposed first.
#include "solvers/polynomial/convex.h"

#include "base/minmax.h"
#include "solvers/polynomial/independent.h"
#include "solvers/polynomial/max_tree.h"

// The first row with two runs, or -1.
static int32_t broken_row(const struct shape *shape) {
    for (uint32_t i = 1; i < shape->count; i++)
        if (shape->slabs[i].top < shape->slabs[i - 1].bottom)
            return shape->slabs[i].top;
    return -1;
}

// A column's run starts in each cell that has none above it, and each column has at least one run.
static bool columns_are_runs(const struct shape *shape) {
    int64_t runs = 0;
    for (uint32_t i = 0; i < shape->count && runs <= shape->width; i++) {
        const struct box slab = shape->slabs[i];
        runs += slab.right - slab.left;
        for (uint32_t j = shape->above[i].begin; j < shape->above[i].end; j++) {
            const struct box upper = shape->slabs[shape->by_bottom[j]];
            runs -= MIN(upper.right, slab.right) - MAX(upper.left, slab.left);
        }
    }
    return runs == shape->width;
}

bool shape_is_convex(const struct shape *shape) {
    return broken_row(shape) < 0 || columns_are_runs(shape);
}

bool shape_convexity_breach(const struct shape *shape, struct arena *arena, struct point *breach) {
    struct shape transposed;
    if (!shape_transpose(shape, arena, &transposed))
        return false;
    *breach = (struct point){broken_row(&transposed), broken_row(shape)};
    return true;
}

// A sweep down a stack. The columns of the current row are a queue of strips, each of columns whose
// runs began in the same row; the next row trims it and adds to it at both ends.
struct column_runs {
    struct box *leftmost, *rightmost; // Of the queue. Their bottoms are not set.
    uint32_t count;
    struct range *rows; // For each run that has ended.
    int32_t *columns;   // For each, a column that has it.
};

static void end_run(struct column_runs *runs, int32_t column, int32_t top, int32_t bottom) {
    runs->rows[runs->count] = (struct range){top, bottom};
    runs->columns[runs->count++] = column;
}

// `row` shares a column with the row before it, so the queue never runs empty.
static void enter_row(struct column_runs *runs, struct box row) {
    while (runs->leftmost->left < row.left) {
        end_run(runs, runs->leftmost->left, runs->leftmost->top, row.top);
        if (runs->leftmost->right > row.left)
            runs->leftmost->left = row.left;
        else
            runs->leftmost++;
    }
    while (runs->rightmost->right > row.right) {
        end_run(runs, runs->rightmost->right - 1, runs->rightmost->top, row.top);
        if (runs->rightmost->left < row.right)
            runs->rightmost->right = row.right;
        else
            runs->rightmost--;
    }
    const int32_t left = runs->leftmost->left, right = runs->rightmost->right;
    if (row.left < left)
        *--runs->leftmost = (struct box){.left = row.left, .top = row.top, .right = left};
    if (row.right > right)
        *++runs->rightmost = (struct box){.left = right, .top = row.top, .right = row.right};
}

static bool find_column_runs(const struct shape *stack, struct arena *arena,
                             struct column_runs *runs) {
    // On each side, a row adds or trims one strip at most.
    const size_t count = stack->count;
    struct box *queue = TAKE(arena, struct box, 2 * count);
    *runs = (struct column_runs){.rows = TAKE(arena, struct range, 4 * count),
                                 .columns = TAKE(arena, int32_t, 4 * count)};
    if (!queue || !runs->rows || !runs->columns)
        return false;
    runs->leftmost = runs->rightmost = &queue[count];
    *runs->leftmost = stack->slabs[0];
    for (size_t y = 1; y < count; y++)
        enter_row(runs, stack->slabs[y]);
    for (const struct box *strip = runs->leftmost; strip <= runs->rightmost; strip++)
        end_run(runs, strip->left, strip->top, stack->height);
    return true;
}

static bool grow_generators(const struct shape *stack, bool transposed,
                            const struct generation *generation, struct arena *arena,
                            rect_array *cover) {
    struct max_tree left_margins, right_margins;
    if (!max_tree_init(&left_margins, stack->count, arena) ||
        !max_tree_init(&right_margins, stack->count, arena) ||
        !ARRAY_RESERVE(cover, cover->count + generation->generator_count))
        return false;
    for (uint32_t y = 0; y < stack->count; y++) {
        left_margins.values[y] = stack->slabs[y].left;
        right_margins.values[y] = stack->width - stack->slabs[y].right;
    }
    max_tree_rebuild(&left_margins);
    max_tree_rebuild(&right_margins);
    for (uint32_t i = 0; i < generation->generator_count; i++) {
        const struct range rows = generation->generators[i];
        const uint32_t top = (uint32_t)rows.left, bottom = (uint32_t)rows.right;
        const int32_t left = max_tree_max(&left_margins, top, bottom);
        const int32_t right = stack->width - max_tree_max(&right_margins, top, bottom);
        const struct rect rect =
            shape_rect(stack, (struct box){left, rows.left, right, rows.right});
        cover->items[cover->count++] =
            transposed ? (struct rect){rect.top, rect.left, rect.bottom, rect.right} : rect;
    }
    return true;
}

static bool solve_stack(const struct shape *stack, bool transposed, const struct stop *stop,
                        struct arena *arena, rect_array *cover, cell_array *independent) {
    struct column_runs runs;
    struct family family;
    struct generation generation;
    struct picks picks;
    if (!find_column_runs(stack, arena, &runs) ||
        !family_init(&family, runs.rows, runs.count, stack->height, arena) ||
        !generators_find(&family, stop, arena, &generation) ||
        !independent_find(&family, &generation, stop, arena, &picks) ||
        !ARRAY_RESERVE(independent, independent->count + picks.count))
        return false;
    for (uint32_t i = 0; i < picks.count; i++) {
        const struct pick pick = picks.items[i];
        const struct cell cell =
            shape_cell(stack, (struct point){runs.columns[pick.source], pick.point});
        independent->items[independent->count++] =
            transposed ? (struct cell){cell.y, cell.x} : cell;
    }
    return grow_generators(stack, transposed, &generation, arena, cover);
}

bool convex_solve(const struct shape *shape, const struct stop *stop, struct arena *arena,
                  rect_array *cover, cell_array *independent) {
    if (shape->count == 1)
        return ARRAY_PUSH(cover, shape_rect(shape, shape->slabs[0])) &&
               ARRAY_PUSH(independent, shape_cell(shape, (struct point){0, 0}));
    if (broken_row(shape) < 0)
        return solve_stack(shape, false, stop, arena, cover, independent);
    struct shape stack;
    return shape_transpose(shape, arena, &stack) &&
           solve_stack(&stack, true, stop, arena, cover, independent);
}
