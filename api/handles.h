// What stands behind the public handles, and the steps that all public functions share.
#ifndef API_HANDLES_H
#define API_HANDLES_H

#include "instances/read/read.h"
#include "solvers/solve.h"

#include <rectcover.h>

struct rectcover_options {
    struct read_options read;
    struct solve_options solve;
    char *solver; // What solve.solver points to.
    bool minimize;
    double seconds;
};

struct rectcover_instance {
    struct instance instance;
};

struct rectcover_result {
    struct result result;
};

// Ends a public function: copies the message of a failure to the caller, who may not want it.
rectcover_status publish(enum status status, const struct error *error, rectcover_error *to);

// Each moves a value that was made with `status` into a new handle. If that or the allocation
// failed, it frees the value and sets the handle to NULL.
rectcover_status publish_instance(enum status status, struct instance *instance,
                                  rectcover_instance **handle, struct error *error,
                                  rectcover_error *to);
rectcover_status publish_result(enum status status, struct result *result,
                                rectcover_result **handle, struct error *error,
                                rectcover_error *to);

// What the options, which may be NULL, ask of this instance, with the time limit starting now.
struct solve_options options_for(const rectcover_options *options, const struct instance *instance);

// Appends rectangles whose sides all lie within LIMIT_COORDINATE, and that are not empty.
enum status import_rects(const rectcover_rect *rects, size_t count, rect_array *to,
                         struct error *error);

static inline rectcover_rect export_rect(struct rect rect) {
    return (rectcover_rect){rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top};
}

#endif
