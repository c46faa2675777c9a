#include "base/random.h"
#include "solvers/polynomial/line.h"
#include "tests/test.h"

enum { LENGTH = 12, ORIGIN = -4 };

static struct rect stretch(bool row, int64_t from, int64_t until) {
    return row ? (struct rect){ORIGIN + from, 7, ORIGIN + until, 8}
               : (struct rect){7, ORIGIN + from, 8, ORIGIN + until};
}

static void random_line(struct random *random, bool row, struct instance *grid) {
    instance_init(grid, INSTANCE_GRID);
    grid->bounds = stretch(row, 0, LENGTH);
    for (uint32_t count = random_below(random, 25); count > 0; count--) {
        const uint32_t length = 1 + random_below(random, 7);
        const uint32_t from = random_below(random, LENGTH - length + 1);
        REQUIRE(ARRAY_PUSH(&grid->rectangles, stretch(row, from, from + length)));
    }
}

static bool any_holds(const rect_array *rects, struct cell cell) {
    bool held = false;
    for (size_t i = 0; i < rects->count; i++)
        held |= rect_holds(rects->items[i], cell);
    return held;
}

static void require_proven(const struct instance *grid, bool row, const struct result *result,
                           const cell_array *independent) {
    for (int64_t i = 0; i < LENGTH; i++) {
        const struct rect cell = stretch(row, i, i + 1);
        REQUIRE(any_holds(&result->rectangles, (struct cell){cell.left, cell.top}));
    }
    for (size_t i = 0; i < result->rectangles.count; i++)
        REQUIRE(rect_equals(result->rectangles.items[i],
                            grid->rectangles.items[result->ids.items[i] - 1]));
    for (size_t i = 0; i < grid->rectangles.count; i++) {
        int held = 0;
        for (size_t j = 0; j < independent->count; j++)
            held += rect_holds(grid->rectangles.items[i], independent->items[j]);
        REQUIRE(held <= 1);
    }
    REQUIRE(independent->count == result->rectangles.count);
    REQUIRE(result->lower_bound == (int64_t)independent->count);
}

TEST(a_line_has_a_cover_with_as_many_independent_cells_or_a_bare_cell) {
    struct random random = {1};
    int covered = 0;
    for (int round = 0; round < 1000; round++) {
        struct instance grid;
        struct result result;
        cell_array independent = {0};
        random_line(&random, round % 2, &grid);
        result_init(&result);
        REQUIRE(grid_is_line(&grid) && line_solve(&grid, &result, &independent));
        REQUIRE(result.has_cover != result.has_uncovered);
        if (result.has_cover)
            require_proven(&grid, round % 2, &result, &independent);
        else
            REQUIRE(rect_holds(grid.bounds, result.uncovered) &&
                    !any_holds(&grid.rectangles, result.uncovered));
        covered += result.has_cover;
        ARRAY_FREE(&independent);
        result_free(&result);
        instance_free(&grid);
    }
    CU_ASSERT(covered > 100 && covered < 900);
}

TEST(a_grid_of_two_rows_and_two_columns_is_no_line) {
    CU_ASSERT_FALSE(grid_is_line(&(struct instance){.bounds = {0, 0, 2, 2}}));
}
