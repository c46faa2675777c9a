#include "cli/value.h"

#include "cli/nearest.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void value_choices(const struct option *option, char text[CHOICES_TEXT_SIZE]) {
    text[0] = '\0';
    for (size_t i = 0; option->choice(i); i++) {
        const char *joint = i == 0 ? "" : option->choice(i + 1) ? ", " : " or ";
        const size_t used = strlen(text);
        snprintf(text + used, CHOICES_TEXT_SIZE - used, "%s%s", joint, option->choice(i));
    }
}

static enum status check_choice(const struct option *option, const char *value,
                                struct error *error) {
    struct nearest nearest = {.typed = value};
    for (size_t i = 0; option->choice(i); i++) {
        if (strcmp(value, option->choice(i)) == 0)
            return STATUS_OK;
        nearest_offer(&nearest, option->choice(i));
    }
    char choices[CHOICES_TEXT_SIZE];
    value_choices(option, choices);
    if (nearest.best)
        return FAIL(error, STATUS_USAGE, "--%s takes %s, not '%s'\nDid you mean '%s'?",
                    option->name, choices, value, nearest.best);
    return FAIL(error, STATUS_USAGE, "--%s takes %s, not '%s'", option->name, choices, value);
}

static bool is_in_range(const struct option *option, const char *value) {
    char *end = NULL;
    bool within = false;
    errno = 0;
    if (option->type == OPTION_INTEGER) {
        const int64_t number = strtoll(value, &end, 10);
        within = option->least <= number && number <= option->most;
    } else {
        const double number = strtod(value, &end);
        within = (double)option->least <= number && number <= (double)option->most;
    }
    return within && errno == 0 && end != value && *end == '\0';
}

enum status value_check(const struct option *option, const char *value, struct error *error) {
    const bool whole = option->type == OPTION_INTEGER;
    if (option->type == OPTION_CHOICE)
        return check_choice(option, value, error);
    if ((whole || option->type == OPTION_REAL) && !is_in_range(option, value))
        return FAIL(error, STATUS_USAGE,
                    "--%s takes a %snumber from %" PRId64 " to %" PRId64 ", not '%s'", option->name,
                    whole ? "whole " : "", option->least, option->most, value);
    if (!value[0])
        return FAIL(error, STATUS_USAGE, "--%s takes %s, not an empty word", option->name,
                    option->value);
    return STATUS_OK;
}
