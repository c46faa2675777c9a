// "There is a cover within the budget", as clauses. The sink starts without variables.
#ifndef ENCODER_BUDGET_H
#define ENCODER_BUDGET_H

#include "encoder/formula.h"

// Satisfiable exactly when a cover of at most `budget` rectangles exists.
enum status budget_clauses(const struct model *model, int64_t budget,
                           const struct encoding *encoding, struct sink *sink, struct error *error);

// The size of those clauses, however large. With `check`, past the limit is STATUS_LIMIT.
enum status budget_measure(const struct model *model, int64_t budget,
                           const struct encoding *encoding, bool check, struct formula_plan *plan,
                           struct error *error);

// Clauses for every budget from `least` to `most`, and for each a literal in `guards` that imposes
// it. `encoding` is set to the one in use.
enum status budget_range_clauses(const struct model *model, int64_t least, int64_t most,
                                 const struct encoding **encoding, struct sink *sink,
                                 int_array *guards, struct error *error);

#endif
