// "At most k of these literals are true", as clauses. A literal may repeat, and then counts twice.
#ifndef ENCODER_CARDINALITY_CARDINALITY_H
#define ENCODER_CARDINALITY_CARDINALITY_H

#include "base/array.h"
#include "base/status.h"
#include "encoder/sink.h"

// One of the encodings. Wherever one is asked for, NULL means `auto`: the smallest by prediction.
struct encoding;

// The table, for help texts and tests. Returns NULL past the end.
const struct encoding *encoding_at(size_t index);
const char *encoding_name(const struct encoding *encoding);

// Accepts "auto". An unknown name is STATUS_USAGE.
enum status encoding_find(const char *name, const struct encoding **encoding, struct error *error);

// A fixed bound, which may be negative or past `count`. STATUS_LIMIT if it needs too many clauses.
enum status cardinality_at_most(const struct encoding *encoding, struct sink *sink,
                                const int *literals, size_t count, int64_t bound,
                                struct error *error);

// A bound that moves by assumptions, from `least` to `most`. By itself it forbids nothing.
struct counter;

enum status counter_new(const struct encoding *encoding, struct sink *sink, const int *literals,
                        size_t count, int64_t least, int64_t most, struct counter **counter,
                        struct error *error);

// A literal that, when true, allows at most `bound` inputs. May add clauses to the sink.
enum status counter_at_most(struct counter *counter, int64_t bound, int *literal,
                            struct error *error);
void counter_free(struct counter *counter);

#endif
