// What the libFuzzer targets share. Each other C file in this folder is one target.
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include "instances/read/read.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// A broken promise is a finding, as a crash is.
#define EXPECT(condition)                                                                          \
    ((condition) ? (void)0                                                                         \
                 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), abort()))

// A refusal names the input.
static inline void expect_refusal(enum status status, const struct error *error, const char *name) {
    EXPECT(error->status == status);
    EXPECT(status == STATUS_NO_MEMORY || strstr(error->message, name));
}

// The targets run in the root of the checkout.
static inline void read_example(const char *path, struct instance *instance) {
    struct error error;
    EXPECT(instance_read(path, NULL, instance, &error) == STATUS_OK);
}

// For a parser that takes only paths. The caller closes the descriptor.
struct memory_file {
    int descriptor;
    char path[32];
};

static inline struct memory_file memory_file_of(const uint8_t *bytes, size_t size) {
    struct memory_file file = {.descriptor = memfd_create("input", 0)};
    EXPECT(file.descriptor >= 0 && write(file.descriptor, bytes, size) == (ssize_t)size);
    snprintf(file.path, sizeof file.path, "/dev/fd/%d", file.descriptor);
    return file;
}

#endif
