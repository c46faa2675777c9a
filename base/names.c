#include "base/names.h"

#include <stdio.h>
#include <string.h>

enum status fail_unknown_name(struct error *error, const char *kind, const char *name,
                              name_at *names) {
    char list[sizeof error->message / 2] = "";
    for (size_t i = 0; names(i); i++) {
        const size_t used = strlen(list);
        const char *separator = names(i + 1) ? ", " : " or ";
        snprintf(list + used, sizeof list - used, "%s%s", i ? separator : "", names(i));
    }
    return FAIL(error, STATUS_USAGE, "unknown %s '%.200s'\nChoose %s.", kind, name, list);
}

enum status name_find(const char *kind, const char *name, name_at *names, size_t *index,
                      struct error *error) {
    for (*index = 0; names(*index); ++*index)
        if (strcmp(names(*index), name) == 0)
            return STATUS_OK;
    return fail_unknown_name(error, kind, name, names);
}
