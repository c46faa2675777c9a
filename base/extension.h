// What a file's name says about its format.
#ifndef BASE_EXTENSION_H
#define BASE_EXTENSION_H

#include <stdbool.h>

// In any letter case, and before any .gz, .bz2 or .xz. `extension` starts with its dot.
bool path_has_extension(const char *path, const char *extension);

#endif
