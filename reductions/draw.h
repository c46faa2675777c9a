// Draws a gadget's grid, to teach the proof from.
#ifndef REDUCTIONS_DRAW_H
#define REDUCTIONS_DRAW_H

#include "base/output.h"
#include "reductions/gadget.h"

// As SVG: the rectangles in the colours of their roles, with the vertices and edges labelled.
// `size` is from gadget_measure.
void gadget_draw(struct output *output, const struct gadget *gadget, const struct graph *graph,
                 struct gadget_size size);

#endif
