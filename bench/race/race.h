// Finds the jobs that are still to do, and does them on this machine.
#ifndef BENCH_RACE_RACE_H
#define BENCH_RACE_RACE_H

#include "base/status.h"
#include "base/stop.h"
#include "bench/campaign.h"

struct race_options {
    unsigned workers; // Jobs at a time, or 0 for one on each core.
    struct stop stop;

    // Told of each step as it starts, from any thread. May be NULL.
    void (*progress)(const void *context, const char *verb, size_t step, size_t steps,
                     const char *subject, const char *task);
    const void *context;
};

// Appends those of the entered entrants on the entered tasks, task by task, so that a race that is
// cut short has treated all entrants alike.
enum status jobs_pending(const struct campaign *campaign, job_array *jobs, struct error *error);

// Makes the entrant and the task of "ENTRANT=INSTANCE" the entered ones.
enum status job_enter(struct campaign *campaign, const char *label, struct error *error);

// Writes each formula that the jobs need, once.
enum status jobs_encode(const struct campaign *campaign, const job_array *jobs,
                        const struct race_options *options, struct error *error);

// Being stopped is STATUS_OK.
enum status jobs_run(const struct campaign *campaign, const job_array *jobs,
                     const struct race_options *options, struct error *error);

#endif
