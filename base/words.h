// The words of a command line, split as a shell would split them but never expanded.
#ifndef BASE_WORDS_H
#define BASE_WORDS_H

#include "base/array.h"
#include "base/status.h"

// The array owns its words. Unless it is empty, items[count] is NULL.
typedef ARRAY(char *) word_array;

// Splits at blanks; quotes group words, and a backslash protects the next character. An empty
// command or an open quote is STATUS_USAGE. On failure `words` is empty.
enum status words_split(const char *command, word_array *words, struct error *error);

// Replaces `placeholder` wherever it stands in a word, and says in `found` whether it did.
bool words_replace(word_array *words, const char *placeholder, const char *value, bool *found);
bool words_append(word_array *words, const char *word);
void words_free(word_array *words);

#endif
