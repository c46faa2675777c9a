#include "solvers/strategy.h"

#include "solvers/cnf/tactics.h"
#include "solvers/search/tactics.h"

#include <string.h>

static const struct strategy strategies[] = {
    {.name = "auto",
     .summary = "the interval algorithm, LP bounds, local search and SAT, each where it is best",
     .polynomial = true,
     .opening = opening_run,
     .lanes = {&proving_tactic, &improving_tactic}},
    {.name = "binary",
     .summary = "SAT alone: bisect K, with one solver and one cardinality encoding",
     .lanes = {&binary_tactic}},
    {.name = "descend",
     .summary = "SAT alone: tighten K after each cover",
     .lanes = {&descend_tactic}},
    {.name = "cores",
     .summary = "SAT alone: raise the bound by unsatisfiable cores (OLL)",
     .lanes = {&cores_tactic}},
    {.name = "interval",
     .summary = "the polynomial algorithms alone: convex pieces, or a grid of one row or column",
     .polynomial = true},
};

const struct strategy *strategy_at(size_t index) {
    return index < COUNT_OF(strategies) ? &strategies[index] : NULL;
}

const char *strategy_name(const struct strategy *strategy) {
    return (strategy ? strategy : strategies)->name;
}

const char *strategy_summary(const struct strategy *strategy) {
    return (strategy ? strategy : strategies)->summary;
}

enum status strategy_find(const char *name, const struct strategy **strategy, struct error *error) {
    for (size_t i = 0; i < COUNT_OF(strategies); i++)
        if (strcmp(name, strategies[i].name) == 0) {
            *strategy = &strategies[i];
            return STATUS_OK;
        }
    return FAIL(error, STATUS_USAGE, "there is no strategy `%s`", name);
}
