// The searches by SAT.
#ifndef SOLVERS_CNF_TACTICS_H
#define SOLVERS_CNF_TACTICS_H

#include "solvers/search/turn.h"

// These use nothing else.
extern const struct tactic binary_tactic, descend_tactic, cores_tactic;

// Asks about the lower bound, on a formula that the LP's duals have cut down.
extern const struct tactic narrowed_tactic;

#endif
