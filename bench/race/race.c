#include "bench/race/race.h"

#include "base/parallel.h"
#include "bench/prepare/entrants.h"
#include "bench/race/job.h"
#include "bench/store/files.h"
#include "bench/store/formulas.h"
#include "bench/store/store.h"

struct race {
    const struct campaign *campaign;
    const job_array *jobs;
    const struct race_options *options;
    struct machine machine;
};

enum status jobs_pending(const struct campaign *campaign, job_array *jobs, struct error *error) {
    for (size_t t = 0; t < campaign->tasks.count; t++)
        for (size_t e = 0; e < campaign->entrants.count; e++) {
            const struct job job = {&campaign->entrants.items[e], &campaign->tasks.items[t]};
            if (!job.entrant->entered || !job.task->entered)
                continue;
            struct run run;
            TRY(run_load(campaign, job, &run, error));
            if (run.status == RUN_MISSING && !ARRAY_PUSH(jobs, job))
                return fail_no_memory(error);
        }
    return STATUS_OK;
}

enum status job_enter(struct campaign *campaign, const char *label, struct error *error) {
    const size_t length = strcspn(label, "=");
    struct entrant *entrant = campaign_entrant(campaign, path_of("%.*s", (int)length, label).text);
    struct task *task =
        label[length] ? campaign_task(campaign, campaign->tasks.count, label + length + 1) : NULL;
    if (!entrant || !task)
        return FAIL(error, STATUS_USAGE, "%s: it has no job '%s'\n--list-jobs prints the jobs.",
                    campaign->folder, label);
    entrant->entered = task->entered = true;
    return entrant_check_command(entrant, error);
}

static void announce(const struct race *race, const char *verb, size_t index, const char *subject) {
    if (race->options->progress)
        race->options->progress(race->options->context, verb, index + 1, race->jobs->count, subject,
                                race->jobs->items[index].task->name);
}

static enum status encode_one(void *context, size_t index, unsigned worker, struct error *error) {
    (void)worker;
    const struct race *race = context;
    const struct job job = race->jobs->items[index];
    announce(race, "encoding", index, form_name(job.entrant->form));
    return formula_provide(race->campaign, job.task, job.entrant->form, error);
}

// Keeps one job for each formula. The jobs of a task are adjacent.
static bool list_formulas(const job_array *jobs, job_array *formulas) {
    const struct task *listed[FORM_COUNT] = {0};
    for (size_t i = 0; i < jobs->count; i++) {
        const struct job job = jobs->items[i];
        if (job.entrant->form == FORM_INSTANCE || listed[job.entrant->form] == job.task)
            continue;
        listed[job.entrant->form] = job.task;
        if (!ARRAY_PUSH(formulas, job))
            return false;
    }
    return true;
}

enum status jobs_encode(const struct campaign *campaign, const job_array *jobs,
                        const struct race_options *options, struct error *error) {
    job_array formulas = {0};
    struct race race = {.campaign = campaign, .jobs = &formulas, .options = options};
    enum status status = status_of_memory(list_formulas(jobs, &formulas), error);
    if (status == STATUS_OK)
        status = parallel_for(formulas.count, options->workers, encode_one, &race, error);
    ARRAY_FREE(&formulas);
    return status;
}

static enum status run_one(void *context, size_t index, unsigned worker, struct error *error) {
    (void)worker;
    const struct race *race = context;
    const struct job job = race->jobs->items[index];
    if (stop_reached(&race->options->stop))
        return STATUS_OK;
    announce(race, "running", index, job.entrant->name);
    return job_run(race->campaign, job, &race->machine, &race->options->stop, error);
}

enum status jobs_run(const struct campaign *campaign, const job_array *jobs,
                     const struct race_options *options, struct error *error) {
    struct race race = {campaign, jobs, options, this_machine()};
    return parallel_for(jobs->count, options->workers, run_one, &race, error);
}
