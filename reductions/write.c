#include "reductions/write.h"

#include "instances/write/instance.h"

#include <inttypes.h>

static bool write_rect(void *output, const struct gadget_rect *rect) {
    grid_write_rectangle(output, rect->rect);
    return !output_failed(output);
}

void gadget_write(struct output *output, const struct gadget *gadget, const struct graph *graph,
                  struct gadget_size size, int64_t budget) {
    output_format(output,
                  "c The %s gadget of a graph with %u vertices and %zu edges.\n"
                  "c Its minimum cover is the offset plus the graph's minimum vertex cover.\n"
                  "c offset %" PRId64 "\n",
                  gadget->name, graph->vertex_count, graph->edges.count, size.offset);
    grid_write_header(output, size.width, size.height, size.rectangles,
                      budget == NO_BUDGET ? NO_BUDGET : size.offset + budget);
    gadget_walk(gadget, graph, write_rect, output);
}
