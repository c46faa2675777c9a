#include "base/minmax.h"
#include "base/random.h"
#include "solvers/polynomial/generators.h"
#include "solvers/polynomial/intervals.h"
#include "solvers/polynomial/unions.h"
#include "tests/test.h"

#include <string.h>

enum { MOST = 400 };

struct sample {
    int32_t points;
    uint32_t count;
    struct range ranges[MOST];
};

// Short and long ones, with repeats, nesting, touching and gaps.
static struct sample random_sample(struct random *random, uint32_t most_points, uint32_t most) {
    const uint32_t points = 1 + random_below(random, most_points);
    const uint32_t longest = 1 + random_below(random, points);
    struct sample sample = {.points = (int32_t)points, .count = random_below(random, most + 1)};
    for (uint32_t i = 0; i < sample.count; i++) {
        const uint32_t length = 1 + random_below(random, longest);
        const uint32_t left = random_below(random, points - length + 1);
        sample.ranges[i] = (struct range){(int32_t)left, (int32_t)(left + length)};
    }
    return sample;
}

static bool is_generated(struct interval interval, const interval_array *generators) {
    int64_t reach = interval.left;
    for (int64_t before = reach - 1; before < reach;) {
        before = reach;
        for (size_t i = 0; i < generators->count; i++) {
            const struct interval part = generators->items[i];
            if (interval.left <= part.left && part.left <= reach && part.right <= interval.right)
                reach = MAX(reach, part.right);
        }
    }
    return reach == interval.right;
}

static bool holds(struct interval interval, int64_t point) {
    return interval.left <= point && point < interval.right;
}

static void require_independent(const struct interval *family, size_t count,
                                const independent_array *independent) {
    for (size_t i = 0; i < independent->count; i++) {
        const struct independent_interval pick = independent->items[i];
        bool given = false, hidden = false;
        for (size_t j = 0; j < count; j++)
            given |= memcmp(&family[j], &pick.interval, sizeof *family) == 0;
        for (size_t j = 0; j < i; j++)
            hidden |= holds(independent->items[j].interval, pick.point);
        REQUIRE(given && holds(pick.interval, pick.point) && !hidden);
    }
}

struct sizes {
    size_t generators, independent;
};

// Checks both halves of the answer against their definitions.
static struct sizes checked_sizes(const struct interval *family, size_t count,
                                  const struct stop *stop) {
    struct arena arena = {0};
    interval_array generators = {0};
    independent_array independent = {0};
    REQUIRE(intervals_solve(family, count, stop, &arena, &generators, &independent));
    for (size_t i = 0; i < count; i++)
        REQUIRE(is_generated(family[i], &generators));
    require_independent(family, count, &independent);
    const struct sizes sizes = {generators.count, independent.count};
    ARRAY_FREE(&generators);
    ARRAY_FREE(&independent);
    arena_free(&arena);
    return sizes;
}

TEST(knuths_six_intervals_need_five_generators) {
    const struct interval family[] = {{0, 8}, {0, 7}, {1, 6}, {1, 5}, {3, 9}, {2, 9}};
    const struct sizes sizes = checked_sizes(family, COUNT_OF(family), NULL);
    CU_ASSERT(sizes.generators == 5 && sizes.independent == 5);
}

TEST(generators_and_independent_intervals_are_equally_many) {
    struct random random = {1};
    struct interval family[MOST];
    for (int round = 0; round < 6000; round++) {
        const struct sample sample =
            round % 60 ? random_sample(&random, 14, 30) : random_sample(&random, 200, MOST);
        const int64_t unit = round % 2 ? 1 : 1000000000000000;
        for (uint32_t i = 0; i < sample.count; i++)
            family[i] = (struct interval){(sample.ranges[i].left - 5) * unit,
                                          (sample.ranges[i].right - 5) * unit};
        const struct sizes sizes = checked_sizes(family, sample.count, NULL);
        REQUIRE(sizes.generators == sizes.independent);
    }
}

// The prefixes and suffixes of a range, of which none is a union of others.
TEST(a_stopped_run_still_generates_the_family_and_bounds_it) {
    enum { POINTS = 400 };
    struct interval family[2 * (POINTS - 1)];
    size_t count = 0;
    for (int64_t cut = 1; cut < POINTS; cut++) {
        family[count++] = (struct interval){0, cut};
        family[count++] = (struct interval){cut, POINTS};
    }
    const atomic_bool requested = true;
    const struct sizes sizes =
        checked_sizes(family, count, &(struct stop){.requested = &requested});
    CU_ASSERT(sizes.generators > POINTS && sizes.independent == POINTS);
    CU_ASSERT_EQUAL(checked_sizes(family, count, NULL).generators, POINTS);
}

// One reduction may cross the whole family, so a large one cannot afford many after the stop.
TEST(a_large_family_stops_after_one_reduction) {
    enum { COUNT = 100000 };
    struct arena arena = {0};
    struct range *ranges = TAKE(&arena, struct range, COUNT);
    REQUIRE(ranges);
    for (uint32_t i = 0; i < COUNT; i++)
        ranges[i] = (struct range){0, 1};
    const atomic_bool requested = true;
    struct family family;
    struct generation generation;
    REQUIRE(family_init(&family, ranges, COUNT, 1, &arena));
    REQUIRE(generators_find(&family, &(struct stop){.requested = &requested}, &arena, &generation));
    CU_ASSERT(generation.stopped && generation.window_count <= 1);
    arena_free(&arena);
}

static struct interval interval_of(struct range range) {
    return (struct interval){range.left, range.right};
}

TEST(exactly_the_unions_of_other_intervals_are_dropped) {
    struct random random = {3};
    struct arena arena = {0};
    struct interval kept[MOST];
    for (int round = 0; round < 2000; round++) {
        const struct sample sample = random_sample(&random, 35, 60);
        struct family family;
        REQUIRE(family_init(&family, sample.ranges, sample.count, sample.points, &arena));
        REQUIRE(family_drop_unions(&family, &arena));
        for (uint32_t slot = 0; slot < family.count; slot++)
            kept[slot] = interval_of(sample.ranges[family.source[slot]]);
        const interval_array all = {kept, family.count, MOST};
        for (uint32_t i = 0; i < sample.count; i++)
            REQUIRE(is_generated(interval_of(sample.ranges[i]), &all));
        for (uint32_t slot = 0; slot < family.count; slot++) {
            const struct interval taken = kept[slot];
            kept[slot] = (struct interval){0};
            REQUIRE(!is_generated(taken, &all));
            kept[slot] = taken;
        }
        arena_clear(&arena);
    }
    arena_free(&arena);
}

static void mirror(struct range *ranges, uint32_t count, int32_t points) {
    for (uint32_t i = 0; i < count; i++)
        ranges[i] = (struct range){points - ranges[i].right, points - ranges[i].left};
}

static int compare_ranges(const void *a, const void *b) {
    return memcmp(a, b, sizeof(struct range));
}

static bool same_ranges(struct range *a, struct range *b, uint32_t count) {
    qsort(a, count, sizeof *a, compare_ranges);
    qsort(b, count, sizeof *b, compare_ranges);
    return memcmp(a, b, count * sizeof *a) == 0;
}

static struct generation generation_of(const struct sample *sample, struct arena *arena) {
    struct family family;
    struct generation generation;
    REQUIRE(family_init(&family, sample->ranges, sample->count, sample->points, arena));
    REQUIRE(generators_find(&family, NULL, arena, &generation));
    return generation;
}

// Working on the mirror image from the left is working on the family from the right.
TEST(working_from_the_right_gives_the_same_windows_and_generators) {
    struct random random = {2};
    struct arena arena = {0};
    for (int round = 0; round < 3000; round++) {
        struct sample sample = random_sample(&random, 25, 50);
        const struct generation left = generation_of(&sample, &arena);
        mirror(sample.ranges, sample.count, sample.points);
        const struct generation right = generation_of(&sample, &arena);
        REQUIRE(left.window_count == right.window_count);
        mirror(right.windows, right.window_count, sample.points);
        mirror(right.generators, right.generator_count, sample.points);
        REQUIRE(same_ranges(left.windows, right.windows, left.window_count));
        REQUIRE(same_ranges(left.generators, right.generators, left.generator_count));
        arena_clear(&arena);
    }
    arena_free(&arena);
}

TEST(a_deep_nest_of_intervals_needs_no_deep_stack) {
    enum { DEPTH = 200000 };
    struct interval *family = NEW(struct interval, DEPTH);
    REQUIRE(family);
    for (int64_t i = 0; i < DEPTH; i++)
        family[i] = (struct interval){0, i + 1};
    struct arena arena = {0};
    interval_array generators = {0};
    independent_array independent = {0};
    CU_ASSERT(intervals_solve(family, DEPTH, NULL, &arena, &generators, &independent));
    CU_ASSERT(generators.count == DEPTH && independent.count == DEPTH);
    ARRAY_FREE(&generators);
    ARRAY_FREE(&independent);
    arena_free(&arena);
    free(family);
}
