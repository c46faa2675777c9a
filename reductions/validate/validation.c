#include "reductions/validate/validation.h"

#include "base/parallel.h"
#include "reductions/validate/save.h"

#include <string.h>

// A batch is full at either of these.
enum { BATCH_SUBJECTS = 512, BATCH_SIZE = 1 << 22 };

const char *validation_check_name(const struct validation *validation, size_t index) {
    const struct validation_options *options = &validation->options;
    if (index < options->gadget_count)
        return options->gadgets[index]->name;
    return index == 0 ? "convex" : NULL;
}

uint64_t tally_checked(const struct tally *tally) {
    return tally->graded[GRADE_PASSED] + tally->graded[GRADE_UNDECIDED] +
           tally->graded[GRADE_FAILED];
}

bool validation_is_stopped(const struct validation *validation) {
    return stop_reached(&validation->options.solve.stop);
}

struct solve_options subject_options(const struct validation_options *options) {
    struct solve_options solve = options->solve;
    if (options->time_limit > 0)
        solve.stop.deadline = clock_seconds() + options->time_limit;
    return solve;
}

struct batch_run {
    struct validation *validation;
    atomic_size_t done;
};

static enum status check_subject(void *context, size_t index, unsigned worker,
                                 struct error *error) {
    (void)worker;
    struct batch_run *run = context;
    const struct validation *validation = run->validation;
    const struct validation_options *options = &validation->options;
    struct subject *subject = &validation->batch.items[index];
    if (validation_is_stopped(validation))
        return STATUS_OK;
    if (options->progress)
        options->progress(options->context, tally_checked(&validation->total) + run->done,
                          subject->label);
    struct solve_options solve = subject_options(options);
    if (validation->batch.count > 1)
        solve.threads = 1;
    const enum status status =
        options->gadget_count ? check_graph(&subject->graph, options->gadgets,
                                            options->gadget_count, &solve, subject->outcomes, error)
                              : check_convex(&subject->region, &solve, subject->outcomes, error);
    if (status != STATUS_OK) {
        error_prefix(error, subject->label);
        return status;
    }
    subject->checked = true;
    run->done++;
    return STATUS_OK;
}

static void add_effort(struct tally *tally, const struct outcome *outcome) {
    tally->sat_calls += outcome->sat_calls;
    tally->seconds += outcome->seconds;
}

static enum status record(struct validation *validation, struct subject *subject,
                          struct error *error) {
    size_t worst = 0;
    for (size_t i = 0; validation_check_name(validation, i); i++) {
        const struct outcome *outcome = &subject->outcomes[i];
        validation->tallies[i].graded[outcome->grade]++;
        add_effort(&validation->tallies[i], outcome);
        add_effort(&validation->total, outcome);
        if (outcome->grade > subject->outcomes[worst].grade)
            worst = i;
    }
    const enum grade grade = subject->outcomes[worst].grade;
    const uint64_t number = ++validation->total.graded[grade];
    if (grade == GRADE_PASSED || number > MOST_FINDINGS)
        return STATUS_OK;

    struct finding finding = {.check = validation_check_name(validation, worst),
                              .outcome = subject->outcomes[worst]};
    memcpy(finding.label, subject->label, sizeof finding.label);
    if (!ARRAY_PUSH(&validation->findings, finding))
        return fail_no_memory(error);
    char **saved = &validation->findings.items[validation->findings.count - 1].saved;
    return grade == GRADE_FAILED ? save_failure(validation, subject, worst, saved, error)
                                 : STATUS_OK;
}

static void subject_free(struct subject *subject) {
    graph_free(&subject->graph);
    instance_free(&subject->region);
}

static void clear_batch(struct validation *validation) {
    for (size_t i = 0; i < validation->batch.count; i++)
        subject_free(&validation->batch.items[i]);
    validation->batch.count = validation->batch_size = 0;
}

enum status validation_flush(struct validation *validation, struct error *error) {
    struct batch_run run = {.validation = validation};
    const unsigned threads = parallel_threads(validation->options.solve.threads);
    enum status status = parallel_for(validation->batch.count, threads, check_subject, &run, error);
    for (size_t i = 0; i < validation->batch.count && status == STATUS_OK; i++)
        if (validation->batch.items[i].checked)
            status = record(validation, &validation->batch.items[i], error);
    clear_batch(validation);
    return status;
}

static enum status admit(struct validation *validation, const struct subject *subject,
                         struct error *error) {
    struct gadget_size size;
    for (size_t i = 0; i < validation->options.gadget_count; i++)
        TRY(gadget_measure(validation->options.gadgets[i], &subject->graph, &size, error));
    return status_of_memory(ARRAY_PUSH(&validation->batch, *subject), error);
}

enum status validation_add(struct validation *validation, struct subject *subject,
                           struct error *error) {
    const enum status status = admit(validation, subject, error);
    if (status != STATUS_OK) {
        error_prefix(error, subject->label);
        subject_free(subject);
        return status;
    }
    validation->batch_size += subject->graph.vertex_count + subject->graph.edges.count;
    const bool is_full =
        validation->batch.count == BATCH_SUBJECTS || validation->batch_size >= BATCH_SIZE;
    return is_full ? validation_flush(validation, error) : STATUS_OK;
}

void validation_free(struct validation *validation) {
    clear_batch(validation);
    ARRAY_FREE(&validation->batch);
    for (size_t i = 0; i < validation->findings.count; i++)
        free(validation->findings.items[i].saved);
    ARRAY_FREE(&validation->findings);
}
