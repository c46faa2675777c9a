#include "solvers/search/tactics.h"

#include "solvers/bounds/ascent.h"
#include "solvers/covers/weighting.h"

enum { MOST_ITERATIONS = 1000 };

// Takes the rectangles that the relaxation has more than half of, and covers the rest greedily.
static bool round_off(const struct relaxation *relaxation, struct turn *turn, uint8_t *chosen,
                      struct arena *scratch) {
    for (uint32_t rect = 0; rect < relaxation->rects; rect++)
        chosen[rect] = relaxation->primal[rect] > 0.5;
    turn->effort -= 4 * (int64_t)lists_entries(&turn->matrix->cells);
    return bounds_offer(&turn->bounds, turn->matrix, chosen, scratch);
}

static bool alternate(struct ascent *ascent, struct turn *turn, struct arena *scratch) {
    struct bounds *bounds = &turn->bounds;
    uint8_t *chosen = TAKE(scratch, uint8_t, turn->matrix->rects.count);
    struct weighting *weighting = NULL;
    const struct arena mark = *scratch;
    if (!chosen)
        return false;
    while (!turn_is_over(turn) && ascent->iterations < MOST_ITERATIONS) {
        const uint32_t upper = bounds->upper;
        const int64_t effort = ascent_step(ascent);
        turn->effort -= effort;
        if (!ascent_prove(ascent, bounds) || !round_off(&ascent->relaxation, turn, chosen, scratch))
            return false;
        if (bounds_settled(bounds))
            break;
        if (!weighting || bounds->upper < upper) {
            arena_rewind(scratch, mark);
            weighting = weighting_new(turn->matrix, bounds->cover, turn->options->seed, scratch);
        }
        if (!weighting)
            return false;
        turn->effort -= weighting_run(weighting, bounds, effort / 2);
    }
    return true;
}

bool opening_run(struct turn *turn, struct arena *scratch) {
    struct ascent ascent;
    const bool ok = ascent_init(&ascent, turn->matrix) && alternate(&ascent, turn, scratch);
    turn->lp_calls++;
    for (uint32_t rect = 0; ok && turn->leaning && rect < turn->matrix->rects.count; rect++)
        turn->leaning[rect] = (float)ascent.relaxation.primal[rect];
    ascent_free(&ascent);
    return ok;
}
