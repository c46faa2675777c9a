// Looks up a name that a user typed in a table of encodings, formats, back ends or the like.
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/status.h"

#include <stddef.h>

// A table's names in order, then NULL.
typedef const char *name_at(size_t index);

// Fails with STATUS_USAGE and a message that lists the names. `kind` is what they name: "encoding".
enum status fail_unknown_name(struct error *error, const char *kind, const char *name,
                              name_at *names);

// The index of `name`, or the failure above.
enum status name_find(const char *kind, const char *name, name_at *names, size_t *index,
                      struct error *error);

#endif
