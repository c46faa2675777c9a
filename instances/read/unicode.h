// Brings text into UTF-8, however it was saved.
#ifndef INSTANCES_READ_UNICODE_H
#define INSTANCES_READ_UNICODE_H

#include "instances/read/source.h"

// Skips a byte-order mark. If the source is UTF-16 or UTF-32, marked or not, it gives UTF-8 from
// now on. Binary formats pass unchanged.
void unicode_decode_source(struct source *source);

// Copies a line to `decoded`, with a NUL after it, from Windows-1252 unless it is valid UTF-8. With
// `simplify`, typographic spaces and minus signs become the plain ones. False when out of memory.
bool unicode_decode_line(const char *line, size_t size, bool simplify, char_array *decoded);

#endif
