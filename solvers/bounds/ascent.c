#include "solvers/bounds/ascent.h"

#include "base/minmax.h"

#include <math.h>

enum { LEAST_STEP = 20, MOST_STEP = 100, MOST_STEP_EFFORT = 50000000 };

#define NOISE 1e-3
#define CLOSE 0.02

static bool start(struct ascent *ascent, bool is_warm) {
    arena_free(&ascent->arena);
    ascent->iterations = 0;
    ascent->estimate = (struct estimate){0, INFINITY};
    ascent->gradient = gradient_new(&ascent->relaxation, is_warm, &ascent->arena);
    return ascent->gradient;
}

bool ascent_init(struct ascent *ascent, const struct matrix *matrix) {
    *ascent = (struct ascent){0};
    return relaxation_init(&ascent->relaxation, matrix) && start(ascent, false);
}

bool ascent_restart(struct ascent *ascent) {
    return start(ascent, true);
}

void ascent_free(struct ascent *ascent) {
    relaxation_free(&ascent->relaxation);
    arena_free(&ascent->arena);
}

int64_t ascent_step(struct ascent *ascent) {
    const int64_t each = gradient_effort(ascent->gradient) + 1;
    const int64_t wanted = MIN(LEAST_STEP + ascent->iterations / 8, (uint32_t)MOST_STEP);
    const uint32_t iterations = (uint32_t)MIN(wanted, MOST_STEP_EFFORT / each + 1);
    ascent->estimate = gradient_run(ascent->gradient, iterations);
    ascent->iterations += iterations;
    gradient_store(ascent->gradient, &ascent->relaxation);
    return (iterations + 2) * each;
}

static bool promises_more(const struct ascent *ascent, uint32_t lower) {
    return ascent->estimate.below > lower + NOISE;
}

// Early on, the estimate from above is no bound at all, so it counts only once both agree.
bool ascent_is_done(const struct ascent *ascent, uint32_t lower) {
    const struct estimate estimate = ascent->estimate;
    const double doubt = fabs(estimate.above - estimate.below);
    return !promises_more(ascent, lower) && ascent->iterations > 2 * LEAST_STEP &&
           (doubt < CLOSE / 4 || (doubt < 1 && estimate.above + doubt < lower + CLOSE));
}

bool ascent_prove(struct ascent *ascent, struct bounds *bounds, int64_t *weights) {
    if (!promises_more(ascent, bounds->lower))
        return true;
    const struct arena mark = ascent->arena;
    struct duals duals;
    if (!duals_prove(&ascent->relaxation, NULL, &ascent->arena, &duals))
        return false;
    if (weights && duals_round_up(duals.bound) > bounds->lower)
        memcpy(weights, duals.weights, ascent->relaxation.needs.count * sizeof *weights);
    bounds_raise(bounds, duals_round_up(duals.bound));
    arena_rewind(&ascent->arena, mark);
    return true;
}
