// The options of every command that writes a result.
#ifndef CLI_OPTIONS_RESULT_H
#define CLI_OPTIONS_RESULT_H

#include "cli/command.h"
#include "instances/write/result.h"

// -o, --json, --to, --svg and --show.
extern const struct option result_options[];

// Where a result will go. It is opened before the work, so that a bad name costs no long run.
struct result_files {
    const struct result_format *format;
    struct output *output, *svg;
    bool show;
    bool is_standard; // `output` is standard output.
};

// A command may also have a flag --competition, for that format. On failure nothing is left open.
enum status result_files_open(const struct arguments *arguments, const struct instance *instance,
                              struct result_files *files, struct error *error);

// Writes the result if `status` is STATUS_OK. Otherwise leaves the files as they were and returns
// `status`. Either way they are closed.
enum status result_files_finish(struct result_files *files, enum status status,
                                const struct instance *instance, const struct result *result,
                                struct error *error);

// Both of the above, for a result that is already there.
enum status result_files_write(const struct arguments *arguments, const struct instance *instance,
                               const struct result *result, struct error *error);

#endif
