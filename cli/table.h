// The commands. A new one is a file in cli/commands/ and its name in table.c.
#ifndef CLI_TABLE_H
#define CLI_TABLE_H

#include "cli/command.h"

// In the order of the help. NULL past the end.
const struct command *command_at(size_t index);

// The command's options from all of its tables, then --help. NULL past the end.
const struct option *command_option(const struct command *command, size_t index);

#endif
