// The connected pieces of a region. Cells that touch only at a corner are not connected.
#ifndef INSTANCES_GEOMETRY_PIECES_H
#define INSTANCES_GEOMETRY_PIECES_H

#include "instances/rect.h"

// Piece p has the slabs slabs[first[p]] to slabs[first[p + 1] - 1], in the region's order. The
// pieces are in the order of their first slabs.
struct pieces {
    uint32_t count;
    uint32_t *first;
    uint32_t *slabs;
};

bool pieces_find(const rect_array *slabs, struct pieces *pieces);
void pieces_free(struct pieces *pieces);

#endif
