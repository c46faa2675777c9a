// Random graphs without loops. The same state of `random` gives the same graph on every platform.
//
// Each fills `graph`, which the caller frees, on failure too. A request that no graph meets is
// STATUS_USAGE, and one for more than LIMIT_RECTANGLES edges, which no gadget could hold,
// STATUS_LIMIT.
#ifndef INSTANCES_GENERATE_GRAPHS_H
#define INSTANCES_GENERATE_GRAPHS_H

#include "base/random.h"
#include "base/status.h"
#include "instances/graphs/graph.h"

// G(n, p): each pair is an edge with probability `density`. The time follows the number of edges.
enum status generate_gnp(struct random *random, uint32_t vertices, double density,
                         struct graph *graph, struct error *error);

// G(n, m): every set of `edges` pairs is as likely.
enum status generate_gnm(struct random *random, uint32_t vertices, uint64_t edges,
                         struct graph *graph, struct error *error);

// A graph whose minimum vertex cover is exactly `cover`, as in Xu and Li's model RB. The vertices
// fall into vertices - cover cliques, so no cover is smaller. One hidden vertex of each clique
// stays apart from the other hidden ones; any other pair is an edge with probability `density`.
enum status generate_planted(struct random *random, uint32_t vertices, uint32_t cover,
                             double density, struct graph *graph, struct error *error);

#endif
