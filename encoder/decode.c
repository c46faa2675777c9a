#include "encoder/decode.h"

#include "base/minmax.h"
#include "encoder/legend.h"
#include "instances/verify.h"

#include <inttypes.h>

static enum status open_input(struct text *text, struct decode_input input, struct error *error) {
    return input.bytes ? text_open_memory(text, input.bytes, input.size, input.name, error)
                       : text_open(text, input.name, error);
}

static enum status read_inputs(const struct instance *instance, struct decode_input formula,
                               struct decode_input solver_output, struct legend *legend,
                               struct reply *reply, struct error *error) {
    struct text text;
    TRY(open_input(&text, formula, error));
    TRY(text_finish(&text, legend_read(&text, instance, legend, error), error));
    *reply =
        (struct reply){.variables = legend->variables, .has_queries = legend->format->has_queries};
    TRY(open_input(&text, solver_output, error));
    return text_finish(&text, legend->format->read_reply(&text, reply, error), error);
}

static bool collect_cover(const struct legend *legend, const struct reply *reply,
                          struct result *result) {
    result->has_cover = true;
    for (size_t i = 0; i < legend->rectangles.count; i++) {
        const struct model_rect *entry = &legend->rectangles.items[i];
        if (entry->literal != MODEL_ALWAYS && !reply_holds(reply, entry->literal))
            continue;
        if (!ARRAY_PUSH(&result->rectangles, entry->rect) ||
            (entry->id && !ARRAY_PUSH(&result->ids, entry->id)))
            return false;
    }
    return true;
}

static enum status judge_model(const struct instance *instance, const struct legend *legend,
                               const struct reply *reply, struct result *result,
                               struct error *error) {
    if (!collect_cover(legend, reply, result))
        return fail_no_memory(error);
    if (result->ids.count != (instance->kind == INSTANCE_GRID ? result->rectangles.count : 0))
        return FAIL(error, STATUS_BAD_INPUT, "the formula's map of the variables is damaged");
    const enum status status = verify_cover(instance, result, error);
    if (status == STATUS_CHECK_FAILED)
        error_prefix(error, "the model is no cover");
    TRY(status);
    const int64_t size = result_size(result);
    if (legend->budget != NO_BUDGET && size > legend->budget)
        return FAIL(error, STATUS_CHECK_FAILED,
                    "the model has %" PRId64 " rectangles, and the budget is %" PRId64, size,
                    legend->budget);
    if (legend->budget == NO_BUDGET && reply->claim == CLAIM_OPTIMUM)
        result->lower_bound = MAX(result->lower_bound, size);
    if (result->lower_bound > size)
        return FAIL(error, STATUS_CHECK_FAILED,
                    "the model has %" PRId64 " rectangles, though %" PRId64
                    " are said to be needed",
                    size, result->lower_bound);
    return STATUS_OK;
}

static enum status judge_claim(const struct legend *legend, const struct reply *reply,
                               struct result *result, struct error *error) {
    if (reply->claim == CLAIM_NONE)
        return FAIL(error, STATUS_BAD_INPUT,
                    "there is no answer and no model here\n"
                    "Did the solver finish? A MIP solver's answer is its solution file.");
    if (reply->claim == CLAIM_SATISFIABLE || reply->claim == CLAIM_OPTIMUM)
        return FAIL(error, STATUS_BAD_INPUT,
                    "the solver says satisfiable, but gives no model\n"
                    "Let it print its model. For MiniSat, decode its result file.");
    if (reply->claim == CLAIM_UNSATISFIABLE && !legend->has_uncovered)
        result->lower_bound =
            legend->budget == NO_BUDGET ? INT64_MAX : MAX(result->lower_bound, legend->budget + 1);
    return STATUS_OK;
}

static enum status judge(const struct instance *instance, const struct legend *legend,
                         const struct reply *reply, struct result *result, struct error *error) {
    result->budget = legend->budget;
    result->has_uncovered = legend->has_uncovered;
    result->uncovered = legend->uncovered;
    // The queries start at the lower bound, unless the budget is below it and is the only one.
    result->lower_bound = legend->lower_bound;
    if (reply->has_queries &&
        (legend->budget == NO_BUDGET || legend->budget >= legend->lower_bound))
        result->lower_bound += legend->has_uncovered ? 0 : reply->refuted;
    if (reply->has_model && reply->claim != CLAIM_UNSATISFIABLE)
        TRY(judge_model(instance, legend, reply, result, error));
    else
        TRY(judge_claim(legend, reply, result, error));
    if (result->lower_bound > legend->upper_bound)
        return FAIL(error, STATUS_CHECK_FAILED,
                    "the solver's claim is false: a cover of %" PRId64 " rectangles exists",
                    legend->upper_bound);
    result_conclude(result);
    return STATUS_OK;
}

enum status decode(const struct instance *instance, struct decode_input formula,
                   struct decode_input solver_output, struct result *result, struct error *error) {
    struct legend legend = {0};
    struct reply reply = {0};
    result_init(result);
    enum status status = read_inputs(instance, formula, solver_output, &legend, &reply, error);
    if (status == STATUS_OK) {
        status = judge(instance, &legend, &reply, result, error);
        if (status != STATUS_OK)
            error_prefix(error, source_name(solver_output.name));
    }
    legend_free(&legend);
    reply_free(&reply);
    return status;
}
