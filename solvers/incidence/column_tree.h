// A segment tree over a grid's columns that holds the rectangles crossing the current row.
#ifndef SOLVERS_INCIDENCE_COLUMN_TREE_H
#define SOLVERS_INCIDENCE_COLUMN_TREE_H

#include "instances/geometry/shape.h"

struct column_tree {
    const struct box *boxes;
    uint32_t leaves;
    struct column_node *nodes;
    ARRAY(struct column_link) links;
    uint32_t spare_link;
    u32_array path; // The rectangles at the nodes above the one that is being visited.
};

bool column_tree_init(struct column_tree *tree, const struct box *boxes, int32_t columns,
                      struct arena *arena);
void column_tree_free(struct column_tree *tree);

bool column_tree_insert(struct column_tree *tree, uint32_t rect);

// For a rectangle whose bottom edge the sweep has reached.
void column_tree_remove(struct column_tree *tree, uint32_t rect);

// `rects` lists, in no order, the rectangles that hold the cell. False ends the visit.
typedef bool column_visitor(void *context, struct point cell, const u32_array *rects);

// Visits some cells of row y, such that each cell from `left` to right - 1 lies in all the
// rectangles of a visited one. That is far fewer than all where long rectangles cross thin ones.
bool column_tree_visit(struct column_tree *tree, int32_t y, int32_t left, int32_t right,
                       column_visitor *visit, void *context);

#endif
