// Finds a largest independent set; the other vertices are a minimum cover. The *open* vertices are
// those not yet decided.
#include "reductions/validate/exact.h"

#include "base/arena.h"
#include "reductions/validate/vertex_set.h"

// If a vertex has just two neighbours, which are not adjacent, some largest set has either it or
// both of them. So the three can be one vertex, `kept`, that stands for taking both.
struct merger {
    uint32_t middle, kept, other;
    const uint64_t *gained; // The neighbours that `kept` has from `other`.
    const struct merger *earlier;
};

struct search {
    size_t words;        // Of a set.
    uint64_t *adjacency; // For each vertex, the set of its neighbours.
    uint64_t *spare[2];  // For the steps that do not nest.
    struct arena arena;
    const struct stop *stop;
    bool stopped, out_of_memory;
};

// One node of the search.
struct node {
    uint64_t *open, *taken;
    int size;                    // The vertices taken, and one more for each merger.
    const struct merger *merger; // The last.
};

static uint64_t *neighbours(const struct search *search, uint32_t v) {
    return search->adjacency + v * search->words;
}

static void *take_memory(struct search *search, size_t bytes) {
    void *memory = arena_take_zeroed(&search->arena, bytes, 1);
    if (!memory)
        search->stopped = search->out_of_memory = true;
    return memory;
}

static void merge(struct search *search, struct node *node, uint32_t middle, const uint64_t *pair) {
    const size_t words = search->words;
    struct merger *merger = take_memory(search, sizeof *merger);
    uint64_t *gained = take_memory(search, words * sizeof *gained);
    if (!merger || !gained)
        return;
    const uint32_t kept = vertices_next(pair, 0, words),
                   other = vertices_next(pair, kept + 1, words);
    vertices_drop(node->open, middle);
    vertices_drop(node->open, other);
    vertices_intersect(vertices_copy(gained, neighbours(search, other), words), node->open, words);
    vertices_subtract(gained, neighbours(search, kept), words);
    vertices_unite(neighbours(search, kept), gained, words);
    FOR_VERTEX (v, gained, words)
        vertices_add(neighbours(search, v), kept);
    *merger = (struct merger){middle, kept, other, gained, node->merger};
    node->merger = merger;
    node->size++;
}

static void undo_mergers(struct search *search, struct node *node) {
    for (const struct merger *merger = node->merger; merger; merger = merger->earlier) {
        vertices_subtract(neighbours(search, merger->kept), merger->gained, search->words);
        FOR_VERTEX (v, merger->gained, search->words)
            vertices_drop(neighbours(search, v), merger->kept);
        vertices_add(node->taken,
                     vertices_have(node->taken, merger->kept) ? merger->other : merger->middle);
    }
}

// Applies the rules that lose nothing at one vertex. Returns whether any did something.
static bool simplify_at(struct search *search, struct node *node, uint32_t v) {
    const size_t words = search->words;
    uint64_t *around = vertices_copy(search->spare[0], neighbours(search, v), words);
    const int degree =
        vertices_in_both(vertices_intersect(around, node->open, words), around, words);
    // A neighbour that is adjacent to all the others can always give way to v.
    int left = degree;
    FOR_VERTEX (u, around, words)
        if (vertices_in_both(around, neighbours(search, u), words) == left - 1) {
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
    for (bool changed = true; changed && !search->stopped;) {
        changed = false;
        FOR_VERTEX (v, node->open, search->words)
            changed |= simplify_at(search, node, v);
    }
}

// Moves a connected component of `open` to `part`, which is empty, and returns its size.
static int split_off(const struct search *search, uint64_t *open, uint64_t *part) {
    const size_t words = search->words;
    uint64_t *front = vertices_copy(search->spare[0], part, words);
    int size = 0;
    for (uint32_t v = vertices_next(open, 0, words); v != NO_VERTEX;
         v = vertices_next(front, 0, words), size++) {
        vertices_add(part, v);
        vertices_drop(open, v);
        vertices_intersect(vertices_unite(front, neighbours(search, v), words), open, words);
    }
    return size;
}

// Whether `count` greedy cliques cover the set. An independent set has one vertex of each at most.
static bool fits_in_cliques(const struct search *search, const uint64_t *open, int count) {
    const size_t words = search->words;
    uint64_t *outside = vertices_copy(search->spare[0], open, words), *joinable = search->spare[1];
    for (int clique = 0; clique < count; clique++) {
        vertices_copy(joinable, outside, words);
        FOR_VERTEX (v, joinable, words) {
            vertices_drop(outside, v);
            vertices_intersect(joinable, neighbours(search, v), words);
        }
    }
    return vertices_next(outside, 0, words) == NO_VERTEX;
}

static uint32_t busiest_vertex(const struct search *search, const uint64_t *open) {
    uint32_t busiest = 0;
    int most = -1;
    FOR_VERTEX (v, open, search->words) {
        const int degree = vertices_in_both(open, neighbours(search, v), search->words);
        if (degree > most) {
            most = degree;
            busiest = v;
        }
    }
    return busiest;
}

static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best);

// As find_largest, for a connected set, which it changes.
static int branch(struct search *search, uint64_t *open, int floor, uint64_t *best) {
    if (fits_in_cliques(search, open, floor))
        return floor;
    const uint32_t v = busiest_vertex(search, open);
    vertices_drop(open, v);
    const int without = find_largest(search, open, floor, best);
    vertices_subtract(open, neighbours(search, v), search->words);
    const int with = 1 + find_largest(search, open, without - 1, best);
    if (with > without)
        vertices_add(best, v);
    return with;
}

// If an independent set in `within` has more than `floor` vertices, sets `best` to a largest one
// and returns its size. Otherwise returns `floor` and leaves `best` alone.
static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best) {
    if (stop_reached(search->stop))
        search->stopped = true;
    const size_t words = search->words;
    const struct arena mark = search->arena;
    uint64_t *sets = search->stopped ? NULL : take_memory(search, 4 * words * sizeof *sets);
    if (!sets)
        return floor;
    struct node node = {.open = vertices_copy(sets, within, words), .taken = sets + words};
    uint64_t *part = sets + 2 * words, *found = sets + 3 * words;

    simplify(search, &node);
    const int in_part = split_off(search, node.open, part);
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
    arena_rewind(&search->arena, mark);
    return node.size > floor ? node.size : floor;
}

bool exact_vertex_cover(const struct graph *graph, const struct stop *stop, bool *chosen,
                        bool *solved) {
    const uint32_t count = graph->vertex_count;
    struct search search = {.words = count / 64 + 1, .stop = stop};
    search.adjacency = NEW_ZEROED(uint64_t, (count + 4) * search.words);
    if (!search.adjacency)
        return false;
    search.spare[0] = neighbours(&search, count);
    search.spare[1] = neighbours(&search, count + 1);
    uint64_t *loopless = neighbours(&search, count + 2), *best = neighbours(&search, count + 3);
    for (size_t i = 0; i < graph->edges.count; i++) {
        const struct edge edge = graph->edges.items[i];
        vertices_add(neighbours(&search, edge.a), edge.b);
        vertices_add(neighbours(&search, edge.b), edge.a);
    }
    for (uint32_t v = 0; v < count; v++)
        if (!vertices_have(neighbours(&search, v), v))
            vertices_add(loopless, v);

    find_largest(&search, loopless, 0, best);
    for (uint32_t v = 0; v < count; v++)
        chosen[v] = !vertices_have(best, v);
    *solved = !search.stopped;
    free(search.adjacency);
    arena_free(&search.arena);
    return !search.out_of_memory;
}
