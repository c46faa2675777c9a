// How the library fails: a status for the program and a message for the person.
//
// A function that can fail only for lack of memory returns `bool`. Any other returns an
// `enum status` and, unless that is STATUS_OK, has filled the `struct error` it was given.
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

enum status {
    STATUS_OK,
    STATUS_USAGE,        // The request makes no sense, whatever the input.
    STATUS_BAD_INPUT,    // The input is malformed.
    STATUS_LIMIT,        // The input is past one of instances/limits.h.
    STATUS_NO_MEMORY,    // An allocation failed.
    STATUS_SYSTEM,       // A file, pipe, process or library could not be used.
    STATUS_SOLVER,       // A back end crashed or gave a false answer.
    STATUS_CHECK_FAILED, // A cover, witness or model is well-formed but wrong.
};

struct error {
    enum status status;
    // "FILE:LINE: what is wrong", then, after a newline, what to do about it where that is known.
    char message[1024];
};

void error_record(struct error *error, enum status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Puts "PLACE: " in front of the message.
void error_prefix(struct error *error, const char *place);

// Fills `error` and has the value `status`. A macro, so that analysers see that value.
#define FAIL(error, status, ...) (error_record(error, status, __VA_ARGS__), (status))

// Lifts the result of a `bool` function to a status.
static inline enum status status_of_memory(_Bool allocated, struct error *error) {
    return allocated ? STATUS_OK : FAIL(error, STATUS_NO_MEMORY, "out of memory");
}

static inline enum status fail_no_memory(struct error *error) {
    return status_of_memory(0, error);
}

// Returns from the caller on failure. For functions that have nothing to clean up.
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const enum status tried = (call);                                                          \
        if (tried != STATUS_OK)                                                                    \
            return tried;                                                                          \
    } while (0)

#endif
