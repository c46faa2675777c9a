#include "instances/graphs/vertex_cover.h"

#include "instances/read/text.h"

#include <inttypes.h>

int64_t vertex_cover_size(const struct graph *graph, const bool *chosen) {
    int64_t size = 0;
    for (uint32_t v = 0; v < graph->vertex_count; v++)
        size += chosen[v];
    return size;
}

enum status vertex_cover_check(const struct graph *graph, const bool *chosen, struct error *error) {
    for (size_t i = 0; i < graph->edges.count; i++) {
        const struct edge edge = graph->edges.items[i];
        if (!chosen[edge.a] && !chosen[edge.b])
            return FAIL(error, STATUS_CHECK_FAILED,
                        "the edge %u %u is not covered: neither end is in the vertex cover",
                        edge.a + 1, edge.b + 1);
    }
    return STATUS_OK;
}

static enum status parse_header(struct text *text, const struct graph *graph, int64_t *size,
                                struct error *error) {
    if (!text_next_statement(text) || !text_accept(text, "s") || !text_accept(text, "vc"))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "a vertex cover starts with 's vc VERTICES SIZE'\nFor this graph that is "
                         "'s vc %u SIZE'. One vertex follows on each line.",
                         graph->vertex_count);
    int64_t vertices = 0;
    TRY(text_integer(text, "the number of vertices", 0, INT64_MAX, &vertices, error));
    if (vertices != graph->vertex_count)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "this is for a graph of %" PRId64 " vertices, and the graph has %u",
                         vertices, graph->vertex_count);
    TRY(text_integer(text, "the size of the cover", 0, vertices, size, error));
    return text_expect_line_end(text, error);
}

static enum status parse(struct text *text, const struct graph *graph, bool *chosen,
                         struct error *error) {
    int64_t size = 0, listed = 0;
    TRY(parse_header(text, graph, &size, error));
    for (; text_next_statement(text); listed++) {
        int64_t vertex = 0;
        TRY(text_integer(text, "the vertex", 1, graph->vertex_count, &vertex, error));
        TRY(text_expect_line_end(text, error));
        if (chosen[vertex - 1])
            return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "vertex %" PRId64 " is listed twice",
                             vertex);
        chosen[vertex - 1] = true;
    }
    if (listed != size)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "the 's vc' line gives the size %" PRId64 ", and the file lists %" PRId64,
                         size, listed);
    return STATUS_OK;
}

enum status vertex_cover_read(const char *path, const struct graph *graph, bool *chosen,
                              struct error *error) {
    struct text text;
    TRY(text_open(&text, path, error));
    return text_finish(&text, parse(&text, graph, chosen, error), error);
}

void vertex_cover_write(struct output *output, const struct graph *graph, const bool *chosen) {
    output_format(output, "s vc %u %" PRId64 "\n", graph->vertex_count,
                  vertex_cover_size(graph, chosen));
    for (uint32_t v = 0; v < graph->vertex_count; v++)
        if (chosen[v])
            output_format(output, "%u\n", v + 1);
}
