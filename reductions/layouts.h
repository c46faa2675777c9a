// The three ways to lay out an edge's band.
#ifndef REDUCTIONS_LAYOUTS_H
#define REDUCTIONS_LAYOUTS_H

#include "reductions/gadget.h"

extern const struct gadget blocks_gadget, brackets_gadget, rows_gadget;

#endif
