// Shrinks a graph on which something goes wrong, so that a person can see why.
#ifndef REDUCTIONS_VALIDATE_SHRINK_H
#define REDUCTIONS_VALIDATE_SHRINK_H

#include "base/status.h"
#include "base/stop.h"
#include "instances/graphs/graph.h"

typedef enum status graph_test(void *context, const struct graph *graph, bool *fails,
                               struct error *error);

// Replaces `graph`, which fails, by a subgraph that fails but does not without any one more edge or
// vertex. After an error or `stop`, it is the smallest so far.
enum status graph_shrink(struct graph *graph, graph_test *test, void *context,
                         const struct stop *stop, struct error *error);

#endif
