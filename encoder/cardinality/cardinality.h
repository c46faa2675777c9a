// "At most k of these literals are true", as clauses. A literal may repeat, and then counts twice.
#ifndef ENCODER_CARDINALITY_CARDINALITY_H
#define ENCODER_CARDINALITY_CARDINALITY_H

#include "base/array.h"
#include "base/status.h"
#include "encoder/sink.h"

// One of the encodings. Wherever one is asked for, NULL means `auto`, which goes by predicted size.
struct encoding;

// The table, for help texts and tests. Returns NULL past the end.
const struct encoding *encoding_at(size_t index);
const char *encoding_name(const struct encoding *encoding);

// The names that encoding_find accepts, "auto" first. Returns NULL past the end.
const char *encoding_choice(size_t index);

// Whether unit propagation alone makes all other inputs false once `bound` of them are true.
bool encoding_propagates(const struct encoding *encoding);

// Accepts "auto". An unknown name is STATUS_USAGE.
enum status encoding_find(const char *name, const struct encoding **encoding, struct error *error);

struct formula_size {
    uint64_t variables, clauses;
};

// What cardinality_at_most would add, exactly, in far less time than adding it takes.
struct formula_size cardinality_size(const struct encoding *encoding, size_t count, int64_t bound);

// STATUS_LIMIT if `extra` clauses and that bound together are past the limit. The message gives the
// size and names an encoding that fits.
enum status cardinality_check(const struct encoding *encoding, size_t count, int64_t bound,
                              uint64_t extra, struct error *error);

// The same for a counter that will be asked for all of its bounds.
enum status counter_check(const struct encoding *encoding, size_t count, int64_t least,
                          int64_t most, uint64_t extra, struct error *error);

// A fixed bound, which may be negative or past `count`. STATUS_LIMIT if it needs too many clauses.
enum status cardinality_at_most(const struct encoding *encoding, struct sink *sink,
                                const int *literals, size_t count, int64_t bound,
                                struct error *error);

// A bound that moves by assumptions, from `least` to `most`. By itself it forbids nothing.
struct counter;

enum status counter_new(const struct encoding *encoding, struct sink *sink, const int *literals,
                        size_t count, int64_t least, int64_t most, struct counter **counter,
                        struct error *error);

// A literal that, when true, allows at most `bound` inputs, and is the same each time. The bound is
// one of the counter's, or negative, or at least `count`. May add clauses to the sink: the
// totalizer adds them only as the bounds need them.
enum status counter_at_most(struct counter *counter, int64_t bound, int *literal,
                            struct error *error);
void counter_free(struct counter *counter);

#endif
