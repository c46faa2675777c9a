// The options of every command that reads a graph.
#ifndef CLI_OPTIONS_GRAPH_H
#define CLI_OPTIONS_GRAPH_H

#include "cli/command.h"
#include "instances/graphs/read.h"
#include "reductions/gadget.h"

// --format.
extern const struct option graph_format_options[];

// --gadget, for a command that works with one.
extern const struct option gadget_options[];

// Warnings go to the console.
struct graph_options graph_settings(const struct arguments *arguments);

// The graph of the first operand, with its gadget.
struct reduction {
    const struct gadget *gadget;
    struct graph graph;
    struct gadget_size size;
};

typedef enum status reduction_job(const struct arguments *arguments, struct reduction *reduction,
                                  struct error *error);

// Reads the graph, refuses a gadget that would be too large, and does the job.
enum status reduction_run(const struct arguments *arguments, reduction_job *job,
                          struct error *error);

// Room for a vertex cover: a cleared flag for each vertex, or NULL. Warns if the graph's file
// numbers the vertices otherwise than a vertex cover's does.
bool *vertex_flags(const struct arguments *arguments, const struct graph *graph);

#endif
