// Turns a picture into a region, one row at a time, so that the picture itself is never stored.
#ifndef INSTANCES_RASTER_H
#define INSTANCES_RASTER_H

#include "base/status.h"
#include "instances/instance.h"

struct raster {
    struct instance *region;
    // The row to add next: cell x is bit x % 64 of word x / 64. The caller sets all `words` words;
    // bits past the width are ignored.
    uint64_t *row;
    size_t words;
    uint64_t *previous;
    u32_array open, next_open; // The slabs that reach the last row, from left to right.
};

// Makes `region` an empty region of that width and no height. It keeps its name.
bool raster_init(struct raster *raster, struct instance *region, int64_t width);

// Adds `row` below the others, and leaves its content undefined.
enum status raster_add_row(struct raster *raster, struct error *error);

// Completes the region, and frees the raster. To be called on failure too.
void raster_finish(struct raster *raster);

// The whole of the above for a picture in memory: a byte for each cell, nonzero inside the region.
enum status raster_from_bytes(struct instance *region, const uint8_t *cells, int64_t width,
                              int64_t height, size_t stride, struct error *error);

#endif
