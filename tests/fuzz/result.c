// The reader of results and the verifier behind it, against an instance of each kind.
#include "instances/read/result.h"
#include "instances/verify.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static const char *const paths[] = {
        "instances/examples/tiles.rect", "instances/examples/window.pbm",
        "instances/examples/mask.wkt", "instances/examples/shifts.intervals"};
    static struct instance instances[COUNT_OF(paths)];
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        if (!instances[i].name)
            read_example(paths[i], &instances[i]);
        struct result result;
        struct verdict verdict;
        struct error error;
        const enum status status =
            result_read_memory(bytes, size, "input", &instances[i], &result, &error);
        if (status != STATUS_OK)
            expect_refusal(status, &error, "input");
        else if (verify_result(&instances[i], &result, &verdict, &error) == STATUS_OK)
            EXPECT(!verdict.has_cover || verdict.lower_bound <= verdict.size);
        result_free(&result);
    }
    return 0;
}
