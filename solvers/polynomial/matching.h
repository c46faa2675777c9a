// A maximum matching in a bipartite graph, and with it a maximum independent set.
#ifndef SOLVERS_POLYNOMIAL_MATCHING_H
#define SOLVERS_POLYNOMIAL_MATCHING_H

#include "base/stop.h"
#include "instances/geometry/shape.h"
#include "instances/matrix.h"

// A left vertex's neighbours are some spans of one list of right vertices. Spans may overlap, so
// the graph can have far more edges than it takes memory.
struct bigraph {
    uint32_t left_count, right_count, entry_count;
    const uint32_t *entries;
    uint32_t *first_span; // Left vertex i has the spans first_span[i] to first_span[i + 1] - 1.
    struct span *spans;
};

// The part of `within` where `sorted` ascends through the `values`.
struct span span_of_values(const uint32_t *sorted, struct span within, struct span values);

struct matching {
    uint32_t size;
    // For each right vertex, whether it is in a maximum independent set: one that also has all left
    // vertices without a neighbour among these. NULL if the search was stopped.
    bool *independent;
};

bool matching_find(const struct bigraph *graph, const struct stop *stop, struct arena *arena,
                   struct matching *matching);

#endif
