#include "solvers/polynomial/intervals.h"

#include "base/sort.h"
#include "solvers/polynomial/independent.h"
#include "solvers/polynomial/unions.h"

// Point x of `compressed` stands for all from ends[x] up to ends[x + 1].
static bool compress(const struct interval *family, uint32_t count, struct arena *arena,
                     struct family *compressed, int64_t **ends) {
    int64_t *values = TAKE(arena, int64_t, 2 * (size_t)count);
    int32_t *ranks = TAKE(arena, int32_t, 2 * (size_t)count), end_count = 0;
    struct range *ranges = TAKE(arena, struct range, count);
    if (!values || !ranks || !ranges)
        return false;
    for (uint32_t i = 0; i < count; i++) {
        values[i] = family[i].left;
        values[count + i] = family[i].right;
    }
    if (!rank_values(values, 2 * count, arena, ranks, ends, &end_count))
        return false;
    for (uint32_t i = 0; i < count; i++)
        ranges[i] = (struct range){ranks[i], ranks[count + i]};
    return family_init(compressed, ranges, count, end_count - 1, arena);
}

bool intervals_solve(const struct interval *family, size_t count, const struct stop *stop,
                     struct arena *arena, interval_array *generators,
                     independent_array *independent) {
    if (count == 0)
        return true;
    struct family compressed;
    struct generation generation;
    struct picks picks;
    int64_t *ends = NULL;
    if (!compress(family, (uint32_t)count, arena, &compressed, &ends) ||
        !family_drop_unions(&compressed, arena) ||
        !generators_find(&compressed, stop, arena, &generation) ||
        !independent_find(&compressed, &generation, stop, arena, &picks) ||
        !ARRAY_RESERVE(generators, generators->count + generation.generator_count) ||
        !ARRAY_RESERVE(independent, independent->count + picks.count))
        return false;
    for (uint32_t i = 0; i < generation.generator_count; i++) {
        const struct range range = generation.generators[i];
        generators->items[generators->count++] =
            (struct interval){ends[range.left], ends[range.right]};
    }
    for (uint32_t i = 0; i < picks.count; i++)
        independent->items[independent->count++] = (struct independent_interval){
            family[picks.items[i].source], ends[picks.items[i].point]};
    return true;
}
