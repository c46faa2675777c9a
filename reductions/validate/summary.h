// Writes the score of a validation. It is `complete` unless a signal or an error ended it early.
#ifndef REDUCTIONS_VALIDATE_SUMMARY_H
#define REDUCTIONS_VALIDATE_SUMMARY_H

#include "base/output.h"
#include "reductions/validate/validation.h"

// The findings, a table with a row for each check, and a closing sentence.
void summary_write_text(struct output *output, const struct validation *validation, bool complete);

void summary_write_json(struct output *output, const struct validation *validation, bool complete);

#endif
