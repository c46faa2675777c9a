// Tells the caller the bounds a few times a second, from a thread of its own, so that a long call
// into a library delays neither the report nor the caller's wish to stop.
#ifndef SOLVERS_PIPELINE_PROGRESS_H
#define SOLVERS_PIPELINE_PROGRESS_H

#include "solvers/solve.h"

#include <pthread.h>

struct progress {
    _Atomic int64_t lower, upper;
    atomic_bool cancelled;
    const struct solve_options *asked;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t finished;
    bool running;
};

// If `asked` has a callback, this starts the thread and makes `stop` follow the callback too.
enum status progress_start(struct progress *progress, const struct solve_options *asked,
                           int64_t upper, struct stop *stop, struct error *error);
void progress_finish(struct progress *progress);

// Safe from any thread.
static inline void progress_shift(struct progress *progress, int64_t lower, int64_t upper) {
    progress->lower += lower;
    progress->upper += upper;
}

#endif
