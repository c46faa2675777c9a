// Sorts literals with Batcher's odd-even merges, cut down to a window of the outputs.
#ifndef ENCODER_CARDINALITY_NETWORK_H
#define ENCODER_CARDINALITY_NETWORK_H

#include "encoder/cardinality/encoding.h"

enum network_kind {
    NETWORK_PURE,  // Comparators only.
    NETWORK_MIXED, // A merge is written out as in the totalizer wherever that is smaller.
};

// Writes the window's digits of the count of `inputs` to `digits`. The window lies in 1 to `count`.
bool network_sort(enum network_kind kind, struct sink *sink, const int *inputs, int64_t count,
                  struct window window, struct arena *scratch, int *digits);

#endif
