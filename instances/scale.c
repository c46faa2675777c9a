#include "instances/scale.h"

#include "base/minmax.h"
#include "base/output.h"
#include "instances/limits.h"

static bool is_coordinate(__int128 value) {
    return value >= -LIMIT_COORDINATE && value <= LIMIT_COORDINATE;
}

static int compare_wide(const void *first, const void *second) {
    const __int128 a = *(const __int128 *)first;
    const __int128 b = *(const __int128 *)second;
    return (a > b) - (a < b);
}

static bool rank_all(struct scale *scale, const decimal_array *values, int64_t *coordinates) {
    if (!ARRAY_RESERVE(&scale->ranked, values->count))
        return false;
    __int128 *ranked = scale->ranked.items;
    for (size_t i = 0; i < values->count; i++)
        decimal_shifted(values->items[i], scale->decimals, &ranked[i]);
    qsort(ranked, values->count, sizeof *ranked, compare_wide);
    for (size_t i = 0; i < values->count; i++)
        if (i == 0 || ranked[i] != ranked[scale->ranked.count - 1])
            ranked[scale->ranked.count++] = ranked[i];
    for (size_t i = 0; i < values->count; i++)
        scale_coordinate_of(scale, values->items[i], &coordinates[i]);
    return true;
}

enum status scale_fit(struct scale *scale, const decimal_array *values, int64_t *coordinates,
                      struct error *error) {
    *scale = (struct scale){0};
    for (size_t i = 0; i < values->count; i++)
        scale->decimals = MAX(scale->decimals, -values->items[i].exponent);
    bool all_fit = true;
    for (size_t i = 0; i < values->count; i++) {
        // A digit is left over, so that the length between any two coordinates is a decimal too.
        __int128 shifted = 0;
        if (scale->decimals > LIMIT_DIGITS ||
            !decimal_shifted(values->items[i], scale->decimals + DECIMAL_DIGITS - LIMIT_DIGITS,
                             &shifted) ||
            !decimal_shifted(values->items[i], scale->decimals, &shifted))
            return FAIL(error, STATUS_LIMIT,
                        "the coordinates span more than %d digits, from the largest to the finest\n"
                        "Round them, or move them nearer to 0.",
                        LIMIT_DIGITS);
        all_fit = all_fit && is_coordinate(shifted);
        coordinates[i] = all_fit ? (int64_t)shifted : 0;
    }
    return status_of_memory(all_fit || rank_all(scale, values, coordinates), error);
}

void scale_free(struct scale *scale) {
    ARRAY_FREE(&scale->ranked);
}

static bool stored_coordinate(const struct scale *scale, __int128 value, int64_t *coordinate) {
    if (!scale->ranked.count) {
        *coordinate = is_coordinate(value) ? (int64_t)value : 0;
        return is_coordinate(value);
    }
    const __int128 *found =
        bsearch(&value, scale->ranked.items, scale->ranked.count, sizeof value, compare_wide);
    *coordinate = found ? found - scale->ranked.items : 0;
    return found != NULL;
}

// A rank outside the table is taken as the nearest one inside.
static __int128 shifted_value(const struct scale *scale, int64_t coordinate) {
    if (!scale->ranked.count)
        return coordinate;
    return scale->ranked
        .items[coordinate < 0 ? 0 : MIN((size_t)coordinate, scale->ranked.count - 1)];
}

bool scale_coordinate_of(const struct scale *scale, struct decimal value, int64_t *coordinate) {
    __int128 shifted = 0;
    return decimal_shifted(value, scale->decimals, &shifted) &&
           stored_coordinate(scale, shifted, coordinate);
}

bool scale_coordinate_after(const struct scale *scale, int64_t from, struct decimal length,
                            int64_t *coordinate) {
    __int128 shifted = 0;
    return decimal_shifted(length, scale->decimals, &shifted) &&
           stored_coordinate(scale, shifted_value(scale, from) + shifted, coordinate);
}

static char *shifted_text(const struct scale *scale, __int128 shifted, char *to) {
    if (scale->decimals || shifted != (int64_t)shifted)
        return decimal_text(shifted, scale->decimals, to);
    to = integer_text(to, (int64_t)shifted);
    *to = '\0';
    return to;
}

char *scale_coordinate_text(const struct scale *scale, int64_t coordinate, char *to) {
    return shifted_text(scale, shifted_value(scale, coordinate), to);
}

char *scale_length_text(const struct scale *scale, int64_t from, int64_t until, char *to) {
    return shifted_text(scale, shifted_value(scale, until) - shifted_value(scale, from), to);
}

double scale_length(const struct scale *scale, int64_t from, int64_t until) {
    return (double)(shifted_value(scale, until) - shifted_value(scale, from));
}
