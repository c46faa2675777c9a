// The linear relaxation of a component: choose each rectangle between 0 and 1, as little in all as
// possible, such that every row gets what it needs.
#ifndef SOLVERS_BOUNDS_RELAXATION_H
#define SOLVERS_BOUNDS_RELAXATION_H

#include "base/array.h"
#include "instances/matrix.h"

// No dual is taken above this. Any duals give a valid bound, and these keep its sums in 64 bits.
#define DUAL_CEILING 4.0

// What branching has decided about a rectangle.
enum preset { PRESET_FREE, PRESET_IN, PRESET_OUT };

// The first rows are cells, which need 1. The others are cuts, which every cover satisfies. A
// rectangle that a row lists twice counts twice.
struct relaxation {
    uint32_t rects, cells;
    u32_array first, items, needs;
    ARRAY(double) duals; // For each row, as the last method to solve it left them.
    double *primal;      // For each rectangle, likewise.
};

// Free it on failure too.
bool relaxation_init(struct relaxation *relaxation, const struct matrix *matrix);
bool relaxation_copy(const struct relaxation *relaxation, struct relaxation *copy);
void relaxation_free(struct relaxation *relaxation);

bool relaxation_add_cut(struct relaxation *relaxation, const uint32_t *rects, size_t count,
                        uint32_t need);

// Drops the cuts that have no dual weight and room to spare.
void relaxation_drop_idle_cuts(struct relaxation *relaxation);

// What the primal solution gives a row beyond its need.
double relaxation_slack(const struct relaxation *relaxation, uint32_t row);

static inline struct lists relaxation_rows(const struct relaxation *relaxation) {
    return (struct lists){(uint32_t)relaxation->needs.count, relaxation->first.items,
                          relaxation->items.items};
}

#endif
