// Where the theorems end: regions on which covers, independent cells and partitions part ways.
#include "solvers/solve.h"
#include "tests/instances/picture.h"
#include "tests/test.h"

static int64_t optimum_of(const struct picture *picture, bool partition) {
    struct instance region;
    struct result result;
    struct error error;
    struct solve_options options = SOLVE_DEFAULTS;
    options.partition = partition;
    picture_to_region(picture, &region);
    REQUIRE_OK(solve(&region, &options, &result, &error), &error);
    REQUIRE(result.answer == ANSWER_OPTIMAL);
    const int64_t size = result_size(&result);
    result_free(&result);
    instance_free(&region);
    return size;
}

// Each of the k^2 crossings cuts one of its two bars in a partition.
TEST(a_lattice_of_2k_bars_needs_k_squared_more_to_partition) {
    for (int k = 1; 2 * k + 1 <= PICTURE_SIDE; k += 3) {
        struct picture lattice = {.width = 2 * k + 1, .height = 2 * k + 1};
        for (int y = 0; y < lattice.height; y++)
            for (int x = 0; x < lattice.width; x++)
                lattice.dark[y][x] = x % 2 || y % 2;
        CU_ASSERT_EQUAL(optimum_of(&lattice, false), 2 * k);
        CU_ASSERT_EQUAL(optimum_of(&lattice, true), 2 * k + k * k);
    }
}

// A set of cells is a bit for each.
enum { SIDE = 7, CELLS = SIDE * SIDE };

struct cell_sets {
    size_t count;
    uint64_t rects[CELLS];
    uint64_t companions[CELLS]; // For each cell, those that share a rectangle with it.
};

static struct cell_sets cell_sets_of(const struct picture *picture) {
    rect_array maximal = picture_maximal_rectangles(picture);
    REQUIRE(maximal.count <= CELLS);
    struct cell_sets sets = {.count = maximal.count};
    for (size_t i = 0; i < maximal.count; i++) {
        for (int cell = 0; cell < CELLS; cell++)
            if (rect_holds(maximal.items[i], (struct cell){cell % SIDE, cell / SIDE}))
                sets.rects[i] |= UINT64_C(1) << cell;
        for (int cell = 0; cell < CELLS; cell++)
            if (sets.rects[i] >> cell & 1)
                sets.companions[cell] |= sets.rects[i];
    }
    ARRAY_FREE(&maximal);
    return sets;
}

static int most_independent(const struct cell_sets *sets, uint64_t cells) {
    if (!cells)
        return 0;
    const int with = 1 + most_independent(sets, cells & ~sets->companions[__builtin_ctzll(cells)]);
    const int without = most_independent(sets, cells & (cells - 1));
    return with > without ? with : without;
}

static bool can_cover(const struct cell_sets *sets, uint64_t cells, int budget) {
    for (size_t i = 0; cells && budget > 0 && i < sets->count; i++)
        if ((sets->rects[i] & cells & -cells) &&
            can_cover(sets, cells & ~sets->rects[i], budget - 1))
            return true;
    return !cells;
}

// A hill climb over 7 by 7 pictures found this one.
TEST(a_region_that_is_not_convex_can_need_more_rectangles_than_it_has_independent_cells) {
    static const char rows[SIDE][SIDE + 1] = {
        "##.....", "###.#..", ".###.#.", "#.###.#", ".#####.", "###.###", "##.#.##",
    };
    struct picture picture = {.width = SIDE, .height = SIDE};
    uint64_t cells = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        picture.dark[cell / SIDE][cell % SIDE] = rows[cell / SIDE][cell % SIDE] == '#';
        cells |= (uint64_t)picture.dark[cell / SIDE][cell % SIDE] << cell;
    }
    const struct cell_sets sets = cell_sets_of(&picture);
    CU_ASSERT_EQUAL(most_independent(&sets, cells), 12);
    CU_ASSERT(!can_cover(&sets, cells, 12) && can_cover(&sets, cells, 13));
    CU_ASSERT_EQUAL(optimum_of(&picture, false), 13);
}
