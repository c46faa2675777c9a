#include "cli/options/input.h"

#include "cli/console.h"
#include "instances/limits.h"

#include <string.h>

const struct option input_options[] = {
    {.name = "format",
     .type = OPTION_CHOICE,
     .value = "FORMAT",
     .choice = instance_format_name,
     .help = "Read the input as this format, whatever its content suggests."},
    {.name = "threshold",
     .type = OPTION_REAL,
     .value = "LUMA",
     .fallback = "0.5",
     .most = 1,
     .help = "Cover the pixels that are darker than this, from 0 (black) to 1 (white)."},
    {.name = "invert", .type = OPTION_FLAG, .help = "Cover a picture's other pixels."},
    {.name = "grid",
     .type = OPTION_TEXT,
     .value = "WIDTHxHEIGHT",
     .help = "The grid of a CSV file, from 0,0. Otherwise it is the rectangles' bounding box."},
    {0},
};

const struct option budget_options[] = {
    {.name = "budget",
     .letter = 'k',
     .type = OPTION_INTEGER,
     .value = "K",
     .most = LIMIT_COORDINATE,
     .help = "Ask whether at most K rectangles are enough."},
    {.name = "minimize", .type = OPTION_FLAG, .help = "Ignore the input's own k line."},
    {0},
};

enum status input_settings(const struct arguments *arguments, struct read_options *options,
                           struct error *error) {
    *options = read_defaults();
    options->format = option_text(arguments, "format");
    options->threshold = option_real(arguments, "threshold");
    options->invert = option_given(arguments, "invert");
    options->warn = console_warn;
    const char *grid = option_text(arguments, "grid");
    return grid ? read_options_set_grid(options, grid, error) : STATUS_OK;
}

enum status input_read(const struct arguments *arguments, const char *path,
                       struct instance *instance, struct error *error) {
    struct read_options options;
    TRY(input_settings(arguments, &options, error));
    return instance_read(path, &options, instance, error);
}

enum status input_budget(const struct arguments *arguments, const struct instance *instance,
                         int64_t *budget, struct error *error) {
    const bool minimize = option_given(arguments, "minimize");
    const bool asked = option_given(arguments, "budget");
    if (minimize && asked)
        return FAIL(error, STATUS_USAGE, "-k and --minimize ask different questions\nGive one.");
    *budget = asked ? option_integer(arguments, "budget") : minimize ? NO_BUDGET : instance->budget;
    return STATUS_OK;
}

enum status input_check_standard(const struct arguments *arguments, struct error *error) {
    size_t uses = 0;
    for (size_t i = 0; i < operand_count(arguments); i++)
        uses += strcmp(operand(arguments, i), "-") == 0;
    if (uses > 1)
        return FAIL(error, STATUS_USAGE, "only one of the inputs can be standard input");
    return STATUS_OK;
}
