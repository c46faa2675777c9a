// The reductions from vertex cover to grid cover. docs/reductions.md has pictures and proofs.
//
// Vertex v owns the columns 3v to 3v + 2 of the grid, and a rectangle of full height over the
// middle one: its *column*. Each edge owns a *band* of rows, with rectangles of its own. A band
// takes a fixed number of them if the column of one of its ends is chosen, and more otherwise. So
// the grid's minimum cover is an *offset* plus the graph's minimum vertex cover. A gadget is one
// way to lay out a band.
#ifndef REDUCTIONS_GADGET_H
#define REDUCTIONS_GADGET_H

#include "base/status.h"
#include "instances/graphs/graph.h"
#include "instances/instance.h"

// What a rectangle is for. The last four belong to the band of an edge (a, b).
enum role {
    ROLE_COLUMN, // Stands for a vertex.
    ROLE_FILLER, // In every cover: it fills the band left of a or right of b.
    ROLE_FRAME,  // In every cover: it lies between a and b.
    ROLE_WITH_A, // Together these complete the band once a's column is chosen.
    ROLE_WITH_B, // Likewise for b.
    ROLE_COUNT,
};

struct gadget_rect {
    struct rect rect;
    enum role role;
    size_t owner; // The index of a column's vertex, or else of the band.
};

// Returning false ends the walk.
typedef bool gadget_visitor(void *context, const struct gadget_rect *rect);

// A band that is being laid out.
struct band;

// The number per_vertex * |V| + constant.
struct linear {
    int64_t per_vertex, constant;
};

struct gadget {
    const char *name;
    int64_t band_height;
    struct linear rectangles; // Of one band.
    struct linear cost;       // How many of those are needed beside the column of one end.
    void (*lay_out)(struct band *band, int64_t a, int64_t b, int64_t vertex_count);
};

// For `lay_out`: adds the rectangle, whose rows count from the top of the band.
void band_add(struct band *band, enum role role, struct rect rect);

// The table, with the default first. Each returns NULL past the end.
const struct gadget *gadget_at(size_t index);
const char *gadget_name(size_t index);

// NULL means the default. An unknown name is STATUS_USAGE.
enum status gadget_find(const char *name, const struct gadget **gadget, struct error *error);

struct gadget_size {
    int64_t width, height, rectangles, offset;
};

// By formula. A grid past LIMIT_RECTANGLES is STATUS_LIMIT.
enum status gadget_measure(const struct gadget *gadget, const struct graph *graph,
                           struct gadget_size *size, struct error *error);

// Visits the columns in the order of the vertices, then the bands in the order of the edges. False
// if the visitor ended the walk.
bool gadget_walk(const struct gadget *gadget, const struct graph *graph, gadget_visitor *visit,
                 void *context);

// Makes `grid`, which the caller frees, on failure too.
enum status gadget_build(const struct gadget *gadget, const struct graph *graph,
                         struct instance *grid, struct gadget_size *size, struct error *error);

#endif
