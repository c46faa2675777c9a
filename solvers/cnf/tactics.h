// The searches that prove their answer by SAT alone.
#ifndef SOLVERS_CNF_TACTICS_H
#define SOLVERS_CNF_TACTICS_H

#include "solvers/search/turn.h"

extern const struct tactic binary_tactic, descend_tactic, cores_tactic;

#endif
