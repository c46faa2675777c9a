// The output of SAT, MaxSAT and pseudo-Boolean solvers.
//
// A model is a list of literals (`v 1 -2 0`, `v x1 -x2`) or a string of bits (`v 10`), over any
// number of lines. An optimiser may print a model for each improvement, and the last one counts.
#include "encoder/replies/reply.h"

#include "base/minmax.h"

#include <string.h>

struct reader {
    struct text *text;
    struct reply *reply;
    bool model_open; // The next `v` line continues the model.
    bool bare_model; // After MiniSat's "SAT", a model comes without `v`.
    // While all of the model's words consist of 0 and 1, it may be of either kind, and they wait
    // here, each followed by a space.
    char_array waiting;
    int64_t bits; // Their total length, or -1 once the model is known to be of literals.
    int64_t claims, refutations; // All so far, and the "unsatisfiable" ones that they start with.
};

static bool is_bits(struct word word) {
    size_t i = 0;
    while (i < word.length && (word.start[i] == '0' || word.start[i] == '1'))
        i++;
    return i == word.length;
}

static bool word_literal(struct word word, int64_t *literal) {
    if (word.length == 0)
        return false;
    const bool negated = word.start[0] == '-' || word.start[0] == '~';
    size_t i = negated || word.start[0] == '+';
    i += i < word.length && word.start[i] == 'x';
    if (i == word.length || word.length - i > 18 || (word.start[i] == '0' && word.length > 1))
        return false;
    int64_t variable = 0;
    for (; i < word.length && is_digit(word.start[i]); i++)
        variable = 10 * variable + (word.start[i] - '0');
    *literal = negated ? -variable : variable;
    return i == word.length;
}

static enum status take_literal(struct reader *reader, struct word word, struct error *error) {
    int64_t literal = 0;
    if (!word_literal(word, &literal))
        return TEXT_FAIL(reader->text, error, STATUS_BAD_INPUT,
                         "expected a literal of the model, not '%s'", word_shown(word).text);
    if (literal != 0)
        return reply_assign(reader->text, reader->reply, literal, error);
    reader->model_open = reader->bare_model = false;
    return STATUS_OK;
}

// Steps `word`, which starts zeroed, through the waiting words.
static bool next_waiting(const char_array *waiting, struct word *word) {
    const size_t at = word->start ? (size_t)(word->start - waiting->items) + word->length + 1 : 0;
    if (at >= waiting->count)
        return false;
    const char *start = waiting->items + at, *end = memchr(start, ' ', waiting->count - at);
    *word = (struct word){start, (size_t)(end - start)};
    return true;
}

// Literals that exist cannot have exactly as many digits as there are variables, unless both
// readings agree.
static bool waiting_are_bits(const struct reader *reader) {
    int64_t literal = 1;
    for (struct word word = {0}; next_waiting(&reader->waiting, &word);)
        if (literal == 0 || !word_literal(word, &literal) || literal > reader->reply->variables)
            return true;
    return reader->bits == reader->reply->variables;
}

static enum status take_waiting(struct reader *reader, bool as_bits, struct error *error) {
    int64_t variable = 0;
    for (struct word word = {0}; next_waiting(&reader->waiting, &word);) {
        if (!as_bits)
            TRY(take_literal(reader, word, error));
        for (size_t i = 0; as_bits && i < word.length; i++) {
            variable++;
            TRY(reply_assign(reader->text, reader->reply,
                             word.start[i] == '1' ? variable : -variable, error));
        }
    }
    reader->waiting.count = 0;
    reader->bits = -1;
    return STATUS_OK;
}

static void open_model(struct reader *reader) {
    reader->model_open = reader->reply->has_model = true;
    reader->reply->values.count = reader->waiting.count = 0;
    reader->bits = 0;
}

static enum status take_word(struct reader *reader, struct word word, struct error *error) {
    if (reader->bits < 0 || !is_bits(word)) {
        TRY(take_waiting(reader, false, error));
        return take_literal(reader, word, error);
    }
    if (word.length > 1 && (int64_t)word.length == reader->reply->variables)
        open_model(reader); // It is a whole model by itself.
    char_array *waiting = &reader->waiting;
    if (!ARRAY_RESERVE(waiting, waiting->count + word.length + 1))
        return fail_no_memory(error);
    memcpy(waiting->items + waiting->count, word.start, word.length);
    waiting->count += word.length;
    waiting->items[waiting->count++] = ' ';
    reader->bits += (int64_t)word.length;
    return STATUS_OK;
}

static enum status read_values(struct reader *reader, struct word word, struct error *error) {
    if (!reader->model_open)
        open_model(reader);
    for (; word.length > 0; word = text_word(reader->text))
        TRY(take_word(reader, word, error));
    return STATUS_OK;
}

static enum claim claim_of(struct word word) {
    static const struct {
        const char *word;
        enum claim claim;
    } claims[] = {
        {"SATISFIABLE", CLAIM_SATISFIABLE},
        {"SAT", CLAIM_SATISFIABLE},
        {"UNSATISFIABLE", CLAIM_UNSATISFIABLE},
        {"UNSAT", CLAIM_UNSATISFIABLE},
        {"OPTIMUM", CLAIM_OPTIMUM},
        {"UNKNOWN", CLAIM_UNKNOWN},
        {"INDET", CLAIM_UNKNOWN},
        {"INDETERMINATE", CLAIM_UNKNOWN},
    };
    for (size_t i = 0; i < COUNT_OF(claims); i++)
        if (word_is(word, claims[i].word))
            return claims[i].claim;
    return CLAIM_NONE;
}

static enum status take_claim(struct reader *reader, enum claim claim, struct error *error) {
    struct reply *reply = reader->reply;
    const bool was_refuted = reply->claim == CLAIM_UNSATISFIABLE;
    const bool refutes = claim == CLAIM_UNSATISFIABLE;
    if (!reply->has_queries &&
        ((was_refuted && claims_model(claim)) || (refutes && claims_model(reply->claim))))
        return TEXT_FAIL(reader->text, error, STATUS_CHECK_FAILED,
                         "the solver says both satisfiable and unsatisfiable");
    reader->refutations += refutes && reader->refutations == reader->claims;
    reader->claims++;
    reply->claim = claim;
    return STATUS_OK;
}

// CaDiCaL answers each query in a comment: "c CUBE 3 UNSATISFIABLE".
static void read_comment(struct reader *reader) {
    int64_t query = 0;
    if (text_accept(reader->text, "CUBE") && word_integer(text_word(reader->text), &query) &&
        query == reader->reply->refuted + 1 && text_accept(reader->text, "UNSATISFIABLE"))
        reader->reply->refuted = query;
}

// In the competitions' logs, runsolver starts each line with its CPU and wall time: "0.03/0.04".
static struct word first_word(struct text *text) {
    const struct word word = text_word(text);
    const bool is_time =
        word.length > 0 && is_digit(word.start[0]) && memchr(word.start, '/', word.length);
    return is_time ? text_word(text) : word;
}

static enum status read_line(struct reader *reader, struct error *error) {
    struct text *text = reader->text;
    const struct word first = first_word(text);
    int64_t literal = 0;
    if (word_is(first, "v"))
        return read_values(reader, text_word(text), error);
    if (reader->bare_model && word_literal(first, &literal))
        return read_values(reader, first, error);
    reader->bare_model = false;
    if (word_is(first, "c")) {
        read_comment(reader);
        return STATUS_OK;
    }
    const bool is_status = word_is(first, "s");
    if (is_status || word_is(first, "o"))
        reader->model_open = false;
    const enum claim claim = claim_of(is_status ? text_word(text) : first);
    if (claim == CLAIM_NONE || (!is_status && !text_at_line_end(text)))
        return STATUS_OK;
    reader->bare_model = !is_status && claim == CLAIM_SATISFIABLE && !reader->reply->has_model;
    return take_claim(reader, claim, error);
}

// A lone "unsatisfiable" speaks of all queries. Several speak of one each, and may stop short.
static void sum_up_queries(const struct reader *reader) {
    struct reply *reply = reader->reply;
    if (!reply->has_model && reader->claims < 2)
        return;
    reply->refuted = MAX(reply->refuted, reader->refutations);
    if (reply->has_model)
        reply->claim = CLAIM_SATISFIABLE;
    else if (reply->claim == CLAIM_UNSATISFIABLE)
        reply->claim = CLAIM_UNKNOWN;
}

enum status reply_read_competition(struct text *text, struct reply *reply, struct error *error) {
    struct reader reader = {.text = text, .reply = reply};
    enum status status = STATUS_OK;
    while (status == STATUS_OK && text_next_line(text)) {
        status = read_line(&reader, error);
        if (reply->has_queries && reply->has_model && !reader.model_open)
            break;
    }
    if (status == STATUS_OK)
        status = take_waiting(&reader, waiting_are_bits(&reader), error);
    if (reply->has_queries)
        sum_up_queries(&reader);
    ARRAY_FREE(&reader.waiting);
    return status;
}
