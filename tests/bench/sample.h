// A small campaign in a temporary folder, whose runs a test makes up.
#ifndef TESTS_BENCH_SAMPLE_H
#define TESTS_BENCH_SAMPLE_H

#include "bench/run.h"

enum { SAMPLE_SECONDS = 10 };

// The entrants are named a, b, c, ... There is one task for each budget, in their order.
struct campaign sample_campaign(size_t entrants, const int64_t *budgets, size_t tasks);

// Frees the campaign and removes its folder.
void sample_remove(struct campaign *campaign);

struct job sample_job(const struct campaign *campaign, size_t entrant, size_t task);
void sample_save(const struct campaign *campaign, size_t entrant, size_t task, struct run run);

#endif
