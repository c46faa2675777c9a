#include "base/extension.h"

#include "base/array.h"

#include <string.h>

// Takes `ending` off the first `length` characters, if they end with it.
static bool strip(const char *path, size_t *length, const char *ending) {
    const size_t size = strlen(ending);
    if (*length < size || strncasecmp(path + *length - size, ending, size) != 0)
        return false;
    *length -= size;
    return true;
}

bool path_has_extension(const char *path, const char *extension) {
    static const char *const packed[] = {".gz", ".bz2", ".xz"};
    size_t length = strlen(path);
    for (size_t i = 0; i < COUNT_OF(packed); i++)
        if (strip(path, &length, packed[i]))
            break;
    return strip(path, &length, extension);
}
