#include "instances/read/formats/record.h"

struct splitter {
    const char *at, *end;
    char delimiter;
};

static bool at_delimiter(const struct splitter *splitter) {
    return splitter->delimiter == ' ' ? is_blank(*splitter->at)
                                      : *splitter->at == splitter->delimiter;
}

static void skip_padding(struct splitter *splitter) {
    while (splitter->at < splitter->end && is_blank(*splitter->at) &&
           (splitter->delimiter == ' ' || !at_delimiter(splitter)))
        splitter->at++;
}

// Up to the closing quote, or the end of the line.
static void copy_quoted(struct record *record, struct splitter *splitter) {
    while (record->is_open && splitter->at < splitter->end) {
        const char character = *splitter->at++;
        const bool is_doubled =
            character == '"' && splitter->at < splitter->end && *splitter->at == '"';
        splitter->at += is_doubled;
        record->is_open = character != '"' || is_doubled;
        if (record->is_open)
            record->bytes.items[record->bytes.count++] = character;
    }
}

// Up to the delimiter, without the blanks before it. A quote in here is an ordinary character.
static void copy_bare(struct record *record, struct splitter *splitter) {
    size_t kept = record->bytes.count;
    for (; splitter->at < splitter->end && !at_delimiter(splitter); splitter->at++) {
        record->bytes.items[record->bytes.count++] = *splitter->at;
        kept = is_blank(*splitter->at) ? kept : record->bytes.count;
    }
    record->bytes.count = kept;
}

bool record_add_line(struct record *record, struct word line, char delimiter) {
    struct splitter splitter = {line.start, line.start + line.length, delimiter};
    if (record->is_open)
        record->bytes.items[record->ends.items[--record->ends.count]] = '\n';
    else
        record->bytes.count = record->ends.count = 0;
    if (!ARRAY_RESERVE(&record->bytes, record->bytes.count + line.length + 1))
        return false;
    for (;; splitter.at++) {
        if (!record->is_open) {
            skip_padding(&splitter);
            record->is_open = splitter.at < splitter.end && *splitter.at == '"';
            splitter.at += record->is_open;
        }
        copy_quoted(record, &splitter);
        copy_bare(record, &splitter);
        if (!ARRAY_PUSH(&record->ends, record->bytes.count))
            return false;
        record->bytes.items[record->bytes.count++] = '\0';
        if (splitter.at == splitter.end)
            return true;
    }
}

enum status record_read(struct record *record, struct text *text, char delimiter, bool *is_row,
                        struct error *error) {
    const int64_t first_line = text->line + 1;
    do {
        *is_row = text_next_raw_line(text);
        const struct word line = {text->at, (size_t)(text->end - text->at)};
        TRY(status_of_memory(!*is_row || record_add_line(record, line, delimiter), error));
    } while (*is_row && record->is_open);
    if (record->is_open)
        return TEXT_FAIL_AT(text, first_line, error, STATUS_BAD_INPUT,
                            "a quote opens here and never closes");
    return STATUS_OK;
}

struct word record_field(const struct record *record, size_t index) {
    if (index >= record->ends.count)
        return (struct word){"", 0};
    const size_t start = index ? record->ends.items[index - 1] + 1 : 0;
    return (struct word){record->bytes.items + start, record->ends.items[index] - start};
}

size_t record_width(const struct record *record) {
    size_t width = record->ends.count;
    while (width && !word_trimmed(record_field(record, width - 1)).length)
        width--;
    return width;
}

void record_free(struct record *record) {
    ARRAY_FREE(&record->bytes);
    ARRAY_FREE(&record->ends);
}
