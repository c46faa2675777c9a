// Draws a small result with characters.
#ifndef INSTANCES_WRITE_TERMINAL_H
#define INSTANCES_WRITE_TERMINAL_H

#include "base/output.h"
#include "instances/result.h"

struct terminal {
    int columns;        // The width to stay within.
    bool colour;        // Whether to use ANSI colours.
    const char *prefix; // Starts each line: "c " keeps a text result readable by programs.
};

// A result that is too large gets one line that says so and points to --svg. False when out of
// memory.
bool terminal_draw(struct output *output, const struct instance *instance,
                   const struct result *result, struct terminal terminal);

#endif
