// Finds a largest independent set; the other vertices are a minimum cover. A set is a row of bits.
#include "reductions/validate/exact.h"

#include "base/arena.h"

#include <string.h>

#define NO_VERTEX UINT32_MAX

enum { NODES_PER_POLL = 64 };

struct search {
    size_t words;        // Of a set.
    uint64_t *adjacency; // For each vertex, the set of its neighbours.
    uint64_t *spare[2];  // For the steps that do not nest.
    struct arena arena;
    const struct stop *stop;
    uint64_t nodes;
    bool stopped, out_of_memory;
};

static bool has(const uint64_t *set, uint32_t v) {
    return set[v / 64] >> (v % 64) & 1;
}

static void add(uint64_t *set, uint32_t v) {
    set[v / 64] |= UINT64_C(1) << (v % 64);
}

static void drop(uint64_t *set, uint32_t v) {
    set[v / 64] &= ~(UINT64_C(1) << (v % 64));
}

static uint32_t next_vertex(const struct search *search, const uint64_t *set, uint32_t from) {
    uint64_t mask = UINT64_MAX << (from % 64);
    for (uint32_t word = from / 64; word < search->words; word++, mask = UINT64_MAX)
        if (set[word] & mask)
            return 64 * word + (uint32_t)__builtin_ctzll(set[word] & mask);
    return NO_VERTEX;
}

#define FOR_VERTEX(v, search, set)                                                                 \
    for (uint32_t v /* NOLINT(bugprone-macro-parentheses): a name */                               \
         = next_vertex(search, set, 0);                                                            \
         (v) != NO_VERTEX; (v) = next_vertex(search, set, (v) + 1))

static uint64_t *neighbours(const struct search *search, uint32_t v) {
    return search->adjacency + v * search->words;
}

static uint64_t *copy(const struct search *search, uint64_t *to, const uint64_t *from) {
    return memcpy(to, from, search->words * sizeof *to);
}

static void unite(const struct search *search, uint64_t *set, const uint64_t *other) {
    for (size_t i = 0; i < search->words; i++)
        set[i] |= other[i];
}

static void intersect(const struct search *search, uint64_t *set, const uint64_t *other) {
    for (size_t i = 0; i < search->words; i++)
        set[i] &= other[i];
}

static void subtract(const struct search *search, uint64_t *set, const uint64_t *other) {
    for (size_t i = 0; i < search->words; i++)
        set[i] &= ~other[i];
}

static int count_common(const struct search *search, const uint64_t *a, const uint64_t *b) {
    int count = 0;
    for (size_t i = 0; i < search->words; i++)
        count += __builtin_popcountll(a[i] & b[i]);
    return count;
}

static void take(const struct search *search, uint32_t v, uint64_t *open, uint64_t *taken) {
    add(taken, v);
    drop(open, v);
    subtract(search, open, neighbours(search, v));
}

static bool is_simplicial(const struct search *search, uint32_t v, const uint64_t *open) {
    uint64_t *around = copy(search, search->spare[0], neighbours(search, v));
    intersect(search, around, open);
    const int degree = count_common(search, around, around);
    FOR_VERTEX (u, search, around)
        if (count_common(search, around, neighbours(search, u)) != degree - 1)
            return false;
    return true;
}

// A vertex whose neighbours form a clique can stand in for any of them. Returns how many it took.
static int take_simplicial(const struct search *search, uint64_t *open, uint64_t *taken) {
    int count = 0;
    for (int before = -1; before < count;) {
        before = count;
        FOR_VERTEX (v, search, open)
            if (is_simplicial(search, v, open)) {
                take(search, v, open, taken);
                count++;
            }
    }
    return count;
}

// Sets `part`, which is empty, to a connected component. False if it is all of `open`.
static bool split_off(const struct search *search, const uint64_t *open, uint64_t *part) {
    uint64_t *unseen = copy(search, search->spare[0], open),
             *front = copy(search, search->spare[1], part);
    for (uint32_t v = next_vertex(search, open, 0); v != NO_VERTEX;
         v = next_vertex(search, front, 0)) {
        add(part, v);
        drop(unseen, v);
        unite(search, front, neighbours(search, v));
        intersect(search, front, unseen);
    }
    return next_vertex(search, unseen, 0) != NO_VERTEX;
}

// An independent set has one vertex of a clique at most, so one of more than `floor` vertices has
// one outside any `floor` cliques. Returns the busiest vertex outside greedy ones, or NO_VERTEX.
static uint32_t branch_vertex(const struct search *search, const uint64_t *open, int floor) {
    uint64_t *outside = copy(search, search->spare[0], open), *joinable = search->spare[1];
    for (int clique = 0; clique < floor; clique++) {
        copy(search, joinable, outside);
        FOR_VERTEX (v, search, joinable) {
            drop(outside, v);
            intersect(search, joinable, neighbours(search, v));
        }
    }
    uint32_t busiest = NO_VERTEX;
    int most = -1;
    FOR_VERTEX (v, search, outside) {
        const int degree = count_common(search, open, neighbours(search, v));
        if (degree > most) {
            most = degree;
            busiest = v;
        }
    }
    return busiest;
}

static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best);

// As find_largest, for a connected set, which it changes. `found` is empty.
static int branch(struct search *search, uint64_t *open, int floor, uint64_t *found) {
    const uint32_t v = branch_vertex(search, open, floor);
    if (v == NO_VERTEX)
        return floor;
    drop(open, v);
    const int without = find_largest(search, open, floor, found);
    subtract(search, open, neighbours(search, v));
    const int with = 1 + find_largest(search, open, without - 1, found);
    if (with > without)
        add(found, v);
    return with;
}

// If an independent set in `within` has more than `floor` vertices, sets `best` to a largest one
// and returns its size. Otherwise returns `floor` and leaves `best` alone.
static int find_largest(struct search *search, const uint64_t *within, int floor, uint64_t *best) {
    if (++search->nodes % NODES_PER_POLL == 0 && stop_reached(search->stop))
        search->stopped = true;
    if (search->stopped)
        return floor;
    const struct arena mark = search->arena;
    uint64_t *open = TAKE_ZEROED(&search->arena, uint64_t, 4 * search->words);
    if (!open) {
        search->stopped = search->out_of_memory = true;
        return floor;
    }
    uint64_t *taken = open + search->words, *part = taken + search->words;
    uint64_t *found = part + search->words;

    int size = take_simplicial(search, copy(search, open, within), taken);
    if (split_off(search, open, part)) {
        subtract(search, open, part);
        const bool part_is_smaller =
            count_common(search, part, part) < count_common(search, open, open);
        size += find_largest(search, part_is_smaller ? part : open, 0, found);
        unite(search, taken, found);
        size += find_largest(search, part_is_smaller ? open : part, floor - size, found);
    } else if (next_vertex(search, open, 0) != NO_VERTEX) {
        size += branch(search, open, floor - size, found);
    }
    if (size > floor)
        unite(search, copy(search, best, taken), found);
    arena_rewind(&search->arena, mark);
    return size > floor ? size : floor;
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
        add(neighbours(&search, edge.a), edge.b);
        add(neighbours(&search, edge.b), edge.a);
    }
    for (uint32_t v = 0; v < count; v++)
        if (!has(neighbours(&search, v), v))
            add(loopless, v);

    find_largest(&search, loopless, 0, best);
    for (uint32_t v = 0; v < count; v++)
        chosen[v] = !has(best, v);
    *solved = !search.stopped;
    free(search.adjacency);
    arena_free(&search.arena);
    return !search.out_of_memory;
}
