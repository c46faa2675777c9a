// Branch and cut, on the turn's relaxation.
#ifndef SOLVERS_CUTS_TREE_H
#define SOLVERS_CUTS_TREE_H

#include "solvers/search/turn.h"

extern const struct tactic tree_tactic;

#endif
