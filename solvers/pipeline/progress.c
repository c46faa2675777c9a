#include "solvers/pipeline/progress.h"

#include <string.h>
#include <time.h>

enum { TICK_NANOSECONDS = 100000000, SECOND_NANOSECONDS = 1000000000 };

static void report(struct progress *progress) {
    const struct solve_options *asked = progress->asked;
    if (!asked->progress(asked->progress_context, progress->lower, progress->upper) ||
        stop_reached(&asked->stop))
        progress->cancelled = true;
}

static void *tick(void *argument) {
    struct progress *progress = argument;
    pthread_mutex_lock(&progress->lock);
    while (progress->running) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += TICK_NANOSECONDS;
        until.tv_sec += until.tv_nsec / SECOND_NANOSECONDS;
        until.tv_nsec %= SECOND_NANOSECONDS;
        if (pthread_cond_timedwait(&progress->finished, &progress->lock, &until) != 0)
            report(progress);
    }
    pthread_mutex_unlock(&progress->lock);
    return NULL;
}

enum status progress_start(struct progress *progress, const struct solve_options *asked,
                           int64_t upper, struct stop *stop, struct error *error) {
    *progress = (struct progress){.upper = upper,
                                  .asked = asked,
                                  .lock = PTHREAD_MUTEX_INITIALIZER,
                                  .finished = PTHREAD_COND_INITIALIZER,
                                  .running = asked->progress != NULL};
    if (!progress->running)
        return STATUS_OK;
    stop->requested = &progress->cancelled;
    report(progress);
    const int failure = pthread_create(&progress->thread, NULL, tick, progress);
    if (!failure)
        return STATUS_OK;
    progress->running = false;
    return FAIL(error, STATUS_SYSTEM, "cannot start a thread: %s", strerror(failure));
}

void progress_finish(struct progress *progress) {
    if (!progress->running)
        return;
    pthread_mutex_lock(&progress->lock);
    progress->running = false;
    pthread_cond_signal(&progress->finished);
    pthread_mutex_unlock(&progress->lock);
    pthread_join(progress->thread, NULL);
}
