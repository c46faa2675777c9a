// Copies instances into a campaign, so that its folder is all that a job needs.
#ifndef BENCH_PREPARE_TASKS_H
#define BENCH_PREPARE_TASKS_H

#include "bench/prepare/inputs.h"
#include "bench/prepare/prepare.h"

// Adds an entered task for each input, or marks the one that is there.
enum status tasks_enter(const struct request *request, const input_array *inputs,
                        struct campaign *campaign, struct error *error);

#endif
