// The *open* vertices are those not yet decided.
#include "reductions/validate/exact/search.h"

#include "reductions/validate/exact/cliques.h"

#include <limits.h>

// If a vertex has just two neighbours, which are not adjacent, some largest set has either it or
// both of them. So the three can be one vertex, `kept`, that stands for taking both.
struct merger {
    uint32_t middle, kept, other;
    const uint64_t *gained; // The neighbours that `kept` has from `other`.
    const struct merger *earlier;
};

struct search {
    const struct bit_graph *graph;
    struct arena *arena;
    const struct stop *stop;
    enum exact_end end; // EXACT_SOLVED while it goes on.
};

// One node of the search.
struct node {
    uint64_t *open, *taken;
    int size;                    // The vertices taken, and one more for each merger.
    const struct merger *merger; // The last.
};

static bool goes_on(struct search *search) {
    if (search->end == EXACT_SOLVED && stop_reached(search->stop))
        search->end = EXACT_STOPPED;
    return search->end == EXACT_SOLVED;
}

static void *take_memory(struct search *search, size_t bytes) {
    void *memory = arena_take_zeroed(search->arena, bytes, 1);
    if (!memory)
        search->end = EXACT_NO_MEMORY;
    return memory;
}

static void merge(struct search *search, struct node *node, uint32_t middle, const uint64_t *pair) {
    const size_t words = search->graph->words;
    struct merger *merger = take_memory(search, sizeof *merger);
    uint64_t *gained = take_memory(search, words * sizeof *gained);
    if (!merger || !gained)
        return;
    const uint32_t kept = vertices_next(pair, 0, words),
                   other = vertices_next(pair, kept + 1, words);
    vertices_drop(node->open, middle);
    vertices_drop(node->open, other);
    vertices_intersect(vertices_copy(gained, neighbours(search->graph, other), words), node->open,
                       words);
    vertices_subtract(gained, neighbours(search->graph, kept), words);
    vertices_unite(neighbours(search->graph, kept), gained, words);
    FOR_VERTEX (v, gained, words)
        vertices_add(neighbours(search->graph, v), kept);
    *merger = (struct merger){middle, kept, other, gained, node->merger};
    node->merger = merger;
    node->size++;
}

static void undo_mergers(struct search *search, struct node *node) {
    for (const struct merger *merger = node->merger; merger; merger = merger->earlier) {
        vertices_subtract(neighbours(search->graph, merger->kept), merger->gained,
                          search->graph->words);
        FOR_VERTEX (v, merger->gained, search->graph->words)
            vertices_drop(neighbours(search->graph, v), merger->kept);
        vertices_add(node->taken,
                     vertices_have(node->taken, merger->kept) ? merger->other : merger->middle);
    }
}

// Applies the rules that lose nothing at one vertex. Returns whether any did something.
static bool simplify_at(struct search *search, struct node *node, uint32_t v) {
    const size_t words = search->graph->words;
    uint64_t *around = vertices_copy(search->graph->spare[0], neighbours(search->graph, v), words);
    const int degree =
        vertices_in_both(vertices_intersect(around, node->open, words), around, words);
    // A neighbour that is adjacent to all the others can always give way to v.
    int left = degree;
    FOR_VERTEX (u, around, words)
        if (vertices_in_both(around, neighbours(search->graph, u), words) == left - 1) {
            vertices_drop(node->open, u);
            vertices_drop(around, u);
            left--;
        }
    if (left == 0) {
        vertices_drop(node->open, v);
        vertices_add(node->taken, v);
        node->size++;
    } else if (left == 2) {
        merge(search, node, v, around);
    }
    return left < degree || left <= 2;
}

static void simplify(struct search *search, struct node *node) {
    for (bool changed = true; changed && goes_on(search);) {
        changed = false;
        FOR_VERTEX (v, node->open, search->graph->words)
            changed |= simplify_at(search, node, v);
    }
}

// Whether the slower bound shows that v cannot improve on a set of `size` in `open`.
static bool is_largest(struct search *search, uint64_t *open, uint32_t v, int size) {
    int most = INT_MAX;
    vertices_add(open, v);
    if (goes_on(search) && !bound_by_edge_cliques(search->graph, open, search->arena, &most))
        search->end = EXACT_NO_MEMORY;
    vertices_drop(open, v);
    return most <= size;
}

static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best);

// As find_largest, for a connected set, which it changes.
static int branch(struct search *search, uint64_t *open, int floor, uint64_t *best) {
    if (fits_in_cliques(search->graph, open, floor))
        return floor;
    const uint32_t v = busiest_vertex(search->graph, open);
    vertices_drop(open, v);
    const int without = find_largest(search, open, floor, best);
    if (without > floor && is_largest(search, open, v, without))
        return without;
    vertices_subtract(open, neighbours(search->graph, v), search->graph->words);
    const int with = 1 + find_largest(search, open, without - 1, best);
    if (with > without)
        vertices_add(best, v);
    return with;
}

// If an independent set in `within` has more than `floor` vertices, sets `best` to a largest one
// and returns its size. Otherwise returns `floor` and leaves `best` alone.
static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best) {
    const size_t words = search->graph->words;
    const struct arena mark = *search->arena;
    uint64_t *sets = goes_on(search) ? take_memory(search, 4 * words * sizeof *sets) : NULL;
    if (!sets)
        return floor;
    struct node node = {.open = vertices_copy(sets, within, words), .taken = sets + words};
    uint64_t *part = sets + 2 * words, *found = sets + 3 * words;

    simplify(search, &node);
    const int in_part = split_off(search->graph, node.open, part);
    const int in_rest = vertices_in_both(node.open, node.open, words);
    if (in_rest > 0) {
        node.size += find_largest(search, in_part < in_rest ? part : node.open, 0, found);
        vertices_unite(node.taken, found, words);
        node.size +=
            find_largest(search, in_part < in_rest ? node.open : part, floor - node.size, found);
    } else if (in_part > 0) {
        node.size += branch(search, part, floor - node.size, found);
    }
    vertices_unite(node.taken, found, words);
    undo_mergers(search, &node);
    if (node.size > floor)
        vertices_copy(best, node.taken, words);
    arena_rewind(search->arena, mark);
    return node.size > floor ? node.size : floor;
}

enum exact_end search_independent(const struct bit_graph *graph, const struct stop *stop,
                                  struct arena *arena, const uint64_t **independent) {
    struct search search = {graph, arena, stop, EXACT_SOLVED};
    uint64_t *all = TAKE_ZEROED(arena, uint64_t, graph->words);
    uint64_t *best = TAKE_ZEROED(arena, uint64_t, graph->words);
    if (!all || !best)
        return EXACT_NO_MEMORY;
    for (uint32_t v = 0; v < graph->count; v++)
        vertices_add(all, v);
    find_largest(&search, all, 0, best);
    *independent = best;
    return search.end;
}
