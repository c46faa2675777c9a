// Rectangles as polygons, for geometry tools.
#ifndef INSTANCES_WRITE_POLYGONS_H
#define INSTANCES_WRITE_POLYGONS_H

#include "base/output.h"
#include "instances/instance.h"

// One GEOMETRYCOLLECTION, since the parts of a MULTIPOLYGON may not overlap.
void wkt_write(struct output *output, const struct scale *scale, const struct rect *rects,
               size_t count);

#endif
