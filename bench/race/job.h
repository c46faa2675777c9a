// Runs one job: starts the entrant under the limits, judges its answer, and stores the run.
#ifndef BENCH_RACE_JOB_H
#define BENCH_RACE_JOB_H

#include "base/status.h"
#include "base/stop.h"
#include "bench/race/machine.h"

// Whatever the entrant does is STATUS_OK. A job that `stop` cuts short stores nothing.
enum status job_run(const struct campaign *campaign, struct job job, const struct machine *machine,
                    const struct stop *stop, struct error *error);

#endif
