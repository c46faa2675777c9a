// Searches the open components in rounds of growing effort, so that a hard one cannot starve the
// rest. A turn sees only what was known when its round began, so the threads' timing has no effect.
#ifndef SOLVERS_PIPELINE_ROUNDS_H
#define SOLVERS_PIPELINE_ROUNDS_H

#include "solvers/pipeline/survey.h"

// Tightens the components' bounds until the question is answered or the run is stopped.
enum status rounds_run(struct survey *survey, const struct solve_options *options,
                       struct progress *progress, struct error *error);

#endif
