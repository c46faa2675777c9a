// The reader of vertex covers, for a graph of five vertices.
#include "instances/graphs/vertex_cover.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    enum { VERTICES = 5 };
    const struct graph graph = {.vertex_count = VERTICES};
    const struct memory_file file = memory_file_of(bytes, size);
    bool chosen[VERTICES] = {false};
    struct error error;
    const enum status status = vertex_cover_read(file.path, &graph, chosen, &error);
    if (status != STATUS_OK)
        expect_refusal(status, &error, file.path);
    close(file.descriptor);
    return 0;
}
