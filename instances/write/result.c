#include "instances/write/result.h"

#include "base/extension.h"
#include "instances/write/formats.h"
#include "instances/write/svg.h"

#include <string.h>

// The first is the default.
static const struct result_format formats[] = {
    {"text", NULL, true, true, result_write_text},
    {"competition", NULL, true, true, result_write_competition},
    {"json", ".json", true, true, result_write_json},
    {"csv", ".csv", true, false, result_write_csv},
    {"wkt", ".wkt", false, false, result_write_wkt},
    {"geojson", ".geojson", false, false, result_write_geojson},
    {"svg", ".svg", true, true, svg_write},
};

const char *result_format_name(size_t index) {
    return index < COUNT_OF(formats) ? formats[index].name : NULL;
}

const struct result_format *result_format_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strcmp(name, formats[i].name) == 0)
            return &formats[i];
    return NULL;
}

const struct result_format *result_format_of_path(const char *path) {
    for (size_t i = 0; path && i < COUNT_OF(formats); i++)
        if (formats[i].extension && path_has_extension(path, formats[i].extension))
            return &formats[i];
    return formats;
}

enum status result_format_check(const struct result_format *format, const struct instance *instance,
                                struct error *error) {
    if (instance->kind != INSTANCE_INTERVALS || format->takes_intervals)
        return STATUS_OK;
    return FAIL(error, STATUS_USAGE,
                "%s: a result for intervals cannot be written as %s\nUse text, JSON, CSV or SVG.",
                instance_name(instance), format->name);
}
