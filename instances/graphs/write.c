#include "instances/graphs/write.h"

void graph_write(struct output *output, const struct graph *graph) {
    output_format(output, "p edge %u %zu\n", graph->vertex_count, graph->edges.count);
    for (size_t i = 0; i < graph->edges.count; i++) {
        output_text(output, "e ");
        output_integer(output, graph->edges.items[i].a + 1);
        output_char(output, ' ');
        output_integer(output, graph->edges.items[i].b + 1);
        output_char(output, '\n');
    }
}
