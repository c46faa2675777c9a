// Where a validation gets its subjects. Each of these ends early if the run is stopped, and may
// leave subjects waiting for validation_flush.
#ifndef REDUCTIONS_VALIDATE_SUBJECTS_H
#define REDUCTIONS_VALIDATE_SUBJECTS_H

#include "base/random.h"
#include "instances/graphs/read.h"
#include "reductions/validate/validation.h"

// Every graph of an input.
enum status validate_file(struct validation *validation, const char *path,
                          const struct graph_options *options, struct error *error);

// Graphs from G(vertices, density).
enum status validate_random(struct validation *validation, struct random *random, uint64_t count,
                            uint32_t vertices, double density, struct error *error);

// Regions of up to `side` by `side` cells, convex by columns and by rows in turn.
enum status validate_convex(struct validation *validation, struct random *random, uint64_t count,
                            uint32_t side, struct error *error);

#endif
