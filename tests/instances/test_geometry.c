#include "instances/geometry/maximal.h"
#include "tests/instances/picture.h"
#include "tests/test.h"

#include <string.h>

typedef void shape_check(const struct shape *shape, struct arena *arena, void *context);

static uint32_t for_each_shape(const struct picture *picture, shape_check *check, void *context) {
    struct instance region;
    struct pieces pieces;
    struct arena arena = {0};
    picture_to_region(picture, &region);
    REQUIRE(pieces_find(&region.slabs, &pieces));
    const uint32_t count = pieces.count;
    for (uint32_t piece = 0; piece < count; piece++) {
        struct shape shape;
        REQUIRE(shape_of_piece(&region.slabs, &pieces, piece, &arena, &shape));
        check(&shape, &arena, context);
    }
    arena_free(&arena);
    pieces_free(&pieces);
    instance_free(&region);
    return count;
}

static void paint_transposed(const struct shape *shape, struct arena *arena, void *context) {
    struct picture *canvas = context;
    struct shape transposed;
    REQUIRE(shape_transpose(shape, arena, &transposed));
    for (uint32_t i = 0; i < transposed.count; i++) {
        const struct rect slab = shape_rect(&transposed, transposed.slabs[i]);
        for (int64_t x = slab.top; x < slab.bottom; x++)
            for (int64_t y = slab.left; y < slab.right; y++)
                canvas->dark[y][x]++;
    }
}

// NOLINTNEXTLINE(misc-no-recursion): the plain definition, on a small picture
static uint32_t erase_piece(struct picture *picture, int x, int y) {
    if (!picture_holds(picture, (struct rect){x, y, x + 1, y + 1}))
        return 0;
    picture->dark[y][x] = 0;
    for (int step = -1; step <= 1; step += 2) {
        erase_piece(picture, x + step, y);
        erase_piece(picture, x, y + step);
    }
    return 1;
}

TEST(the_transposed_pieces_partition_the_picture_as_flood_fill_does) {
    struct random random = {1};
    for (int round = 0; round < 400; round++) {
        struct picture picture = picture_random(&random, 30, 0.4 + 0.1 * (round % 6)), canvas = {0};
        const uint32_t pieces = for_each_shape(&picture, paint_transposed, &canvas);
        REQUIRE(memcmp(canvas.dark, picture.dark, sizeof canvas.dark) == 0);
        uint32_t filled = 0;
        for (int cell = 0; cell < PICTURE_SIDE * PICTURE_SIDE; cell++)
            filled += erase_piece(&picture, cell % PICTURE_SIDE, cell / PICTURE_SIDE);
        REQUIRE(pieces == filled);
    }
}

struct tally {
    rect_array unseen;
    const struct shape *shape;
    uint32_t marks;
    int32_t x[PICTURE_SIDE * PICTURE_SIDE], y[PICTURE_SIDE * PICTURE_SIDE];
};

static bool strike_off(void *context, struct box box, const uint32_t *held, uint32_t count) {
    struct tally *tally = context;
    size_t at = 0;
    while (at < tally->unseen.count &&
           !rect_equals(tally->unseen.items[at], shape_rect(tally->shape, box)))
        at++;
    REQUIRE(at < tally->unseen.count);
    tally->unseen.items[at] = tally->unseen.items[--tally->unseen.count];
    for (uint32_t mark = 0; mark < tally->marks; mark++) {
        uint32_t listed = 0;
        for (uint32_t i = 0; i < count; i++)
            listed += held[i] == mark;
        REQUIRE(listed == (box.left <= tally->x[mark] && tally->x[mark] < box.right &&
                           box.top <= tally->y[mark] && tally->y[mark] < box.bottom));
    }
    return true;
}

static void walk_with_marks(const struct shape *shape, struct arena *arena, void *context) {
    struct tally *tally = context;
    uint32_t first[PICTURE_SIDE * PICTURE_SIDE] = {0};
    tally->shape = shape;
    tally->marks = 0;
    for (uint32_t s = 0; s < shape->count; s++) {
        for (int32_t x = shape->slabs[s].left + (int32_t)(s % 3); x < shape->slabs[s].right;
             x += 2) {
            tally->x[tally->marks] = x;
            tally->y[tally->marks++] = shape->slabs[s].top;
        }
        first[s + 1] = tally->marks;
    }
    REQUIRE(maximal_walk(shape, (struct marks){first, tally->x}, arena, strike_off, tally));
}

TEST(the_walk_lists_each_maximal_rectangle_once_with_its_marks) {
    struct random random = {2};
    for (int round = 0; round < 300; round++) {
        const struct picture picture = picture_random(&random, 16, 0.7 + 0.07 * (round % 5));
        struct tally tally = {.unseen = picture_maximal_rectangles(&picture)};
        for_each_shape(&picture, walk_with_marks, &tally);
        CU_ASSERT_EQUAL(tally.unseen.count, 0);
        ARRAY_FREE(&tally.unseen);
    }
}
