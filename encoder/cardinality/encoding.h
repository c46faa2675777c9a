// What a cardinality encoding provides. A new one is a file in this folder and a row in
// cardinality.c, which deals with the bounds that need no counting.
#ifndef ENCODER_CARDINALITY_ENCODING_H
#define ENCODER_CARDINALITY_ENCODING_H

#include "base/arena.h"
#include "encoder/cardinality/cardinality.h"
#include "encoder/cardinality/unary.h"

// What is to be counted. There are at least two inputs, and 0 <= least <= most < count.
struct tally {
    const int *inputs;
    int64_t count;
    int64_t least, most; // The bounds that may be asked for.
    bool fixed;          // Then least == most, and more than that may be forbidden outright.
    struct sink *sink;
    struct arena *arena;
};

struct encoding {
    const char *name;
    bool propagates; // Unit propagation alone finds every input that the bound forces to be false.
    bool is_lazy;    // It adds clauses only for the bounds that are asked for.

    // What `build` and one `flag` add; if lazy, what all of them do. Reads only the tally's
    // numbers.
    struct formula_size (*predict)(const struct tally *tally);

    // Returns what `flag` needs, in the arena, or NULL when out of memory. Keeps no input array.
    void *(*build)(const struct tally *tally);

    // Makes `flag` true if more than `bound` inputs are. It is NEVER exactly for a fixed bound.
    void (*flag)(const struct tally *tally, void *built, int64_t bound, int flag);
};

extern const struct encoding SEQCOUNTER, TOTALIZER, MTOTALIZER, KMTOTALIZER, SORTNET, CARDNET,
    ADDER;

// The digits of the count that tell whether it passes each bound.
static inline struct window tally_window(const struct tally *tally) {
    return (struct window){tally->least + 1, tally->most + 1};
}

static inline void size_add(struct formula_size *total, struct formula_size size, uint64_t times) {
    total->variables += times * size.variables;
    total->clauses += times * size.clauses;
}

// What "smaller" means.
static inline uint64_t size_weight(struct formula_size size) {
    return size.variables + size.clauses;
}

// Adds up `node_size` over the tree that halves `count` inputs down to single ones. A level has
// nodes of at most two sizes, so this takes logarithmic time.
static inline struct formula_size
size_of_tree(int64_t count, struct formula_size (*node_size)(void *context, int64_t inputs),
             void *context) {
    struct formula_size total = {0};
    for (int64_t nodes = 1; nodes < count; nodes *= 2) {
        const int64_t smaller = count / nodes, larger_nodes = count % nodes;
        if (smaller > 1)
            size_add(&total, node_size(context, smaller), (uint64_t)(nodes - larger_nodes));
        if (larger_nodes > 0)
            size_add(&total, node_size(context, smaller + 1), (uint64_t)larger_nodes);
    }
    return total;
}

#endif
