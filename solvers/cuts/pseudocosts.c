#include "solvers/cuts/pseudocosts.h"

#include <math.h>

#define TINY 1e-4
#define PRIOR 0.3 // How many of its own records the mean of all counts as.

bool pseudocosts_init(struct pseudocosts *pseudocosts, uint32_t rects, struct arena *arena) {
    *pseudocosts = (struct pseudocosts){TAKE_ZEROED(arena, struct gains, rects), {{1, 1}, {1, 1}}};
    return pseudocosts->of_rect;
}

static double change(double primal, bool chosen) {
    return fmax(chosen ? 1 - primal : primal, 0);
}

void pseudocosts_learn(struct pseudocosts *pseudocosts, const struct branch *branch, double value) {
    const double gain =
        fmax(value - branch->value, 0) / fmax(change(branch->primal, branch->chosen), 0.01);
    struct gains *records[] = {&pseudocosts->of_rect[branch->rect], &pseudocosts->of_all};
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        records[i]->sum[branch->chosen] += gain;
        records[i]->count[branch->chosen]++;
    }
}

static double expected_gain(const struct pseudocosts *pseudocosts, uint32_t rect, double primal,
                            bool chosen) {
    const struct gains *own = &pseudocosts->of_rect[rect], *all = &pseudocosts->of_all;
    const double usual = all->sum[chosen] / all->count[chosen];
    return (own->sum[chosen] + PRIOR * usual) / (own->count[chosen] + PRIOR) *
               change(primal, chosen) +
           TINY;
}

// The best product of both gains, and first the way that gains less, since a cover may lie there.
struct branch pseudocosts_choose(const struct pseudocosts *pseudocosts,
                                 const struct relaxation *relaxation, const uint8_t *presets,
                                 double value) {
    struct branch best = {0};
    double best_score = -1;
    for (uint32_t rect = 0; rect < relaxation->rects; rect++) {
        const double primal = relaxation->primal[rect];
        const double down = expected_gain(pseudocosts, rect, primal, false);
        const double up = expected_gain(pseudocosts, rect, primal, true);
        if (presets[rect] == PRESET_FREE && down * up > best_score) {
            best = (struct branch){rect, up <= down, primal, value};
            best_score = down * up;
        }
    }
    return best;
}
