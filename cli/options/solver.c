#include "cli/options/solver.h"

#include "base/parallel.h"
#include "solvers/sat/sat.h"

static const char *strategy_choice(size_t index) {
    return strategy_at(index) ? strategy_name(strategy_at(index)) : NULL;
}

const struct option model_options[] = {
    {.name = "card",
     .type = OPTION_CHOICE,
     .value = "ENCODING",
     .fallback = "auto",
     .choice = encoding_choice,
     .help = "How clauses count the rectangles; auto goes by predicted size."},
    {.name = "no-presolve",
     .type = OPTION_FLAG,
     .help = "Keep the textbook model, with a variable for each rectangle."},
    {0},
};

const struct option solver_options[] = {
    {.name = "strategy",
     .type = OPTION_CHOICE,
     .value = "STRATEGY",
     .fallback = "auto",
     .choice = strategy_choice,
     .help = "How to find and prove the optimum; auto combines all methods."},
    {.name = "solver",
     .type = OPTION_TEXT,
     .value = "SOLVER",
     .fallback = "cadical",
     .help = "The SAT back end: cadical, picosat, ipasir:LIBRARY, or exec:COMMAND with {} for "
             "the DIMACS file."},
    {.name = "threads",
     .type = OPTION_INTEGER,
     .value = "N",
     .most = PARALLEL_MAX_THREADS,
     .help = "Use at most N threads. The default, or 0, is one for each core."},
    {.name = "seed",
     .type = OPTION_INTEGER,
     .value = "N",
     .fallback = "0",
     .most = INT64_MAX,
     .help = "The seed of every random choice."},
    {0},
};

const struct option time_limit_options[] = {
    {.name = "time-limit",
     .type = OPTION_REAL,
     .value = "SECONDS",
     .most = LIMIT_SECONDS,
     .help = "Stop this long after the start, and write the best cover and bound so far. The "
             "default, or 0, is no limit."},
    {0},
};

enum status solver_settings(const struct arguments *arguments, struct solve_options *options,
                            struct error *error) {
    *options = SOLVE_DEFAULTS;
    options->presolve = !option_given(arguments, "no-presolve");
    options->threads = (unsigned)option_integer(arguments, "threads");
    options->seed = (uint64_t)option_integer(arguments, "seed");
    options->solver = option_text(arguments, "solver");
    if (option_given(arguments, "card"))
        TRY(encoding_find(option_text(arguments, "card"), &options->encoding, error));
    if (option_given(arguments, "strategy"))
        TRY(strategy_find(option_text(arguments, "strategy"), &options->strategy, error));
    return sat_check_solver(options->solver, error);
}
