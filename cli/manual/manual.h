// The man page and the completion script, made from the table of commands when the project is
// built.
#ifndef CLI_MANUAL_MANUAL_H
#define CLI_MANUAL_MANUAL_H

#include "base/output.h"

void write_man_page(struct output *output);
void write_bash_completion(struct output *output);

#endif
