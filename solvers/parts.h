// The last step of a model's presolve: quick bounds on each component, which tell the encoder what
// it need not count.
#ifndef SOLVERS_PARTS_H
#define SOLVERS_PARTS_H

#include "encoder/model.h"

// For a model that has a cover. A component whose bounds meet is covered, and leaves the model. The
// others become its parts. Sets the groups and both bounds, and renumbers the variables.
bool model_divide(struct model *model);

#endif
