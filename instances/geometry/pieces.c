#include "instances/geometry/pieces.h"

#include "base/sort.h"
#include "base/union_find.h"

enum { RECT_STRIDE = sizeof(struct rect) / sizeof(int64_t) };

// Then by left, one row at a time: slabs that end together lie close together in memory.
static bool sort_by_bottom(const struct rect *slabs, uint32_t count, uint32_t *order,
                           struct arena *scratch) {
    bool ok = sort_by_key(order, count, &slabs->bottom, RECT_STRIDE, scratch);
    for (uint32_t first = 0, end = 0; ok && first < count; first = end) {
        while (end < count && slabs[order[end]].bottom == slabs[order[first]].bottom)
            end++;
        ok = sort_by_key(order + first, end - first, &slabs->left, RECT_STRIDE, scratch);
    }
    return ok;
}

// Merges the bottom edges with the top edges, both in reading order.
static void unite_neighbours(const struct rect *slabs, uint32_t count, const uint32_t *by_bottom,
                             uint32_t *parent) {
    for (uint32_t i = 0, j = 0; i < count && j < count;) {
        const struct rect *upper = &slabs[by_bottom[i]], *lower = &slabs[j];
        const bool level = upper->bottom == lower->top;
        if (level & (upper->left < lower->right) & (lower->left < upper->right))
            sets_unite(parent, by_bottom[i], j);
        const bool upper_ends_first =
            level ? upper->right < lower->right : upper->bottom < lower->top;
        i += upper_ends_first;
        j += !upper_ends_first;
    }
}

static bool list_by_piece(const uint32_t *piece_of, uint32_t count, struct pieces *pieces) {
    pieces->first = NEW_ZEROED(uint32_t, (size_t)pieces->count + 2);
    pieces->slabs = NEW(uint32_t, count);
    if (!pieces->first || !pieces->slabs)
        return false;
    for (uint32_t s = 0; s < count; s++)
        pieces->first[piece_of[s] + 2]++;
    for (uint32_t p = 0; p < pieces->count; p++)
        pieces->first[p + 2] += pieces->first[p + 1];
    for (uint32_t s = 0; s < count; s++)
        pieces->slabs[pieces->first[piece_of[s] + 1]++] = s;
    return true;
}

bool pieces_find(const rect_array *slabs, struct pieces *pieces) {
    *pieces = (struct pieces){0};
    const uint32_t count = (uint32_t)slabs->count;
    if (!count)
        return list_by_piece(NULL, 0, pieces);
    struct arena arena = {0};
    uint32_t *by_bottom = identity_order(count, &arena), *parent = identity_order(count, &arena);
    bool ok = by_bottom && parent && sort_by_bottom(slabs->items, count, by_bottom, &arena);
    if (ok) {
        unite_neighbours(slabs->items, count, by_bottom, parent);
        pieces->count = sets_number(parent, count);
        ok = list_by_piece(parent, count, pieces);
    }
    arena_free(&arena);
    if (!ok)
        pieces_free(pieces);
    return ok;
}

void pieces_free(struct pieces *pieces) {
    free(pieces->first);
    free(pieces->slabs);
    *pieces = (struct pieces){0};
}
