// Turns horizontal edges into slabs, in O((edges + slabs) log edges) time. Coordinates are ranks.
#ifndef INSTANCES_READ_POLYGONS_SWEEP_H
#define INSTANCES_READ_POLYGONS_SWEEP_H

#include "instances/read/polygons/winding.h"
#include "instances/rect.h"

// From row `y` on, the columns left to right - 1 are covered `change` times more often.
struct sweep_edge {
    int32_t y, left, right, change;
};
typedef ARRAY(struct sweep_edge) sweep_edge_array;

struct sweep {
    struct winding winding;
    uint32_t *slab_at; // For each column, the last slab that began in it. It may be stale.
};

enum sweep_outcome { SWEEP_DONE, SWEEP_NEGATIVE, SWEEP_TOO_MANY, SWEEP_NO_MEMORY };

bool sweep_init(struct sweep *sweep, int32_t columns, struct arena *arena);

// Sorts the edges, and appends the slabs of the cells that are covered at least once, in the order
// of instances/instance.h. The edges must cancel in each column, and then the sweep can run again.
// SWEEP_NEGATIVE names a cell that is covered less often than never.
enum sweep_outcome sweep_run(struct sweep *sweep, sweep_edge_array *edges, rect_array *slabs,
                             struct cell *negative);

#endif
