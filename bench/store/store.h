// Keeps a campaign and its runs in their folder. Every file appears whole or not at all, and each
// job has files of its own, so any number of processes may run jobs at once.
#ifndef BENCH_STORE_STORE_H
#define BENCH_STORE_STORE_H

#include "base/status.h"
#include "bench/run.h"

// The caller frees `campaign`, on failure too.
enum status campaign_load(const char *folder, struct campaign *campaign, struct error *error);
enum status campaign_save(const struct campaign *campaign, struct error *error);

// A run that is absent, or that a power cut has left damaged, is RUN_MISSING. One that was made
// with other rules, another command or another instance is an error.
enum status run_load(const struct campaign *campaign, struct job job, struct run *run,
                     struct error *error);
enum status run_save(const struct campaign *campaign, struct job job, const struct run *run,
                     struct error *error);

// Whether there is a run of this entrant on this task. NULL stands for any.
bool campaign_has_run(const struct campaign *campaign, const struct entrant *entrant,
                      const struct task *task);

#endif
