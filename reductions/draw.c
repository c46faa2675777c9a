#include "reductions/draw.h"

#include "base/minmax.h"

#include <inttypes.h>

// In pixels.
enum { CELL = 30, MARGIN = 16, GRID_TOP = 108, DIGIT = 9, LEGEND_LINE = 24, LEAST_WIDTH = 560 };

// A rectangle is drawn smaller than its cells, and the two kinds of bar keep to different heights,
// so that each outline can be followed where they overlap.
struct look {
    const char *name, *colour, *meaning;
    int side, above, below; // The gaps to the edges of its cells.
};

// Okabe and Ito's colours, which colour-blind readers can tell apart.
static const struct look looks[ROLE_COUNT] = {
    [ROLE_COLUMN] = {"column", "#009e73", "column: puts its vertex in the vertex cover", 8, 1, 1},
    [ROLE_FILLER] = {"filler", "#aaaaaa", "filler: in every cover", 3, 3, 3},
    [ROLE_FRAME] = {"frame", "#555555", "frame: in every cover", 3, 3, 3},
    [ROLE_WITH_A] = {"with-a", "#0072b2", "completes the edge if its left vertex is chosen", 3, 13,
                     4},
    [ROLE_WITH_B] = {"with-b", "#e66100", "completes the edge if its right vertex is chosen", 3, 4,
                     13},
};

struct drawing {
    struct output *output;
    const struct gadget *gadget;
    const struct graph *graph;
    struct gadget_size size;
    bool columns; // Whether this walk draws the columns, or all else.
    bool used[ROLE_COUNT];
};

static void draw_box(struct output *output, const char *class, struct rect pixels) {
    output_format(output,
                  "<rect class=\"%s\" x=\"%" PRId64 "\" y=\"%" PRId64 "\" width=\"%" PRId64
                  "\" height=\"%" PRId64 "\" rx=\"3\"/>\n",
                  class, pixels.left, pixels.top, pixels.right - pixels.left,
                  pixels.bottom - pixels.top);
}

static void open_text(struct output *output, const char *class, int64_t x, int64_t y) {
    output_format(output, "<text class=\"%s\" x=\"%" PRId64 "\" y=\"%" PRId64 "\">", class, x, y);
}

static bool draw_rect(void *context, const struct gadget_rect *drawn) {
    struct drawing *drawing = context;
    if (drawing->columns != (drawn->role == ROLE_COLUMN))
        return !drawing->columns;
    const struct look *look = &looks[drawn->role];
    const struct rect rect = drawn->rect;
    draw_box(drawing->output, look->name,
             (struct rect){CELL * rect.left + look->side, CELL * rect.top + look->above,
                           CELL * rect.right - look->side, CELL * rect.bottom - look->below});
    drawing->used[drawn->role] = true;
    return !output_failed(drawing->output);
}

static void draw_styles(const struct drawing *drawing) {
    struct output *output = drawing->output;
    output_text(output, "<style>\ntext{font:14px sans-serif;fill:#222}\n"
                        ".title{font-size:17px;font-weight:bold}\n"
                        ".vertex{text-anchor:middle;font-weight:bold}\n.edge{text-anchor:end}\n"
                        ".end{fill:#222}\n");
    for (size_t role = 0; role < ROLE_COUNT; role++)
        output_format(output, ".%s{fill:%s;fill-opacity:.35;stroke:%s;stroke-width:1.5}\n",
                      looks[role].name, looks[role].colour, looks[role].colour);
    const int64_t band = CELL * drawing->gadget->band_height;
    output_format(
        output,
        "</style>\n"
        "<pattern id=\"cells\" width=\"%d\" height=\"%d\" patternUnits=\"userSpaceOnUse\">"
        "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#ddd\"/></pattern>\n"
        "<pattern id=\"blocks\" width=\"%d\" height=\"%" PRId64
        "\" patternUnits=\"userSpaceOnUse\"><rect width=\"%d\" height=\"%" PRId64
        "\" fill=\"url(#cells)\" stroke=\"#777\"/></pattern>\n",
        CELL, CELL, CELL, CELL, 3 * CELL, band, 3 * CELL, band);
}

static void draw_heading(const struct drawing *drawing) {
    const struct gadget_size size = drawing->size;
    open_text(drawing->output, "title", MARGIN, MARGIN + 14);
    output_format(drawing->output,
                  "%s: minimum cover = %" PRId64 " + minimum vertex cover</text>\n",
                  drawing->gadget->name, size.offset);
    open_text(drawing->output, "note", MARGIN, MARGIN + 14 + LEGEND_LINE);
    output_format(drawing->output,
                  "%" PRId64 " by %" PRId64 " cells, %" PRId64
                  " rectangles. Dots mark the ends of each edge.</text>\n",
                  size.width, size.height, size.rectangles);
}

static void draw_dot(struct output *output, uint32_t vertex, int64_t y) {
    output_format(output,
                  "<circle class=\"end\" cx=\"%" PRId64 "\" cy=\"%" PRId64 "\" r=\"3.5\"/>\n",
                  CELL * (3 * (int64_t)vertex + 1) + CELL / 2, y);
}

static void draw_labels(const struct drawing *drawing) {
    struct output *output = drawing->output;
    for (int64_t v = 0; v < drawing->graph->vertex_count; v++) {
        open_text(output, "vertex", CELL * (3 * v + 1) + CELL / 2, -12);
        output_format(output, "vertex %" PRId64 "</text>\n", v + 1);
    }
    const int64_t band = CELL * drawing->gadget->band_height;
    for (size_t i = 0; i < drawing->graph->edges.count; i++) {
        const struct edge edge = drawing->graph->edges.items[i];
        const int64_t middle = band * (int64_t)i + band / 2;
        open_text(output, "edge", -10, middle + 5);
        output_format(output, "edge %u&#8211;%u</text>\n", edge.a + 1, edge.b + 1);
        draw_dot(output, edge.a, middle);
        draw_dot(output, edge.b, middle);
    }
}

// In the grid's own pixels. The columns come last, as they cross everything.
static void draw_grid(struct drawing *drawing) {
    output_format(drawing->output,
                  "<rect width=\"%" PRId64 "\" height=\"%" PRId64
                  "\" fill=\"url(#blocks)\" stroke=\"#777\"/>\n",
                  CELL * drawing->size.width, CELL * drawing->size.height);
    gadget_walk(drawing->gadget, drawing->graph, draw_rect, drawing);
    drawing->columns = true;
    gadget_walk(drawing->gadget, drawing->graph, draw_rect, drawing);
    draw_labels(drawing);
}

static void draw_legend(const struct drawing *drawing, int64_t left, int64_t top) {
    for (size_t role = 0; role < ROLE_COUNT; role++) {
        if (!drawing->used[role])
            continue;
        draw_box(drawing->output, looks[role].name,
                 (struct rect){left, top, left + CELL, top + 14});
        open_text(drawing->output, "note", left + CELL + 10, top + 12);
        output_format(drawing->output, "%s</text>\n", looks[role].meaning);
        top += LEGEND_LINE;
    }
}

void gadget_draw(struct output *output, const struct gadget *gadget, const struct graph *graph,
                 struct gadget_size size) {
    struct drawing drawing = {.output = output, .gadget = gadget, .graph = graph, .size = size};
    char digits[INTEGER_TEXT_SIZE];
    const int64_t label = 7 + 2 * (integer_text(digits, graph->vertex_count) - digits);
    const int64_t left = MARGIN + DIGIT * label, legend = GRID_TOP + CELL * size.height + MARGIN;
    const int64_t width = MAX(LEAST_WIDTH, left + CELL * size.width + MARGIN);
    const int64_t height = legend + (int64_t)LEGEND_LINE * ROLE_COUNT + MARGIN / 2;
    output_format(output,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%" PRId64
                  "\" height=\"%" PRId64 "\" viewBox=\"0 0 %" PRId64 " %" PRId64
                  "\">\n<title>The %s gadget</title>\n",
                  width, height, width, height, gadget->name);
    draw_styles(&drawing);
    output_text(output, "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    draw_heading(&drawing);
    output_format(output, "<g transform=\"translate(%" PRId64 " %d)\">\n", left, GRID_TOP);
    draw_grid(&drawing);
    output_text(output, "</g>\n");
    draw_legend(&drawing, left, legend);
    output_text(output, "</svg>\n");
}
