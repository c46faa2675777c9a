#include "instances/graphs/vertex_cover.h"
#include "reductions/validate/exact.h"
#include "tests/reductions/graphs.h"
#include "tests/test.h"

static int64_t exact_size(const struct graph *graph) {
    bool *chosen = NEW(bool, graph->vertex_count);
    struct error error;
    REQUIRE(chosen && exact_vertex_cover(graph, NULL, chosen) == EXACT_SOLVED);
    REQUIRE_OK(vertex_cover_check(graph, chosen, &error), &error);
    const int64_t size = vertex_cover_size(graph, chosen);
    free(chosen);
    return size;
}

TEST(the_exact_solver_agrees_with_brute_force) {
    struct random random = {1};
    for (int round = 0; round < 2000; round++) {
        struct graph graph = small_graph(&random, SMALL_VERTICES);
        REQUIRE(exact_size(&graph) == brute_vertex_cover(&graph));
        graph_free(&graph);
    }
}

TEST(the_exact_solver_adds_up_components_that_are_interleaved) {
    enum { PARTS = 30 };
    struct random random = {2};
    struct graph whole = {.vertex_count = PARTS * SMALL_VERTICES};
    int64_t sum = 0;
    for (uint32_t i = 0; i < PARTS; i++) {
        struct graph part = small_graph(&random, SMALL_VERTICES);
        sum += brute_vertex_cover(&part);
        for (size_t j = 0; j < part.edges.count; j++)
            REQUIRE(graph_add_edge(&whole, PARTS * part.edges.items[j].a + i,
                                   PARTS * part.edges.items[j].b + i));
        graph_free(&part);
    }
    CU_ASSERT_EQUAL(exact_size(&whole), sum);
    graph_free(&whole);
}

// Putting two new vertices on an edge makes a minimum vertex cover larger by one.
TEST(the_exact_solver_sees_through_subdivided_edges) {
    struct random random = {6};
    for (int round = 0; round < 200; round++) {
        struct graph graph = small_graph(&random, SMALL_VERTICES);
        int64_t expected = brute_vertex_cover(&graph);
        for (int cuts = 0; cuts < 40 && graph.edges.count; cuts++, expected++) {
            struct edge *cut =
                &graph.edges.items[random_below(&random, (uint32_t)graph.edges.count)];
            const uint32_t end = cut->b, added = graph.vertex_count;
            cut->b = added;
            graph.vertex_count += 2;
            REQUIRE(graph_add_edge(&graph, added, added + 1) &&
                    graph_add_edge(&graph, added + 1, end));
        }
        REQUIRE(exact_size(&graph) == expected);
        graph_free(&graph);
    }
}

static void add_cycle(struct graph *graph, uint32_t length) {
    const uint32_t first = graph->vertex_count;
    graph->vertex_count += length;
    for (uint32_t i = 0; i < length; i++)
        REQUIRE(graph_add_edge(graph, first + i, first + (i + 1) % length));
}

TEST(the_exact_solver_is_limited_by_components_and_not_by_the_graph) {
    enum { PENTAGONS = EXACT_MOST_VERTICES, LONG = EXACT_MOST_VERTICES + 2 };
    struct graph graph = {0};
    for (int i = 0; i < PENTAGONS; i++)
        add_cycle(&graph, 5);
    add_cycle(&graph, LONG);
    bool *chosen = NEW(bool, graph.vertex_count);
    REQUIRE(chosen);
    CU_ASSERT_EQUAL(exact_vertex_cover(&graph, NULL, chosen), EXACT_TOO_LARGE);
    free(chosen);
    graph.edges.count--; // The long cycle becomes a path.
    CU_ASSERT_EQUAL(exact_size(&graph), 3 * PENTAGONS + LONG / 2);
    graph_free(&graph);
}

// An independent set in the line graph of a complete graph is a matching. Cliques that only cover
// the vertices give a bound of nearly twice its size.
TEST(the_exact_solver_sees_that_a_matching_is_perfect) {
    enum { ENDS = 24, PAIRS = ENDS * (ENDS - 1) / 2 };
    uint32_t pairs[PAIRS];
    struct graph graph = {0};
    for (uint32_t a = 0; a < ENDS; a++)
        for (uint32_t b = 0; b < a; b++)
            pairs[graph.vertex_count++] = 1U << a | 1U << b;
    for (uint32_t u = 0; u < PAIRS; u++)
        for (uint32_t v = 0; v < u; v++)
            REQUIRE(!(pairs[u] & pairs[v]) || graph_add_edge(&graph, u, v));
    CU_ASSERT_EQUAL(exact_size(&graph), PAIRS - ENDS / 2);
    graph_free(&graph);
}
