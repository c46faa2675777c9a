// The clock, and the reasons to stop early: a deadline, or a request from a signal or a caller.
#ifndef BASE_STOP_H
#define BASE_STOP_H

#include <stdatomic.h>
#include <stdbool.h>

// Seconds on a monotonic clock.
double clock_seconds(void);

// A zeroed `stop` is never reached.
struct stop {
    double deadline;              // On clock_seconds(), or 0 for none.
    const atomic_bool *requested; // Or NULL.
};

// Safe from any thread, and cheap enough to ask every few microseconds. `stop` may be NULL.
bool stop_reached(const struct stop *stop);

#endif
