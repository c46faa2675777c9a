#include "encoder/budget.h"

#include "encoder/excess.h"

// A cover's size is `base` plus the number of true literals.
struct excess {
    int64_t base;
    int_array literals;
};

// Adds the cover's clauses, and those that define its excess.
static enum status count_cover(const struct model *model, struct sink *sink, struct excess *excess,
                               struct error *error) {
    *excess = (struct excess){.base = model->offset};
    for (uint32_t group = 0; group < model->groups.count; group++)
        excess->base += model->needs[group];
    return status_of_memory(cover_clauses(&model->matrix, sink) &&
                                excess_literals(model->matrix.rects.count, &model->groups,
                                                model->needs, sink, &excess->literals),
                            error);
}

enum status budget_clauses(const struct model *model, int64_t budget,
                           const struct encoding *encoding, struct sink *sink,
                           struct error *error) {
    struct excess excess;
    enum status status = count_cover(model, sink, &excess, error);
    if (status == STATUS_OK)
        status = cardinality_at_most(encoding, sink, excess.literals.items, excess.literals.count,
                                     budget - excess.base, error);
    ARRAY_FREE(&excess.literals);
    return status;
}

enum status budget_measure(const struct model *model, int64_t budget,
                           const struct encoding *encoding, bool check, struct formula_plan *plan,
                           struct error *error) {
    struct sink sink = {0};
    struct excess excess;
    const enum status status = count_cover(model, &sink, &excess, error);
    const size_t count = excess.literals.count;
    const int64_t bound = budget - excess.base;
    ARRAY_FREE(&excess.literals);
    TRY(status);
    plan->encoding = encoding ? encoding : encoding_choose(count, bound);
    plan->size = cardinality_size(plan->encoding, count, bound);
    plan->size.variables += (uint64_t)sink.variables;
    plan->size.clauses += sink.clauses;
    return check ? cardinality_check(plan->encoding, count, bound, sink.clauses, error) : STATUS_OK;
}

static enum status add_guards(struct counter *counter, int64_t least, int64_t most,
                              int_array *guards, struct error *error) {
    for (int64_t bound = least; bound <= most; bound++) {
        int guard = 0;
        TRY(counter_at_most(counter, bound, &guard, error));
        if (!ARRAY_PUSH(guards, guard))
            return fail_no_memory(error);
    }
    return STATUS_OK;
}

enum status budget_range_clauses(const struct model *model, int64_t least, int64_t most,
                                 const struct encoding **encoding, struct sink *sink,
                                 int_array *guards, struct error *error) {
    struct excess excess;
    struct counter *counter = NULL;
    enum status status = count_cover(model, sink, &excess, error);
    const size_t count = excess.literals.count;
    least -= excess.base;
    most -= excess.base;
    if (!*encoding)
        *encoding = encoding_choose_moving(count, least, most);
    if (status == STATUS_OK)
        status = counter_check(*encoding, count, least, most, sink->clauses, error);
    if (status == STATUS_OK)
        status = counter_new(*encoding, sink, excess.literals.items, count, least, most, &counter,
                             error);
    if (status == STATUS_OK)
        status = add_guards(counter, least, most, guards, error);
    counter_free(counter);
    ARRAY_FREE(&excess.literals);
    return status;
}
