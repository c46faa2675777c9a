#include "instances/read/formats/listing.h"

#include "instances/limits.h"

#include <inttypes.h>

static bool accept_budget(struct text *text) {
    return (*text->at == 'k' || *text->at == 'K') && text_accept(text, "k");
}

enum likeness listing_detect(struct text *text, const char *kind) {
    if (!text_next_statement(text) || (accept_budget(text) && !text_next_statement(text)))
        return UNLIKE;
    return text_accept(text, "p") && text_accept(text, kind) ? CERTAIN : UNLIKE;
}

static enum status read_budget(const struct reader *reader, struct error *error) {
    if (reader->instance->budget != NO_BUDGET)
        return TEXT_FAIL(reader->text, error, STATUS_BAD_INPUT, "this is the second 'k' line");
    TRY(text_integer(reader->text, "the budget", 0, INT64_MAX, &reader->instance->budget, error));
    return text_expect_line_end(reader->text, error);
}

static enum status read_header(const struct listing *listing, int64_t *count, struct error *error) {
    struct text *text = listing->reader->text;
    if (text_next_statement(text) && accept_budget(text)) {
        TRY(read_budget(listing->reader, error));
        text_next_statement(text);
    }
    if (!text_accept(text, "p") || !text_accept(text, listing->kind))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "expected the header 'p %s %sCOUNT'",
                         listing->kind, listing->has_grid ? "WIDTH HEIGHT " : "");
    struct rect *bounds = &listing->reader->instance->bounds;
    if (listing->has_grid) {
        TRY(text_integer(text, "the grid's width", 0, LIMIT_COORDINATE, &bounds->right, error));
        TRY(text_integer(text, "the grid's height", 0, LIMIT_COORDINATE, &bounds->bottom, error));
    }
    TRY(text_integer(text, "the header's count", 0, INT64_MAX, count, error));
    if (*count > listing->limit)
        return TEXT_FAIL(text, error, STATUS_LIMIT, "%" PRId64 " %s are past the limit of %" PRId64,
                         *count, listing->items, listing->limit);
    const __int128 cells = (__int128)bounds->right * bounds->bottom;
    if (listing->lists_cells && *count && cells > LIMIT_MATRIX_ENTRIES / *count)
        return TEXT_FAIL(text, error, STATUS_LIMIT,
                         "the %s have more entries than the limit of %" PRId64
                         "\nGive the rectangles as 'p rect'.",
                         listing->items, LIMIT_MATRIX_ENTRIES);
    return text_expect_line_end(text, error);
}

enum status listing_read(const struct listing *listing, struct error *error) {
    struct text *text = listing->reader->text;
    int64_t promised = 0;
    int64_t found = 0;
    TRY(read_header(listing, &promised, error));
    const int64_t header_line = text->line;
    while (text_next_statement(text)) {
        if (accept_budget(text)) {
            TRY(read_budget(listing->reader, error));
            continue;
        }
        if (found++ == promised)
            return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                             "the header counts %" PRId64 " %s, but more follows here: '%s'",
                             promised, listing->items, word_shown(text_rest(text)).text);
        TRY(listing->read_item(listing, error));
    }
    if (found == promised)
        return STATUS_OK;
    return TEXT_FAIL_AT(text, header_line, error, STATUS_BAD_INPUT,
                        "the header counts %" PRId64 " %s, but the file ends after %" PRId64,
                        promised, listing->items, found);
}

enum status listing_expect(struct text *text, const char *keyword, const char *form,
                           struct error *error) {
    if (text_accept(text, keyword))
        return STATUS_OK;
    return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "expected '%s', not '%s'", form,
                     word_shown(text_rest(text)).text);
}
