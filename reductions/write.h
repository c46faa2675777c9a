// Writes a gadget's grid without ever holding it.
#ifndef REDUCTIONS_WRITE_H
#define REDUCTIONS_WRITE_H

#include "base/output.h"
#include "reductions/gadget.h"

// As `p rect`, with the line `c offset N`. `size` is from gadget_measure, and `budget` is on the
// vertex cover, or NO_BUDGET.
void gadget_write(struct output *output, const struct gadget *gadget, const struct graph *graph,
                  struct gadget_size size, int64_t budget);

#endif
