// The rings of polygons, with their coordinates as the file spells them, and the region they make.
#ifndef INSTANCES_READ_POLYGONS_OUTLINES_H
#define INSTANCES_READ_POLYGONS_OUTLINES_H

#include "instances/read/reader.h"

// The vertices `first` to `end` - 1. A hole belongs to the last ring before it that is none.
struct ring {
    uint32_t first, end;
    bool is_hole;
};

// Zeroed outlines are empty.
struct outlines {
    decimal_array coordinates; // x, y, x, y...
    i64_array lines;           // For each vertex.
    ARRAY(struct ring) rings;
};

// Adds a vertex that stands on the current line.
enum status outlines_add_vertex(struct outlines *outlines, const struct text *text,
                                const struct decimal point[2], struct error *error);

// Makes the instance the union of the polygons. The cost follows the number of vertices and slabs,
// never the size of the coordinates.
enum status outlines_to_region(const struct outlines *outlines, const struct reader *reader,
                               struct error *error);

void outlines_free(struct outlines *outlines);

#endif
