// Hands jobs to a program that schedules them: GNU parallel, xargs or Slurm. Each job is a shell
// command that works from any folder, on any machine that sees the same files.
#ifndef BENCH_RACE_ENGINES_H
#define BENCH_RACE_ENGINES_H

#include "base/output.h"
#include "bench/campaign.h"

// One line for each job.
enum status jobs_write_list(struct output *output, const struct campaign *campaign,
                            const job_array *jobs, struct error *error);

// An array job for sbatch.
enum status jobs_write_slurm(struct output *output, const struct campaign *campaign,
                             const job_array *jobs, struct error *error);

#endif
