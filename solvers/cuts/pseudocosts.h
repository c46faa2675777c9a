// Chooses the rectangle to branch on, by how much deciding each has raised the LP bound before.
#ifndef SOLVERS_CUTS_PSEUDOCOSTS_H
#define SOLVERS_CUTS_PSEUDOCOSTS_H

#include "solvers/bounds/relaxation.h"

struct branch {
    uint32_t rect;
    bool chosen;
    double primal, value; // The rectangle's and the relaxation's, before.
};

// It lives in an arena.
struct pseudocosts {
    struct gains {
        double sum[2]; // For each unit of change, when ruled out and when chosen.
        uint32_t count[2];
    } * of_rect, of_all;
};

bool pseudocosts_init(struct pseudocosts *pseudocosts, uint32_t rects, struct arena *arena);

// `value` is the relaxation's after the branch.
void pseudocosts_learn(struct pseudocosts *pseudocosts, const struct branch *branch, double value);

// For a relaxation that has been solved to `value`, with some rectangle still free.
struct branch pseudocosts_choose(const struct pseudocosts *pseudocosts,
                                 const struct relaxation *relaxation, const uint8_t *presets,
                                 double value);

#endif
