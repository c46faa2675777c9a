// The second half of the interval algorithm: the independent intervals that prove the first right.
#ifndef SOLVERS_POLYNOMIAL_INDEPENDENT_H
#define SOLVERS_POLYNOMIAL_INDEPENDENT_H

#include "solvers/polynomial/generators.h"

// An interval, by the index at which it was given to the family, with one of its points.
struct pick {
    uint32_t source;
    int32_t point;
};

// No point lies in the interval of an earlier pick.
struct picks {
    uint32_t count;
    struct pick *items;
};

// Finds as many picks as there are generators, or fewer if `stop` cut either half short.
bool independent_find(const struct family *family, const struct generation *generation,
                      const struct stop *stop, struct arena *arena, struct picks *picks);

#endif
