// The two directions of the proof. A set of vertices is a flag for each vertex of the graph.
#ifndef REDUCTIONS_MAPS_H
#define REDUCTIONS_MAPS_H

#include "instances/result.h"
#include "reductions/gadget.h"

// Makes a cover of the grid, of the offset plus the size of the vertex cover `chosen`. An edge with
// no chosen end is STATUS_CHECK_FAILED. The caller frees `result`, on failure too.
enum status gadget_lift(const struct gadget *gadget, const struct graph *graph, const bool *chosen,
                        struct result *result, struct error *error);

// Sets `chosen` to a vertex cover of at most the result's size minus the offset. `grid` is from
// gadget_build. A result that is no cover of it is STATUS_CHECK_FAILED.
enum status gadget_project(const struct graph *graph, const struct instance *grid,
                           const struct result *result, bool *chosen, struct error *error);

#endif
