// Decimal coordinates as exact integers, and back.
#ifndef INSTANCES_SCALE_H
#define INSTANCES_SCALE_H

#include <stdint.h>

// A stored coordinate c stands for c / 10^decimals. A zeroed scale is that of plain integers.
struct scale {
    int decimals;
};

enum { SCALE_TEXT_SIZE = 64 };

// Each writes a number as the input would spell it, with a NUL, and returns the address of the NUL.
char *scale_coordinate_text(const struct scale *scale, int64_t coordinate, char *to);
char *scale_length_text(const struct scale *scale, int64_t from, int64_t until, char *to);

#endif
