// The readers of graphs.
#include "instances/graphs/read.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    struct graph graph;
    struct error error;
    const enum status status = graph_read_memory(bytes, size, "input", NULL, &graph, &error);
    if (status != STATUS_OK) {
        expect_refusal(status, &error, "input");
        return 0;
    }
    for (size_t i = 0; i < graph.edges.count; i++)
        EXPECT(graph.edges.items[i].a <= graph.edges.items[i].b &&
               graph.edges.items[i].b < graph.vertex_count);
    graph_free(&graph);
    return 0;
}
