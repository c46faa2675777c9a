#include "instances/catalogue.h"

#include <string.h>

struct catalogue_entry {
    struct rect rect; // First, so that an entry compares as its rectangle does.
    uint32_t id;
};

static int compare_rects(const void *a, const void *b) {
    return memcmp(a, b, sizeof(struct rect));
}

bool catalogue_find(struct catalogue *catalogue, struct rect rect, uint32_t *id) {
    const rect_array *given = &catalogue->grid->rectangles;
    if (!catalogue->entries) {
        catalogue->entries = NEW(struct catalogue_entry, given->count);
        if (!catalogue->entries)
            return false;
        for (uint32_t i = 0; i < given->count; i++)
            catalogue->entries[i] = (struct catalogue_entry){given->items[i], i + 1};
        qsort(catalogue->entries, given->count, sizeof *catalogue->entries, compare_rects);
    }
    const struct catalogue_entry *found =
        bsearch(&rect, catalogue->entries, given->count, sizeof *found, compare_rects);
    *id = found ? found->id : 0;
    return true;
}

void catalogue_free(struct catalogue *catalogue) {
    free(catalogue->entries);
    catalogue->entries = NULL;
}
