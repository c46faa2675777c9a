#include "instances/graphs/formats.h"

#include "instances/limits.h"

#include <inttypes.h>

enum status set_vertex_count(const struct text *text, int64_t count, struct graph *graph,
                             struct error *error) {
    if (count > LIMIT_VERTICES)
        return TEXT_FAIL(text, error, STATUS_LIMIT,
                         "the graph has %" PRId64 " vertices, past the limit of %" PRId64, count,
                         LIMIT_VERTICES);
    graph->vertex_count = (uint32_t)count;
    return STATUS_OK;
}

enum status add_parsed_edge(const struct text *text, uint32_t u, uint32_t v, struct graph *graph,
                            struct error *error) {
    if (graph->edges.count == LIMIT_RECTANGLES)
        return TEXT_FAIL(text, error, STATUS_LIMIT,
                         "the graph is past the limit of %" PRId64 " edges", LIMIT_RECTANGLES);
    return status_of_memory(graph_add_edge(graph, u, v), error);
}
