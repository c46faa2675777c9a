// The formats with one edge on each line: DIMACS, PACE and plain lists.
#include "base/minmax.h"
#include "instances/graphs/formats.h"
#include "instances/limits.h"

#include <inttypes.h>

// The vertices are stored as their numbers less `least`.
static enum status parse_edge(struct text *text, int64_t least, int64_t most, struct graph *graph,
                              struct error *error) {
    int64_t u = 0, v = 0;
    TRY(text_integer(text, "the edge's first vertex", least, most, &u, error));
    TRY(text_integer(text, "the edge's second vertex", least, most, &v, error));
    return add_parsed_edge(text, (uint32_t)(u - least), (uint32_t)(v - least), graph, error);
}

static enum status parse_header(struct text *text, struct graph *graph, int64_t *edges,
                                struct error *error) {
    static const char *const kinds[] = {"edge", "edges", "col", "td", "tw", "vc", NULL};
    const bool has_p = text_accept(text, "p");
    const struct word kind = text_word(text);
    if (!has_p || !word_is_one_of(kind, kinds))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "a graph starts with 'p edge VERTICES EDGES' or 'p td VERTICES EDGES', "
                         "not with '%s%s'",
                         has_p ? "p " : "", word_shown(kind).text);
    int64_t vertices = 0;
    TRY(text_integer(text, "the number of vertices", 0, INT64_MAX, &vertices, error));
    TRY(text_integer(text, "the number of edges", 0, INT64_MAX, edges, error));
    TRY(text_expect_line_end(text, error));
    return set_vertex_count(text, vertices, graph, error);
}

static void warn(const struct graph_stream *stream, int64_t line, struct error *warning) {
    text_locate(&stream->text, line, warning);
    if (stream->options.warn)
        stream->options.warn(stream->options.context, warning->message);
}

// Files list an edge once or in both directions, and their headers count it once or twice.
static enum status check_edge_count(const struct graph_stream *stream, const struct graph *graph,
                                    int64_t header_line, int64_t announced, int64_t listed,
                                    struct error *error) {
    const int64_t distinct = (int64_t)graph->edges.count;
    if (announced == listed || announced == distinct)
        return STATUS_OK;
    const bool counted_twice =
        listed == distinct &&
        (announced == 2 * distinct || announced == 2 * distinct - (int64_t)graph_loops(graph));
    if (listed < announced && !counted_twice)
        return TEXT_FAIL(&stream->text, error, STATUS_BAD_INPUT,
                         "the file ends after %" PRId64 " of its %" PRId64
                         " edges\nIt may have been cut short. If it is whole, correct line %" PRId64
                         ".",
                         listed, announced, header_line);
    struct error warning;
    error_record(&warning, STATUS_BAD_INPUT, "the file has %" PRId64 " edges, not %" PRId64 "; %s",
                 listed, announced,
                 counted_twice ? "taking the header to count both directions" : "all are used");
    warn(stream, header_line, &warning);
    return STATUS_OK;
}

enum status parse_dimacs(struct graph_stream *stream, struct graph *graph, struct error *error) {
    struct text *text = &stream->text;
    const int64_t header_line = text->line;
    int64_t announced = 0;
    TRY(parse_header(text, graph, &announced, error));
    for (bool has_weights = false; text_next_statement(text);) {
        if (text_accept(text, "p"))
            return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                             "this is a second 'p' line\nPut each graph in a file of its own.");
        if (text_accept(text, "n")) {
            struct error warning = {.message = "the vertices' weights are ignored"};
            if (!has_weights)
                warn(stream, text->line, &warning);
            has_weights = true;
            continue;
        }
        text_accept(text, "e");
        TRY(parse_edge(text, 1, graph->vertex_count, graph, error));
        TRY(text_expect_line_end(text, error));
    }
    const int64_t listed = (int64_t)graph->edges.count;
    if (!graph_drop_repeats(graph))
        return fail_no_memory(error);
    return check_edge_count(stream, graph, header_line, announced, listed, error);
}

// Matrix Market's banner is a comment here, and its line of sizes would pass for a weighted loop.
static enum status refuse_third_word(struct text *text, const struct graph *graph,
                                     struct error *error) {
    const struct edge first = graph->edges.items[0];
    return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                     "an edge is two vertices, and this line goes on with '%s'\n%s",
                     word_shown(text_rest(text)).text,
                     graph->edges.count == 1 && first.a == first.b
                         ? "If this is Matrix Market, change this line to 'p edge VERTICES EDGES'."
                         : "To drop weights, pipe the file through awk '{print $1, $2}'.");
}

enum status parse_edge_list(struct graph_stream *stream, struct graph *graph, struct error *error) {
    struct text *text = &stream->text;
    uint32_t highest = 0;
    do {
        TRY(parse_edge(text, 0, LIMIT_VERTICES, graph, error));
        // NetworkX writes an edge's attributes in braces.
        if (!text_at_line_end(text) && *text->at != '{' && *text->at != '#')
            return refuse_third_word(text, graph, error);
        const struct edge edge = graph->edges.items[graph->edges.count - 1];
        graph->was_from_zero = graph->was_from_zero || edge.a == 0;
        highest = MAX(highest, edge.b);
    } while (text_next_statement(text));

    TRY(set_vertex_count(text, (int64_t)highest + graph->was_from_zero, graph, error));
    for (size_t i = 0; i < graph->edges.count && !graph->was_from_zero; i++) {
        graph->edges.items[i].a--;
        graph->edges.items[i].b--;
    }
    return status_of_memory(graph_drop_repeats(graph), error);
}
