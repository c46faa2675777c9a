#include "base/random.h"
#include "base/sort.h"
#include "tests/test.h"

enum { MOST = 300 };

// Keys around 0, of any width up to 64 bits.
static uint32_t random_keys(struct random *random, int64_t *keys) {
    const uint32_t count = random_below(random, MOST), shift = random_below(random, 64);
    for (uint32_t i = 0; i < count; i++)
        keys[i] = (int64_t)random_next(random) >> shift;
    return count;
}

TEST(sorting_is_stable_for_keys_of_any_width) {
    struct random random = {1};
    struct arena arena = {0};
    int64_t keys[MOST];
    for (int round = 0; round < 500; round++) {
        const uint32_t count = random_keys(&random, keys);
        uint32_t *order = identity_order(count, &arena);
        REQUIRE(order && sort_by_key(order, count, keys, 1, &arena));
        for (uint32_t i = 1; i < count; i++)
            REQUIRE(keys[order[i - 1]] < keys[order[i]] ||
                    (keys[order[i - 1]] == keys[order[i]] && order[i - 1] < order[i]));
    }
    arena_free(&arena);
}

TEST(a_rank_leads_back_to_its_value) {
    struct random random = {2};
    struct arena arena = {0};
    int64_t values[MOST], *distinct = NULL;
    int32_t ranks[MOST], found = 0;
    for (int round = 0; round < 500; round++) {
        const uint32_t count = random_keys(&random, values);
        REQUIRE(rank_values(values, count, &arena, ranks, &distinct, &found));
        for (uint32_t i = 0; i < count; i++)
            REQUIRE(ranks[i] < found && distinct[ranks[i]] == values[i]);
        for (int32_t i = 1; i < found; i++)
            REQUIRE(distinct[i - 1] < distinct[i]);
    }
    arena_free(&arena);
}
