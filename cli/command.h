// What a command is made of. Each file in cli/commands/ defines one `struct command`; its table of
// options drives the parser, --help, the man page and the completion script.
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/status.h"
#include "base/stop.h"

#include <stddef.h>
#include <stdint.h>

enum exit_code { EXIT_ANSWERED = 0, EXIT_CHECK_FAILED = 1, EXIT_ERROR = 2, EXIT_STOPPED = 3 };

enum option_type {
    OPTION_FLAG,
    OPTION_INTEGER, // From `least` to `most`.
    OPTION_REAL,    // From `least` to `most`.
    OPTION_TEXT,
    OPTION_FILE,   // A file or folder to write, which must not be one of the operands.
    OPTION_CHOICE, // One of the names that `choice` gives.
};

struct option {
    const char *name; // Without the dashes: "time-limit". NULL ends a table.
    char letter;      // The short form, or 0.
    enum option_type type;
    const char *value;    // What the help calls its value: "SECONDS".
    const char *fallback; // The default, as a user would type it, or NULL.
    const char *help;
    int64_t least, most;
    const char *(*choice)(size_t index); // NULL past the end.
};

// A command line that has been checked against the command's options.
struct arguments;

struct command {
    const char *name;
    const char *operands;    // For the usage line: "INPUT RESULT".
    const char *summary;     // One line, without a full stop.
    const char *description; // Paragraphs, wrapped when printed.
    const char *example;     // Command lines, one to a line.
    size_t least_operands, most_operands;
    const struct option *const *options; // Tables, ended by NULL. Commands may share a table.
    // `code` starts as EXIT_ANSWERED. A failure is printed by main, and decides the exit code.
    enum status (*run)(const struct arguments *arguments, int *code, struct error *error);
};

size_t operand_count(const struct arguments *arguments);
const char *operand(const struct arguments *arguments, size_t index);

// By the option's name. Each gives the last value on the command line, else the fallback, else
// NULL or 0.
bool option_given(const struct arguments *arguments, const char *name);
const char *option_text(const struct arguments *arguments, const char *name);
int64_t option_integer(const struct arguments *arguments, const char *name);
double option_real(const struct arguments *arguments, const char *name);

// For an option that may repeat: its values in order, then NULL.
const char *option_text_at(const struct arguments *arguments, const char *name, size_t index);

#endif
