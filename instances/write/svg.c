// Browsers draw with single precision and clamp large numbers, so no coordinate of the input goes
// into the file as it is: all is mapped to whole drawing units first.
#include "instances/write/svg.h"

#include "base/escape.h"
#include "base/minmax.h"
#include "instances/write/fields.h"
#include "instances/write/summary.h"

#include <inttypes.h>
#include <math.h>

enum {
    LEAST_PIXELS = 720, // The longer side, on the screen.
    MOST_PIXELS = 3600,
    UNITS_PER_PIXEL = 20,
    MOST_ASPECT = 24,  // A thinner frame is stretched.
    ROOMY_PIXELS = 10, // Rectangles and cells this thick have room for lines and gaps.
    MARGIN = 16 * UNITS_PER_PIXEL,
    CAPTION_HEIGHT = 28 * UNITS_PER_PIXEL,
    CAPTION_WIDTH = 560 * UNITS_PER_PIXEL,
    MOST_TOOLTIPS = 5000,
};

// After Paul Tol's schemes, whose colours stay distinct to colour-blind readers.
static const char *const palette[] = {"#0077bb", "#ee7733", "#009988", "#ee3377",
                                      "#ccaa00", "#aa3399", "#33aaee"};

struct axis {
    const struct scale *scale;
    int64_t from, until;
    double zoom; // Drawing units for one of scale_length.
    bool is_flipped;
};

struct canvas {
    struct output *output;
    struct axis x, y;
    int64_t width, height; // Of the frame, in drawing units.
    int64_t thickness;     // Of a typical rectangle.
};

static double extent(struct axis axis) {
    return fmax(scale_length(axis.scale, axis.from, axis.until), 1);
}

static int64_t position(struct axis axis, int64_t coordinate) {
    coordinate = MAX(axis.from, MIN(coordinate, axis.until));
    return llround(axis.zoom * (axis.is_flipped ? scale_length(axis.scale, coordinate, axis.until)
                                                : scale_length(axis.scale, axis.from, coordinate)));
}

// In drawing units, and never too thin to be drawn.
static struct rect place(const struct canvas *canvas, struct rect rect) {
    const int64_t left = position(canvas->x, rect.left);
    const int64_t top = position(canvas->y, canvas->y.is_flipped ? rect.bottom : rect.top);
    const int64_t right = position(canvas->x, rect.right);
    const int64_t bottom = position(canvas->y, canvas->y.is_flipped ? rect.top : rect.bottom);
    return (struct rect){left, top, MAX(right, left + 1), MAX(bottom, top + 1)};
}

static int64_t thickness(struct rect rect) {
    return MIN(rect.right - rect.left, rect.bottom - rect.top);
}

static bool is_roomy(double units) {
    return units >= ROOMY_PIXELS * UNITS_PER_PIXEL;
}

// A picture gets at least a pixel for each cell, as far as MOST_PIXELS goes.
static void fit_frame(struct canvas *canvas, bool has_cells) {
    const double width = extent(canvas->x);
    const double height = extent(canvas->y);
    const double longer = fmax(width, height);
    const double pixels = has_cells ? fmin(fmax(longer, LEAST_PIXELS), MOST_PIXELS) : LEAST_PIXELS;
    const double units = pixels * UNITS_PER_PIXEL;
    canvas->x.zoom = units / fmin(longer, width * MOST_ASPECT);
    canvas->y.zoom = units / fmin(longer, height * MOST_ASPECT);
}

static void open_picture(struct canvas *canvas, const struct instance *instance,
                         const struct result *result) {
    struct output *output = canvas->output;
    canvas->width = llround(extent(canvas->x) * canvas->x.zoom);
    canvas->height = llround(extent(canvas->y) * canvas->y.zoom);
    const int64_t width = MAX(canvas->width, CAPTION_WIDTH) + 2 * (int64_t)MARGIN;
    const int64_t height = canvas->height + CAPTION_HEIGHT + 2 * (int64_t)MARGIN;
    output_format(output,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%" PRId64
                  "\" height=\"%" PRId64 "\" viewBox=\"%d %d %" PRId64 " %" PRId64 "\">\n<title>",
                  width / UNITS_PER_PIXEL, height / UNITS_PER_PIXEL, -MARGIN,
                  -MARGIN - CAPTION_HEIGHT, width, height);
    summary_of_instance(output, instance);
    output_format(output,
                  "</title>\n<path fill=\"#fff\" d=\"M%d %dh%" PRId64 "v%" PRId64 "h-%" PRId64
                  "z\"/>\n"
                  "<text y=\"%d\" font-family=\"sans-serif\" font-size=\"%d\" fill=\"#222\">",
                  -MARGIN, -MARGIN - CAPTION_HEIGHT, width, height, width, -CAPTION_HEIGHT / 2,
                  CAPTION_HEIGHT / 2);
    if (result)
        summary_of_answer(output, instance, result);
    else
        summary_of_instance(output, instance);
    if (result && result->witness.cells.count)
        output_text(output, " Dots mark the witness.");
    output_text(output, "</text>\n");
}

static void add_to_path(struct output *output, struct rect placed) {
    char *to = output_room(output, RECTANGLE_ROOM);
    to = integer_text(put_text(to, "M"), placed.left);
    to = integer_text(put_text(to, " "), placed.top);
    to = integer_text(put_text(to, "H"), placed.right);
    to = integer_text(put_text(to, "v"), placed.bottom - placed.top);
    to = integer_text(put_text(to, "H"), placed.left);
    output_filled(output, put_text(to, "z\n"));
}

// Slabs of one path show no seams. But XML parsers refuse a very long attribute.
static void draw_region(const struct canvas *canvas, const struct rect *slabs, size_t count) {
    enum { SLABS_PER_PATH = 20000 };
    output_format(canvas->output, "<g id=\"region\" fill=\"%s\">\n",
                  is_roomy((double)canvas->thickness) ? "#e2e5ea" : "#9aa0aa");
    for (size_t first = 0; first < count; first += SLABS_PER_PATH) {
        output_text(canvas->output, "<path d=\"");
        for (size_t i = first; i < count && i < first + SLABS_PER_PATH; i++)
            add_to_path(canvas->output, place(canvas, slabs[i]));
        output_text(canvas->output, "\"/>\n");
    }
    output_text(canvas->output, "</g>\n");
}

static void draw_cell_lines(const struct canvas *canvas) {
    struct output *output = canvas->output;
    output_format(output, "<path stroke=\"#fff\" stroke-width=\"%d\" d=\"", UNITS_PER_PIXEL);
    for (int64_t x = canvas->x.from + 1; x < canvas->x.until; x++)
        output_format(output, "M%" PRId64 " 0V%" PRId64, position(canvas->x, x), canvas->height);
    for (int64_t y = canvas->y.from + 1; y < canvas->y.until; y++)
        output_format(output, "M0 %" PRId64 "H%" PRId64, position(canvas->y, y), canvas->width);
    output_text(output, "\"/>\n");
}

// Outlines would hide rectangles that are only a pixel or two thick.
static void open_cover(const struct canvas *canvas) {
    const bool roomy = is_roomy((double)canvas->thickness);
    const int64_t stroke = MIN(canvas->thickness / 12, 2 * (int64_t)UNITS_PER_PIXEL);
    output_format(canvas->output,
                  "<g id=\"cover\" fill-opacity=\"%s\" stroke-width=\"%" PRId64 "\">\n",
                  roomy ? "0.32" : "0.62", stroke);
}

// Leaves the element open. Where there is room, each rectangle stands back from its edges by one of
// three gaps, so that edges which coincide can be told apart.
static void start_rectangle(const struct canvas *canvas, struct rect rect, size_t index) {
    rect = place(canvas, rect);
    const int64_t step = MIN(canvas->thickness / 14, 4 * (int64_t)UNITS_PER_PIXEL);
    const int64_t gap = is_roomy((double)canvas->thickness)
                            ? MIN(step * (int64_t)(1 + index % 3), thickness(rect) / 4)
                            : 0;
    const char *colour = palette[index % COUNT_OF(palette)];
    char *to = output_room(canvas->output, RECTANGLE_ROOM);
    to = integer_text(put_text(to, "<rect x=\""), rect.left + gap);
    to = integer_text(put_text(to, "\" y=\""), rect.top + gap);
    to = integer_text(put_text(to, "\" width=\""), rect.right - rect.left - 2 * gap);
    to = integer_text(put_text(to, "\" height=\""), rect.bottom - rect.top - 2 * gap);
    to = put_text(put_text(to, "\" fill=\""), colour);
    to = put_text(put_text(to, "\" stroke=\""), colour);
    output_filled(canvas->output, put_text(to, "\""));
}

static void end_with_tooltip(struct output *output, const struct instance *instance,
                             struct rect rect, size_t id) {
    output_text(output, "><title>");
    if (id && id <= instance->names.count && *instance->names.items[id - 1])
        escape_xml(output, instance->names.items[id - 1]);
    else if (id)
        output_format(output, "rectangle %zu", id);
    char *to = put_text(output_room(output, RECTANGLE_ROOM), id ? ": " : "");
    output_filled(output,
                  put_text(put_rectangle(to, &instance->scale, rect, ' '), "</title></rect>\n"));
}

// `result` is NULL if these are the given rectangles.
static void draw_cover(const struct canvas *canvas, const struct instance *instance,
                       const rect_array *rects, const struct result *result) {
    open_cover(canvas);
    for (size_t i = 0; i < rects->count; i++) {
        start_rectangle(canvas, rects->items[i], i);
        if (rects->count <= MOST_TOOLTIPS || instance->names.count)
            end_with_tooltip(canvas->output, instance, rects->items[i],
                             result ? rectangle_id(result, i) : i + 1);
        else
            output_text(canvas->output, "/>\n");
    }
    output_text(canvas->output, "</g>\n");
}

static void draw_dot(struct output *output, int64_t x, int64_t y, int64_t radius) {
    char *to = output_room(output, RECTANGLE_ROOM);
    to = integer_text(put_text(to, "<circle cx=\""), x);
    to = integer_text(put_text(to, "\" cy=\""), y);
    to = integer_text(put_text(to, "\" r=\""), MAX(radius, 1));
    output_filled(output, put_text(to, "\"/>\n"));
}

static int64_t dot_radius(const struct canvas *canvas) {
    return MIN(canvas->thickness / 4, 9 * (int64_t)UNITS_PER_PIXEL);
}

// In the middle of the cell. Where that is far smaller than the dot, as on a polygon, the dot
// stands just inside the cell's least corner.
static void draw_cell_dot(const struct canvas *canvas, struct cell cell, int64_t radius) {
    const struct rect placed = place(canvas, (struct rect){cell.x, cell.y, cell.x + 1, cell.y + 1});
    const int64_t reach = canvas->y.is_flipped ? dot_radius(canvas) * 3 / 2 : 0;
    const int64_t dx = MAX((placed.right - placed.left) / 2, reach);
    const int64_t dy = MAX((placed.bottom - placed.top) / 2, reach);
    draw_dot(canvas->output, placed.left + dx,
             canvas->y.is_flipped ? placed.bottom - dy : placed.top + dy, radius);
}

// A dot's area follows its weight.
static void draw_witness(const struct canvas *canvas, const struct witness *witness) {
    output_text(canvas->output, "<g id=\"witness\" fill=\"#111\">\n");
    for (size_t i = 0; i < witness->cells.count; i++) {
        const struct witness_cell cell = witness->cells.items[i];
        const double share = fmin((double)cell.weight / (double)witness->scale, 1);
        draw_cell_dot(canvas, cell.cell,
                      llround((double)dot_radius(canvas) * sqrt(fmax(share, 0.1))));
    }
    output_text(canvas->output, "</g>\n");
}

// The geometric mean, which a few large rectangles do not sway.
static int64_t typical_thickness(const struct canvas *canvas, const rect_array *rects) {
    double sum = 0;
    for (size_t i = 0; i < rects->count; i++)
        sum += log((double)thickness(place(canvas, rects->items[i])));
    return rects->count ? llround(exp(sum / (double)rects->count))
                        : MIN(canvas->width, canvas->height);
}

static void draw_plane(struct output *output, const struct instance *instance,
                       const struct result *result) {
    const struct rect bounds = instance->bounds;
    const bool has_cover = result && shows_cover(result);
    const rect_array *rects = has_cover ? &result->rectangles : &instance->rectangles;
    struct canvas canvas = {
        .output = output,
        .x = {&instance->scale, bounds.left, bounds.right, 0, false},
        .y = {&instance->scale, bounds.top, bounds.bottom, 0, instance->is_polygon}};
    fit_frame(&canvas,
              !instance->is_polygon && rects->count + instance->slabs.count > LEAST_PIXELS);
    open_picture(&canvas, instance, result);
    canvas.thickness = typical_thickness(&canvas, rects);
    if (instance->kind == INSTANCE_GRID)
        draw_region(&canvas, &bounds, 1);
    else
        draw_region(&canvas, instance->slabs.items, instance->slabs.count);
    const double cell_size = fmin(canvas.x.zoom, canvas.y.zoom);
    if (!instance->is_polygon && is_roomy(cell_size)) {
        draw_cell_lines(&canvas);
        canvas.thickness = MIN(canvas.thickness, llround(cell_size));
    }
    draw_cover(&canvas, instance, rects, has_cover ? result : NULL);
    if (result && result->witness.cells.count)
        draw_witness(&canvas, &result->witness);
    if (result && result->has_uncovered) {
        output_text(output, "<g id=\"uncovered\" fill=\"#d00\">\n");
        draw_cell_dot(&canvas, result->uncovered,
                      MAX(dot_radius(&canvas), 5 * (int64_t)UNITS_PER_PIXEL));
        output_text(output, "</g>\n");
    }
}

static struct rect bar(struct interval interval, size_t row) {
    return (struct rect){interval.left, (int64_t)row, interval.right, (int64_t)row + 1};
}

static void draw_grey_bar(const struct canvas *canvas, struct interval interval, size_t row) {
    struct rect placed = place(canvas, bar(interval, row));
    const int64_t gap = (placed.bottom - placed.top) / 8;
    placed.top += gap;
    placed.bottom -= gap;
    output_text(canvas->output, "<path fill=\"#b8bec8\" d=\"");
    add_to_path(canvas->output, placed);
    output_text(canvas->output, "\"/>\n");
}

// Three blocks of bars: the family, its generators, and the independent intervals with their
// points.
static void draw_family(struct output *output, const struct instance *instance,
                        const struct result *result) {
    enum { ROW_PIXELS = 22 };
    static const struct scale plain;
    const interval_array *family = &instance->intervals;
    const size_t generators = result ? shown_size(result) : 0;
    const size_t independent = result ? result->independent.count : 0;
    const size_t rows = family->count + generators + independent + 2;
    struct canvas canvas = {output, .x = {.scale = &instance->scale},
                            .y = {&plain, 0, (int64_t)rows}};
    for (size_t i = 0; i < family->count; i++) {
        canvas.x.from = i ? MIN(canvas.x.from, family->items[i].left) : family->items[i].left;
        canvas.x.until = i ? MAX(canvas.x.until, family->items[i].right) : family->items[i].right;
    }
    canvas.x.zoom = LEAST_PIXELS * UNITS_PER_PIXEL / extent(canvas.x);
    canvas.y.zoom = UNITS_PER_PIXEL * fmin(ROW_PIXELS, MOST_PIXELS / (double)rows);
    canvas.thickness = llround(canvas.y.zoom);
    open_picture(&canvas, instance, result);
    for (size_t i = 0; i < family->count; i++)
        draw_grey_bar(&canvas, family->items[i], i);
    open_cover(&canvas);
    for (size_t i = 0; i < generators; i++) {
        start_rectangle(&canvas, bar(result->generators.items[i], family->count + 1 + i), 3 * i);
        output_text(output, "/>\n");
    }
    output_text(output, "</g>\n");
    for (size_t i = 0, row = rows - independent; i < independent; i++, row++) {
        const struct independent_interval entry = result->independent.items[i];
        draw_grey_bar(&canvas, entry.interval, row);
        draw_cell_dot(&canvas, (struct cell){entry.point, (int64_t)row}, dot_radius(&canvas));
    }
}

void svg_write(struct output *output, const struct instance *instance,
               const struct result *result) {
    if (instance->kind == INSTANCE_INTERVALS)
        draw_family(output, instance, result);
    else
        draw_plane(output, instance, result);
    output_text(output, "</svg>\n");
}
