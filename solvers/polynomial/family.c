#include "solvers/polynomial/family.h"

#include "instances/matrix.h"

bool family_init(struct family *family, const struct range *ranges, uint32_t count, int32_t points,
                 struct arena *arena) {
    uint32_t *lefts = TAKE(arena, uint32_t, count);
    struct range *sorted = TAKE(arena, struct range, count);
    if (!lefts || !sorted)
        return false;
    for (uint32_t i = 0; i < count; i++)
        lefts[i] = (uint32_t)ranges[i].left;
    struct lists by_left;
    if (!lists_group(lefts, count, (uint32_t)points, arena, &by_left))
        return false;
    for (uint32_t slot = 0; slot < count; slot++)
        sorted[slot] = ranges[by_left.items[slot]];
    *family = (struct family){points, count, sorted, by_left.items, by_left.first};
    return true;
}
