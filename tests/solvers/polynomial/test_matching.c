#include "base/minmax.h"
#include "base/random.h"
#include "solvers/polynomial/matching.h"
#include "tests/test.h"

enum { COUNT = 120, NONE = -1 };

struct bigraph {
    bool joined[COUNT][COUNT]; // By left vertex, then by right.
};

// Blocks of edges, which make spans of any length.
static struct bigraph random_bigraph(struct random *random) {
    struct bigraph graph = {0};
    for (uint32_t blocks = random_below(random, 150); blocks > 0; blocks--) {
        const uint32_t left = random_below(random, COUNT), right = random_below(random, COUNT);
        const uint32_t lefts = random_chance(random, 0.03) ? 50 : 1;
        const uint32_t rights = random_chance(random, 0.03) ? 50 : 2;
        for (uint32_t i = left; i < MIN(left + lefts, COUNT); i++)
            for (uint32_t j = right; j < MIN(right + rights, COUNT); j++)
                graph.joined[i][j] = true;
    }
    return graph;
}

static struct side side_of(const struct bigraph *graph, bool is_left, struct arena *arena) {
    uint32_t *entries = TAKE(arena, uint32_t, COUNT), count = 0;
    const struct side side = {COUNT, COUNT, entries, TAKE_ZEROED(arena, uint32_t, COUNT + 1),
                              TAKE(arena, struct span, COUNT * COUNT)};
    REQUIRE(entries && side.first_span && side.spans);
    for (uint32_t i = 0; i < COUNT; i++) {
        entries[i] = i;
        for (uint32_t j = 0; j < COUNT; j++) {
            if (!(is_left ? graph->joined[i][j] : graph->joined[j][i]))
                continue;
            if (count == side.first_span[i] || side.spans[count - 1].end != j)
                side.spans[count++].begin = j;
            side.spans[count - 1].end = j + 1;
        }
        side.first_span[i + 1] = count;
    }
    return side;
}

// Kuhn's algorithm.
static bool augment(const struct bigraph *graph, int left, bool *seen, int *mates) {
    for (int right = 0; right < COUNT; right++) {
        if (!graph->joined[left][right] || seen[right])
            continue;
        seen[right] = true;
        if (mates[right] == NONE || augment(graph, mates[right], seen, mates)) {
            mates[right] = left;
            return true;
        }
    }
    return false;
}

static uint32_t largest_matching(const struct bigraph *graph) {
    int mates[COUNT];
    for (int right = 0; right < COUNT; right++)
        mates[right] = NONE;
    uint32_t size = 0;
    for (int left = 0; left < COUNT; left++)
        size += augment(graph, left, (bool[COUNT]){0}, mates);
    return size;
}

static uint32_t independent_size(const struct bigraph *graph, const bool *rights) {
    uint32_t size = 0;
    for (int i = 0; i < COUNT; i++) {
        bool is_free = true;
        for (int right = 0; right < COUNT; right++)
            is_free = is_free && !(rights[right] && graph->joined[i][right]);
        size += (uint32_t)(is_free + rights[i]);
    }
    return size;
}

TEST(a_matching_is_a_largest_one_and_leaves_a_largest_independent_set) {
    struct random random = {1};
    struct arena arena = {0};
    for (int round = 0; round < 500; round++) {
        const struct bigraph graph = random_bigraph(&random);
        const struct side left = side_of(&graph, true, &arena),
                          right = side_of(&graph, false, &arena);
        struct matching matching;
        REQUIRE(matching_find(&left, &right, NULL, &arena, &matching) && matching.independent);
        REQUIRE(matching.size == largest_matching(&graph));
        REQUIRE(independent_size(&graph, matching.independent) == 2 * COUNT - matching.size);
        arena_clear(&arena);
    }
    arena_free(&arena);
}
