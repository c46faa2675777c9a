#include "base/memory.h"

#include <string.h>

void *memory_resize(void *block, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes))
        return NULL;
    return realloc(block, bytes ? bytes : 1);
}

void *memory_zeroed(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

char *memory_copy_string(const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = NEW(char, size);
    return copy ? memcpy(copy, text, size) : NULL;
}
