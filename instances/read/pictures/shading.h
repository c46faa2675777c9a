// Tells dark pixels from light ones, in integer arithmetic.
#ifndef INSTANCES_READ_PICTURES_SHADING_H
#define INSTANCES_READ_PICTURES_SHADING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The channels are grey, or red, green and blue, and then alpha
// if their number is even. A sample has two bytes, the high one first, if `white` is above 255.
struct shading {
    size_t channels, pixel_size;
    uint32_t white;
    uint64_t cutoff;
};

struct shading shading_make(size_t channels, uint32_t white, double threshold);

bool shading_is_dark(const struct shading *shading, const uint32_t *samples);

// Fills a row as instances/raster.h describes it. False if a sample is above `white`.
bool shading_row(const struct shading *shading, const uint8_t *pixels, int64_t width,
                 uint64_t *row);

// Fills a row from one with a bit for each pixel, the first in the high bit of its byte.
// `white_bit` is the value of a white pixel.
void shading_bits(const struct shading *shading, const uint8_t *bits, int64_t width, bool white_bit,
                  uint64_t *row);

#endif
