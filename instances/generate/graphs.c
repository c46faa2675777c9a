#include "instances/generate/graphs.h"

#include "instances/limits.h"

#include <inttypes.h>

// A gap of 2^GAP_BITS passes all pairs of LIMIT_VERTICES vertices.
enum { GAP_BITS = 48 };

static uint64_t pair_count(uint64_t vertices) {
    return vertices * (vertices - 1) / 2;
}

static enum status check_size(uint32_t vertices, double edges, struct error *error) {
    if (vertices > LIMIT_VERTICES)
        return FAIL(error, STATUS_LIMIT, "%" PRIu32 " vertices are past the limit of %" PRId64,
                    vertices, LIMIT_VERTICES);
    if (edges > (double)LIMIT_RECTANGLES)
        return FAIL(error, STATUS_LIMIT,
                    "about %.0f edges are past the limit of %" PRId64
                    "\nAsk for fewer vertices or a lower density.",
                    edges, LIMIT_RECTANGLES);
    return STATUS_OK;
}

// The failures before a success. The bits of a geometric variable are independent, which spares us
// the logarithm, whose last digit differs between platforms.
static uint64_t random_gap(struct random *random, double success) {
    uint64_t gap = 0;
    double all_fail = 1 - success; // Of 2^bit trials.
    for (int bit = 0; bit < GAP_BITS && all_fail > 0x1p-60; bit++) {
        gap |= (uint64_t)random_chance(random, all_fail / (1 + all_fail)) << bit;
        all_fail *= all_fail;
    }
    return gap;
}

static bool add_random_pairs(struct random *random, double density, struct graph *graph) {
    if (density <= 0)
        return true;
    // Vertex a's pairs are (a, a + 1 + skipped).
    uint64_t skipped = random_gap(random, density);
    for (uint32_t a = 0; a < graph->vertex_count; a++) {
        const uint32_t partners = graph->vertex_count - 1 - a;
        for (; skipped < partners; skipped += 1 + random_gap(random, density))
            if (!graph_add_edge(graph, a, a + 1 + (uint32_t)skipped))
                return false;
        skipped -= partners;
    }
    return true;
}

enum status generate_gnp(struct random *random, uint32_t vertices, double density,
                         struct graph *graph, struct error *error) {
    *graph = (struct graph){.vertex_count = vertices};
    TRY(check_size(vertices, density * (double)pair_count(vertices), error));
    return status_of_memory(add_random_pairs(random, density, graph), error);
}

// Knuth's selection sampling, which visits every pair.
static bool select_pairs(struct random *random, uint32_t edges, struct graph *graph) {
    uint32_t unseen = (uint32_t)pair_count(graph->vertex_count);
    for (uint32_t a = 0; a < graph->vertex_count; a++)
        for (uint32_t b = a + 1; b < graph->vertex_count; b++)
            if (random_below(random, unseen--) < edges - graph->edges.count &&
                !graph_add_edge(graph, a, b))
                return false;
    return true;
}

// For at most half of the pairs, so that each round at least halves what is missing.
static bool draw_pairs(struct random *random, uint32_t edges, struct graph *graph) {
    while (graph->edges.count < edges) {
        const uint32_t a = random_below(random, graph->vertex_count);
        const uint32_t b = random_below(random, graph->vertex_count);
        if (a != b && !graph_add_edge(graph, a, b))
            return false;
        if (graph->edges.count == edges && !graph_drop_repeats(graph))
            return false;
    }
    return true;
}

enum status generate_gnm(struct random *random, uint32_t vertices, uint64_t edges,
                         struct graph *graph, struct error *error) {
    *graph = (struct graph){.vertex_count = vertices};
    const uint64_t pairs = pair_count(vertices);
    if (edges > pairs)
        return FAIL(error, STATUS_USAGE,
                    "%" PRIu32 " vertices have room for %" PRIu64 " edges, not for %" PRIu64,
                    vertices, pairs, edges);
    TRY(check_size(vertices, (double)edges, error));
    return status_of_memory(edges > pairs / 2 ? select_pairs(random, (uint32_t)edges, graph)
                                              : draw_pairs(random, (uint32_t)edges, graph),
                            error);
}

// The first `hidden` vertices are the independent ones, and vertex v is in clique v % hidden.
static bool plant_cliques(uint32_t hidden, struct graph *graph) {
    size_t kept = 0;
    for (size_t i = 0; i < graph->edges.count; i++)
        if (graph->edges.items[i].b >= hidden)
            graph->edges.items[kept++] = graph->edges.items[i];
    graph->edges.count = kept;
    for (uint32_t a = 0; a < graph->vertex_count; a++)
        for (uint32_t b = a + hidden; b < graph->vertex_count; b += hidden)
            if (!graph_add_edge(graph, a, b))
                return false;
    return graph_drop_repeats(graph);
}

static int compare_edges(const void *first, const void *second) {
    const struct edge *x = first, *y = second;
    return x->a != y->a ? (x->a > y->a) - (x->a < y->a) : (x->b > y->b) - (x->b < y->b);
}

// Renames the vertices at random and sorts the edges, so that no order gives the plant away.
static bool disguise(struct random *random, struct graph *graph) {
    uint32_t *names = NEW_ZEROED(uint32_t, graph->vertex_count);
    if (!names)
        return false;
    for (uint32_t v = 0; v < graph->vertex_count; v++) {
        const uint32_t other = random_below(random, v + 1);
        names[v] = names[other];
        names[other] = v;
    }
    for (size_t i = 0; i < graph->edges.count; i++) {
        const uint32_t u = names[graph->edges.items[i].a], v = names[graph->edges.items[i].b];
        graph->edges.items[i] = u < v ? (struct edge){u, v} : (struct edge){v, u};
    }
    free(names);
    if (graph->edges.count)
        qsort(graph->edges.items, graph->edges.count, sizeof(struct edge), compare_edges);
    return true;
}

enum status generate_planted(struct random *random, uint32_t vertices, uint32_t cover,
                             double density, struct graph *graph, struct error *error) {
    *graph = (struct graph){.vertex_count = vertices};
    if (cover >= vertices)
        return FAIL(error, STATUS_USAGE,
                    "a minimum cover of %" PRIu32 " needs more than %" PRIu32 " vertices", cover,
                    vertices);
    const uint32_t hidden = vertices - cover;
    const double clique_edges = (double)vertices * cover / hidden / 2;
    TRY(check_size(vertices, density * (double)pair_count(vertices) + clique_edges, error));
    return status_of_memory(add_random_pairs(random, density, graph) &&
                                plant_cliques(hidden, graph) && disguise(random, graph),
                            error);
}
