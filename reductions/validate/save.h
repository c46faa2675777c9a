// Keeps a subject that has failed, in a file that reproduces the failure.
#ifndef REDUCTIONS_VALIDATE_SAVE_H
#define REDUCTIONS_VALIDATE_SAVE_H

#include "reductions/validate/validation.h"

// Shrinks a graph first. `check` is the index of the check that it failed. The file is new, in the
// validation's folder, and the caller frees `path`.
enum status save_failure(const struct validation *validation, struct subject *subject, size_t check,
                         char **path, struct error *error);

#endif
