// Stands in for base/memory.c: fails one chosen allocation, and counts the blocks not yet freed.
#ifndef TESTS_ALLOCATION_FAILING_H
#define TESTS_ALLOCATION_FAILING_H

#include <stdbool.h>
#include <stddef.h>

// Lets this many allocations succeed, fails the next, and lets the rest succeed.
void fail_allocation(size_t index);
bool allocation_has_failed(void);

size_t live_blocks(void);

#endif
