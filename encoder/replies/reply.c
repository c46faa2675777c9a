#include "encoder/replies/reply.h"

#include <inttypes.h>

enum status reply_assign(const struct text *text, struct reply *reply, int64_t literal,
                         struct error *error) {
    if (literal > reply->variables || literal < -reply->variables)
        return TEXT_FAIL(text, error, STATUS_CHECK_FAILED,
                         "the model has the literal %" PRId64 ", but the formula has only %" PRId64
                         " variables\nIs this the output for another formula?",
                         literal, reply->variables);
    const size_t variable = (size_t)llabs(literal);
    const int8_t value = literal > 0 ? 1 : -1;
    while (reply->values.count <= variable)
        if (!ARRAY_PUSH(&reply->values, 0))
            return fail_no_memory(error);
    if (reply->values.items[variable] == -value)
        return TEXT_FAIL(text, error, STATUS_CHECK_FAILED,
                         "the model makes variable %zu both true and false", variable);
    reply->values.items[variable] = value;
    return STATUS_OK;
}

void reply_free(struct reply *reply) {
    ARRAY_FREE(&reply->values);
}
