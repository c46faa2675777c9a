#include "instances/write/instance.h"

#include "instances/write/fields.h"
#include "instances/write/polygons.h"

#include <inttypes.h>

static void write_comment(struct output *output, const char *mark, const char *comment) {
    if (comment)
        output_format(output, "%s %s\n", mark, comment);
}

static void write_budget(struct output *output, const char *key, int64_t budget) {
    if (budget != NO_BUDGET)
        output_format(output, "%s %" PRId64 "\n", key, budget);
}

void grid_write_header(struct output *output, int64_t width, int64_t height, int64_t count,
                       int64_t budget) {
    output_format(output, "p rect %" PRId64 " %" PRId64 " %" PRId64 "\n", width, height, count);
    write_budget(output, "k", budget);
}

void grid_write_rectangle(struct output *output, struct rect rect) {
    static const struct scale plain;
    char *to = put_text(output_room(output, RECTANGLE_ROOM), "r ");
    output_filled(output, put_text(put_rectangle(to, &plain, rect, ' '), "\n"));
}

static void write_grid(struct output *output, const struct instance *grid) {
    const struct rect bounds = grid->bounds;
    grid_write_header(output, bounds.right - bounds.left, bounds.bottom - bounds.top,
                      (int64_t)grid->rectangles.count, grid->budget);
    for (size_t i = 0; i < grid->rectangles.count; i++) {
        const struct rect rect = grid->rectangles.items[i];
        grid_write_rectangle(output,
                             (struct rect){rect.left - bounds.left, rect.top - bounds.top,
                                           rect.right - bounds.left, rect.bottom - bounds.top});
    }
}

static void write_intervals(struct output *output, const struct instance *family) {
    output_format(output, "p intervals %zu\n", family->intervals.count);
    write_budget(output, "k", family->budget);
    for (size_t i = 0; i < family->intervals.count; i++) {
        write_coordinate(output, "i ", &family->scale, family->intervals.items[i].left);
        write_coordinate(output, " ", &family->scale, family->intervals.items[i].right);
        output_char(output, '\n');
    }
}

// `bottoms` has, for each column, the row at which the last slab that began in it ends.
static void write_pixel_row(struct output *output, const int64_t *bottoms, size_t width,
                            int64_t y) {
    for (size_t first = 0; first < width; first += 8) {
        unsigned byte = 0;
        for (size_t x = first; x < first + 8; x++)
            byte = byte << 1 | (x < width && bottoms[x] > y);
        output_char(output, (char)byte);
    }
}

static bool write_picture(struct output *output, const struct instance *region,
                          const char *comment) {
    const struct rect bounds = region->bounds;
    const size_t width = (size_t)(bounds.right - bounds.left);
    int64_t *bottoms = NEW_ZEROED(int64_t, width);
    if (!bottoms)
        return false;
    output_text(output, "P4\n");
    write_comment(output, "#", comment);
    write_budget(output, "# rectcover k", region->budget);
    output_format(output, "%zu %" PRId64 "\n", width, bounds.bottom - bounds.top);
    size_t next = 0;
    for (int64_t y = bounds.top; y < bounds.bottom && !output_failed(output); y++) {
        for (; next < region->slabs.count && region->slabs.items[next].top == y; next++) {
            const struct rect slab = region->slabs.items[next];
            for (int64_t x = slab.left; x < slab.right; x++)
                bottoms[x - bounds.left] = slab.bottom - bounds.top;
        }
        write_pixel_row(output, bottoms, width, y - bounds.top);
    }
    free(bottoms);
    return true;
}

bool instance_write(struct output *output, const struct instance *instance, const char *comment) {
    if (instance->kind == INSTANCE_REGION && !instance->is_polygon)
        return write_picture(output, instance, comment);
    write_comment(output, instance->is_polygon ? "#" : "c", comment);
    if (instance->is_polygon)
        wkt_write(output, &instance->scale, instance->slabs.items, instance->slabs.count);
    else if (instance->kind == INSTANCE_GRID)
        write_grid(output, instance);
    else
        write_intervals(output, instance);
    return true;
}
