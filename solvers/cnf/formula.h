// A component's cover clauses in a SAT solver, with the literals that count a cover's size.
#ifndef SOLVERS_CNF_FORMULA_H
#define SOLVERS_CNF_FORMULA_H

#include "solvers/sat/sat.h"
#include "solvers/search/turn.h"

// A zeroed formula can be freed.
struct formula {
    struct sat *sat;
    int_array excess; // A cover has `base` rectangles, and one more for each true literal here.
    uint32_t base;
};

// Raises the turn's lower bound to `base`.
enum status formula_init(struct formula *formula, struct turn *turn, struct error *error);
void formula_free(struct formula *formula);

// One call, for at most `conflicts` and no longer than the turn lasts. A model is offered as a
// cover.
enum status formula_solve(struct formula *formula, struct turn *turn, const int *assumptions,
                          size_t count, int64_t conflicts, enum sat_answer *answer,
                          struct error *error);

#endif
