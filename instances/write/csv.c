// The cover as a table, with a row for each rectangle or generator.
#include "base/escape.h"
#include "instances/write/fields.h"
#include "instances/write/formats.h"

static void write_generators(struct output *output, const struct scale *scale,
                             const struct result *result) {
    output_text(output, "left,right\n");
    for (size_t i = 0; i < shown_size(result); i++) {
        write_coordinate(output, "", scale, result->generators.items[i].left);
        write_coordinate(output, ",", scale, result->generators.items[i].right);
        output_char(output, '\n');
    }
}

void result_write_csv(struct output *output, const struct instance *instance,
                      const struct result *result) {
    if (instance->kind == INSTANCE_INTERVALS) {
        write_generators(output, &instance->scale, result);
        return;
    }
    const bool has_ids = instance->kind == INSTANCE_GRID;
    output_format(output, "x,y,width,height%s%s\n", has_ids ? ",id" : "",
                  instance->names.count ? ",name" : "");
    for (size_t i = 0; i < shown_size(result); i++) {
        char *to = output_room(output, RECTANGLE_ROOM);
        to = put_rectangle(to, &instance->scale, result->rectangles.items[i], ',');
        output_filled(output,
                      has_ids ? integer_text(put_text(to, ","), rectangle_id(result, i)) : to);
        if (instance->names.count) {
            const char *name = rectangle_name(instance, result, i);
            output_char(output, ',');
            escape_csv(output, name ? name : "");
        }
        output_char(output, '\n');
    }
}
