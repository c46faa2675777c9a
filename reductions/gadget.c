#include "reductions/gadget.h"

#include "base/names.h"
#include "instances/limits.h"
#include "reductions/layouts.h"

#include <inttypes.h>

static const struct gadget *const gadgets[] = {&blocks_gadget, &brackets_gadget, &rows_gadget};

// A loop's band is two fillers, with the vertex's column alone between them.
enum { LOOP_RECTANGLES = 2 };

struct band {
    gadget_visitor *visit;
    void *context;
    size_t index;
    int64_t height;
    bool ended; // By the visitor.
};

const struct gadget *gadget_at(size_t index) {
    return index < COUNT_OF(gadgets) ? gadgets[index] : NULL;
}

const char *gadget_name(size_t index) {
    return index < COUNT_OF(gadgets) ? gadgets[index]->name : NULL;
}

enum status gadget_find(const char *name, const struct gadget **gadget, struct error *error) {
    size_t index = 0;
    if (name)
        TRY(name_find("gadget", name, gadget_name, &index, error));
    *gadget = gadgets[index];
    return STATUS_OK;
}

// Vertices without edges would get a grid of no height, and so no columns. They get one band
// instead, which is a single filler.
static bool has_blank_band(const struct graph *graph) {
    return graph->vertex_count > 0 && graph->edges.count == 0;
}

static int64_t grid_height(const struct gadget *gadget, const struct graph *graph) {
    return gadget->band_height * ((int64_t)graph->edges.count + has_blank_band(graph));
}

static struct gadget_size size_of(const struct gadget *gadget, const struct graph *graph) {
    const int64_t n = graph->vertex_count;
    const int64_t loops = (int64_t)graph_loops(graph);
    const int64_t m = (int64_t)graph->edges.count - loops;
    const int64_t special = LOOP_RECTANGLES * loops + has_blank_band(graph);
    const struct linear each = gadget->rectangles, cost = gadget->cost;
    return (struct gadget_size){
        .width = 3 * n,
        .height = grid_height(gadget, graph),
        .rectangles = n + m * (each.per_vertex * n + each.constant) + special,
        .offset = m * (cost.per_vertex * n + cost.constant) + special,
    };
}

enum status gadget_measure(const struct gadget *gadget, const struct graph *graph,
                           struct gadget_size *size, struct error *error) {
    *size = size_of(gadget, graph);
    if (size->rectangles <= LIMIT_RECTANGLES)
        return STATUS_OK;
    const int64_t fewest = size_of(&rows_gadget, graph).rectangles;
    return FAIL(error, STATUS_LIMIT,
                "the %s gadget of %u vertices and %zu edges has %" PRId64
                " rectangles, past the limit of %" PRId64 "\n%s %" PRId64 ".",
                gadget->name, graph->vertex_count, graph->edges.count, size->rectangles,
                LIMIT_RECTANGLES,
                fewest <= LIMIT_RECTANGLES ? "Use --gadget rows, which has"
                                           : "No gadget fits: the smallest, rows, has",
                fewest);
}

void band_add(struct band *band, enum role role, struct rect rect) {
    const int64_t top = band->height * (int64_t)band->index;
    const struct gadget_rect placed = {
        {rect.left, top + rect.top, rect.right, top + rect.bottom}, role, band->index};
    band->ended = band->ended || !band->visit(band->context, &placed);
}

static void band_fill(struct band *band, int64_t left, int64_t right) {
    band_add(band, ROLE_FILLER, (struct rect){left, 0, right, band->height});
}

bool gadget_walk(const struct gadget *gadget, const struct graph *graph, gadget_visitor *visit,
                 void *context) {
    const int64_t n = graph->vertex_count, height = grid_height(gadget, graph);
    for (int64_t v = 0; v < n; v++) {
        const struct gadget_rect column = {
            {3 * v + 1, 0, 3 * v + 2, height}, ROLE_COLUMN, (size_t)v};
        if (!visit(context, &column))
            return false;
    }
    struct band band = {.visit = visit, .context = context, .height = gadget->band_height};
    if (has_blank_band(graph))
        band_fill(&band, 0, 3 * n);
    for (; band.index < graph->edges.count && !band.ended; band.index++) {
        const int64_t a = graph->edges.items[band.index].a, b = graph->edges.items[band.index].b;
        if (a != b) {
            gadget->lay_out(&band, a, b, n);
        } else {
            band_fill(&band, 0, 3 * a + 1);
            band_fill(&band, 3 * a + 2, 3 * n);
        }
    }
    return !band.ended;
}

static bool append_rect(void *context, const struct gadget_rect *rect) {
    rect_array *rectangles = context;
    return ARRAY_PUSH(rectangles, rect->rect);
}

enum status gadget_build(const struct gadget *gadget, const struct graph *graph,
                         struct instance *grid, struct gadget_size *size, struct error *error) {
    instance_init(grid, INSTANCE_GRID);
    TRY(gadget_measure(gadget, graph, size, error));
    grid->bounds = (struct rect){0, 0, size->width, size->height};
    return status_of_memory(ARRAY_RESERVE(&grid->rectangles, (size_t)size->rectangles) &&
                                gadget_walk(gadget, graph, append_rect, &grid->rectangles),
                            error);
}
