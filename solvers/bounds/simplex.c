#include "solvers/bounds/simplex.h"

#include "base/minmax.h"

#include <coin/Clp_C_Interface.h>

// Clp's C interface has no callback, so a limit on pivots is what lets a run stop in time.
enum { STEP_EFFORT = 60000000, LEAST_PIVOTS = 50, PIVOTS_FOR_A_START = 15 };

enum { CLP_OUT_OF_ITERATIONS = 3, CLP_ALWAYS_PERTURB = 50 };

bool simplex_init(struct simplex *simplex, const struct relaxation *relaxation) {
    const struct lists cells = relaxation_rows(relaxation);
    const size_t count = MAX(lists_entries(&cells), relaxation->rects);
    struct arena scratch = {0};
    struct lists rects;
    double *ones = TAKE(&scratch, double, count);
    const bool ok = ones && lists_transpose(&cells, relaxation->rects, &scratch, &rects);
    *simplex = (struct simplex){.clp = ok ? Clp_newModel() : NULL};
    if (ok) {
        for (size_t i = 0; i < count; i++)
            ones[i] = 1;
        Clp_setLogLevel(simplex->clp, 0);
        Clp_scaling(simplex->clp, 0);
        Clp_setPerturbation(simplex->clp, CLP_ALWAYS_PERTURB);
        // The entries, the costs and the rows' lower bounds are all 1.
        Clp_loadProblem(simplex->clp, (int)rects.count, (int)cells.count,
                        (const CoinBigIndex *)rects.first, (const int *)rects.items, ones, NULL,
                        NULL, ones, ones, NULL);
    }
    arena_free(&scratch);
    return ok;
}

void simplex_free(struct simplex *simplex) {
    if (simplex->clp)
        Clp_deleteModel(simplex->clp);
    simplex->clp = NULL;
}

int64_t simplex_step(struct simplex *simplex, struct relaxation *relaxation) {
    void *clp = simplex->clp;
    const int64_t each =
        2000 + 4 * (int64_t)relaxation->items.count + 50 * (int64_t)relaxation->cells;
    Clp_setMaximumIterations(clp, (int)MAX(STEP_EFFORT / each, LEAST_PIVOTS));
    Clp_dual(clp, 0);
    simplex->is_finished = Clp_status(clp) != CLP_OUT_OF_ITERATIONS;
    memcpy(relaxation->primal, Clp_getColSolution(clp), relaxation->rects * sizeof(double));
    memcpy(relaxation->duals.items, Clp_getRowPrice(clp), relaxation->cells * sizeof(double));
    return each * (PIVOTS_FOR_A_START + Clp_numberIterations(clp));
}
