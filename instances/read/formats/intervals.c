// `p intervals`: a family of half-open intervals, whose ends may be decimals.
#include "instances/limits.h"
#include "instances/read/formats/listing.h"

static enum likeness detect(struct text *text) {
    return listing_detect(text, "intervals");
}

// The ends wait here until the last one has decided the scale.
struct ends {
    decimal_array values; // Left, right, left, right...
    i64_array lines;      // One for each interval.
};

static enum status read_interval(const struct listing *listing, struct error *error) {
    struct text *text = listing->reader->text;
    struct ends *ends = listing->state;
    struct decimal left;
    struct decimal right;
    TRY(listing_expect(text, "i", "i LEFT RIGHT", error));
    TRY(text_decimal(text, "the left end", &left, error));
    TRY(text_decimal(text, "the right end", &right, error));
    TRY(text_expect_line_end(text, error));
    return status_of_memory(ARRAY_PUSH(&ends->values, left) && ARRAY_PUSH(&ends->values, right) &&
                                ARRAY_PUSH(&ends->lines, text->line),
                            error);
}

static enum status refuse_empty(const struct reader *reader, struct interval interval, int64_t line,
                                struct error *error) {
    char left[SCALE_TEXT_SIZE];
    char right[SCALE_TEXT_SIZE];
    scale_coordinate_text(&reader->instance->scale, interval.left, left);
    scale_coordinate_text(&reader->instance->scale, interval.right, right);
    return TEXT_FAIL_AT(reader->text, line, error, STATUS_BAD_INPUT,
                        "the interval [%s, %s) is empty\nThe left end must be less than the right "
                        "one, which is not included.",
                        left, right);
}

static enum status store(const struct reader *reader, const struct ends *ends, int64_t *coordinates,
                         struct error *error) {
    struct instance *family = reader->instance;
    const enum status status = scale_fit(&family->scale, &ends->values, coordinates, error);
    if (status != STATUS_OK) {
        text_locate(reader->text, 0, error);
        return status;
    }
    for (size_t i = 0; i < ends->lines.count; i++) {
        const struct interval interval = {coordinates[2 * i], coordinates[2 * i + 1]};
        if (interval.left >= interval.right)
            return refuse_empty(reader, interval, ends->lines.items[i], error);
        TRY(status_of_memory(ARRAY_PUSH(&family->intervals, interval), error));
    }
    return STATUS_OK;
}

static enum status read_family(const struct reader *reader, struct error *error) {
    struct ends ends = {0};
    const struct listing listing = {.reader = reader,
                                    .kind = "intervals",
                                    .items = "intervals",
                                    .limit = LIMIT_INTERVALS,
                                    .read_item = read_interval,
                                    .state = &ends};
    reader->instance->kind = INSTANCE_INTERVALS;
    enum status status = listing_read(&listing, error);
    if (status == STATUS_OK) {
        int64_t *coordinates = NEW(int64_t, ends.values.count);
        status = coordinates ? store(reader, &ends, coordinates, error) : fail_no_memory(error);
        free(coordinates);
    }
    ARRAY_FREE(&ends.values);
    ARRAY_FREE(&ends.lines);
    return status;
}

const struct instance_format format_intervals = {
    .name = "intervals", .detect = detect, .read = read_family};
