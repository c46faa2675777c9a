// Allocation with checked sizes. All of the project's memory comes from here and goes back through
// free(), which lets the tests make any one allocation fail.
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stdlib.h>

// Each returns NULL only on failure, also for a count of 0. A failed resize keeps the old block.
void *memory_resize(void *block, size_t count, size_t size);
void *memory_zeroed(size_t count, size_t size);
char *memory_copy_string(const char *text);

#define NEW(type, count) ((type *)memory_resize(NULL, count, sizeof(type)))
#define NEW_ZEROED(type, count) ((type *)memory_zeroed(count, sizeof(type)))

#endif
