// Rows for the cells that a relaxation of a thinned matrix lacks.
#ifndef SOLVERS_CUTS_CELL_CUTS_H
#define SOLVERS_CUTS_CELL_CUTS_H

#include "solvers/bounds/relaxation.h"

// Adds cells that the relaxation's primal solution leaves short, and what that took to `effort`.
bool cell_cuts_separate(const struct matrix *matrix, struct relaxation *relaxation,
                        int64_t *effort);

#endif
