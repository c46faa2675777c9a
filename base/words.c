#include "base/words.h"

#include <ctype.h>
#include <string.h>

// Takes over `word`, also on failure.
static bool append_owned(word_array *words, char *word) {
    if (!word || !ARRAY_RESERVE(words, words->count + 2)) {
        free(word);
        return false;
    }
    words->items[words->count++] = word;
    words->items[words->count] = NULL;
    return true;
}

bool words_append(word_array *words, const char *word) {
    return append_owned(words, memory_copy_string(word));
}

// Copies the word at `from` without its quotes. Returns its end, or NULL if a quote stays open.
static const char *unquote_word(const char *from, char *to) {
    char quote = 0;
    for (; *from && (quote || !isspace((unsigned char)*from)); from++) {
        const bool escapes = *from == '\\' && from[1] && quote != '\'' &&
                             (!quote || from[1] == '"' || from[1] == '\\');
        if (escapes)
            *to++ = *++from;
        else if (*from == quote)
            quote = 0;
        else if (!quote && (*from == '"' || *from == '\''))
            quote = *from;
        else
            *to++ = *from;
    }
    *to = 0;
    return quote ? NULL : from;
}

enum status words_split(const char *command, word_array *words, struct error *error) {
    *words = (word_array){0};
    char *word = NEW(char, strlen(command) + 1);
    if (!word)
        return fail_no_memory(error);
    enum status status = STATUS_OK;
    for (const char *at = command; status == STATUS_OK && *at;) {
        if (isspace((unsigned char)*at)) {
            at++;
            continue;
        }
        at = unquote_word(at, word);
        if (at)
            status = status_of_memory(words_append(words, word), error);
        else
            status = FAIL(error, STATUS_USAGE, "a quote is not closed in the command: %s", command);
    }
    free(word);
    if (status == STATUS_OK && words->count == 0)
        status = FAIL(error, STATUS_USAGE, "the command is empty");
    if (status != STATUS_OK)
        words_free(words);
    return status;
}

static char *replace_all(const char *word, const char *placeholder, const char *value) {
    const size_t length = strlen(placeholder);
    size_t size = strlen(word) + 1;
    for (const char *at = strstr(word, placeholder); at; at = strstr(at + length, placeholder))
        size += strlen(value);
    char *replaced = NEW(char, size);
    if (!replaced)
        return NULL;
    char *to = replaced;
    for (const char *at = strstr(word, placeholder); at; at = strstr(word, placeholder)) {
        to = stpcpy(mempcpy(to, word, (size_t)(at - word)), value);
        word = at + length;
    }
    stpcpy(to, word);
    return replaced;
}

bool words_replace(word_array *words, const char *placeholder, const char *value, bool *found) {
    *found = false;
    for (size_t i = 0; i < words->count; i++) {
        if (!strstr(words->items[i], placeholder))
            continue;
        char *replaced = replace_all(words->items[i], placeholder, value);
        if (!replaced)
            return false;
        free(words->items[i]);
        words->items[i] = replaced;
        *found = true;
    }
    return true;
}

void words_free(word_array *words) {
    for (size_t i = 0; i < words->count; i++)
        free(words->items[i]);
    ARRAY_FREE(words);
}
