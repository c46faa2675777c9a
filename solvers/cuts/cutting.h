// Raises the LP bound by rounds of cuts, with the gradient method between them.
#ifndef SOLVERS_CUTS_CUTTING_H
#define SOLVERS_CUTS_CUTTING_H

#include "base/random.h"
#include "solvers/search/turn.h"

// It sets the turn's leaning after each round, and its relaxation once the rounds gain little.
extern const struct tactic cutting_tactic;

// One round of every kind of cut. Adds what that took to `effort`.
bool cuts_separate(const struct turn *turn, struct relaxation *relaxation, struct random *random,
                   int64_t *effort);

#endif
