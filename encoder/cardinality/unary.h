// Numbers in unary, and the clauses that relate two of them to their sum.
//
// Digit i stands for "at least i". Clauses only push digits up, which is all that "at most k"
// needs. A sum is wanted only within a window of digits, and so is each of its parts: the window
// ends at k + 1, and starts where even all other inputs together could not pass k. So an encoding
// is as small for k near n as for k near 0.
#ifndef ENCODER_CARDINALITY_UNARY_H
#define ENCODER_CARDINALITY_UNARY_H

#include "base/minmax.h"
#include "encoder/sink.h"

// The literal that is always false. Clauses leave it out.
enum { NEVER = 0 };

// The digits from `low` to `high`. It is empty if high < low.
struct window {
    int64_t low, high;
};

// The digits from skipped + 1 to skipped + count. Lower ones count as true, higher ones as false.
struct unary {
    int64_t skipped, count;
    const int *digits; // Every stride-th is one. If NULL, they are the variables from `first` on.
    int64_t stride;
    int first;
};

static inline int64_t window_size(struct window window) {
    return MAX(window.high - window.low + 1, 0);
}

// The digits of a part, of `part` inputs, that bear on the window of the sum of `whole` inputs.
static inline struct window window_of_part(struct window window, int64_t whole, int64_t part) {
    return (struct window){MAX(window.low - (whole - part), 1), MIN(window.high, part)};
}

static inline struct unary unary_of_literal(int literal) {
    return (struct unary){.count = 1, .first = literal};
}

// `digits` starts with the window's lowest.
static inline struct unary unary_of_array(const int *digits, struct window window) {
    return (struct unary){window.low - 1, window_size(window), digits, 1, 0};
}

// With new variables for digits.
static inline struct unary unary_new(struct sink *sink, struct window window) {
    const struct unary unary = {window.low - 1, window_size(window), .first = sink->variables + 1};
    sink->variables += (int)unary.count;
    return unary;
}

// The literal for "at least `value`", which is past the skipped digits.
static inline int unary_digit(const struct unary *unary, int64_t value) {
    const int64_t index = value - unary->skipped - 1;
    if (index >= unary->count)
        return NEVER;
    return unary->digits ? unary->digits[index * unary->stride] : unary->first + (int)index;
}

// If a + b >= value, then `then` or `or_else` is true.
void unary_if_reaches(struct sink *sink, const struct unary *a, const struct unary *b,
                      int64_t value, int then, int or_else);

// If a + b < value, then `then` or `or_else` is true. For digits that are pushed down instead.
void unary_if_misses(struct sink *sink, const struct unary *a, const struct unary *b, int64_t value,
                     int then, int or_else);

// The clauses that unary_if_reaches adds over a window, for parts of `a` and `b` inputs.
uint64_t unary_sum_clauses(int64_t a, int64_t b, struct window window);

#endif
