#include "reductions/layouts.h"
#include "reductions/validate/shrink.h"
#include "reductions/validate/subjects.h"
#include "tests/reductions/graphs.h"
#include "tests/test.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static struct outcome outcome_of(const struct graph *graph, const struct gadget *gadget,
                                 struct solve_options options) {
    struct outcome outcome;
    struct error error;
    REQUIRE_OK(check_graph(graph, &gadget, 1, &options, &outcome, &error), &error);
    return outcome;
}

TEST(every_gadget_passes_on_graphs_with_loops_and_isolated_vertices) {
    struct random random = {3};
    for (int round = 0; round < 150; round++) {
        struct graph graph = small_graph(&random, 9);
        for (size_t i = 0; gadget_at(i); i++) {
            const struct outcome outcome = outcome_of(&graph, gadget_at(i), SOLVE_DEFAULTS);
            if (outcome.grade != GRADE_PASSED)
                test_abort(outcome.reason, __FILE__, __LINE__);
        }
        graph_free(&graph);
    }
}

TEST(a_graph_that_was_stopped_is_undecided_and_not_passed) {
    const atomic_bool requested = true;
    struct solve_options options = SOLVE_DEFAULTS;
    options.stop.requested = &requested;
    struct graph graph = {.vertex_count = 2};
    REQUIRE(graph_add_edge(&graph, 0, 1));
    CU_ASSERT_EQUAL(outcome_of(&graph, &rows_gadget, options).grade, GRADE_UNDECIDED);
    graph_free(&graph);
}

static enum status has_two_loops(void *context, const struct graph *graph, bool *fails,
                                 struct error *error) {
    (void)context, (void)error;
    *fails = graph_loops(graph) >= 2;
    return STATUS_OK;
}

TEST(shrinking_keeps_only_what_the_failure_needs) {
    struct graph graph = {.vertex_count = 50};
    for (uint32_t v = 0; v < 50; v++)
        REQUIRE(graph_add_edge(&graph, v, v * v % 50));
    struct error error;
    REQUIRE_OK(graph_shrink(&graph, has_two_loops, NULL, NULL, &error), &error);
    CU_ASSERT(graph.vertex_count == 2 && graph.edges.count == 2 && graph_loops(&graph) == 2);
    graph_free(&graph);
}

// The rows gadget, with the last bar `extra` cells longer on the left, or else without it.
static void lay_out_changed(struct band *band, int64_t a, int64_t b, int64_t n, int64_t extra) {
    band_add(band, ROLE_FILLER, (struct rect){0, 0, 3 * a + 1, 1});
    band_add(band, ROLE_FILLER, (struct rect){3 * b + 2, 0, 3 * n, 1});
    band_add(band, ROLE_WITH_B, (struct rect){3 * a + 1, 0, 3 * b + 1, 1});
    if (extra >= 0)
        band_add(band, ROLE_WITH_A, (struct rect){3 * a + 2 - extra, 0, 3 * b + 2, 1});
}

static void lay_out_removed(struct band *band, int64_t a, int64_t b, int64_t n) {
    lay_out_changed(band, a, b, n, -1);
}

static void lay_out_lengthened(struct band *band, int64_t a, int64_t b, int64_t n) {
    lay_out_changed(band, a, b, n, 1);
}

static void require_small_and_failing(const char *path, const struct gadget *gadget) {
    struct graph graph;
    struct error error;
    REQUIRE_OK(graph_read(path, NULL, &graph, &error), &error);
    CU_ASSERT(graph.vertex_count <= 3 && graph.edges.count <= 2);
    CU_ASSERT_EQUAL(outcome_of(&graph, gadget, SOLVE_DEFAULTS).grade, GRADE_FAILED);
    graph_free(&graph);
}

// Validates random graphs with a sound gadget and the broken one.
static void require_caught(const struct gadget *broken, const char *reason) {
    char folder[] = "/tmp/rectcover-test-XXXXXX";
    REQUIRE(mkdtemp(folder));
    struct validation validation = {.options = {.gadgets = {&rows_gadget, broken},
                                                .gadget_count = 2,
                                                .solve = SOLVE_DEFAULTS,
                                                .folder = folder}};
    struct error error;
    REQUIRE_OK(validate_random(&validation, &(struct random){4}, 3, 9, 0.5, &error), &error);
    REQUIRE_OK(validation_flush(&validation, &error), &error);
    CU_ASSERT_EQUAL(validation.tallies[0].graded[GRADE_PASSED], 3);
    CU_ASSERT(validation.total.graded[GRADE_FAILED] == 3 && validation.findings.count == 3);
    for (size_t i = 0; i < validation.findings.count; i++) {
        const struct finding *finding = &validation.findings.items[i];
        CU_ASSERT_PTR_NOT_NULL(strstr(finding->outcome.reason, reason));
        require_small_and_failing(finding->saved, broken);
        CU_ASSERT_EQUAL(remove(finding->saved), 0);
    }
    validation_free(&validation);
    CU_ASSERT_EQUAL(rmdir(folder), 0);
}

TEST(a_gadget_with_a_rectangle_removed_fails) {
    struct gadget broken = rows_gadget;
    broken.lay_out = lay_out_removed;
    require_caught(&broken, "rectangles, and the formula gives");
    broken.rectangles.constant--;
    require_caught(&broken, "");
}

TEST(a_gadget_with_a_rectangle_lengthened_fails) {
    struct gadget broken = rows_gadget;
    broken.lay_out = lay_out_lengthened;
    require_caught(&broken, "the solver finds a cover of");
}

TEST(a_gadget_with_its_offset_off_by_one_fails) {
    for (size_t i = 0; gadget_at(i); i++) {
        struct gadget broken = *gadget_at(i);
        broken.cost.constant++;
        require_caught(&broken, "the solver finds a cover of");
        broken.cost.constant -= 2;
        require_caught(&broken, "the solver proves a lower bound of");
    }
}

TEST(a_gadget_of_the_wrong_height_fails) {
    struct gadget broken = blocks_gadget;
    broken.band_height = 2;
    require_caught(&broken, "the rectangles span");
}

TEST(sat_and_the_interval_algorithm_agree_on_convex_regions_on_any_threads) {
    struct validation validation = {.options = {.solve = SOLVE_DEFAULTS, .folder = "/tmp"}};
    struct error error;
    validation.options.solve.presolve = false;
    validation.options.solve.threads = 3;
    REQUIRE_OK(strategy_find("binary", &validation.options.solve.strategy, &error), &error);
    REQUIRE_OK(validate_convex(&validation, &(struct random){5}, 100, 16, &error), &error);
    REQUIRE_OK(validation_flush(&validation, &error), &error);
    CU_ASSERT_EQUAL(validation.total.graded[GRADE_PASSED], 100);
    CU_ASSERT(validation.total.sat_calls > 0);
    validation_free(&validation);
}
