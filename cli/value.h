// The values that an option accepts.
#ifndef CLI_VALUE_H
#define CLI_VALUE_H

#include "cli/command.h"

// A value that is not accepted is STATUS_USAGE.
enum status value_check(const struct option *option, const char *value, struct error *error);

// Lists the choices of an OPTION_CHOICE as "a, b or c".
enum { CHOICES_TEXT_SIZE = 400 };
void value_choices(const struct option *option, char text[CHOICES_TEXT_SIZE]);

#endif
