// Surveys an instance without presolve. The search starts from no lower bound, so that all of
// its answer is its own.
#include "solvers/bounds/groups.h"
#include "solvers/model.h"
#include "solvers/pipeline/survey.h"

#include <string.h>

static bool open_whole(struct model *model, struct survey *survey) {
    const size_t count = model->rectangles.count;
    struct component component = {.matrix = model->matrix, .tie_count = (uint32_t)count};
    struct groups groups;
    arena_adopt(&survey->arena, &model->arena);
    struct model_rect *ties = TAKE(&survey->arena, struct model_rect, count);
    if (!ties || !bounds_init(&component.bounds, &component.matrix, &survey->arena) ||
        !groups_find(&component.matrix, false, &survey->arena, &groups))
        return false;
    if (count)
        memcpy(ties, model->rectangles.items, count * sizeof *ties);
    component.ties = ties;
    component.spare_lower = groups.bound;
    survey->closed.has_cover = true;
    survey->closed.stats.pieces[METHOD_SEARCH] = survey->closed.stats.components = 1;
    return ARRAY_PUSH(&survey->open, component);
}

enum status survey_textbook(const struct instance *instance, const struct solve_options *options,
                            struct survey *survey, struct error *error) {
    struct model model;
    bool complete = false;
    enum status status = model_textbook(instance, &options->stop, &model, &complete, error);
    survey->closed.has_uncovered = model.has_uncovered;
    survey->closed.uncovered = model.uncovered;
    if (status == STATUS_OK && !complete)
        status = survey_give_up(instance, survey, error);
    else if (status == STATUS_OK && !model.has_uncovered)
        status = status_of_memory(open_whole(&model, survey), error);
    model_free(&model);
    return status;
}
