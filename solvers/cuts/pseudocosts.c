#include "solvers/cuts/pseudocosts.h"

#include "base/minmax.h"

#include <math.h>

enum { MOST_PROBES = 6, RELIABLE = 1 };

#define TINY 1e-4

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

static double expected_gain(const struct pseudocosts *pseudocosts, const struct node *node,
                            uint32_t rect, bool chosen) {
    const struct gains *own = &pseudocosts->of_rect[rect];
    const struct gains *gains = own->count[chosen] ? own : &pseudocosts->of_all;
    return gains->sum[chosen] / gains->count[chosen] *
           change(node->relaxation->primal[rect], chosen);
}

static bool is_reliable(const struct gains *gains) {
    return MIN(gains->count[0], gains->count[1]) >= RELIABLE;
}

// The free rectangle with the best product of gains, or UINT32_MAX.
static uint32_t most_promising(const struct pseudocosts *pseudocosts, const struct node *node,
                               bool untried_only) {
    uint32_t best = UINT32_MAX;
    double best_score = -1;
    for (uint32_t rect = 0; rect < node->relaxation->rects; rect++) {
        const double primal = node->relaxation->primal[rect];
        const bool is_fractional = primal > TINY && primal < 1 - TINY;
        if (node->presets[rect] != PRESET_FREE ||
            (untried_only && (!is_fractional || is_reliable(&pseudocosts->of_rect[rect]))))
            continue;
        const double score = !is_fractional
                                 ? 0
                                 : (expected_gain(pseudocosts, node, rect, false) + TINY) *
                                       (expected_gain(pseudocosts, node, rect, true) + TINY);
        best = score > best_score ? rect : best;
        best_score = fmax(score, best_score);
    }
    return best;
}

static struct branch branch_on(const struct node *node, uint32_t rect, bool chosen) {
    return (struct branch){rect, chosen, node->relaxation->primal[rect], node->value};
}

bool pseudocosts_choose(struct pseudocosts *pseudocosts, const struct node *node, struct turn *turn,
                        struct branch *branch) {
    for (int probes = 0; probes < MOST_PROBES && !stop_reached(&turn->options->stop); probes++) {
        const uint32_t rect = most_promising(pseudocosts, node, true);
        for (int chosen = 0; rect != UINT32_MAX && chosen < 2; chosen++) {
            struct simplex_outcome outcome;
            *branch = branch_on(node, rect, chosen);
            if (!simplex_probe(node->simplex, node->relaxation, rect, chosen, &outcome))
                return false;
            turn->effort -= outcome.effort;
            pseudocosts_learn(pseudocosts, branch, outcome.value);
            if (outcome.value > node->cutoff)
                return true;
        }
    }
    const uint32_t rect = most_promising(pseudocosts, node, false);
    *branch = branch_on(node, rect,
                        expected_gain(pseudocosts, node, rect, true) <=
                            expected_gain(pseudocosts, node, rect, false));
    return true;
}
