#include "reductions/validate/save.h"

#include "instances/graphs/write.h"
#include "instances/write/instance.h"
#include "reductions/validate/shrink.h"

#include <limits.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

struct retrial {
    const struct validation_options *options;
    size_t check;
    struct outcome last_failure;
};

static enum status fails_again(void *context, const struct graph *graph, bool *fails,
                               struct error *error) {
    struct retrial *retrial = context;
    const struct solve_options solve = subject_options(retrial->options);
    struct outcome outcome;
    TRY(check_graph(graph, &retrial->options->gadgets[retrial->check], 1, &solve, &outcome, error));
    *fails = outcome.grade == GRADE_FAILED;
    if (*fails)
        retrial->last_failure = outcome;
    return STATUS_OK;
}

// The first of failure-CHECK-1, failure-CHECK-2 and so on that is not taken.
static void choose_path(const char *folder, const char *check, const char *extension, char *path) {
    unsigned number = 1;
    while (snprintf(path, PATH_MAX, "%s/failure-%s-%u.%s", folder, check, number++, extension) <
               PATH_MAX &&
           access(path, F_OK) == 0)
        ;
}

static enum status save_graph(const char *path, const struct validation_options *options,
                              struct subject *subject, size_t check, struct error *error) {
    struct retrial retrial = {options, check, subject->outcomes[check]};
    TRY(graph_shrink(&subject->graph, fails_again, &retrial, &options->solve.stop, error));
    struct output *output = NULL;
    TRY(output_open(&output, path, error));
    output_format(output, "c This graph fails 'rectcover validate --gadget %s':\nc %s\n",
                  options->gadgets[check]->name, retrial.last_failure.reason);
    graph_write(output, &subject->graph);
    return output_commit(output, error);
}

static enum status save_region(const char *path, const struct instance *region, const char *reason,
                               struct error *error) {
    struct output *output = NULL;
    TRY(output_open(&output, path, error));
    const bool written = instance_write(output, region, reason);
    return output_finish(output, status_of_memory(written, error), error);
}

enum status save_failure(const struct validation *validation, struct subject *subject, size_t check,
                         char **path, struct error *error) {
    const struct validation_options *options = &validation->options;
    const char *name = validation_check_name(validation, check);
    char *chosen = NEW(char, PATH_MAX);
    if (!chosen)
        return fail_no_memory(error);
    mkdir(options->folder, 0777); // If this was needed and failed, opening the file says why.
    choose_path(options->folder, name, options->gadget_count ? "col" : "pbm", chosen);
    const enum status status =
        options->gadget_count
            ? save_graph(chosen, options, subject, check, error)
            : save_region(chosen, &subject->region, subject->outcomes[check].reason, error);
    if (status == STATUS_OK)
        *path = chosen;
    else
        free(chosen);
    return status;
}
