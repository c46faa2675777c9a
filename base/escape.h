// Writes a name from the input so that it stays text. Bytes that are not UTF-8 become U+FFFD.
#ifndef BASE_ESCAPE_H
#define BASE_ESCAPE_H

#include "base/output.h"

// A JSON string, with its quotes.
void escape_json(struct output *output, const char *text);

// XML or HTML text, fit for an element or a quoted attribute.
void escape_xml(struct output *output, const char *text);

// A CSV field. One that a spreadsheet would run as a formula gets an apostrophe in front.
void escape_csv(struct output *output, const char *text);

// One word for a POSIX shell. It may name a file, so every byte is kept.
void escape_shell(struct output *output, const char *text);

#endif
