#include "instances/write/fields.h"

char *put_rectangle(char *to, const struct scale *scale, struct rect rect, char separator) {
    to = put_coordinate(to, scale, rect.left);
    *to++ = separator;
    to = put_coordinate(to, scale, rect.top);
    *to++ = separator;
    to = put_length(to, scale, rect.left, rect.right);
    *to++ = separator;
    return put_length(to, scale, rect.top, rect.bottom);
}

void write_coordinate(struct output *output, const char *before, const struct scale *scale,
                      int64_t coordinate) {
    output_text(output, before);
    output_filled(output, put_coordinate(output_room(output, SCALE_TEXT_SIZE), scale, coordinate));
}

bool has_cell_count(const struct instance *instance) {
    return instance->kind != INSTANCE_INTERVALS && !instance->is_polygon;
}

static __int128 area(struct rect rect) {
    return (__int128)(rect.right - rect.left) * (rect.bottom - rect.top);
}

void write_cell_count(struct output *output, const struct instance *instance) {
    __int128 cells = instance->kind == INSTANCE_GRID ? area(instance->bounds) : 0;
    for (size_t i = 0; i < instance->slabs.count; i++)
        cells += area(instance->slabs.items[i]);
    output_filled(output, decimal_text(cells, 0, output_room(output, DECIMAL_TEXT_SIZE)));
}

void write_count(struct output *output, int64_t count, const char *noun) {
    output_integer(output, count);
    output_format(output, " %s%s", noun, count == 1 ? "" : "s");
}
