// The chords of one direction are filed in a segment tree over the grid lines that they meet, in
// order within each node. Those that meet a chord of the other direction are then one span of each
// node above its line.
#include "solvers/polynomial/chords.h"

#include "base/minmax.h"
#include "instances/limits.h"
#include "instances/matrix.h"

#include <inttypes.h>

bool chords_find(const struct shape *shape, struct arena *arena, struct chords *chords) {
    // Two slabs meet where one of them ends on the right, so there are at most two pairs a slab.
    *chords = (struct chords){0, (uint32_t)shape->height + 1,
                              TAKE(arena, struct chord, 2 * (size_t)shape->count)};
    if (!chords->items)
        return false;
    for (uint32_t i = 0; i < shape->count; i++) {
        const struct box upper = shape->slabs[shape->by_bottom[i]];
        const struct span below = shape->below[shape->by_bottom[i]];
        for (uint32_t j = below.begin; j < below.end; j++) {
            const struct box lower = shape->slabs[j];
            if (upper.left != lower.left && upper.right != lower.right)
                chords->items[chords->count++] = (struct chord){
                    lower.top, MAX(upper.left, lower.left), MIN(upper.right, lower.right)};
        }
    }
    return true;
}

enum { MOST_NODES = 64 }; // For one chord: two on each level.

// The nodes whose leaves are together the lines that the chord meets. Returns their number.
static uint32_t nodes_of(struct chord chord, uint32_t lines, uint32_t *nodes) {
    uint32_t count = 0;
    for (uint32_t low = lines + (uint32_t)chord.from, high = lines + (uint32_t)chord.to + 1;
         low < high; low = (low + 1) / 2, high /= 2) {
        if (low % 2)
            nodes[count++] = low;
        if (high % 2)
            nodes[count++] = high - 1;
    }
    return count;
}

static enum status check_entries(size_t entries, struct error *error) {
    if (entries <= LIMIT_MATRIX_ENTRIES)
        return STATUS_OK;
    return FAIL(error, STATUS_LIMIT,
                "a piece's chords take %zu entries, past the limit of %" PRId64, entries,
                LIMIT_MATRIX_ENTRIES);
}

static enum status file_chords(const struct chords *chords, uint32_t lines, struct arena *arena,
                               struct lists *tree, struct error *error) {
    uint32_t nodes[MOST_NODES];
    size_t entries = 0;
    for (uint32_t i = 0; i < chords->count; i++)
        entries += nodes_of(chords->items[i], lines, nodes);
    TRY(check_entries(entries, error));
    struct lists by_chord;
    if (!lists_init(&by_chord, chords->count, entries, arena))
        return fail_no_memory(error);
    for (uint32_t i = 0; i < chords->count; i++) {
        lists_open(&by_chord);
        const uint32_t count = nodes_of(chords->items[i], lines, nodes);
        for (uint32_t j = 0; j < count; j++)
            lists_append(&by_chord, nodes[j]);
    }
    return status_of_memory(lists_transpose(&by_chord, 2 * lines, arena, tree), error);
}

// For each of their grid lines, and one more, the first chord on it or beyond.
static uint32_t *first_chords(const struct chords *chords, struct arena *arena) {
    uint32_t *first = TAKE(arena, uint32_t, (size_t)chords->lines + 1), next = 0;
    for (uint32_t line = 0; first && line <= chords->lines; line++) {
        while (next < chords->count && (uint32_t)chords->items[next].at < line)
            next++;
        first[line] = next;
    }
    return first;
}

// The first entry of the node that is the chord `least` or a later one.
static uint32_t first_entry(const struct lists *tree, uint32_t node, uint32_t least) {
    uint32_t low = tree->first[node];
    for (uint32_t high = tree->first[node + 1]; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (tree->items[middle] < least)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

enum status chords_meet(const struct chords *chords, const struct chords *across,
                        struct arena *arena, struct side *side, struct error *error) {
    struct lists tree;
    TRY(file_chords(across, chords->lines, arena, &tree, error));
    size_t most_spans = 0;
    for (uint32_t i = 0; i < chords->count; i++)
        for (uint32_t node = chords->lines + (uint32_t)chords->items[i].at; node; node /= 2)
            most_spans += list_size(&tree, node) > 0;
    TRY(check_entries(most_spans, error));
    const uint32_t *first = first_chords(across, arena);
    *side = (struct side){
        .count = chords->count,
        .entry_count = lists_entries(&tree),
        .entries = tree.items,
        .first_span = TAKE(arena, uint32_t, (size_t)chords->count + 1),
        .spans = TAKE(arena, struct span, most_spans),
    };
    if (!first || !side->first_span || !side->spans)
        return fail_no_memory(error);

    uint32_t count = side->first_span[0] = 0;
    for (uint32_t i = 0; i < chords->count; i++) {
        const struct chord chord = chords->items[i];
        for (uint32_t node = chords->lines + (uint32_t)chord.at; node; node /= 2) {
            const uint32_t begin = first_entry(&tree, node, first[chord.from]);
            if (begin < tree.first[node + 1] && tree.items[begin] < first[chord.to + 1])
                side->spans[count++] =
                    (struct span){begin, first_entry(&tree, node, first[chord.to + 1])};
        }
        side->first_span[i + 1] = count;
    }
    return STATUS_OK;
}
