// What a run's timings depend on.
#ifndef BENCH_RACE_MACHINE_H
#define BENCH_RACE_MACHINE_H

#include "bench/run.h"

struct machine {
    char description[RUN_TEXT_SIZE]; // The processor, cores, memory and kernel.
    char host[HOST_NAME_SIZE];
};

struct machine this_machine(void);

#endif
