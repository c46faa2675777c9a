// The search of the strategy `auto`.
#ifndef SOLVERS_SEARCH_TACTICS_H
#define SOLVERS_SEARCH_TACTICS_H

#include "solvers/search/turn.h"

// The LP bound and local search, in alternation. On real pictures they nearly always meet.
bool opening_run(struct turn *turn, struct arena *scratch);

// Where they do not, one lane works on the bound, and one on the cover.
extern const struct tactic proving_tactic, improving_tactic;

#endif
