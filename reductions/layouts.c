#include "reductions/layouts.h"

// The cells `first` to `last` of one row.
static struct rect bar(int64_t row, int64_t first, int64_t last) {
    return (struct rect){first, row, last + 1, row + 1};
}

// The cells of one column from `top` to the foot of a band of three rows.
static struct rect post(int64_t x, int64_t top) {
    return (struct rect){x, top, x + 1, 3};
}

// One square for each vertex from `first` to end - 1.
static void fill_blocks(struct band *band, int64_t first, int64_t end) {
    for (int64_t v = first; v < end; v++)
        band_add(band, ROLE_FILLER, (struct rect){3 * v, 0, 3 * v + 3, 3});
}

static void frame_tops(struct band *band, int64_t first, int64_t end) {
    for (int64_t v = first; v < end; v++)
        band_add(band, ROLE_FRAME, bar(0, 3 * v, 3 * v + 2));
}

static void lay_out_blocks(struct band *band, int64_t a, int64_t b, int64_t vertex_count) {
    fill_blocks(band, 0, a);
    band_add(band, ROLE_FRAME, post(3 * a, 0));
    band_add(band, ROLE_FRAME, bar(0, 3 * a + 1, 3 * a + 2));
    frame_tops(band, a + 1, b);
    band_add(band, ROLE_FRAME, bar(0, 3 * b, 3 * b + 1));
    band_add(band, ROLE_FRAME, post(3 * b + 2, 0));
    fill_blocks(band, b + 1, vertex_count);
    for (int64_t row = 1; row <= 2; row++) {
        band_add(band, ROLE_WITH_B, bar(row, 3 * a + 1, 3 * b));
        band_add(band, ROLE_WITH_A, bar(row, 3 * a + 2, 3 * b + 1));
    }
}

static void lay_out_brackets(struct band *band, int64_t a, int64_t b, int64_t vertex_count) {
    fill_blocks(band, 0, a);
    frame_tops(band, a, b + 1);
    fill_blocks(band, b + 1, vertex_count);
    band_add(band, ROLE_WITH_A, post(3 * a, 1));
    band_add(band, ROLE_WITH_B, post(3 * b + 2, 1));
    for (int64_t row = 1; row <= 2; row++) {
        band_add(band, ROLE_WITH_B, bar(row, 3 * a, 3 * b));
        band_add(band, ROLE_WITH_A, bar(row, 3 * a + 2, 3 * b + 2));
    }
}

static void lay_out_rows(struct band *band, int64_t a, int64_t b, int64_t vertex_count) {
    band_add(band, ROLE_FILLER, bar(0, 0, 3 * a));
    band_add(band, ROLE_FILLER, bar(0, 3 * b + 2, 3 * vertex_count - 1));
    band_add(band, ROLE_WITH_B, bar(0, 3 * a + 1, 3 * b));
    band_add(band, ROLE_WITH_A, bar(0, 3 * a + 2, 3 * b + 1));
}

const struct gadget blocks_gadget = {
    .name = "blocks",
    .band_height = 3,
    .rectangles = {.per_vertex = 1, .constant = 6},
    .cost = {.per_vertex = 1, .constant = 4},
    .lay_out = lay_out_blocks,
};

const struct gadget brackets_gadget = {
    .name = "brackets",
    .band_height = 3,
    .rectangles = {.per_vertex = 1, .constant = 6},
    .cost = {.per_vertex = 1, .constant = 3},
    .lay_out = lay_out_brackets,
};

const struct gadget rows_gadget = {
    .name = "rows",
    .band_height = 1,
    .rectangles = {.constant = 4},
    .cost = {.constant = 3},
    .lay_out = lay_out_rows,
};
