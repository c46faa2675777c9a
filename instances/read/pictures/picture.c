#include "instances/read/pictures/picture.h"

#include "instances/limits.h"

#include <inttypes.h>

enum status picture_check_size(const struct reader *reader, struct picture_size size,
                               struct error *error) {
    if (size.width <= LIMIT_PICTURE_SIDE && size.height <= LIMIT_PICTURE_SIDE &&
        size.width * size.height <= LIMIT_PIXELS)
        return STATUS_OK;
    return TEXT_FAIL_AT(reader->text, 0, error, STATUS_LIMIT,
                        "a picture of %" PRId64 " by %" PRId64 " is past the limit of %" PRId64
                        " pixels, and %" PRId64 " to a side",
                        size.width, size.height, LIMIT_PIXELS, LIMIT_PICTURE_SIDE);
}

static enum status add_rows(const struct reader *reader, struct raster *raster, int64_t height,
                            row_reader read_row, void *state, struct error *error) {
    for (int64_t y = 0; y < height; y++) {
        TRY(read_row(state, y, raster->row, error));
        if (reader->options->invert)
            for (size_t i = 0; i < raster->words; i++)
                raster->row[i] = ~raster->row[i];
        TRY(raster_add_row(raster, error));
    }
    return STATUS_OK;
}

enum status picture_read(const struct reader *reader, struct picture_size size, row_reader read_row,
                         void *state, struct error *error) {
    TRY(picture_check_size(reader, size, error));
    struct raster raster;
    const enum status status = raster_init(&raster, reader->instance, size.width)
                                   ? add_rows(reader, &raster, size.height, read_row, state, error)
                                   : fail_no_memory(error);
    raster_finish(&raster);
    if (status == STATUS_OK && !reader->instance->slabs.count)
        reader_warn(reader, 0, "%s",
                    reader->options->invert
                        ? "the picture has no light pixel, so the region is empty\n"
                          "Leave out --invert to cover the dark pixels, or lower --threshold."
                        : "the picture has no dark pixel, so the region is empty\n"
                          "Use --invert to cover the light pixels, or raise --threshold.");
    return status;
}
