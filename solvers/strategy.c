#include "solvers/strategy.h"

#include "base/names.h"
#include "solvers/cnf/tactics.h"
#include "solvers/search/tactics.h"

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

static const char *strategy_name_at(size_t index) {
    return index < COUNT_OF(strategies) ? strategies[index].name : NULL;
}

enum status strategy_find(const char *name, const struct strategy **strategy, struct error *error) {
    size_t index = 0;
    TRY(name_find("strategy", name, strategy_name_at, &index, error));
    *strategy = &strategies[index];
    return STATUS_OK;
}
