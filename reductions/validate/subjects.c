#include "reductions/validate/subjects.h"

#include "instances/generate/graphs.h"
#include "instances/generate/instances.h"

#include <inttypes.h>
#include <stdio.h>

static enum status add_stream(struct validation *validation, struct graph_stream *stream,
                              struct error *error) {
    for (bool is_first = true; stream->has_next && !validation_is_stopped(validation);
         is_first = false) {
        struct subject subject = {0};
        const int64_t line = stream->text.line;
        TRY(graph_stream_next(stream, &subject.graph, error));
        const bool is_alone = is_first && !stream->has_next;
        snprintf(subject.label, sizeof subject.label, is_alone ? "%s" : "%s:%" PRId64,
                 stream->text.source.name, line);
        TRY(validation_add(validation, &subject, error));
    }
    return STATUS_OK;
}

enum status validate_file(struct validation *validation, const char *path,
                          const struct graph_options *options, struct error *error) {
    struct graph_stream stream;
    if (validation_is_stopped(validation))
        return STATUS_OK;
    TRY(graph_stream_open(&stream, path, options, error));
    return graph_stream_finish(&stream, add_stream(validation, &stream, error), error);
}

enum status validate_random(struct validation *validation, struct random *random, uint64_t count,
                            uint32_t vertices, double density, struct error *error) {
    for (uint64_t number = 1; number <= count && !validation_is_stopped(validation); number++) {
        struct subject subject = {0};
        snprintf(subject.label, sizeof subject.label, "random graph %" PRIu64, number);
        const enum status status = generate_gnp(random, vertices, density, &subject.graph, error);
        if (status != STATUS_OK) {
            graph_free(&subject.graph);
            return status;
        }
        TRY(validation_add(validation, &subject, error));
    }
    return STATUS_OK;
}

enum status validate_convex(struct validation *validation, struct random *random, uint64_t count,
                            uint32_t side, struct error *error) {
    for (uint64_t number = 1; number <= count && !validation_is_stopped(validation); number++) {
        struct subject subject = {0};
        snprintf(subject.label, sizeof subject.label, "random region %" PRIu64, number);
        const uint32_t width = 1 + random_below(random, side);
        const uint32_t height = 1 + random_below(random, side);
        const enum status status =
            generate_convex(random, width, height, number % 2 == 0, &subject.region, error);
        if (status != STATUS_OK) {
            instance_free(&subject.region);
            return status;
        }
        TRY(validation_add(validation, &subject, error));
    }
    return STATUS_OK;
}
