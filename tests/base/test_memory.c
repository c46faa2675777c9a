#include "base/arena.h"
#include "base/array.h"
#include "tests/test.h"

TEST(an_array_keeps_its_items_as_it_grows) {
    u32_array squares = {0};
    for (uint32_t i = 0; i < 1000; i++)
        REQUIRE(ARRAY_PUSH(&squares, i * i));
    for (uint32_t i = 0; i < 1000; i++)
        CU_ASSERT_EQUAL(squares.items[i], i * i);
    ARRAY_FREE(&squares);
}

TEST(a_size_that_overflows_is_refused) {
    struct arena arena = {0};
    CU_ASSERT_PTR_NULL(NEW(uint64_t, SIZE_MAX / 4));
    CU_ASSERT_PTR_NULL(TAKE(&arena, uint64_t, SIZE_MAX / 4));
}

TEST(rewinding_an_arena_keeps_what_was_taken_before) {
    struct arena arena = {0};
    int *kept = TAKE(&arena, int, 1);
    REQUIRE(kept);
    *kept = 7;
    const struct arena mark = arena;
    for (size_t size = 1; size < 1000000; size *= 3)
        REQUIRE(TAKE_ZEROED(&arena, char, size));
    arena_rewind(&arena, mark);
    REQUIRE(TAKE_ZEROED(&arena, int, 100));
    CU_ASSERT_EQUAL(*kept, 7);
    arena_free(&arena);
}
