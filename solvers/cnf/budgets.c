// Asks "is there a cover of at most K" for one K after another. There is one solver and one
// cardinality encoding, and the bound moves by an assumption, so what was learnt is kept.
#include "solvers/cnf/formula.h"
#include "solvers/cnf/tactics.h"

struct budgets {
    struct formula formula;
    struct counter *counter;
};

typedef uint32_t budget_rule(const struct bounds *bounds);

static uint32_t just_below(const struct bounds *bounds) {
    return bounds_cutoff(bounds) - 1;
}

// When deciding, a budget below `enough` asks more than is wanted.
static uint32_t midway(const struct bounds *bounds) {
    const uint32_t least = bounds->enough > bounds->lower ? bounds->enough : bounds->lower;
    return least + (just_below(bounds) - least) / 2;
}

static enum status start(struct budgets *budgets, struct turn *turn, struct error *error) {
    struct formula *formula = &budgets->formula;
    TRY(formula_init(formula, turn, error));
    if (bounds_settled(&turn->bounds))
        return STATUS_OK;
    return counter_new(turn->options->encoding, sat_sink(formula->sat), formula->excess.items,
                       formula->excess.count, turn->bounds.lower - formula->base,
                       just_below(&turn->bounds) - formula->base, &budgets->counter, error);
}

static enum status ask(struct budgets *budgets, struct turn *turn, budget_rule *rule,
                       struct error *error) {
    if (!budgets->formula.sat)
        TRY(start(budgets, turn, error));
    while (!turn_is_over(turn)) {
        const uint32_t budget = rule(&turn->bounds);
        int within = 0;
        enum sat_answer answer = SAT_UNKNOWN;
        TRY(counter_at_most(budgets->counter, budget - budgets->formula.base, &within, error));
        TRY(formula_solve(&budgets->formula, turn, &within, 1, SAT_NO_LIMIT, &answer, error));
        if (answer == SAT_NO)
            bounds_raise(&turn->bounds, budget + 1);
    }
    return STATUS_OK;
}

static enum status bisect(void *state, struct turn *turn, struct error *error) {
    return ask(state, turn, midway, error);
}

static enum status descend(void *state, struct turn *turn, struct error *error) {
    return ask(state, turn, just_below, error);
}

static void budgets_free(void *state) {
    struct budgets *budgets = state;
    counter_free(budgets->counter);
    formula_free(&budgets->formula);
}

const struct tactic binary_tactic = {sizeof(struct budgets), bisect, budgets_free};
const struct tactic descend_tactic = {sizeof(struct budgets), descend, budgets_free};
