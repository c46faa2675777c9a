// The one growable array. A zeroed array is empty. The macros take a pointer to the array and may
// evaluate it more than once.
#ifndef BASE_ARRAY_H
#define BASE_ARRAY_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        size_t count, capacity;                                                                    \
    }

typedef ARRAY(char) char_array;
typedef ARRAY(int) int_array;
typedef ARRAY(uint32_t) u32_array;
typedef ARRAY(int64_t) i64_array;

// `items` is the address of the array's pointer. Use the macros.
bool array_grow(void *items, size_t *capacity, size_t wanted, size_t size);

// Makes room for `wanted` items in all. False, with the array unchanged, when out of memory.
#define ARRAY_RESERVE(array, wanted)                                                               \
    ((wanted) <= (array)->capacity ||                                                              \
     array_grow(&(array)->items, &(array)->capacity, wanted, sizeof *(array)->items))

// Appends a value, which may be a compound literal. False when out of memory.
#define ARRAY_PUSH(array, ...)                                                                     \
    (ARRAY_RESERVE(array, (array)->count + 1) &&                                                   \
     ((array)->items[(array)->count] = (__VA_ARGS__), ++(array)->count))

// Appends all of another array of the same type. False when out of memory.
#define ARRAY_APPEND(array, other)                                                                 \
    (!(other)->count || (ARRAY_RESERVE(array, (array)->count + (other)->count) &&                  \
                         memcpy((array)->items + (array)->count, (other)->items,                   \
                                (other)->count * sizeof *(array)->items) &&                        \
                         ((array)->count += (other)->count)))

#define ARRAY_FREE(array)                                                                          \
    (free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

// The length of a fixed array.
#define COUNT_OF(fixed) (sizeof(fixed) / sizeof *(fixed))

#endif
