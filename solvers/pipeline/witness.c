#include "solvers/pipeline/witness.h"

#include "solvers/bounds/ascent.h"
#include "solvers/bounds/groups.h"
#include "solvers/covers/weighting.h"
#include "solvers/presolve/split.h"
#include "solvers/search/turn.h"

enum { MOST_ITERATIONS = 20000 };

bool witness_add_independent(struct witness *witness, const struct cell *cells, size_t count) {
    const uint32_t first = witness_groups(witness);
    for (uint32_t i = 0; i < count; i++)
        if (!ARRAY_PUSH(&witness->cells, (struct witness_cell){cells[i], DUAL_SCALE, first + i}))
            return false;
    return true;
}

// Raises `turn->bounds.lower` to what the best duals prove. A cover is sought only to learn when
// they are good enough.
static bool find_duals(struct turn *turn, struct arena *scratch, struct duals *best) {
    struct ascent ascent;
    struct weighting *weighting = weighting_new(turn->matrix, turn->bounds.cover, 0, scratch);
    bool ok = ascent_init(&ascent, turn->matrix) && weighting;
    turn->lp_calls++;
    while (ok && !turn_is_over(turn) && !ascent_is_done(&ascent, turn->bounds.lower) &&
           ascent.iterations < MOST_ITERATIONS) {
        weighting_run(weighting, &turn->bounds, ascent_step(&ascent) / 4);
        if (!ascent_promises(&ascent, turn->bounds.lower))
            continue;
        const struct arena mark = *scratch;
        struct duals duals;
        ok = duals_prove(&ascent.relaxation, NULL, scratch, &duals);
        if (ok)
            duals_make_feasible(turn->matrix, &duals);
        if (ok && duals_round_up(duals.bound) > turn->bounds.lower) {
            turn->bounds.lower = duals_round_up(duals.bound);
            *best = duals;
        } else {
            arena_rewind(scratch, mark);
        }
    }
    ascent_free(&ascent);
    return ok;
}

// `cells` gives the place of each of the matrix's cells.
static bool add_component(const struct matrix *matrix, const struct cell *cells,
                          const struct solve_options *options, struct arena *scratch,
                          struct result *result) {
    struct witness *witness = &result->witness;
    struct turn turn = {.matrix = matrix, .options = options, .effort = INT64_MAX};
    struct groups groups;
    struct duals duals = {0};
    if (!bounds_init(&turn.bounds, matrix, scratch) ||
        !groups_find(matrix, false, scratch, &groups))
        return false;
    turn.bounds.lower = groups.bound;
    if (!turn_is_over(&turn) && !find_duals(&turn, scratch, &duals))
        return false;
    result->stats.lp_calls += turn.lp_calls;
    const uint32_t group = witness_groups(witness);
    for (uint32_t cell = 0; duals.weights && cell < matrix->cells.count; cell++)
        if (duals.weights[cell] &&
            !ARRAY_PUSH(&witness->cells,
                        (struct witness_cell){cells[cell], duals.weights[cell], group}))
            return false;
    for (uint32_t i = 0; !duals.weights && i < groups.bound; i++)
        if (!witness_add_independent(witness, &cells[groups.cells[i]], 1))
            return false;
    return true;
}

bool witness_add_kernel(const struct incidence *incidence, const struct kernel *kernel,
                        const struct solve_options *options, struct arena *scratch,
                        struct result *result) {
    for (uint32_t i = 0; i < kernel->offset; i++) {
        const struct cell cell = incidence_cell(incidence, kernel->forcing_cells[i]);
        if (!witness_add_independent(&result->witness, &cell, 1))
            return false;
    }
    struct split split;
    struct cell *cells = TAKE(scratch, struct cell, kernel->matrix.cells.count);
    if (!cells || !split_find(&kernel->matrix, scratch, &split))
        return false;
    for (uint32_t component = 0; component < split.cells.count; component++) {
        const struct arena mark = *scratch;
        struct matrix matrix;
        struct cell *place = cells;
        FOR_LIST (cell, &split.cells, component)
            *place++ = incidence_cell(incidence, kernel->cell_origins[*cell]);
        if (!split_extract(&kernel->matrix, &split, component, scratch, &matrix) ||
            !add_component(&matrix, cells, options, scratch, result))
            return false;
        arena_rewind(scratch, mark);
    }
    return true;
}

void witness_finish(struct witness *witness) {
    int64_t divisor = DUAL_SCALE;
    for (size_t i = 0; i < witness->cells.count && divisor > 1; i++)
        for (int64_t other = witness->cells.items[i].weight; other;) {
            const int64_t rest = divisor % other;
            divisor = other;
            other = rest;
        }
    witness->scale = DUAL_SCALE / divisor;
    for (size_t i = 0; i < witness->cells.count && divisor > 1; i++)
        witness->cells.items[i].weight /= divisor;
}
