// Disjoint sets. `parent` starts as the identity, and a set's root is its least member.
#ifndef BASE_UNION_FIND_H
#define BASE_UNION_FIND_H

#include <stdint.h>

static inline uint32_t set_root(uint32_t *parent, uint32_t member) {
    while (parent[member] != member) {
        parent[member] = parent[parent[member]];
        member = parent[member];
    }
    return member;
}

// Returns the root of the union.
static inline uint32_t sets_unite(uint32_t *parent, uint32_t a, uint32_t b) {
    a = set_root(parent, a);
    b = set_root(parent, b);
    return a < b ? (parent[b] = a) : (parent[a] = b);
}

// Replaces each parent by the number of its set, in the order of the roots. Returns their count.
static inline uint32_t sets_number(uint32_t *parent, uint32_t count) {
    uint32_t sets = 0;
    for (uint32_t i = 0; i < count; i++)
        parent[i] = parent[i] == i ? sets++ : parent[parent[i]];
    return sets;
}

#endif
