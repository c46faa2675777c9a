// The vertical chords are filed in a segment tree over the horizontal grid lines, each node's by
// ascending x. Those that meet a horizontal chord are then one span of each node above its line.
#include "solvers/polynomial/chords.h"

#include "base/minmax.h"
#include "instances/limits.h"

#include <inttypes.h>

bool chords_find(const struct shape *shape, struct arena *arena, struct chords *chords) {
    // Two slabs meet where one of them ends on the right, so there are at most two pairs a slab.
    *chords = (struct chords){0, TAKE(arena, struct chord, 2 * (size_t)shape->count)};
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

static enum status file_chords(const struct chords *vertical, uint32_t lines, struct arena *arena,
                               struct lists *tree, struct error *error) {
    uint32_t nodes[MOST_NODES];
    size_t entries = 0;
    for (uint32_t i = 0; i < vertical->count; i++)
        entries += nodes_of(vertical->items[i], lines, nodes);
    TRY(check_entries(entries, error));
    struct lists by_chord;
    if (!lists_init(&by_chord, vertical->count, entries, arena))
        return fail_no_memory(error);
    for (uint32_t i = 0; i < vertical->count; i++) {
        lists_open(&by_chord);
        const uint32_t count = nodes_of(vertical->items[i], lines, nodes);
        for (uint32_t j = 0; j < count; j++)
            lists_append(&by_chord, nodes[j]);
    }
    return status_of_memory(lists_transpose(&by_chord, 2 * lines, arena, tree), error);
}

// For each x up to `last`, the first vertical chord at x or beyond.
static uint32_t *first_chords(const struct chords *vertical, int32_t last, struct arena *arena) {
    uint32_t *first = TAKE(arena, uint32_t, (size_t)last + 1), next = 0;
    for (int32_t x = 0; first && x <= last; x++) {
        while (next < vertical->count && vertical->items[next].at < x)
            next++;
        first[x] = next;
    }
    return first;
}

enum status chords_graph(const struct chords *horizontal, const struct chords *vertical,
                         int32_t height, struct arena *arena, struct bigraph *graph,
                         struct error *error) {
    const uint32_t lines = (uint32_t)height + 1;
    struct lists tree;
    TRY(file_chords(vertical, lines, arena, &tree, error));
    int32_t last = 0;
    size_t most_spans = 0;
    for (uint32_t i = 0; i < horizontal->count; i++) {
        last = MAX(last, horizontal->items[i].to + 1);
        for (uint32_t node = lines + (uint32_t)horizontal->items[i].at; node; node /= 2)
            most_spans += list_size(&tree, node) > 0;
    }
    TRY(check_entries(most_spans, error));
    const uint32_t *first = first_chords(vertical, last, arena);
    *graph = (struct bigraph){
        .left_count = horizontal->count,
        .right_count = vertical->count,
        .entry_count = lists_entries(&tree),
        .entries = tree.items,
        .first_span = TAKE(arena, uint32_t, (size_t)horizontal->count + 1),
        .spans = TAKE(arena, struct span, most_spans),
    };
    if (!first || !graph->first_span || !graph->spans)
        return fail_no_memory(error);

    uint32_t count = graph->first_span[0] = 0;
    for (uint32_t i = 0; i < horizontal->count; i++) {
        const struct chord chord = horizontal->items[i];
        for (uint32_t node = lines + (uint32_t)chord.at; node; node /= 2) {
            const struct span filed = {tree.first[node], tree.first[node + 1]};
            const struct span met = span_of_values(
                tree.items, filed, (struct span){first[chord.from], first[chord.to + 1]});
            if (met.begin < met.end)
                graph->spans[count++] = met;
        }
        graph->first_span[i + 1] = count;
    }
    return STATUS_OK;
}
