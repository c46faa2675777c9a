#include "instances/write/summary.h"

#include "instances/write/fields.h"

#include <inttypes.h>

void summary_of_instance(struct output *output, const struct instance *instance) {
    const struct rect bounds = instance->bounds;
    if (instance->kind == INSTANCE_INTERVALS) {
        output_text(output, "A family of ");
        write_count(output, (int64_t)instance->intervals.count, "interval");
        output_char(output, '.');
        return;
    }
    char width[SCALE_TEXT_SIZE];
    char height[SCALE_TEXT_SIZE];
    scale_length_text(&instance->scale, bounds.left, bounds.right, width);
    scale_length_text(&instance->scale, bounds.top, bounds.bottom, height);
    if (instance->is_polygon) {
        output_format(output, "Polygons within %s by %s.", width, height);
    } else if (instance->kind == INSTANCE_GRID) {
        output_format(output, "A grid of %s by %s with ", width, height);
        write_count(output, (int64_t)instance->rectangles.count, "given rectangle");
        output_char(output, '.');
    } else {
        output_format(output, "A picture of %s by %s. Cells to cover: ", width, height);
        write_cell_count(output, instance);
        output_char(output, '.');
    }
}

// The words for one of the three problems.
struct terms {
    const char *solution, *part;
};

static struct terms terms_of(const struct instance *instance, const struct result *result) {
    if (instance->kind == INSTANCE_INTERVALS)
        return (struct terms){"generating set", "interval"};
    return (struct terms){result->is_partition ? "partition" : "cover", "rectangle"};
}

static void describe_open_question(struct output *output, struct terms terms,
                                   const struct result *result) {
    output_text(output, result->stopped ? "Stopped early. " : "");
    if (result->has_cover) {
        output_format(output, "%s %s has ", result->stopped ? "The best" : "This", terms.solution);
        write_count(output, result_size(result), terms.part);
    } else {
        output_format(output, "No %s was found", terms.solution);
    }
    if (result->lower_bound)
        output_format(output, ", and none has fewer than %" PRId64, result->lower_bound);
}

void summary_of_answer(struct output *output, const struct instance *instance,
                       const struct result *result) {
    const struct terms terms = terms_of(instance, result);
    const bool deciding = result->budget != NO_BUDGET;
    if (result->has_uncovered) {
        write_coordinate(output, "There is no cover: no rectangle covers the cell ",
                         &instance->scale, result->uncovered.x);
        write_coordinate(output, ",", &instance->scale, result->uncovered.y);
    } else if (result->answer == ANSWER_OPTIMAL) {
        output_format(output, "The minimum %s has ", terms.solution);
        write_count(output, result_size(result), terms.part);
    } else if (result->answer == ANSWER_INFEASIBLE && deciding) {
        output_format(output, "No: there is no %s of at most ", terms.solution);
        write_count(output, result->budget, terms.part);
    } else if (result->answer == ANSWER_INFEASIBLE) {
        output_format(output, "There is no %s", terms.solution);
    } else if (result->answer == ANSWER_FEASIBLE && deciding) {
        output_format(output, "Yes: a %s of ", terms.solution);
        write_count(output, result_size(result), terms.part);
        output_format(output, " is within the budget of %" PRId64, result->budget);
    } else {
        describe_open_question(output, terms, result);
    }
    output_char(output, '.');
}

static void describe_methods(struct output *output, const struct result_stats *stats) {
    static const char *const methods[METHOD_COUNT] = {
        [METHOD_INTERVALS] = "the interval algorithm",
        [METHOD_SWEEP] = "the sweep",
        [METHOD_CHORDS] = "matching chords",
        [METHOD_PRESOLVE] = "presolve",
        [METHOD_SEARCH] = "search",
    };
    bool any = false;
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        if (!stats->pieces[i])
            continue;
        output_format(output, "%s%" PRIu64 " by %s", any ? ", " : "c Pieces: ", stats->pieces[i],
                      methods[i]);
        any = true;
    }
    if (!any)
        return;
    output_text(output, ".\nc It took ");
    write_count(output, (int64_t)stats->sat_calls, "SAT call");
    output_text(output, " and ");
    write_count(output, (int64_t)stats->lp_calls, "LP call");
    output_text(output, ".\n");
}

static void describe_proof(struct output *output, const char *subject, int64_t proven,
                           const struct result *result) {
    output_format(output, "c %s a lower bound of %" PRId64, subject, proven);
    if (shows_cover(result) && proven == result_size(result))
        output_text(output, ", which is the minimum.\n");
    else if (proven < result->lower_bound)
        output_format(output, ". The rest, up to %" PRId64 ", rests on the solver.\n",
                      result->lower_bound);
    else
        output_text(output, ".\n");
}

void summary_write(struct output *output, const struct instance *instance,
                   const struct result *result) {
    output_text(output, "c ");
    summary_of_instance(output, instance);
    output_text(output, "\nc ");
    summary_of_answer(output, instance, result);
    output_char(output, '\n');
    describe_methods(output, &result->stats);
    if (result->witness.scale)
        describe_proof(output, "The witness proves", witness_bound(&result->witness), result);
    if (result->independent.count)
        describe_proof(output, "The independent intervals prove",
                       (int64_t)result->independent.count, result);
}
