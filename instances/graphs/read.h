// Reads graphs: DIMACS, PACE, edge lists and graph6. docs/reductions.md has the formats.
#ifndef INSTANCES_GRAPHS_READ_H
#define INSTANCES_GRAPHS_READ_H

#include "instances/graphs/graph.h"
#include "instances/read/text.h"

struct graph_options {
    const char *format; // One of graph_format_name, or NULL to tell it from the content.

    // Gets each warning, in the form of an error's message. May be NULL.
    void (*warn)(void *context, const char *message);
    void *context;
};

// The names of the formats, then NULL.
const char *graph_format_name(size_t index);

// Each reads an input that holds one graph, and leaves nothing to free on failure. `path` is "-"
// for standard input, and `options` may be NULL.
enum status graph_read(const char *path, const struct graph_options *options, struct graph *graph,
                       struct error *error);
enum status graph_read_memory(const void *bytes, size_t size, const char *name,
                              const struct graph_options *options, struct graph *graph,
                              struct error *error);

// An input that may hold many graphs, as graph6 does.
struct graph_stream {
    struct text text;
    struct graph_options options;
    const struct graph_format *format;
    bool has_next; // Then `text` is at the start of that graph.
};

// An input without a graph is an error. After a failure there is nothing to finish.
enum status graph_stream_open(struct graph_stream *stream, const char *path,
                              const struct graph_options *options, struct error *error);

// Requires `has_next`. Leaves nothing to free on failure.
enum status graph_stream_next(struct graph_stream *stream, struct graph *graph,
                              struct error *error);

// As text_finish.
enum status graph_stream_finish(struct graph_stream *stream, enum status status,
                                struct error *error);

#endif
