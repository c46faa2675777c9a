#include "base/sort.h"

#include "base/minmax.h"

#include <string.h>

enum { FEW = 16, MAX_DIGIT_BITS = 15 };

static void insertion_sort(uint32_t *order, uint32_t count, const int64_t *keys, size_t stride) {
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t index = order[i];
        uint32_t place = i;
        for (; place > 0 && keys[order[place - 1] * stride] > keys[index * stride]; place--)
            order[place] = order[place - 1];
        order[place] = index;
    }
}

static int bit_length(uint64_t value) {
    return 64 - __builtin_clzll(value | 1);
}

bool sort_by_key(uint32_t *order, uint32_t count, const int64_t *keys, size_t stride,
                 struct arena *scratch) {
    if (count <= FEW) {
        insertion_sort(order, count, keys, stride);
        return true;
    }
    int64_t least = INT64_MAX, most = INT64_MIN;
    for (uint32_t i = 0; i < count; i++) {
        least = MIN(least, keys[order[i] * stride]);
        most = MAX(most, keys[order[i] * stride]);
    }
    const int bits = bit_length((uint64_t)most - (uint64_t)least);
    const int widest = MIN(MAX_DIGIT_BITS, bit_length(count) + 1);
    const int passes = (bits + widest - 1) / widest, digit_bits = (bits + passes - 1) / passes;
    const size_t digits = (size_t)1 << digit_bits;

    const struct arena mark = *scratch;
    uint32_t *before = TAKE(scratch, uint32_t, count), *next = TAKE(scratch, uint32_t, digits + 1);
    uint16_t *digit = TAKE(scratch, uint16_t, count);
    if (!before || !next || !digit)
        return false;
    for (int shift = 0; shift < bits; shift += digit_bits) {
        memset(next, 0, (digits + 1) * sizeof *next);
        for (uint32_t i = 0; i < count; i++) {
            const uint64_t key = (uint64_t)keys[order[i] * stride] - (uint64_t)least;
            before[i] = order[i];
            digit[i] = (uint16_t)(key >> shift & (digits - 1));
            next[digit[i] + 1]++;
        }
        for (size_t d = 1; d < digits; d++)
            next[d] += next[d - 1];
        for (uint32_t i = 0; i < count; i++)
            order[next[digit[i]]++] = before[i];
    }
    arena_rewind(scratch, mark);
    return true;
}

uint32_t *identity_order(uint32_t count, struct arena *arena) {
    uint32_t *order = TAKE(arena, uint32_t, count);
    for (uint32_t i = 0; order && i < count; i++)
        order[i] = i;
    return order;
}

// For values that lie close together, as a picture's do. Returns how many differ, or -1.
static int32_t rank_by_table(const int64_t *values, uint32_t count, int64_t least, size_t range,
                             struct arena *arena, int32_t *ranks, int64_t *distinct) {
    int32_t *table = TAKE_ZEROED(arena, int32_t, range), found = 0;
    if (!table)
        return -1;
    for (uint32_t i = 0; i < count; i++)
        table[values[i] - least] = 1;
    for (size_t offset = 0; offset < range; offset++) {
        const int32_t present = table[offset];
        distinct[found] = least + (int64_t)offset;
        table[offset] = found;
        found += present;
    }
    for (uint32_t i = 0; i < count; i++)
        ranks[i] = table[values[i] - least];
    return found;
}

static int32_t rank_by_sorting(const int64_t *values, uint32_t count, struct arena *arena,
                               int32_t *ranks, int64_t *distinct) {
    uint32_t *order = identity_order(count, arena);
    if (!order || !sort_by_key(order, count, values, 1, arena))
        return -1;
    int32_t found = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!found || distinct[found - 1] != values[order[i]])
            distinct[found++] = values[order[i]];
        ranks[order[i]] = found - 1;
    }
    return found;
}

bool rank_values(const int64_t *values, uint32_t count, struct arena *arena, int32_t *ranks,
                 int64_t **distinct, int32_t *distinct_count) {
    int64_t least = INT64_MAX, most = INT64_MIN;
    for (uint32_t i = 0; i < count; i++) {
        least = MIN(least, values[i]);
        most = MAX(most, values[i]);
    }
    const uint64_t spread = (uint64_t)most - (uint64_t)least;
    const bool close = count && spread < 8 * (uint64_t)count;
    *distinct = TAKE(arena, int64_t, close ? MIN(spread + 1, count) : count);
    if (!*distinct)
        return false;
    const struct arena mark = *arena;
    *distinct_count = close
                          ? rank_by_table(values, count, least, spread + 1, arena, ranks, *distinct)
                          : rank_by_sorting(values, count, arena, ranks, *distinct);
    arena_rewind(arena, mark);
    return *distinct_count >= 0;
}
