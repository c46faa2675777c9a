// Surveys a grid, which is one piece.
#include "solvers/pipeline/survey.h"
#include "solvers/pipeline/witness.h"
#include "solvers/polynomial/line.h"
#include "solvers/strategy.h"

static bool cover_line(const struct instance *grid, bool with_witness, struct result *closed) {
    cell_array independent = {0};
    const bool ok =
        line_solve(grid, closed, &independent) &&
        (!with_witness || closed->has_uncovered ||
         witness_add_independent(&closed->witness, independent.items, independent.count));
    closed->stats.pieces[METHOD_SWEEP]++;
    ARRAY_FREE(&independent);
    return ok;
}

enum status survey_grid(const struct instance *grid, const struct solve_options *options,
                        struct survey *survey, struct error *error) {
    struct result *closed = &survey->closed;
    if (options->strategy->polynomial && grid_is_line(grid))
        return status_of_memory(cover_line(grid, options->witness, closed), error);
    const struct rect bounds = grid->bounds;
    if (!options->strategy->lanes[0])
        return FAIL(
            error, STATUS_USAGE,
            "the grid is neither one row nor one column, so no polynomial algorithm applies: "
            "row %" PRId64 " has %" PRId64 " cells and column %" PRId64 " has %" PRId64 "\n"
            "The strategy `auto` solves any grid.",
            bounds.top, bounds.right - bounds.left, bounds.left, bounds.bottom - bounds.top);
    struct arena scratch = {0};
    struct incidence incidence;
    enum status status = incidence_of_grid(grid, &options->stop, &scratch, &incidence, error);
    if (status == STATUS_OK && !incidence.complete) {
        status = survey_give_up(grid, survey, error);
    } else if (status == STATUS_OK) {
        closed->has_uncovered = incidence_find_uncovered(&incidence, &closed->uncovered);
        closed->has_cover = !closed->has_uncovered;
        if (closed->has_cover)
            status =
                status_of_memory(survey_incidence(&incidence, options, &scratch, survey), error);
    }
    arena_free(&scratch);
    return status;
}
