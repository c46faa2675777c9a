// Rows for the cliques of solvers/bounds/cliques.h.
#ifndef SOLVERS_CUTS_CLIQUE_CUTS_H
#define SOLVERS_CUTS_CLIQUE_CUTS_H

#include "base/random.h"
#include "solvers/bounds/relaxation.h"

// Adds cliques that the relaxation's primal solution violates, and what that took to `effort`.
bool clique_cuts_separate(const struct matrix *matrix, struct relaxation *relaxation,
                          struct random *random, int64_t *effort);

#endif
