#include "solvers/strategy.h"

#include "base/names.h"
#include "solvers/cnf/tactics.h"
#include "solvers/search/tactics.h"

static const struct strategy strategies[] = {
    {.name = "auto",
     .polynomial = true,
     .opening = opening_run,
     .lanes = {&proving_tactic, &improving_tactic}},
    {.name = "binary", .lanes = {&binary_tactic}},
    {.name = "descend", .lanes = {&descend_tactic}},
    {.name = "cores", .lanes = {&cores_tactic}},
    {.name = "interval", .polynomial = true},
};

const struct strategy *strategy_at(size_t index) {
    return index < COUNT_OF(strategies) ? &strategies[index] : NULL;
}

const char *strategy_name(const struct strategy *strategy) {
    return (strategy ? strategy : strategies)->name;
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
