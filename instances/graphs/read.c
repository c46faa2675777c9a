#include "instances/graphs/read.h"

#include "base/names.h"
#include "instances/graphs/formats.h"

struct graph_format {
    const char *name;
    enum status (*parse)(struct graph_stream *stream, struct graph *graph, struct error *error);
};

enum { DIMACS, PACE, EDGES, GRAPH6 };

static const struct graph_format formats[] = {
    [DIMACS] = {"dimacs", parse_dimacs},
    [PACE] = {"pace", parse_dimacs},
    [EDGES] = {"edges", parse_edge_list},
    [GRAPH6] = {"graph6", parse_graph6},
};

const char *graph_format_name(size_t index) {
    return index < COUNT_OF(formats) ? formats[index].name : NULL;
}

static enum status format_named(const char *name, const struct graph_format **format,
                                struct error *error) {
    size_t index = 0;
    TRY(name_find("graph format", name, graph_format_name, &index, error));
    *format = &formats[index];
    return STATUS_OK;
}

static enum status detect_format(struct text *text, const struct graph_format **format,
                                 struct error *error) {
    const char *start = text->at;
    const bool is_dimacs = text_accept(text, "p") || text_accept(text, "e");
    text->at = start;
    const struct word line = text_rest(text);
    text->at = start;
    if (is_dimacs)
        *format = &formats[DIMACS];
    else if (is_digit(*start) || *start == '-')
        *format = &formats[EDGES];
    else if (looks_like_graph6(line))
        *format = &formats[GRAPH6];
    else
        return TEXT_FAIL(
            text, error, STATUS_BAD_INPUT,
            "'%s' does not start a graph\nA graph is DIMACS ('p edge'), PACE ('p td'), "
            "a list of edges as pairs of numbers, or graph6.",
            word_shown(line).text);
    return STATUS_OK;
}

// For a stream whose text is open. Closes it on failure.
static enum status begin(struct graph_stream *stream, const struct graph_options *options,
                         struct error *error) {
    stream->options = options ? *options : (struct graph_options){0};
    stream->has_next = text_next_statement(&stream->text);
    enum status status = STATUS_OK;
    if (!stream->has_next)
        status =
            FAIL(error, STATUS_BAD_INPUT, "%s: there is no graph in it", stream->text.source.name);
    else if (stream->options.format)
        status = format_named(stream->options.format, &stream->format, error);
    else
        status = detect_format(&stream->text, &stream->format, error);
    return status == STATUS_OK ? status : graph_stream_finish(stream, status, error);
}

enum status graph_stream_open(struct graph_stream *stream, const char *path,
                              const struct graph_options *options, struct error *error) {
    TRY(text_open(&stream->text, path, error));
    return begin(stream, options, error);
}

enum status graph_stream_next(struct graph_stream *stream, struct graph *graph,
                              struct error *error) {
    *graph = (struct graph){0};
    enum status status = stream->format->parse(stream, graph, error);
    stream->has_next = status == STATUS_OK && text_next_statement(&stream->text);
    if (!stream->has_next && source_failed(&stream->text.source)) {
        *error = stream->text.source.failure;
        status = error->status;
    }
    if (status != STATUS_OK)
        graph_free(graph);
    return status;
}

enum status graph_stream_finish(struct graph_stream *stream, enum status status,
                                struct error *error) {
    return text_finish(&stream->text, status, error);
}

static enum status read_only_graph(struct graph_stream *stream, const struct graph_options *options,
                                   struct graph *graph, struct error *error) {
    TRY(begin(stream, options, error));
    enum status status = graph_stream_next(stream, graph, error);
    if (status == STATUS_OK && stream->has_next)
        status = TEXT_FAIL(&stream->text, error, STATUS_BAD_INPUT,
                           "a second graph starts here\nOnly validate takes many graphs. Pick one "
                           "line, for example with sed -n 1p.");
    status = graph_stream_finish(stream, status, error);
    if (status != STATUS_OK)
        graph_free(graph);
    return status;
}

enum status graph_read(const char *path, const struct graph_options *options, struct graph *graph,
                       struct error *error) {
    *graph = (struct graph){0};
    struct graph_stream stream;
    TRY(text_open(&stream.text, path, error));
    return read_only_graph(&stream, options, graph, error);
}

enum status graph_read_memory(const void *bytes, size_t size, const char *name,
                              const struct graph_options *options, struct graph *graph,
                              struct error *error) {
    *graph = (struct graph){0};
    struct graph_stream stream;
    TRY(text_open_memory(&stream.text, bytes, size, name, error));
    return read_only_graph(&stream, options, graph, error);
}
