// Sets of vertices, each a flag for every vertex of its graph, and their files in PACE's form:
// `s vc VERTICES SIZE`, then one vertex on each line.
#ifndef INSTANCES_GRAPHS_VERTEX_COVER_H
#define INSTANCES_GRAPHS_VERTEX_COVER_H

#include "base/output.h"
#include "instances/graphs/graph.h"

int64_t vertex_cover_size(const struct graph *graph, const bool *chosen);

// STATUS_CHECK_FAILED names the first edge with no chosen end.
enum status vertex_cover_check(const struct graph *graph, const bool *chosen, struct error *error);

// Sets the flags of the vertices listed, which start cleared. They need not cover the graph.
enum status vertex_cover_read(const char *path, const struct graph *graph, bool *chosen,
                              struct error *error);

void vertex_cover_write(struct output *output, const struct graph *graph, const bool *chosen);

#endif
