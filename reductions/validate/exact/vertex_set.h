// Sets of vertices as rows of bits, each `words` long.
#ifndef REDUCTIONS_VALIDATE_EXACT_VERTEX_SET_H
#define REDUCTIONS_VALIDATE_EXACT_VERTEX_SET_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define NO_VERTEX UINT32_MAX

static inline bool vertices_have(const uint64_t *set, uint32_t v) {
    return set[v / 64] >> (v % 64) & 1;
}

static inline void vertices_add(uint64_t *set, uint32_t v) {
    set[v / 64] |= UINT64_C(1) << (v % 64);
}

static inline void vertices_drop(uint64_t *set, uint32_t v) {
    set[v / 64] &= ~(UINT64_C(1) << (v % 64));
}

// The first member from `from` on, or NO_VERTEX.
static inline uint32_t vertices_next(const uint64_t *set, uint32_t from, size_t words) {
    uint64_t mask = UINT64_MAX << (from % 64);
    for (uint32_t word = from / 64; word < words; word++, mask = UINT64_MAX)
        if (set[word] & mask)
            return 64 * word + (uint32_t)__builtin_ctzll(set[word] & mask);
    return NO_VERTEX;
}

// The loop's body may change the set.
#define FOR_VERTEX(v, set, words)                                                                  \
    for (uint32_t v /* NOLINT(bugprone-macro-parentheses): a name */                               \
         = vertices_next(set, 0, words);                                                           \
         (v) != NO_VERTEX; (v) = vertices_next(set, (v) + 1, words))

// Each of these changes `set`, and returns it.
static inline uint64_t *vertices_copy(uint64_t *set, const uint64_t *other, size_t words) {
    return memcpy(set, other, words * sizeof *set);
}

static inline uint64_t *vertices_unite(uint64_t *set, const uint64_t *other, size_t words) {
    for (size_t i = 0; i < words; i++)
        set[i] |= other[i];
    return set;
}

static inline uint64_t *vertices_intersect(uint64_t *set, const uint64_t *other, size_t words) {
    for (size_t i = 0; i < words; i++)
        set[i] &= other[i];
    return set;
}

static inline uint64_t *vertices_subtract(uint64_t *set, const uint64_t *other, size_t words) {
    for (size_t i = 0; i < words; i++)
        set[i] &= ~other[i];
    return set;
}

static inline int vertices_in_both(const uint64_t *a, const uint64_t *b, size_t words) {
    int count = 0;
    for (size_t i = 0; i < words; i++)
        for (uint64_t both = a[i] & b[i]; both; both &= both - 1)
            count++;
    return count;
}

#endif
