#include "base/stop.h"

#include <time.h>

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

bool stop_reached(const struct stop *stop) {
    return stop && ((stop->requested && atomic_load(stop->requested)) ||
                    (stop->deadline > 0 && clock_seconds() >= stop->deadline));
}
