// The solution files of MIP solvers: a status in each one's own words, then a line for each
// variable that may be nonzero. The solver's log may come first.
//
//     Cbc:   Optimal - objective value 2          then   0 x1  1  1
//     HiGHS: Model status / Optimal               then   x1 1
//     SCIP:  solution status: optimal solution    then   x1 1 (obj:1)
#include "encoder/replies/reply.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

// Solvers allow an integer to be off by about 1e-6.
static const double TOLERANCE = 1e-3;

struct reader {
    struct text *text;
    struct reply *reply;
    bool skips_values; // What follows is dual, or belongs to no solution.
};

static bool contains(struct word line, const char *phrase) {
    return memmem(line.start, line.length, phrase, strlen(phrase)) != NULL;
}

static void take_status(struct reader *reader, struct word status) {
    struct reply *reply = reader->reply;
    // Cbc's "Optimal (within gap tolerance)" is no proof.
    const bool is_optimal = status.length >= 7 &&
                            word_is((struct word){status.start, 7}, "optimal") &&
                            !contains(status, "within gap");
    const bool is_infeasible = contains(status, "nfeasible");
    reply->claim = is_infeasible ? CLAIM_UNSATISFIABLE : CLAIM_UNKNOWN;
    if (is_optimal)
        reply->claim = CLAIM_OPTIMUM;
    reply->has_model = false;
    reply->values.count = 0;
    reader->skips_values = is_infeasible || contains(status, "no integer solution");
}

static bool word_variable(struct word word, int64_t *variable) {
    return word.length > 1 && word.start[0] == 'x' && is_digit(word.start[1]) &&
           word_integer((struct word){word.start + 1, word.length - 1}, variable) && *variable > 0;
}

// A solver that has been stopped may leave the relaxation's values behind, and claims nothing.
static enum status take_fraction(struct reader *reader, int64_t variable, double value,
                                 struct error *error) {
    if (reader->reply->claim != CLAIM_UNKNOWN)
        return TEXT_FAIL(reader->text, error, STATUS_BAD_INPUT,
                         "x%" PRId64 " is %g, so this solves only the relaxation\n"
                         "Have the solver keep the variables binary.",
                         variable, value);
    reader->reply->has_model = false;
    reader->skips_values = true;
    return STATUS_OK;
}

static enum status read_value(struct reader *reader, struct error *error) {
    struct word word = text_word(reader->text);
    int64_t variable = 0;
    struct decimal value;
    if (word_is(word, "**"))
        word = text_word(reader->text);
    if (word.length > 0 && is_digit(word.start[0]))
        word = text_word(reader->text);
    if (!word_variable(word, &variable) || !word_decimal(text_word(reader->text), &value))
        return STATUS_OK;
    const double real = (double)value.digits * pow(10, value.exponent);
    if (fabs(real - round(real)) > TOLERANCE)
        return take_fraction(reader, variable, real, error);
    reader->reply->has_model = true;
    return reply_assign(reader->text, reader->reply, real > 0.5 ? variable : -variable, error);
}

static enum status read_line(struct reader *reader, struct error *error) {
    struct text *text = reader->text;
    const struct word line = word_trimmed((struct word){text->at, (size_t)(text->end - text->at)});
    if (contains(line, " - objective value")) {
        take_status(reader, line);
    } else if (word_is(line, "Model status")) {
        if (text_next_line(text))
            take_status(reader, text_rest(text));
    } else if (word_is(line, "# Primal solution values")) {
        reader->skips_values |= !text_next_line(text) || !text_accept(text, "Feasible");
    } else if (word_is(line, "# Dual solution values")) {
        reader->skips_values = true;
    } else if (text_accept(text, "solution") && text_accept(text, "status:")) {
        take_status(reader, text_rest(text));
    } else if (!reader->skips_values) {
        return read_value(reader, error);
    }
    return STATUS_OK;
}

enum status reply_read_mip(struct text *text, struct reply *reply, struct error *error) {
    struct reader reader = {.text = text, .reply = reply};
    while (text_next_line(text))
        TRY(read_line(&reader, error));
    // A solution of zeros has no lines.
    reply->has_model |= reply->claim == CLAIM_OPTIMUM;
    return STATUS_OK;
}
