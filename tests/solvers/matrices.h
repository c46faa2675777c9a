// Small cover matrices, and their minimum by exhaustive search.
#ifndef TESTS_SOLVERS_MATRICES_H
#define TESTS_SOLVERS_MATRICES_H

#include "base/random.h"
#include "instances/instance.h"
#include "instances/matrix.h"

enum { NO_COVER = 1000000 };

// Each cell has from `least` to `most` rectangles. With 2 and 2 it is a graph.
struct matrix matrix_random(struct random *random, uint32_t cells, uint32_t rects, uint32_t least,
                            uint32_t most, struct arena *arena);

// From one word for each cell, with a letter for each of its rectangles: "ab bc ca".
struct matrix matrix_spelled(const char *cells, struct arena *arena);

// A cell for each one in the bounds that `dark` accepts, or for all if that is NULL.
struct picture;
struct matrix matrix_of_cells(struct rect bounds, const struct picture *dark,
                              const rect_array *rects, struct arena *arena);

// The size of a minimum cover, or NO_COVER.
uint32_t matrix_minimum(const struct matrix *matrix);

// The number of chosen rectangles, or NO_COVER if they leave a cell bare.
uint32_t matrix_cover_size(const struct matrix *matrix, const uint8_t *chosen);

// Finds a minimum cover, in the arena.
uint8_t *matrix_minimum_cover(const struct matrix *matrix, struct arena *arena);

// A grid of up to `side` by `side` cells, which its rectangles may fail to cover.
void grid_random(struct random *random, uint32_t side, uint32_t count, struct instance *grid);

#endif
