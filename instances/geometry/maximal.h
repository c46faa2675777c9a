// Lists the maximal rectangles of a shape, each with the marked cells that it holds.
#ifndef INSTANCES_GEOMETRY_MAXIMAL_H
#define INSTANCES_GEOMETRY_MAXIMAL_H

#include "instances/geometry/shape.h"

// Marked cells, numbered slab by slab: slab s holds first[s] to first[s + 1] - 1, by ascending x.
// A maximal rectangle that meets a slab takes its whole height, so a mark needs no y.
struct marks {
    const uint32_t *first;
    const int32_t *x;
};

// `held` lists the marks inside `box`, and lasts for the call. Returning false ends the walk.
typedef bool maximal_visitor(void *context, struct box box, const uint32_t *held, uint32_t count);

// False if the visitor ended the walk or memory ran out.
bool maximal_walk(const struct shape *shape, struct marks marks, struct arena *arena,
                  maximal_visitor *visit, void *context);

#endif
