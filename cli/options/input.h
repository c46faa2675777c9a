// The options of every command that reads an instance.
#ifndef CLI_OPTIONS_INPUT_H
#define CLI_OPTIONS_INPUT_H

#include "cli/command.h"
#include "instances/read/read.h"

// --format, --threshold, --invert and --grid.
extern const struct option input_options[];

// -k and --minimize.
extern const struct option budget_options[];

// Warnings go to the console.
enum status input_settings(const struct arguments *arguments, struct read_options *options,
                           struct error *error);

// Reads an instance with those settings. On failure there is nothing to free.
enum status input_read(const struct arguments *arguments, const char *path,
                       struct instance *instance, struct error *error);

// The K to ask about: that of -k, else the instance's own unless --minimize, else NO_BUDGET.
enum status input_budget(const struct arguments *arguments, const struct instance *instance,
                         int64_t *budget, struct error *error);

// Fails if more than one operand is "-".
enum status input_check_standard(const struct arguments *arguments, struct error *error);

#endif
