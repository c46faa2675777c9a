// Searches the open components in rounds of growing effort, so that a hard one cannot starve the
// rest. A turn sees only what was known when its round began, so the threads' timing has no effect.
#ifndef SOLVERS_PIPELINE_ROUNDS_H
#define SOLVERS_PIPELINE_ROUNDS_H

#include "solvers/pipeline/survey.h"

// Tightens the components' bounds until the question is answered or the run is stopped, or for
// `most_rounds` after the opening.
enum status rounds_run(struct survey *survey, const struct solve_options *options,
                       uint32_t most_rounds, struct progress *progress, struct error *error);

// Tells the progress. Returns whether the question is still open and the run may go on.
bool rounds_are_needed(const struct survey *survey, const struct solve_options *options,
                       struct progress *progress);

#endif
