#include "instances/read/reader.h"

#include <stdarg.h>
#include <stdio.h>

void reader_warn(const struct reader *reader, int64_t line, const char *format, ...) {
    // After a failure to read, whatever looks odd is only a consequence.
    if (!reader->options->warn || source_failed(&reader->text->source))
        return;
    struct error warning = {0};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning.message, sizeof warning.message, format, arguments);
    va_end(arguments);
    text_locate(reader->text, line, &warning);
    reader->options->warn(reader->options->context, warning.message);
}
