// A thick piece with curved or slanted edges has a cover matrix of billions of entries. It is
// solved on the cells at its boundary, and on more where the cover then has holes: the idea of
// solvers/bounds/thinning.h, without the matrix.
#ifndef SOLVERS_PIPELINE_HEAVY_H
#define SOLVERS_PIPELINE_HEAVY_H

#include "solvers/pipeline/survey.h"

// It lives in its survey's arena, but for `best`.
struct heavy_piece {
    struct shape shape;
    struct marks crossings;
    uint8_t *is_kept;   // For each crossing.
    struct result best; // Its cover, its bound and its witness.
};

// The most entries with which a shape's matrix is built whole.
size_t heavy_threshold(const struct shape *shape);

// Adds a piece to the survey's heavy ones. The shape and its crossings are in the survey's arena.
bool heavy_add(const struct shape *shape, struct marks crossings, struct survey *survey);

// Searches for `rounds` rounds at a time, until a cover has no holes.
enum status heavy_advance(struct heavy_piece *piece, const struct solve_options *options,
                          uint32_t rounds, struct error *error);

#endif
