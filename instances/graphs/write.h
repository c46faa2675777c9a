// Writes graphs.
#ifndef INSTANCES_GRAPHS_WRITE_H
#define INSTANCES_GRAPHS_WRITE_H

#include "base/output.h"
#include "instances/graphs/graph.h"

// As DIMACS, from the `p edge` line on. The caller may have written `c` lines before.
void graph_write(struct output *output, const struct graph *graph);

#endif
