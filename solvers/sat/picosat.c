// PicoSAT.
#include "base/minmax.h"
#include "solvers/sat/backend.h"

#include <limits.h>
#include <picosat/picosat.h>

// Its header has the two phases the wrong way round.
enum { PHASE_FALSE = 1 };

enum { DECISIONS_PER_CONFLICT = 2 };

static enum status open_picosat(struct backend_setup *setup, void **solver, struct error *error) {
    PicoSAT *picosat = picosat_init();
    picosat_set_global_default_phase(picosat, PHASE_FALSE);
    picosat_set_seed(picosat, (unsigned)setup->seed);
    picosat_set_interrupt(picosat, &setup->stop, backend_should_stop);
    *solver = picosat;
    return status_of_memory(picosat != NULL, error);
}

static void close_picosat(void *solver) {
    picosat_reset(solver);
}

static void add(void *solver, const int *literals, size_t count) {
    for (size_t i = 0; i < count; i++)
        picosat_add(solver, literals[i]);
    picosat_add(solver, 0);
}

// PicoSAT limits decisions, not conflicts, and even an easy model may take one for each variable.
static int decision_limit(const struct query *query) {
    if (query->conflicts == SAT_NO_LIMIT || query->conflicts > INT_MAX)
        return -1;
    const int64_t decisions = DECISIONS_PER_CONFLICT * query->conflicts + query->variables + 1;
    return (int)MIN(decisions, INT_MAX);
}

static enum status run(void *solver, const struct query *query, enum sat_answer *answer,
                       struct error *error) {
    (void)error;
    for (size_t i = 0; i < query->count; i++)
        picosat_assume(solver, query->assumptions[i]);
    *answer = answer_of_code(picosat_sat(solver, decision_limit(query)));
    return STATUS_OK;
}

static bool value(void *solver, int variable) {
    return picosat_deref(solver, variable) > 0;
}

// It ignores the sign, which matters only if both were assumed, and then both make a core.
static bool failed(void *solver, int assumption) {
    return picosat_failed_assumption(solver, assumption) != 0;
}

const struct backend PICOSAT_BACKEND = {
    .name = "picosat",
    .has_limits = true,
    .open = open_picosat,
    .close = close_picosat,
    .add = add,
    .solve = run,
    .value = value,
    .failed = failed,
};
