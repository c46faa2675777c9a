// The search on one component goes in turns, each of a given effort.
//
// Effort is counted work, in units of about a nanosecond, and never time: that is why a run gives
// the same answer on any machine and for any number of threads.
#ifndef SOLVERS_SEARCH_TURN_H
#define SOLVERS_SEARCH_TURN_H

#include "solvers/bounds/relaxation.h"
#include "solvers/search/bounds.h"
#include "solvers/solve.h"

// No other thread reads or writes any of this during a turn, but for the matrix and the options.
struct turn {
    const struct matrix *matrix;
    const struct solve_options *options;
    struct bounds bounds;
    int64_t effort; // What is left. A turn may overdraw it, and the next one is then shorter.
    float *leaning; // For each rectangle, its value in the best relaxation so far; or NULL.
    const struct relaxation *relaxation; // One with all the cuts that come easily; or NULL.
    int64_t
        *weights; // If not NULL, the opening leaves here the cells' duals that raised the bound.
    uint64_t sat_calls, lp_calls;
};

static inline bool turn_is_over(const struct turn *turn) {
    return turn->effort <= 0 || bounds_settled(&turn->bounds) || stop_reached(&turn->options->stop);
}

// A way to tighten a component's bounds. Its state starts zeroed, and lasts from turn to turn.
struct tactic {
    size_t state_size;
    enum status (*run)(void *state, struct turn *turn, struct error *error);
    void (*free)(void *state);
};

// Runs the tactic on `*state`, which is NULL until its first turn and after its end.
enum status tactic_run(const struct tactic *tactic, void **state, struct turn *turn,
                       struct error *error);
void tactic_end(const struct tactic *tactic, void **state);

#endif
