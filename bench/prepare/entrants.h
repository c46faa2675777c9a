// Reads and checks the entrants of a command line.
#ifndef BENCH_PREPARE_ENTRANTS_H
#define BENCH_PREPARE_ENTRANTS_H

#include "base/words.h"
#include "bench/campaign.h"

// Adds an entrant for each NAME=COMMAND. If there is none, adds each of our strategies on each
// linked back end, and tells them K if the command line gives a budget.
enum status entrants_enter(const word_array *given, bool gives_budget, struct campaign *campaign,
                           struct error *error);

// Fails unless the command splits into words that need no shell, and its program can be run.
enum status entrant_check_command(const struct entrant *entrant, struct error *error);

#endif
