#include "encoder/cardinality/unary.h"

static size_t append(int *clause, size_t size, int literal) {
    clause[size] = literal;
    return size + (literal != NEVER);
}

// One clause for each way to write `sum` as i + j, in digits past the skipped ones. It negates the
// digits i and j, or else it asserts the next ones.
static inline void for_splits(struct sink *sink, const struct unary *a, const struct unary *b,
                              int64_t sum, bool negate, int then, int or_else) {
    const int64_t first = MAX(sum - b->count, 0), last = MIN(sum, a->count);
    if (!sink->receive) {
        sink->clauses += (uint64_t)MAX(last - first + 1, 0);
        return;
    }
    for (int64_t i = first; i <= last; i++) {
        const int64_t j = sum - i;
        int clause[4];
        size_t size = 0;
        if (negate) {
            size = append(clause, size, i ? -unary_digit(a, a->skipped + i) : NEVER);
            size = append(clause, size, j ? -unary_digit(b, b->skipped + j) : NEVER);
        } else {
            size = append(clause, size, unary_digit(a, a->skipped + i + 1));
            size = append(clause, size, unary_digit(b, b->skipped + j + 1));
        }
        size = append(clause, size, then);
        sink_clause(sink, clause, append(clause, size, or_else));
    }
}

void unary_if_reaches(struct sink *sink, const struct unary *a, const struct unary *b,
                      int64_t value, int then, int or_else) {
    for_splits(sink, a, b, MAX(value - a->skipped - b->skipped, 0), true, then, or_else);
}

void unary_if_misses(struct sink *sink, const struct unary *a, const struct unary *b, int64_t value,
                     int then, int or_else) {
    const int64_t sum = value - 1 - a->skipped - b->skipped;
    for_splits(sink, a, b, MIN(sum, a->count + b->count), false, then, or_else);
}

// The pairs of natural numbers with i + j <= sum.
static int64_t triangle(int64_t sum) {
    return sum < 0 ? 0 : (sum + 1) * (sum + 2) / 2;
}

// Those with i <= a and j <= b too.
static int64_t pairs_up_to(int64_t a, int64_t b, int64_t sum) {
    return triangle(sum) - triangle(sum - a - 1) - triangle(sum - b - 1) +
           triangle(sum - a - b - 2);
}

uint64_t unary_sum_clauses(int64_t a, int64_t b, struct window window) {
    return (uint64_t)(pairs_up_to(a, b, window.high) - pairs_up_to(a, b, window.low - 1));
}
