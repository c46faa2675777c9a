// Well-known text, for the formats that hold it.
#ifndef INSTANCES_READ_POLYGONS_WKT_H
#define INSTANCES_READ_POLYGONS_WKT_H

#include "instances/read/polygons/transcript.h"

// The type of the geometry that the field holds, in capitals, or NULL if it seems to hold none.
const char *wkt_type_of(struct word field);

// Takes a field of the current line that is one geometry. A NUL must follow it.
enum status wkt_take_field(struct transcript *transcript, struct word field, struct error *error);

#endif
