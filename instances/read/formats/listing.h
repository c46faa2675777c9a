// What the formats in the style of DIMACS share: a `p` line that ends with a count, that many
// items, and perhaps a `k` line anywhere.
#ifndef INSTANCES_READ_FORMATS_LISTING_H
#define INSTANCES_READ_FORMATS_LISTING_H

#include "instances/read/reader.h"

struct listing {
    const struct reader *reader;
    const char *kind;  // The header's second word.
    const char *items; // What they are called, in the plural.
    int64_t limit;     // On their count.
    bool has_grid;     // The header gives a width and a height, which become the bounds.
    bool lists_cells;  // Each item has an entry for every cell of that grid.

    // Takes an item that starts on the current line.
    enum status (*read_item)(const struct listing *listing, struct error *error);
    void *state;
};

enum likeness listing_detect(struct text *text, const char *kind);
enum status listing_read(const struct listing *listing, struct error *error);

// Fails unless the line starts with that word. `form` shows the whole line.
enum status listing_expect(struct text *text, const char *keyword, const char *form,
                           struct error *error);

#endif
