// Decimal coordinates as exact integers, and back.
#ifndef INSTANCES_SCALE_H
#define INSTANCES_SCALE_H

#include "base/status.h"
#include "instances/decimal.h"

// A stored coordinate c stands for c / 10^decimals. A zeroed scale is that of plain integers.
//
// Numbers such as 0.30000000000000004 and 1000 do not fit in 64 bits together. But only the order
// of coordinates matters to a cover, so then c is a rank, and stands for ranked[c] / 10^decimals.
struct scale {
    int decimals;
    ARRAY(__int128) ranked; // Ascending, or empty.
};

enum { SCALE_TEXT_SIZE = DECIMAL_TEXT_SIZE };

static inline bool scale_is_plain(const struct scale *scale) {
    return !scale->decimals && !scale->ranked.count;
}

// Makes the scale that holds all these values, and gives each one's stored coordinate. The message
// of a failure names no file.
enum status scale_fit(struct scale *scale, const decimal_array *values, int64_t *coordinates,
                      struct error *error);
void scale_free(struct scale *scale);

// Each is false if no stored coordinate stands for that value, or for the one so far after `from`.
bool scale_coordinate_of(const struct scale *scale, struct decimal value, int64_t *coordinate);
bool scale_coordinate_after(const struct scale *scale, int64_t from, struct decimal length,
                            int64_t *coordinate);

// Each writes a number as the input would spell it, with a NUL, and returns the address of the NUL.
char *scale_coordinate_text(const struct scale *scale, int64_t coordinate, char *to);
char *scale_length_text(const struct scale *scale, int64_t from, int64_t until, char *to);

// The length in units of 10^-decimals, rounded. For drawing.
double scale_length(const struct scale *scale, int64_t from, int64_t until);

#endif
