// The lines of the store's files: a key, then values. Any bytes survive in a value, because those
// that the text layer would change are written as %XX.
#ifndef BENCH_STORE_FIELDS_H
#define BENCH_STORE_FIELDS_H

#include "base/output.h"
#include "instances/read/text.h"

// The first line is "rectcover KIND VERSION".
void field_write_version(struct output *output, const char *kind);
enum status field_read_version(struct text *text, const char *kind, struct error *error);

// Each of these writes a whole line. A number of NO_COVER is spelt "none".
void field_write_number(struct output *output, const char *key, int64_t value);
void field_write_text(struct output *output, const char *key, const char *value);

// Each of these reads the next line, which must start with `key`. A text must fit in `size` bytes.
enum status field_read_key(struct text *text, const char *key, struct error *error);
enum status field_read_number(struct text *text, const char *key, int64_t *value,
                              struct error *error);
enum status field_read_text(struct text *text, const char *key, char *value, size_t size,
                            struct error *error);

// The rest of the current line, as a text.
enum status field_read_rest(struct text *text, char *value, size_t size, struct error *error);

// A hash of 63 bits, which `hash` continues. It tells apart what differs by accident.
int64_t hash_bytes(int64_t hash, const char *bytes, size_t size);

#endif
