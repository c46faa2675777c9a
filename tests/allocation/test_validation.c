// Fails each allocation of a validation in turn, from reading the graph to saving a failure.
#include "reductions/layouts.h"
#include "reductions/validate/subjects.h"
#include "tests/allocation/failing.h"
#include "tests/test.h"

#include <stdio.h>
#include <unistd.h>

static enum status validate_once(const char *folder, const char *path, struct error *error) {
    struct gadget broken = rows_gadget;
    broken.cost.constant++;
    struct validation validation = {.options = {.gadgets = {&rows_gadget, &broken},
                                                .gadget_count = 2,
                                                .solve = SOLVE_DEFAULTS,
                                                .folder = folder}};
    validation.options.solve.threads = 1;
    enum status status = validate_file(&validation, path, NULL, error);
    if (status == STATUS_OK)
        status = validation_flush(&validation, error);
    if (status == STATUS_OK)
        CU_ASSERT_EQUAL(remove(validation.findings.items[0].saved), 0);
    validation_free(&validation);
    return status;
}

TEST(validation_survives_a_failed_allocation) {
    char folder[] = "/tmp/rectcover-XXXXXX", path[sizeof folder + 32];
    REQUIRE(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/square", folder);
    FILE *file = fopen(path, "w");
    REQUIRE(file && fputs("1 2\n2 3\n3 4\n4 1\n", file) >= 0 && fclose(file) == 0);
    bool failed = true;
    for (size_t index = 0; failed; index++) {
        struct error error;
        const size_t before = live_blocks();
        fail_allocation(index);
        const enum status status = validate_once(folder, path, &error);
        failed = allocation_has_failed();
        REQUIRE(status == (failed ? STATUS_NO_MEMORY : STATUS_OK) && live_blocks() == before);
    }
    CU_ASSERT(remove(path) == 0 && rmdir(folder) == 0);
}
