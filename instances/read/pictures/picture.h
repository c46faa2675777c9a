// What the formats of pictures share: the limits, the threshold, --invert and the warning about a
// picture with nothing in it.
#ifndef INSTANCES_READ_PICTURES_PICTURE_H
#define INSTANCES_READ_PICTURES_PICTURE_H

#include "instances/raster.h"
#include "instances/read/reader.h"

struct picture_size {
    int64_t width, height;
};

// Fills a row as instances/raster.h describes it, with the dark cells of row `y`.
typedef enum status (*row_reader)(void *state, int64_t y, uint64_t *row, struct error *error);

// Fails with STATUS_LIMIT if the picture is too large. For readers that allocate before reading.
enum status picture_check_size(const struct reader *reader, struct picture_size size,
                               struct error *error);

// Makes the instance a region, from its rows in order.
enum status picture_read(const struct reader *reader, struct picture_size size, row_reader read_row,
                         void *state, struct error *error);

#endif
