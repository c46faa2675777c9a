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

// The textbook model without its bounds. If `stop` is reached first, it is not `complete`.
enum status model_textbook(const struct instance *instance, const struct stop *stop,
                           struct model *model, bool *complete, struct error *error);

#endif
