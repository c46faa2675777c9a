// Builds the set cover model that `encode` writes.
#ifndef SOLVERS_MODEL_H
#define SOLVERS_MODEL_H

#include "base/status.h"
#include "base/stop.h"
#include "encoder/model.h"
#include "instances/instance.h"

// For a grid or a region. Without presolve this is the textbook model. Free it on failure too.
enum status model_build(const struct instance *instance, bool presolve, struct model *model,
                        struct error *error);

struct model_outcome {
    bool stopped; // Then the model is not whole.
    bool has_uncovered;
    struct cell uncovered;
};

// The textbook model without its bounds, unless `stop` is reached first.
enum status model_textbook(const struct instance *instance, const struct stop *stop,
                           struct model *model, struct model_outcome *outcome, struct error *error);

#endif
