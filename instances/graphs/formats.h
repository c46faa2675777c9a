// The parsers behind read.h. Each starts at the first word of a graph, fills an empty `graph`, and
// stops on that graph's last line or at the end of the input.
#ifndef INSTANCES_GRAPHS_FORMATS_H
#define INSTANCES_GRAPHS_FORMATS_H

#include "instances/graphs/read.h"

// DIMACS and PACE, which differ in no way that matters here.
enum status parse_dimacs(struct graph_stream *stream, struct graph *graph, struct error *error);
enum status parse_edge_list(struct graph_stream *stream, struct graph *graph, struct error *error);
enum status parse_graph6(struct graph_stream *stream, struct graph *graph, struct error *error);

// Each fails if the graph would be past a limit. No gadget holds LIMIT_RECTANGLES edges.
enum status set_vertex_count(const struct text *text, int64_t count, struct graph *graph,
                             struct error *error);
enum status add_parsed_edge(const struct text *text, uint32_t u, uint32_t v, struct graph *graph,
                            struct error *error);

// Whether the line is graph6, or one of the other formats of nauty.
bool looks_like_graph6(struct word line);

#endif
