// Draws an instance and its result as a picture.
#ifndef INSTANCES_WRITE_SVG_H
#define INSTANCES_WRITE_SVG_H

#include "base/output.h"
#include "instances/result.h"

// The region, the cover and the witness. A grid without a cover shows all of its rectangles.
void svg_write(struct output *output, const struct instance *instance, const struct result *result);

#endif
