#include "base/array.h"

#include <string.h>

bool array_grow(void *items, size_t *capacity, size_t wanted, size_t size) {
    size_t grown = *capacity < 8 ? 16 : 2 * *capacity;
    if (grown < wanted)
        grown = wanted;
    void *block = NULL;
    memcpy(&block, items, sizeof block);
    block = memory_resize(block, grown, size);
    if (!block)
        return false;
    memcpy(items, &block, sizeof block);
    *capacity = grown;
    return true;
}
