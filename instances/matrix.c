#include "instances/matrix.h"

bool lists_transpose(const struct lists *lists, uint32_t count, struct arena *arena,
                     struct lists *transposed) {
    const uint32_t entries = lists_entries(lists);
    uint32_t *first = TAKE_ZEROED(arena, uint32_t, (size_t)count + 2);
    uint32_t *items = TAKE(arena, uint32_t, entries);
    if (!first || !items)
        return false;
    // Counted two places on, so that filling leaves each start where it belongs.
    for (uint32_t i = 0; i < entries; i++)
        first[lists->items[i] + 2]++;
    for (uint32_t i = 0; i < count; i++)
        first[i + 2] += first[i + 1];
    for (uint32_t i = 0; i < lists->count; i++)
        FOR_LIST (item, lists, i)
            items[first[*item + 1]++] = i;
    *transposed = (struct lists){count, first, items};
    return true;
}

bool matrix_from_cells(const struct lists *cells, uint32_t rect_count, struct arena *arena,
                       struct matrix *matrix) {
    return lists_transpose(cells, rect_count, arena, &matrix->rects) &&
           lists_transpose(&matrix->rects, cells->count, arena, &matrix->cells);
}

bool matrix_from_rects(const struct lists *rects, uint32_t cell_count, struct arena *arena,
                       struct matrix *matrix) {
    return lists_transpose(rects, cell_count, arena, &matrix->cells) &&
           lists_transpose(&matrix->cells, rects->count, arena, &matrix->rects);
}
