#include "solvers/bounds/simplex.h"

#include "base/minmax.h"

#include <coin/Clp_C_Interface.h>

// Clp's C interface has no callback, so it runs for this long between two looks at the clock.
enum { SLICE_EFFORT = 60000000, LEAST_PIVOTS = 50 };

enum { PROBE_PIVOTS = 25, PIVOTS_FOR_A_START = 15 };

enum { CLP_OUT_OF_ITERATIONS = 3, CLP_ALWAYS_PERTURB = 50 };

void simplex_free(struct simplex *simplex) {
    if (simplex->clp)
        Clp_deleteModel(simplex->clp);
    *simplex = (struct simplex){0};
}

static bool add_columns(struct simplex *simplex, uint32_t rects, struct arena *scratch) {
    CoinBigIndex *starts = TAKE_ZEROED(scratch, CoinBigIndex, (size_t)rects + 1);
    double *ones = TAKE(scratch, double, rects);
    if (!starts || !ones)
        return false;
    for (uint32_t rect = 0; rect < rects; rect++)
        ones[rect] = 1;
    simplex->clp = Clp_newModel();
    Clp_setLogLevel(simplex->clp, 0);
    Clp_scaling(simplex->clp, 0);
    Clp_setPerturbation(simplex->clp, CLP_ALWAYS_PERTURB);
    Clp_loadProblem(simplex->clp, (int)rects, 0, starts, NULL, NULL, NULL, ones, ones, NULL, NULL);
    return true;
}

// A rectangle that a row lists twice has its places side by side.
static bool add_rows(struct simplex *simplex, const struct relaxation *relaxation,
                     struct arena *scratch) {
    const struct lists rows = relaxation_rows(relaxation);
    const uint32_t count = rows.count - simplex->rows;
    const size_t most = lists_entries(&rows) - rows.first[simplex->rows];
    CoinBigIndex *starts = TAKE(scratch, CoinBigIndex, (size_t)count + 1), entries = 0;
    int *columns = TAKE(scratch, int, most);
    double *times = TAKE(scratch, double, most), *needs = TAKE(scratch, double, count);
    if (!starts || !columns || !times || !needs)
        return false;
    for (uint32_t i = 0; i < count; i++) {
        starts[i] = entries;
        needs[i] = relaxation->needs.items[simplex->rows + i];
        FOR_LIST (rect, &rows, simplex->rows + i) {
            const bool again = entries > starts[i] && columns[entries - 1] == (int)*rect;
            entries += !again;
            columns[entries - 1] = (int)*rect;
            times[entries - 1] = again ? times[entries - 1] + 1 : 1;
        }
    }
    starts[count] = entries;
    if (count)
        Clp_addRows(simplex->clp, (int)count, needs, NULL, starts, columns, times);
    simplex->rows = rows.count;
    return true;
}

static void set_bounds(struct simplex *simplex, uint32_t rects, const uint8_t *presets) {
    double *low = Clp_columnLower(simplex->clp), *high = Clp_columnUpper(simplex->clp);
    for (uint32_t rect = 0; rect < rects; rect++) {
        low[rect] = presets[rect] == PRESET_IN;
        high[rect] = presets[rect] != PRESET_OUT;
    }
}

static int64_t pivot_effort(const struct relaxation *relaxation) {
    return 2000 + 4 * (int64_t)relaxation->items.count + 50 * (int64_t)relaxation->needs.count;
}

static void pivot(struct simplex *simplex, const struct relaxation *relaxation, int64_t most,
                  struct simplex_outcome *outcome) {
    Clp_setMaximumIterations(simplex->clp, (int)most);
    Clp_dual(simplex->clp, 0);
    outcome->effort +=
        pivot_effort(relaxation) * (PIVOTS_FOR_A_START + Clp_numberIterations(simplex->clp));
    outcome->finished = Clp_status(simplex->clp) != CLP_OUT_OF_ITERATIONS;
    outcome->value = Clp_objectiveValue(simplex->clp);
}

bool simplex_solve(struct simplex *simplex, struct relaxation *relaxation,
                   struct simplex_request request, struct simplex_outcome *outcome) {
    struct arena scratch = {0};
    const bool ok = (simplex->clp || add_columns(simplex, relaxation->rects, &scratch)) &&
                    add_rows(simplex, relaxation, &scratch);
    arena_free(&scratch);
    if (!ok)
        return false;
    void *clp = simplex->clp;
    set_bounds(simplex, relaxation->rects, request.presets);
    Clp_setDualObjectiveLimit(clp, request.cutoff);
    const int64_t pivots = MAX(SLICE_EFFORT / pivot_effort(relaxation), LEAST_PIVOTS);
    *outcome = (struct simplex_outcome){0};
    do
        pivot(simplex, relaxation, pivots, outcome);
    while (!outcome->finished && outcome->effort < request.effort && !stop_reached(request.stop));
    memcpy(relaxation->primal, Clp_getColSolution(clp), relaxation->rects * sizeof(double));
    memcpy(relaxation->duals.items, Clp_getRowPrice(clp), simplex->rows * sizeof(double));
    return true;
}

bool simplex_probe(struct simplex *simplex, const struct relaxation *relaxation, uint32_t rect,
                   bool chosen, struct simplex_outcome *outcome) {
    void *clp = simplex->clp;
    const size_t size = (size_t)relaxation->rects + simplex->rows;
    unsigned char *basis = NEW(unsigned char, size);
    if (!basis)
        return false;
    memcpy(basis, Clp_statusArray(clp), size);
    Clp_columnLower(clp)[rect] = Clp_columnUpper(clp)[rect] = chosen;
    *outcome = (struct simplex_outcome){0};
    pivot(simplex, relaxation, PROBE_PIVOTS, outcome);
    Clp_columnLower(clp)[rect] = 0;
    Clp_columnUpper(clp)[rect] = 1;
    Clp_copyinStatus(clp, basis);
    free(basis);
    return true;
}

bool simplex_drop_idle_cuts(struct simplex *simplex, struct relaxation *relaxation) {
    int_array idle = {0};
    bool ok = true;
    for (uint32_t row = relaxation->cells; ok && row < simplex->rows; row++)
        ok = !relaxation_is_idle(relaxation, row) || ARRAY_PUSH(&idle, (int)row);
    if (ok && idle.count) {
        Clp_deleteRows(simplex->clp, (int)idle.count, idle.items);
        simplex->rows -= (uint32_t)idle.count;
        relaxation_drop_idle_cuts(relaxation);
    }
    ARRAY_FREE(&idle);
    return ok;
}
