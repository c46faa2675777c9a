// Hopcroft and Karp's algorithm, on spans (Imai and Asano, 1986). Each search strikes out the
// entries that it passes, so a phase costs the entries and the spans, and not the edges.
#include "solvers/polynomial/matching.h"

#include "base/union_find.h"

#include <string.h>

#define NONE UINT32_MAX

// A place on the path of a depth-first search. Its depth is the layer of the right vertices to try.
struct step {
    uint32_t left, span, right;
};

struct matcher {
    const struct bigraph *graph;
    uint32_t *left_mate, *right_mate;
    // For each right vertex, how many others are on a shortest alternating path to it from an
    // unmatched left vertex; NONE if there is no such path, or once an augmentation has tried it.
    uint32_t *layer;
    uint32_t layer_count;
    struct lists layers; // For each layer, the positions of its entries.
    uint32_t *onward;    // Disjoint sets: a position's root is the next that is not struck out.
    uint32_t *queue;
    struct step *path;
};

// The first position of `within` with a value of at least `value`.
static uint32_t first_from(const uint32_t *sorted, struct span within, uint32_t value) {
    while (within.begin < within.end) {
        const uint32_t middle = within.begin + (within.end - within.begin) / 2;
        if (sorted[middle] < value)
            within.begin = middle + 1;
        else
            within.end = middle;
    }
    return within.begin;
}

struct span span_of_values(const uint32_t *sorted, struct span within, struct span values) {
    within.begin = first_from(sorted, within, values.begin);
    if (within.begin < within.end && sorted[within.begin] >= values.end)
        return (struct span){within.begin, within.begin};
    within.end = first_from(sorted, within, values.end);
    return within;
}

static void restore_positions(struct matcher *matcher) {
    for (uint32_t i = 0; i <= matcher->graph->entry_count; i++)
        matcher->onward[i] = i;
}

// Strikes out the first position of the span that is left, and returns it; or NONE.
static uint32_t strike_next(struct matcher *matcher, struct span span) {
    const uint32_t position = set_root(matcher->onward, span.begin);
    if (position >= span.end)
        return NONE;
    matcher->onward[position] = position + 1;
    return position;
}

// A breadth-first search. Returns whether it reached an unmatched right vertex.
static bool find_layers(struct matcher *matcher) {
    const struct bigraph *graph = matcher->graph;
    restore_positions(matcher);
    memset(matcher->layer, 0xff, graph->right_count * sizeof *matcher->layer);
    uint32_t queued = 0;
    for (uint32_t left = 0; left < graph->left_count; left++)
        if (matcher->left_mate[left] == NONE)
            matcher->queue[queued++] = left;
    bool can_augment = false;
    for (uint32_t head = 0; head < queued; head++) {
        const uint32_t left = matcher->queue[head], mate = matcher->left_mate[left];
        const uint32_t layer = mate == NONE ? 0 : matcher->layer[mate] + 1;
        matcher->layer_count = layer + 1;
        for (uint32_t span = graph->first_span[left]; span < graph->first_span[left + 1];) {
            const uint32_t position = strike_next(matcher, graph->spans[span]);
            span += position == NONE;
            if (position == NONE || matcher->layer[graph->entries[position]] != NONE)
                continue;
            const uint32_t right = graph->entries[position];
            matcher->layer[right] = layer;
            if (matcher->right_mate[right] == NONE)
                can_augment = true;
            else
                matcher->queue[queued++] = matcher->right_mate[right];
        }
    }
    return can_augment;
}

// The entries of no layer make one more list.
static bool group_entries(struct matcher *matcher, struct arena *arena) {
    const struct bigraph *graph = matcher->graph;
    uint32_t *keys = matcher->onward;
    for (uint32_t i = 0; i < graph->entry_count; i++) {
        const uint32_t layer = matcher->layer[graph->entries[i]];
        keys[i] = layer == NONE ? matcher->layer_count : layer;
    }
    if (!lists_group(keys, graph->entry_count, matcher->layer_count + 1, arena, &matcher->layers))
        return false;
    restore_positions(matcher);
    return true;
}

// Moves the step on to a neighbour in the layer that has not been tried. False if there is none.
static bool advance(struct matcher *matcher, struct step *step, uint32_t layer) {
    const struct bigraph *graph = matcher->graph;
    const struct lists *layers = &matcher->layers;
    const struct span all = {layers->first[layer], layers->first[layer + 1]};
    for (; step->span < graph->first_span[step->left + 1]; step->span++) {
        const struct span span = span_of_values(layers->items, all, graph->spans[step->span]);
        for (uint32_t position = 0; (position = strike_next(matcher, span)) != NONE;) {
            step->right = graph->entries[layers->items[position]];
            if (matcher->layer[step->right] != NONE) {
                matcher->layer[step->right] = NONE;
                return true;
            }
        }
    }
    return false;
}

// A depth-first search down the layers. Returns whether it has matched `root`.
static bool augment_from(struct matcher *matcher, uint32_t root) {
    struct step *path = matcher->path;
    uint32_t length = 0;
    for (uint32_t left = root; left != NONE; left = matcher->right_mate[path[length - 1].right]) {
        path[length++] = (struct step){left, matcher->graph->first_span[left], NONE};
        while (!advance(matcher, &path[length - 1], length - 1))
            if (--length == 0)
                return false;
    }
    for (uint32_t i = 0; i < length; i++) {
        matcher->left_mate[path[i].left] = path[i].right;
        matcher->right_mate[path[i].right] = path[i].left;
    }
    return true;
}

static bool matcher_init(struct matcher *matcher, const struct bigraph *graph,
                         struct arena *arena) {
    *matcher = (struct matcher){.graph = graph};
    matcher->left_mate = TAKE(arena, uint32_t, graph->left_count);
    matcher->right_mate = TAKE(arena, uint32_t, graph->right_count);
    matcher->layer = TAKE(arena, uint32_t, graph->right_count);
    matcher->onward = TAKE(arena, uint32_t, (size_t)graph->entry_count + 1);
    matcher->queue = TAKE(arena, uint32_t, graph->left_count);
    matcher->path = TAKE(arena, struct step, graph->left_count);
    if (!matcher->left_mate || !matcher->right_mate || !matcher->layer || !matcher->onward ||
        !matcher->queue || !matcher->path)
        return false;
    memset(matcher->left_mate, 0xff, graph->left_count * sizeof *matcher->left_mate);
    memset(matcher->right_mate, 0xff, graph->right_count * sizeof *matcher->right_mate);
    return true;
}

bool matching_find(const struct bigraph *graph, const struct stop *stop, struct arena *arena,
                   struct matching *matching) {
    *matching = (struct matching){0};
    struct matcher matcher;
    if (!matcher_init(&matcher, graph, arena))
        return false;
    const struct arena mark = *arena;
    while (find_layers(&matcher)) {
        if (stop_reached(stop))
            return true;
        if (!group_entries(&matcher, arena))
            return false;
        for (uint32_t left = 0; left < graph->left_count; left++)
            if (matcher.left_mate[left] == NONE)
                matching->size += augment_from(&matcher, left);
        arena_rewind(arena, mark);
    }
    // By Koenig's theorem, the last search reached just the right vertices of a minimum vertex
    // cover.
    matching->independent = TAKE(arena, bool, graph->right_count);
    for (uint32_t right = 0; matching->independent && right < graph->right_count; right++)
        matching->independent[right] = matcher.layer[right] == NONE;
    return matching->independent != NULL;
}
