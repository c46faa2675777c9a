#include "encoder/cardinality/cardinality.h"

#include "base/names.h"
#include "encoder/cardinality/encoding.h"
#include "instances/limits.h"

#include <inttypes.h>

static const struct encoding *const ENCODINGS[] = {
    &SEQCOUNTER, &TOTALIZER, &MTOTALIZER, &KMTOTALIZER, &SORTNET, &CARDNET, &ADDER,
};

const struct encoding *encoding_at(size_t index) {
    return index < COUNT_OF(ENCODINGS) ? ENCODINGS[index] : NULL;
}

const char *encoding_name(const struct encoding *encoding) {
    return encoding ? encoding->name : "auto";
}

const char *encoding_choice(size_t index) {
    if (index > COUNT_OF(ENCODINGS))
        return NULL;
    return encoding_name(index ? ENCODINGS[index - 1] : NULL);
}

bool encoding_propagates(const struct encoding *encoding) {
    return encoding && encoding->propagates;
}

enum status encoding_find(const char *name, const struct encoding **encoding, struct error *error) {
    size_t index = 0;
    TRY(name_find("encoding", name, encoding_choice, &index, error));
    *encoding = index ? ENCODINGS[index - 1] : NULL;
    return STATUS_OK;
}

// These bounds take a unit clause for each input, or one clause, or none.
static bool is_trivial(size_t count, int64_t bound) {
    return bound <= 0 || bound >= (int64_t)count - 1;
}

static struct tally tally_of(size_t count, int64_t least, int64_t most, bool fixed) {
    return (struct tally){.count = (int64_t)count,
                          .least = MAX(MIN(least, (int64_t)count), 0),
                          .most = MAX(MIN(most, (int64_t)count - 1), -1),
                          .fixed = fixed};
}

static bool needs_counting(const struct tally *tally) {
    if (tally->fixed)
        return !is_trivial((size_t)tally->count, tally->least) && tally->least == tally->most;
    return tally->count >= 2 && tally->least <= tally->most;
}

static uint64_t most_clauses(const struct tally *tally) {
    return tally->sink && tally->sink->holds_clauses ? LIMIT_HELD_CLAUSES : LIMIT_CLAUSES;
}

// An encoding that propagates is worth this many times the size of one that does not.
enum { WORTH_OF_PROPAGATION = 4 };

static uint64_t cost(const struct encoding *encoding, const struct tally *tally) {
    const struct formula_size size = encoding->predict(tally);
    if (size.clauses > most_clauses(tally))
        return UINT64_MAX;
    if (encoding == &ADDER) // Always the smallest, and the slowest to solve: the last resort.
        return UINT64_MAX - 1;
    return size_weight(size) * (encoding->propagates ? 1 : WORTH_OF_PROPAGATION);
}

static const struct encoding *choose(const struct tally *tally) {
    const struct encoding *best = &TOTALIZER;
    uint64_t least_cost = UINT64_MAX;
    for (size_t i = 0; i < COUNT_OF(ENCODINGS) && needs_counting(tally); i++) {
        const uint64_t its_cost = cost(ENCODINGS[i], tally);
        if (its_cost < least_cost) {
            best = ENCODINGS[i];
            least_cost = its_cost;
        }
    }
    return best;
}

// An encoding has fewer variables than clauses, so within this limit they fit an int.
static enum status check_size(const struct encoding *encoding, const struct tally *tally,
                              uint64_t extra, struct error *error) {
    if (!needs_counting(tally))
        return STATUS_OK;
    const uint64_t clauses = extra + encoding->predict(tally).clauses;
    if (clauses <= most_clauses(tally))
        return STATUS_OK;
    const struct encoding *best = choose(tally);
    const bool fits = extra + best->predict(tally).clauses <= most_clauses(tally);
    return FAIL(error, STATUS_LIMIT,
                "the encoding %s would bring the formula to %" PRIu64
                " clauses, and the limit is %" PRIu64 "\n%s%s.",
                encoding->name, clauses, most_clauses(tally),
                fits ? "It fits with --card " : "No encoding fits; opb and lp need none",
                fits ? best->name : "");
}

enum status cardinality_check(const struct encoding *encoding, size_t count, int64_t bound,
                              uint64_t extra, struct error *error) {
    const struct tally tally = tally_of(count, bound, bound, true);
    return check_size(encoding ? encoding : choose(&tally), &tally, extra, error);
}

enum status counter_check(const struct encoding *encoding, size_t count, int64_t least,
                          int64_t most, uint64_t extra, struct error *error) {
    const struct tally tally = tally_of(count, least, most, false);
    return check_size(encoding ? encoding : choose(&tally), &tally, extra, error);
}

struct formula_size cardinality_size(const struct encoding *encoding, size_t count, int64_t bound) {
    if (bound >= (int64_t)count)
        return (struct formula_size){0};
    if (is_trivial(count, bound))
        return (struct formula_size){.clauses = bound == 0 ? count : 1};
    const struct tally tally = tally_of(count, bound, bound, true);
    return (encoding ? encoding : choose(&tally))->predict(&tally);
}

static bool forbid_trivially(struct sink *sink, const int *literals, size_t count, int64_t bound) {
    if (bound >= (int64_t)count)
        return true;
    if (bound == 0) {
        for (size_t i = 0; i < count; i++)
            SINK_CLAUSE(sink, -literals[i]);
        return true;
    }
    const size_t size = bound < 0 ? 0 : count;
    int *clause = NEW(int, size);
    if (!clause)
        return false;
    for (size_t i = 0; i < size; i++)
        clause[i] = -literals[i];
    sink_clause(sink, clause, size);
    free(clause);
    return true;
}

enum status cardinality_at_most(const struct encoding *encoding, struct sink *sink,
                                const int *literals, size_t count, int64_t bound,
                                struct error *error) {
    if (is_trivial(count, bound))
        return status_of_memory(forbid_trivially(sink, literals, count, bound), error);
    struct arena arena = {0};
    const struct tally tally = {literals, (int64_t)count, bound, bound, true, sink, &arena};
    if (!encoding)
        encoding = choose(&tally);
    TRY(check_size(encoding, &tally, 0, error));
    void *built = encoding->build(&tally);
    if (built)
        encoding->flag(&tally, built, bound, NEVER);
    arena_free(&arena);
    return status_of_memory(built != NULL, error);
}

struct counter {
    const struct encoding *encoding;
    struct tally tally;
    void *built;
    int *allows;         // For each bound from the least on, its literal, or 0 until asked for.
    int truth;           // A variable that is true, or 0 until asked for.
    struct window asked; // The lowest and the highest bound so far.
    struct arena arena;
};

static enum status build_counter(struct counter *counter, struct error *error) {
    const struct tally *tally = &counter->tally;
    const size_t bounds = (size_t)window_size(tally_window(tally));
    counter->allows = TAKE_ZEROED(&counter->arena, int, bounds);
    if (!counter->allows)
        return fail_no_memory(error);
    if (!needs_counting(tally)) {
        if (bounds > 0)
            counter->allows[0] = -tally->inputs[0];
        return STATUS_OK;
    }
    if (!counter->encoding->is_lazy)
        TRY(check_size(counter->encoding, tally, 0, error));
    counter->built = counter->encoding->build(tally);
    return status_of_memory(counter->built != NULL, error);
}

enum status counter_new(const struct encoding *encoding, struct sink *sink, const int *literals,
                        size_t count, int64_t least, int64_t most, struct counter **counter,
                        struct error *error) {
    struct counter *made = *counter = NEW_ZEROED(struct counter, 1);
    if (!made)
        return fail_no_memory(error);
    made->tally = tally_of(count, least, most, false);
    made->tally.inputs = literals;
    made->tally.sink = sink;
    made->tally.arena = &made->arena;
    made->encoding = encoding ? encoding : choose(&made->tally);
    made->asked = (struct window){INT64_MAX, 0};
    const enum status status = build_counter(made, error);
    if (status != STATUS_OK) {
        counter_free(made);
        *counter = NULL;
    }
    return status;
}

static int truth(struct counter *counter) {
    if (!counter->truth) {
        counter->truth = sink_new_variable(counter->tally.sink);
        SINK_CLAUSE(counter->tally.sink, counter->truth);
    }
    return counter->truth;
}

static enum status check_growth(struct counter *counter, int64_t bound, struct error *error) {
    struct tally grown = counter->tally;
    grown.least = MIN(counter->asked.low, bound);
    grown.most = MAX(counter->asked.high, bound);
    TRY(check_size(counter->encoding, &grown, 0, error));
    counter->asked = (struct window){grown.least, grown.most};
    return STATUS_OK;
}

enum status counter_at_most(struct counter *counter, int64_t bound, int *literal,
                            struct error *error) {
    const struct tally *tally = &counter->tally;
    if (bound < 0 || bound >= tally->count) {
        *literal = bound < 0 ? -truth(counter) : truth(counter);
        return STATUS_OK;
    }
    if (bound < tally->least || bound > tally->most)
        return FAIL(error, STATUS_USAGE, "the counter was not made for the bound %" PRId64, bound);
    int *allows = &counter->allows[bound - tally->least];
    if (!*allows) {
        if (counter->encoding->is_lazy)
            TRY(check_growth(counter, bound, error));
        *allows = -sink_new_variable(tally->sink);
        counter->encoding->flag(tally, counter->built, bound, -*allows);
    }
    *literal = *allows;
    return STATUS_OK;
}

void counter_free(struct counter *counter) {
    if (counter)
        arena_free(&counter->arena);
    free(counter);
}
