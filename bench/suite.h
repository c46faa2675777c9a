// The benchmark suite: four families of instances, graded from trivial to out of reach.
#ifndef BENCH_SUITE_H
#define BENCH_SUITE_H

#include "base/random.h"
#include "base/status.h"

// Writes the instances and their manifest into `folder`, which is made if need be. Each instance
// has a budget. Where the optimum is known there are two files: a yes at the optimum, and a no
// below it.
enum status suite_write(const char *folder, struct random *random, struct error *error);

#endif
