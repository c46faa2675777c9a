#include "bench/run.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *run_status_name(enum run_status status) {
    static const char *const names[RUN_STATUS_COUNT] = {"missing", "solved", "timeout",
                                                        "memout",  "error",  "wrong"};
    return names[status];
}

void run_mark(struct run *run, enum run_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(run->note, sizeof run->note, format, arguments);
    va_end(arguments);
    run->status = status;
    run->note[strcspn(run->note, "\r\n")] = 0;
    // An entrant's own words end up on our terminal.
    for (char *at = run->note; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
}
