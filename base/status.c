#include "base/status.h"

#include <stdarg.h>
#include <stdio.h>

void error_record(struct error *error, enum status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void error_prefix(struct error *error, const char *place) {
    const struct error cause = *error;
    error_record(error, cause.status, "%s: %s", place, cause.message);
}
