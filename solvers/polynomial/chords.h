// The chords of a shape, and which of them meet. A *chord* is a horizontal or vertical segment
// through the shape's inside that joins two reflex corners. All of this lives in an arena.
#ifndef SOLVERS_POLYNOMIAL_CHORDS_H
#define SOLVERS_POLYNOMIAL_CHORDS_H

#include "base/status.h"
#include "instances/geometry/shape.h"
#include "solvers/polynomial/matching.h"

// On the grid line `at`, between the crossing lines `from` and `to`.
struct chord {
    int32_t at, from, to;
};

// Sorted by `at`.
struct chords {
    uint32_t count;
    uint32_t lines; // The shape's grid lines in their direction.
    struct chord *items;
};

// The horizontal chords. The vertical ones are those of the transposed shape.
bool chords_find(const struct shape *shape, struct arena *arena, struct chords *chords);

// Joins each of `chords` to those of the other direction, `across`, that cross or touch it. There
// may be n^2 such pairs, but they take O(n log n) memory.
enum status chords_meet(const struct chords *chords, const struct chords *across,
                        struct arena *arena, struct side *side, struct error *error);

#endif
