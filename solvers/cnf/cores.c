// Core-guided search: OLL (Andres, Kaufmann, Matheis and Schaub, 2012; Morgado, Dodaro and
// Marques-Silva, 2014).
//
// It assumes that nothing is spent beyond the bound. A core is a set of those assumptions that
// cannot all hold, so it raises the bound by 1, and is replaced by "at most one of them fails". The
// replacements wait until the rest is satisfiable, which yields disjoint cores and a cover.
#include "solvers/cnf/formula.h"
#include "solvers/cnf/tactics.h"

enum { SHRINK_CONFLICTS = 300, LONGEST_TO_SHRINK = 400 };

// For a core's counter: that at most `allowed` of its `inputs` are true.
struct assumption {
    int literal;
    struct counter *counter;
    uint32_t allowed, inputs;
};
typedef ARRAY(struct assumption) assumption_array;

struct cores {
    struct formula formula;
    uint32_t bound;
    assumption_array active;
    assumption_array waiting; // Their literals are still to be made.
    ARRAY(struct counter *) counters;
    int_array core;
};

static enum status start(struct cores *cores, struct turn *turn, struct error *error) {
    TRY(formula_init(&cores->formula, turn, error));
    cores->bound = cores->formula.base;
    const int_array *excess = &cores->formula.excess;
    for (size_t i = 0; i < excess->count; i++)
        if (!ARRAY_PUSH(&cores->active, (struct assumption){.literal = -excess->items[i]}))
            return fail_no_memory(error);
    return STATUS_OK;
}

// Keeps those of the first `count` literals that the last call needed, in their order.
static void keep_failed(struct sat *sat, int_array *literals, size_t count) {
    literals->count = 0;
    for (size_t i = 0; i < count; i++)
        if (sat_failed(sat, literals->items[i]))
            literals->items[literals->count++] = literals->items[i];
}

// Tries the core without each literal in turn. One that is needed moves to the front.
static enum status shrink(struct cores *cores, struct turn *turn, struct error *error) {
    struct sat *sat = cores->formula.sat;
    int_array *core = &cores->core;
    if (!sat_has_limits(sat) || core->count > LONGEST_TO_SHRINK)
        return STATUS_OK;
    for (size_t untried = core->count;
         untried && core->count > 1 && !stop_reached(&turn->options->stop);) {
        enum sat_answer answer = SAT_UNKNOWN;
        TRY(formula_solve(&cores->formula, turn, core->items, core->count - 1, SHRINK_CONFLICTS,
                          &answer, error));
        const size_t tried = core->count - untried;
        if (answer == SAT_NO) {
            untried = 0;
            for (size_t i = tried; i + 1 < core->count; i++)
                untried += sat_failed(sat, core->items[i]);
            keep_failed(sat, core, core->count - 1);
        } else {
            const int needed = core->items[core->count - 1];
            memmove(core->items + 1, core->items, (core->count - 1) * sizeof *core->items);
            core->items[0] = needed;
            untried--;
        }
    }
    return STATUS_OK;
}

static bool in_core(const int_array *core, int literal) {
    for (size_t i = 0; i < core->count; i++)
        if (core->items[i] == literal)
            return true;
    return false;
}

// Takes the core's assumptions out. One that bounded a counter comes back with the next bound.
static bool withdraw(struct cores *cores) {
    size_t kept = 0;
    for (size_t i = 0; i < cores->active.count; i++) {
        struct assumption assumption = cores->active.items[i];
        if (!in_core(&cores->core, assumption.literal))
            cores->active.items[kept++] = assumption;
        else if (++assumption.allowed < assumption.inputs &&
                 !ARRAY_PUSH(&cores->waiting, assumption))
            return false;
    }
    cores->active.count = kept;
    return true;
}

static enum status relax(struct cores *cores, struct turn *turn, struct error *error) {
    int_array *core = &cores->core;
    struct sink *sink = sat_sink(cores->formula.sat);
    if (!core->count)
        return FAIL(error, STATUS_SOLVER,
                    "the SAT solver says that there is no cover, but there is");
    if (!withdraw(cores) || !ARRAY_RESERVE(&cores->counters, cores->counters.count + 1))
        return fail_no_memory(error);
    bounds_raise(&turn->bounds, ++cores->bound);
    for (size_t i = 0; i < core->count; i++)
        core->items[i] = -core->items[i];
    sink_clause(sink, core->items, core->count);
    if (core->count == 1)
        return STATUS_OK;
    const struct encoding *encoding = turn->options->encoding;
    if (!encoding)
        TRY(encoding_find("totalizer", &encoding, error));
    struct assumption sum = {.allowed = 1, .inputs = (uint32_t)core->count};
    TRY(counter_new(encoding, sink, core->items, core->count, 1, sum.inputs - 1, &sum.counter,
                    error));
    cores->counters.items[cores->counters.count++] = sum.counter;
    return status_of_memory(ARRAY_PUSH(&cores->waiting, sum), error);
}

static enum status admit_waiting(struct cores *cores, struct error *error) {
    for (size_t i = 0; i < cores->waiting.count; i++) {
        struct assumption *sum = &cores->waiting.items[i];
        TRY(counter_at_most(sum->counter, sum->allowed, &sum->literal, error));
        if (!ARRAY_PUSH(&cores->active, *sum))
            return fail_no_memory(error);
    }
    cores->waiting.count = 0;
    return STATUS_OK;
}

static enum status step(struct cores *cores, struct turn *turn, struct error *error) {
    int_array *core = &cores->core;
    core->count = 0;
    for (size_t i = 0; i < cores->active.count; i++)
        if (!ARRAY_PUSH(core, cores->active.items[i].literal))
            return fail_no_memory(error);
    enum sat_answer answer = SAT_UNKNOWN;
    TRY(formula_solve(&cores->formula, turn, core->items, core->count, SAT_NO_LIMIT, &answer,
                      error));
    if (answer != SAT_NO)
        return answer == SAT_YES ? admit_waiting(cores, error) : STATUS_OK;
    keep_failed(cores->formula.sat, core, core->count);
    TRY(shrink(cores, turn, error));
    return relax(cores, turn, error);
}

static enum status cores_run(void *state, struct turn *turn, struct error *error) {
    struct cores *cores = state;
    if (!cores->formula.sat)
        TRY(start(cores, turn, error));
    while (!turn_is_over(turn))
        TRY(step(cores, turn, error));
    return STATUS_OK;
}

static void cores_free(void *state) {
    struct cores *cores = state;
    for (size_t i = 0; i < cores->counters.count; i++)
        counter_free(cores->counters.items[i]);
    ARRAY_FREE(&cores->counters);
    ARRAY_FREE(&cores->active);
    ARRAY_FREE(&cores->waiting);
    ARRAY_FREE(&cores->core);
    formula_free(&cores->formula);
}

const struct tactic cores_tactic = {sizeof(struct cores), cores_run, cores_free};
