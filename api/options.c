#include "api/handles.h"
#include "base/names.h"
#include "base/parallel.h"
#include "instances/limits.h"
#include "solvers/sat/sat.h"

#include <inttypes.h>

enum field_type { FIELD_FLAG, FIELD_UNSIGNED, FIELD_INTEGER, FIELD_REAL };

// A numeric option. The reals come first, so that a prefix of the table is what takes a real.
static const struct number_option {
    const char *name;
    enum field_type type;
    size_t offset;
    int64_t least, most;
} numbers[] = {
    {"time-limit", FIELD_REAL, offsetof(rectcover_options, seconds), 0, LIMIT_SECONDS},
    {"threshold", FIELD_REAL, offsetof(rectcover_options, read.threshold), 0, 1},
    {"budget", FIELD_INTEGER, offsetof(rectcover_options, solve.budget), -1, LIMIT_COORDINATE},
    {"minimize", FIELD_FLAG, offsetof(rectcover_options, minimize), 0, 1},
    {"partition", FIELD_FLAG, offsetof(rectcover_options, solve.partition), 0, 1},
    {"witness", FIELD_FLAG, offsetof(rectcover_options, solve.witness), 0, 1},
    {"presolve", FIELD_FLAG, offsetof(rectcover_options, solve.presolve), 0, 1},
    {"threads", FIELD_UNSIGNED, offsetof(rectcover_options, solve.threads), 0,
     PARALLEL_MAX_THREADS},
    {"seed", FIELD_INTEGER, offsetof(rectcover_options, solve.seed), 0, INT64_MAX},
    {"invert", FIELD_FLAG, offsetof(rectcover_options, read.invert), 0, 1},
};

static const char *number_name(size_t index) {
    return index < COUNT_OF(numbers) ? numbers[index].name : NULL;
}

static const char *real_name(size_t index) {
    return number_name(index) && numbers[index].type == FIELD_REAL ? numbers[index].name : NULL;
}

static enum status refuse_number(const struct number_option *option, struct error *error) {
    return FAIL(error, STATUS_USAGE, "the option %s goes from %" PRId64 " to %" PRId64,
                option->name, option->least, option->most);
}

static enum status set_integer(rectcover_options *options, const char *name, int64_t value,
                               struct error *error) {
    size_t index = 0;
    TRY(name_find("integer option", name, number_name, &index, error));
    const struct number_option *option = &numbers[index];
    if (value < option->least || value > option->most)
        return refuse_number(option, error);
    void *field = (char *)options + option->offset;
    if (option->type == FIELD_FLAG)
        *(bool *)field = value;
    else if (option->type == FIELD_UNSIGNED)
        *(unsigned *)field = (unsigned)value;
    else if (option->type == FIELD_INTEGER)
        *(int64_t *)field = value;
    else
        *(double *)field = (double)value;
    return STATUS_OK;
}

static enum status set_real(rectcover_options *options, const char *name, double value,
                            struct error *error) {
    size_t index = 0;
    TRY(name_find("real option", name, real_name, &index, error));
    const struct number_option *option = &numbers[index];
    if (!(value >= (double)option->least && value <= (double)option->most))
        return refuse_number(option, error);
    *(double *)((char *)options + option->offset) = value;
    return STATUS_OK;
}

static enum status set_strategy(rectcover_options *options, const char *value,
                                struct error *error) {
    return strategy_find(value, &options->solve.strategy, error);
}

static enum status set_card(rectcover_options *options, const char *value, struct error *error) {
    return encoding_find(value, &options->solve.encoding, error);
}

static enum status set_solver(rectcover_options *options, const char *value, struct error *error) {
    TRY(sat_check_solver(value, error));
    char *copy = memory_copy_string(value);
    if (!copy)
        return fail_no_memory(error);
    free(options->solver);
    options->solve.solver = options->solver = copy;
    return STATUS_OK;
}

static enum status set_format(rectcover_options *options, const char *value, struct error *error) {
    size_t index = 0;
    TRY(name_find("format", value, instance_format_name, &index, error));
    options->read.format = instance_format_name(index);
    return STATUS_OK;
}

static enum status set_grid(rectcover_options *options, const char *value, struct error *error) {
    return read_options_set_grid(&options->read, value, error);
}

static const struct {
    const char *name;
    enum status (*set)(rectcover_options *options, const char *value, struct error *error);
} texts[] = {
    {"strategy", set_strategy}, {"card", set_card}, {"solver", set_solver},
    {"format", set_format},     {"grid", set_grid},
};

static const char *text_name(size_t index) {
    return index < COUNT_OF(texts) ? texts[index].name : NULL;
}

static enum status set_text(rectcover_options *options, const char *name, const char *value,
                            struct error *error) {
    size_t index = 0;
    TRY(name_find("text option", name, text_name, &index, error));
    return texts[index].set(options, value, error);
}

rectcover_status rectcover_options_new(rectcover_options **options, rectcover_error *error) {
    struct error cause;
    *options = NEW(rectcover_options, 1);
    if (*options)
        **options = (rectcover_options){.read = read_defaults(), .solve = SOLVE_DEFAULTS};
    return publish(status_of_memory(*options != NULL, &cause), &cause, error);
}

void rectcover_options_free(rectcover_options *options) {
    if (options)
        free(options->solver);
    free(options);
}

rectcover_status rectcover_set_integer(rectcover_options *options, const char *name, int64_t value,
                                       rectcover_error *error) {
    struct error cause;
    return publish(set_integer(options, name, value, &cause), &cause, error);
}

rectcover_status rectcover_set_real(rectcover_options *options, const char *name, double value,
                                    rectcover_error *error) {
    struct error cause;
    return publish(set_real(options, name, value, &cause), &cause, error);
}

rectcover_status rectcover_set_text(rectcover_options *options, const char *name, const char *value,
                                    rectcover_error *error) {
    struct error cause;
    return publish(set_text(options, name, value, &cause), &cause, error);
}

void rectcover_set_progress(rectcover_options *options, rectcover_progress *progress,
                            void *context) {
    options->solve.progress = progress;
    options->solve.progress_context = context;
}

void rectcover_set_warning(rectcover_options *options, rectcover_warning *warning, void *context) {
    options->read.warn = warning;
    options->read.context = context;
}

struct solve_options options_for(const rectcover_options *options,
                                 const struct instance *instance) {
    struct solve_options asked = options ? options->solve : SOLVE_DEFAULTS;
    if (asked.budget == NO_BUDGET && !(options && options->minimize))
        asked.budget = instance->budget;
    if (options && options->seconds > 0)
        asked.stop.deadline = clock_seconds() + options->seconds;
    return asked;
}
