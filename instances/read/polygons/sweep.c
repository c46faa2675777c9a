// At each row with edges, the runs that touch those edges are closed, the counts are changed, and
// the runs that touch them then are opened. One that comes out as it was goes on as the same slab.
#include "instances/read/polygons/sweep.h"

#include "base/minmax.h"
#include "instances/limits.h"

// The bottom of a slab that has not ended.
static const int64_t still_open = -1;

struct pass {
    struct sweep *sweep;
    rect_array *slabs;
    size_t first_slab; // Those before it are from earlier runs of the sweep.
    int32_t y;
};

typedef bool run_visitor(const struct pass *pass, int32_t left, int32_t right);

bool sweep_init(struct sweep *sweep, int32_t columns, struct arena *arena) {
    sweep->slab_at = TAKE_ZEROED(arena, uint32_t, (size_t)columns);
    return sweep->slab_at && winding_init(&sweep->winding, columns, arena);
}

static bool close_run(const struct pass *pass, int32_t left, int32_t right) {
    (void)right;
    pass->slabs->items[pass->sweep->slab_at[left]].bottom = pass->y;
    return true;
}

static bool open_run(const struct pass *pass, int32_t left, int32_t right) {
    rect_array *slabs = pass->slabs;
    uint32_t *index = &pass->sweep->slab_at[left];
    struct rect *last =
        *index >= pass->first_slab && *index < slabs->count ? &slabs->items[*index] : NULL;
    if (last && last->left == left && last->right == right && last->bottom == pass->y) {
        last->bottom = still_open;
        return true;
    }
    *index = (uint32_t)slabs->count;
    return ARRAY_PUSH(slabs, (struct rect){left, pass->y, right, still_open});
}

// Visits, once and from left to right, each run that overlaps or touches one of the edges.
static bool visit_runs(const struct pass *pass, const struct sweep_edge *edge,
                       const struct sweep_edge *end, run_visitor *visit) {
    const struct winding *winding = &pass->sweep->winding;
    for (int32_t column = 0; edge < end; edge++) {
        column = MAX(column, edge->left - 1);
        while (column <= edge->right) {
            const int32_t inside = winding_find(winding, column, WINDING_POSITIVE);
            if (inside > edge->right)
                break;
            const int32_t left = inside > column ? inside : winding_run_start(winding, inside);
            column = winding_find(winding, inside, WINDING_NOT_POSITIVE);
            if (!visit(pass, left, column))
                return false;
        }
    }
    return true;
}

static int compare_edges(const void *first, const void *second) {
    const struct sweep_edge *a = first;
    const struct sweep_edge *b = second;
    return a->y != b->y ? a->y - b->y : a->left - b->left;
}

enum sweep_outcome sweep_run(struct sweep *sweep, sweep_edge_array *edges, rect_array *slabs,
                             struct cell *negative) {
    struct pass pass = {sweep, slabs, slabs->count, 0};
    if (edges->count)
        qsort(edges->items, edges->count, sizeof *edges->items, compare_edges);
    for (size_t first = 0, end = 0; first < edges->count; first = end) {
        const struct sweep_edge *items = edges->items;
        pass.y = items[first].y;
        while (end < edges->count && items[end].y == pass.y)
            end++;
        visit_runs(&pass, items + first, items + end, close_run);
        for (size_t i = first; i < end; i++)
            winding_add(&sweep->winding, items[i].left, items[i].right, items[i].change);
        *negative = (struct cell){winding_find(&sweep->winding, 0, WINDING_NEGATIVE), pass.y};
        if (negative->x < sweep->winding.leaves)
            return SWEEP_NEGATIVE;
        if (!visit_runs(&pass, items + first, items + end, open_run))
            return SWEEP_NO_MEMORY;
        if (slabs->count > LIMIT_RECTANGLES)
            return SWEEP_TOO_MANY;
    }
    return SWEEP_DONE;
}
