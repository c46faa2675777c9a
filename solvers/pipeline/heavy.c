#include "solvers/pipeline/heavy.h"

#include "base/minmax.h"
#include "base/sort.h"
#include "solvers/incidence/reach.h"
#include "solvers/pipeline/rounds.h"
#include "solvers/pipeline/witness.h"

enum { ENTRIES = 6000000, ENTRIES_FOR_A_SLAB = 100 };

size_t heavy_threshold(const struct shape *shape) {
    return MIN(ENTRIES + ENTRIES_FOR_A_SLAB * (size_t)shape->count, (size_t)LIMIT_MATRIX_ENTRIES);
}

static bool has_neighbour(const struct shape *shape, const uint32_t *order, struct span among,
                          int32_t x) {
    if (among.begin == among.end)
        return false;
    const struct box slab = shape->slabs[slab_at(shape, order, among, x)];
    return slab.left <= x && x < slab.right;
}

bool heavy_add(const struct shape *shape, struct marks crossings, struct survey *survey) {
    struct heavy_piece piece = {
        *shape, crossings, TAKE(&survey->arena, uint8_t, crossings.first[shape->count]), {0}};
    if (!piece.is_kept || !ARRAY_RESERVE(&survey->heavy, survey->heavy.count + 1) ||
        !ARRAY_RESERVE(&piece.best.rectangles, shape->count))
        return false;
    for (uint32_t s = 0; s < shape->count; s++) {
        piece.best.rectangles.items[piece.best.rectangles.count++] =
            shape_rect(shape, shape->slabs[s]);
        for (uint32_t i = crossings.first[s]; i < crossings.first[s + 1]; i++)
            piece.is_kept[i] =
                i == crossings.first[s] || i + 1 == crossings.first[s + 1] ||
                !has_neighbour(shape, shape->by_bottom, shape->above[s], crossings.x[i]) ||
                !has_neighbour(shape, NULL, shape->below[s], crossings.x[i]);
    }
    piece.best.stats.pieces[METHOD_SEARCH] = 1;
    survey->heavy.items[survey->heavy.count++] = piece;
    return true;
}

static bool kept_marks(const struct heavy_piece *piece, struct arena *arena, struct marks *marks) {
    const struct marks all = piece->crossings;
    uint32_t *first = TAKE_ZEROED(arena, uint32_t, (size_t)piece->shape.count + 1), kept = 0;
    int32_t *xs = TAKE(arena, int32_t, all.first[piece->shape.count]);
    for (uint32_t s = 0; first && xs && s < piece->shape.count; first[++s] = kept)
        for (uint32_t i = all.first[s]; i < all.first[s + 1]; i++)
            if (piece->is_kept[i])
                xs[kept++] = all.x[i];
    *marks = (struct marks){first, xs};
    return first && xs;
}

// Leaves a cover of the kept cells in `survey->closed`, unless it is stopped.
static enum status solve_kept(const struct heavy_piece *piece, const struct solve_options *options,
                              uint32_t rounds, struct arena *scratch, struct survey *survey,
                              struct error *error) {
    struct marks marks;
    struct incidence incidence;
    if (!kept_marks(piece, scratch, &marks))
        return fail_no_memory(error);
    TRY(incidence_of_marks(&piece->shape, marks, false, LIMIT_MATRIX_ENTRIES, &options->stop,
                           scratch, &incidence, error));
    if (!incidence.complete)
        return STATUS_OK;
    if (!survey_incidence(&incidence, options, scratch, survey))
        return fail_no_memory(error);
    TRY(rounds_run(survey, options, rounds, &(struct progress){0}, error));
    survey->closed.has_cover = true;
    return status_of_memory(survey_close(survey), error);
}

// `until` has, for each column, the bottom of the rectangles so far.
static void paint(const struct shape *shape, int64_t *until, struct rect rect) {
    int32_t x = 0;
    for (int32_t end = shape->width; x < end;) {
        const int32_t middle = x + (end - x) / 2;
        if (shape->xs[middle] < rect.left)
            x = middle + 1;
        else
            end = middle;
    }
    for (; shape->xs[x] < rect.right; x++)
        until[x] = MAX(until[x], rect.bottom);
}

// Keeps the middle cell of each hole in a slab. Returns whether it has any.
static bool keep_missed(struct heavy_piece *piece, uint32_t slab, const int64_t *covered) {
    const struct marks all = piece->crossings;
    const int64_t y = piece->shape.ys[piece->shape.slabs[slab].top];
    bool any = false;
    for (uint32_t i = all.first[slab]; i < all.first[slab + 1]; i++) {
        const uint32_t first = i;
        while (i < all.first[slab + 1] && covered[all.x[i]] <= y)
            i++;
        any |= i > first;
        if (i > first)
            piece->is_kept[first + (i - first) / 2] = true;
    }
    return any;
}

// Sweeps down the shape, and fills the cover's holes with their slabs' tallest rectangles. Sets
// `whole` if there were none.
static bool mend_holes(struct heavy_piece *piece, rect_array *cover, struct arena *scratch,
                       bool *whole) {
    const struct shape *shape = &piece->shape;
    const uint32_t count = (uint32_t)cover->count;
    const struct reach *reaches = reaches_find(shape, scratch);
    uint32_t *order = identity_order(count, scratch), next = 0;
    int64_t *covered = TAKE(scratch, int64_t, (size_t)shape->width);
    if (!reaches || !order || !covered ||
        !sort_by_key(order, count, &cover->items->top, sizeof(struct rect) / sizeof(int64_t),
                     scratch))
        return false;
    for (int32_t x = 0; x < shape->width; x++)
        covered[x] = INT64_MIN;
    for (uint32_t s = 0; s < shape->count; s++) {
        struct box box = shape->slabs[s];
        const int64_t y = shape->ys[box.top];
        for (; next < count && cover->items[order[next]].top <= y; next++)
            paint(shape, covered, cover->items[order[next]]);
        if (!keep_missed(piece, s, covered))
            continue;
        box.top = shape->slabs[reaches[s].highest].top;
        box.bottom = shape->slabs[reaches[s].lowest].bottom;
        paint(shape, covered, shape_rect(shape, box));
        if (!ARRAY_PUSH(cover, shape_rect(shape, box)))
            return false;
    }
    *whole = cover->count == count;
    return true;
}

static void keep_the_best(struct result *best, struct result *found) {
    const struct result before = *best;
    if (found->rectangles.count <= best->rectangles.count) {
        best->rectangles = found->rectangles;
        found->rectangles = before.rectangles;
    }
    if (witness_so_far(found->witness) > witness_so_far(best->witness)) {
        best->witness = found->witness;
        found->witness = before.witness;
    }
    best->lower_bound = MAX(best->lower_bound, found->lower_bound);
    best->stats.sat_calls += found->stats.sat_calls;
    best->stats.lp_calls += found->stats.lp_calls;
    best->stats.components = found->stats.components;
}

enum status heavy_advance(struct heavy_piece *piece, const struct solve_options *options,
                          uint32_t rounds, struct error *error) {
    struct solve_options minimising = *options;
    minimising.budget = NO_BUDGET;
    enum status status = STATUS_OK;
    for (bool whole = false; status == STATUS_OK && !whole && !stop_reached(&options->stop) &&
                             piece->best.lower_bound < result_size(&piece->best);) {
        struct arena scratch = {0};
        struct survey survey = {0};
        status = solve_kept(piece, &minimising, rounds, &scratch, &survey, error);
        if (status == STATUS_OK && survey.closed.has_cover) {
            status = status_of_memory(
                mend_holes(piece, &survey.closed.rectangles, &scratch, &whole), error);
            keep_the_best(&piece->best, &survey.closed);
        }
        survey_free(&survey);
        arena_free(&scratch);
    }
    return status;
}
