#include "instances/graphs/read.h"
#include "instances/graphs/write.h"
#include "tests/test.h"

#include <string.h>

static void count_warning(void *count, const char *message) {
    REQUIRE(strncmp(message, "g:", 2) == 0);
    ++*(int *)count;
}

// Requires that `text` is the graph `dimacs`. Returns the number of warnings.
static int require_graph(const char *text, const char *dimacs) {
    int warnings = 0;
    const struct graph_options options = {.warn = count_warning, .context = &warnings};
    struct graph graph;
    struct error error;
    REQUIRE_OK(graph_read_memory(text, strlen(text), "g", &options, &graph, &error), &error);
    char_array written = {0};
    struct output *output = NULL;
    REQUIRE_OK(output_open_memory(&output, &written, &error), &error);
    graph_write(output, &graph);
    REQUIRE_OK(output_commit(output, &error), &error);
    CU_ASSERT_STRING_EQUAL(written.items, dimacs);
    ARRAY_FREE(&written);
    graph_free(&graph);
    return warnings;
}

static const char path[] = "p edge 3 2\ne 1 2\ne 2 3\n";

TEST(every_spelling_of_a_path_is_the_same_graph) {
    static const char *const spellings[] = {
        path,
        "c a comment\r\np col 3 2\r\ne 2 1\r\nc\r\n\r\ne 3\t2",
        "p td 3 2\n1 2\n2 3\n",
        "P EDGE 3 2   \n1 2\n2 3\n",
        "p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
        "p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
        "# from 1\n1 2\n2 3 # the last\n",
        "% from 0\n1 0\n1 2\n0 1\n",
        "0 1 {}\n1 2 {'weight': 3}\n",
        "Bg\n",
        ">>graph6<<Bg",
        ">>graph6<<\nBg\n\n",
        "~??Bg\n",
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        CU_ASSERT_EQUAL(require_graph(spellings[i], path), 0);
}

TEST(what_is_odd_but_clear_gets_one_warning) {
    CU_ASSERT_EQUAL(require_graph("p edge 3 4\ne 1 2\ne 2 3\n", path), 1);
    CU_ASSERT_EQUAL(require_graph("p edge 3 1\ne 1 2\ne 2 3\n", path), 1);
    CU_ASSERT_EQUAL(require_graph("p edge 3 2\nn 1 5\nn 2 7\ne 1 2\ne 2 3\n", path), 1);
}

TEST(loops_and_isolated_vertices_are_kept) {
    require_graph("p edge 5 3\ne 2 2\ne 3 1\ne 2 2\n", "p edge 5 2\ne 2 2\ne 1 3\n");
    require_graph("2 4\n", "p edge 4 1\ne 2 4\n");
    require_graph("p edge 0 0\n", "p edge 0 0\n");
    require_graph("?\n", "p edge 0 0\n");
    require_graph("C?\n", "p edge 4 0\n");
}

// The example in the description of the format that comes with nauty.
TEST(graph6_lists_the_upper_triangle_by_columns) {
    require_graph("DQc\n", "p edge 5 4\ne 1 3\ne 2 4\ne 1 5\ne 4 5\n");
}

TEST(a_bad_graph_is_refused_with_its_line_and_the_cause) {
    static const struct {
        const char *text;
        enum status status;
        const char *message;
    } cases[] = {
        {"c only this\n", STATUS_BAD_INPUT, "g: there is no graph"},
        {"p edge 3 1\ne 1 4\n", STATUS_BAD_INPUT,
         "g:2: the edge's second vertex must be at most 3"},
        {"p td 3 1\n0 1\n", STATUS_BAD_INPUT, "g:2: the edge's first vertex must be at least 1"},
        {"p edge 3 3\ne 1 2\ne 2 3\n", STATUS_BAD_INPUT, "g:3: the file ends after 2 of its 3"},
        {"p edge 3 4\ne 1 2\ne 2 1\n", STATUS_BAD_INPUT, "g:3: the file ends after 2 of its 4"},
        {"p edge 3 2\ne 1 2\ne 2", STATUS_BAD_INPUT, "g:3: the edge's second vertex is missing"},
        {"p edge 3 1\ne 1 2 3\n", STATUS_BAD_INPUT, "g:2: the line should end"},
        {"p edge 2 0\np edge 2 0\n", STATUS_BAD_INPUT, "g:2: this is a second 'p' line"},
        {"e 1 2\n", STATUS_BAD_INPUT, "g:1: a graph starts with 'p edge"},
        {"p rect 3 3 0\n", STATUS_BAD_INPUT, "g:1: a graph starts with 'p edge"},
        {"1 2\n-1 2\n", STATUS_BAD_INPUT, "g:2: the edge's first vertex must be at least 0"},
        {"1 2 0.5\n", STATUS_BAD_INPUT, "g:1: an edge is two vertices"},
        {"from to\n", STATUS_BAD_INPUT, "g:1: 'from to' does not start a graph"},
        {"DQ\n", STATUS_BAD_INPUT, "g:1: graph6 for 5 vertices takes 2 characters"},
        {"~?\n", STATUS_BAD_INPUT, "g:1: the line ends within"},
        {":Fa@x^\n", STATUS_BAD_INPUT, "g:1: this is sparse6"},
        {"Bg\nBw\n", STATUS_BAD_INPUT, "g:2: a second graph starts here"},
        {"p edge 99999999999 0\n", STATUS_LIMIT, "g:1: the graph has 99999999999 vertices"},
        {"~~~~~~~~\n", STATUS_LIMIT, "g:1: the graph has 68719476735 vertices"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct graph graph;
        struct error error = {0};
        const char *text = cases[i].text;
        CU_ASSERT_EQUAL(graph_read_memory(text, strlen(text), "g", NULL, &graph, &error),
                        cases[i].status);
        if (strstr(error.message, cases[i].message) != error.message)
            test_abort(error.message, __FILE__, __LINE__);
    }
}
