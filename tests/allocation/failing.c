#include "tests/allocation/failing.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

enum { MOST_BLOCKS = 1 << 16 };

static atomic_size_t allocations, doomed;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void *blocks[MOST_BLOCKS];
static size_t block_count;

// The linker's --wrap=free gives these their names.
void __real_free(void *block);
void __wrap_free(void *block);

void fail_allocation(size_t index) {
    allocations = 0;
    doomed = index;
}

bool allocation_has_failed(void) {
    return allocations > doomed;
}

size_t live_blocks(void) {
    return block_count;
}

static void *remember(void *block) {
    pthread_mutex_lock(&lock);
    if (!block || block_count == MOST_BLOCKS)
        abort();
    blocks[block_count++] = block;
    pthread_mutex_unlock(&lock);
    return block;
}

// A block that another library allocated is not among ours.
static void forget(const void *block) {
    pthread_mutex_lock(&lock);
    for (size_t i = block_count; i-- > 0;) {
        if (blocks[i] == block) {
            blocks[i] = blocks[--block_count];
            break;
        }
    }
    pthread_mutex_unlock(&lock);
}

void __wrap_free(void *block) {
    forget(block);
    __real_free(block);
}

void *memory_resize(void *block, size_t count, size_t size) {
    if (allocations++ == doomed)
        return NULL;
    forget(block);
    return remember(reallocarray(block, count ? count : 1, size));
}

void *memory_zeroed(size_t count, size_t size) {
    void *block = memory_resize(NULL, count, size);
    return block ? memset(block, 0, count * size) : NULL;
}

char *memory_copy_string(const char *text) {
    return allocations++ == doomed ? NULL : remember(strdup(text));
}
