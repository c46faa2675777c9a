// The options of every command that builds a formula or runs the solver.
#ifndef CLI_OPTIONS_SOLVER_H
#define CLI_OPTIONS_SOLVER_H

#include "cli/command.h"
#include "instances/limits.h"
#include "solvers/solve.h"

// --card and --no-presolve.
extern const struct option model_options[];

// --strategy, --solver, --threads and --seed.
extern const struct option solver_options[];

// --time-limit, for the whole run.
extern const struct option time_limit_options[];

// SOLVE_DEFAULTS, changed by those of the first two tables that the command has. The budget and the
// stop are left to the caller.
enum status solver_settings(const struct arguments *arguments, struct solve_options *options,
                            struct error *error);

#endif
