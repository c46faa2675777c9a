// A loop's vertex is in every cover, and a leaf's neighbour in some minimum one. Those are taken in
// linear time, and each component of the rest is searched by itself.
#include "reductions/validate/exact.h"

#include "base/sort.h"
#include "base/union_find.h"
#include "instances/matrix.h"
#include "reductions/validate/exact/search.h"

// The graph without the chosen vertices.
struct remnant {
    uint32_t vertex_count;
    bool *chosen;
    uint32_t *ends;               // Edge i joins ends[2i] and ends[2i + 1].
    struct lists at;              // For each vertex, its places in `ends`.
    uint32_t *degrees;            // In the remnant.
    uint32_t *leaves, leaf_count; // Those that are still to be looked at.
};

static uint32_t far_end(const struct remnant *remnant, uint32_t end) {
    return remnant->ends[end ^ 1];
}

static bool remnant_init(struct remnant *remnant, const struct graph *graph, bool *chosen,
                         struct arena *arena) {
    const uint32_t count = graph->vertex_count, ends = 2 * (uint32_t)graph->edges.count;
    *remnant = (struct remnant){.vertex_count = count,
                                .chosen = chosen,
                                .ends = TAKE(arena, uint32_t, ends),
                                .degrees = TAKE(arena, uint32_t, count),
                                .leaves = TAKE(arena, uint32_t, count)};
    if (!remnant->ends || !remnant->degrees || !remnant->leaves)
        return false;
    for (size_t i = 0; i < graph->edges.count; i++) {
        remnant->ends[2 * i] = graph->edges.items[i].a;
        remnant->ends[2 * i + 1] = graph->edges.items[i].b;
    }
    if (!lists_group(remnant->ends, ends, count, arena, &remnant->at))
        return false;
    for (uint32_t v = 0; v < count; v++) {
        chosen[v] = false;
        remnant->degrees[v] = list_size(&remnant->at, v);
        if (remnant->degrees[v] == 1)
            remnant->leaves[remnant->leaf_count++] = v;
    }
    return true;
}

static void choose(struct remnant *remnant, uint32_t v) {
    if (remnant->chosen[v])
        return;
    remnant->chosen[v] = true;
    FOR_LIST (end, &remnant->at, v)
        if (--remnant->degrees[far_end(remnant, *end)] == 1)
            remnant->leaves[remnant->leaf_count++] = far_end(remnant, *end);
}

static void cover_loops_and_leaves(struct remnant *remnant, const struct graph *graph) {
    for (size_t i = 0; i < graph->edges.count; i++)
        if (graph->edges.items[i].a == graph->edges.items[i].b)
            choose(remnant, graph->edges.items[i].a);
    while (remnant->leaf_count) {
        const uint32_t leaf = remnant->leaves[--remnant->leaf_count];
        if (!remnant->chosen[leaf])
            FOR_LIST (end, &remnant->at, leaf)
                choose(remnant, far_end(remnant, *end));
    }
}

// A chosen vertex is a component of its own.
static bool find_components(const struct remnant *remnant, struct arena *arena,
                            struct lists *components) {
    uint32_t *parent = identity_order(remnant->vertex_count, arena);
    if (!parent)
        return false;
    for (uint32_t end = 0; end < lists_entries(&remnant->at); end += 2)
        if (!remnant->chosen[remnant->ends[end]] && !remnant->chosen[far_end(remnant, end)])
            sets_unite(parent, remnant->ends[end], far_end(remnant, end));
    const uint32_t count = sets_number(parent, remnant->vertex_count);
    return lists_group(parent, remnant->vertex_count, count, arena, components);
}

// `place_of` is room for each vertex's index among the members.
static enum exact_end cover_component(const struct remnant *remnant, const uint32_t *members,
                                      uint32_t count, uint32_t *place_of, const struct stop *stop,
                                      struct arena *scratch) {
    if (count > EXACT_MOST_VERTICES)
        return EXACT_TOO_LARGE;
    struct bit_graph graph;
    if (!bit_graph_init(&graph, count, scratch))
        return EXACT_NO_MEMORY;
    for (uint32_t i = 0; i < count; i++)
        place_of[members[i]] = i;
    for (uint32_t i = 0; i < count; i++)
        FOR_LIST (end, &remnant->at, members[i])
            if (!remnant->chosen[far_end(remnant, *end)])
                vertices_add(neighbours(&graph, i), place_of[far_end(remnant, *end)]);
    const uint64_t *independent = NULL;
    const enum exact_end end = search_independent(&graph, stop, scratch, &independent);
    for (uint32_t i = 0; end == EXACT_SOLVED && i < count; i++)
        remnant->chosen[members[i]] = !vertices_have(independent, i);
    return end;
}

static enum exact_end cover(const struct graph *graph, const struct stop *stop, bool *chosen,
                            struct arena *arena) {
    struct remnant remnant;
    struct lists components;
    uint32_t *place_of = TAKE(arena, uint32_t, graph->vertex_count);
    if (!place_of || !remnant_init(&remnant, graph, chosen, arena))
        return EXACT_NO_MEMORY;
    cover_loops_and_leaves(&remnant, graph);
    if (!find_components(&remnant, arena, &components))
        return EXACT_NO_MEMORY;
    enum exact_end end = EXACT_SOLVED;
    for (uint32_t i = 0; i < components.count && end == EXACT_SOLVED; i++) {
        const struct arena mark = *arena;
        if (list_size(&components, i) > 1)
            end = cover_component(&remnant, list_begin(&components, i), list_size(&components, i),
                                  place_of, stop, arena);
        arena_rewind(arena, mark);
    }
    return end;
}

enum exact_end exact_vertex_cover(const struct graph *graph, const struct stop *stop,
                                  bool *chosen) {
    struct arena arena = {0};
    const enum exact_end end = cover(graph, stop, chosen, &arena);
    arena_free(&arena);
    return end;
}
