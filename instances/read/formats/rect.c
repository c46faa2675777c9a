// `p rect`: a grid, with a line for each rectangle.
#include "instances/limits.h"
#include "instances/read/formats/grid.h"
#include "instances/read/formats/listing.h"

static enum likeness detect(struct text *text) {
    return listing_detect(text, "rect");
}

static enum status read_rectangle(const struct listing *listing, struct error *error) {
    struct text *text = listing->reader->text;
    struct placement placement;
    TRY(listing_expect(text, "r", "r X Y WIDTH HEIGHT", error));
    TRY(text_integer(text, "x", 0, LIMIT_COORDINATE, &placement.x, error));
    TRY(text_integer(text, "y", 0, LIMIT_COORDINATE, &placement.y, error));
    TRY(text_integer(text, "the width", 1, LIMIT_COORDINATE, &placement.width, error));
    TRY(text_integer(text, "the height", 1, LIMIT_COORDINATE, &placement.height, error));
    TRY(text_expect_line_end(text, error));
    return grid_add(listing->reader, placement, error);
}

static enum status read_grid(const struct reader *reader, struct error *error) {
    const struct listing listing = {.reader = reader,
                                    .kind = "rect",
                                    .items = "rectangles",
                                    .limit = LIMIT_RECTANGLES,
                                    .has_grid = true,
                                    .read_item = read_rectangle};
    return listing_read(&listing, error);
}

const struct instance_format format_rect = {.name = "rect", .detect = detect, .read = read_grid};
