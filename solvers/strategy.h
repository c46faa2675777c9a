// What a strategy is made of. solvers/strategy.c has the table.
#ifndef SOLVERS_STRATEGY_H
#define SOLVERS_STRATEGY_H

#include "solvers/search/turn.h"

enum { MOST_LANES = 2 };

struct strategy {
    const char *name;
    bool polynomial; // Sends convex pieces and single lines to their own algorithms.

    // Tried once on each component, for as long as its size warrants; or NULL.
    bool (*opening)(struct turn *turn, struct arena *scratch);

    // They take their turns on a component side by side, and pool what they found after each.
    // Without any, the strategy refuses an input that needs a search.
    const struct tactic *lanes[MOST_LANES];
};

#endif
