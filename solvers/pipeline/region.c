// Surveys a region one connected piece at a time, so that each stays in the cache.
#include "base/minmax.h"
#include "base/parallel.h"
#include "solvers/incidence/crossings.h"
#include "solvers/pipeline/heavy.h"
#include "solvers/pipeline/witness.h"
#include "solvers/polynomial/convex.h"
#include "solvers/polynomial/partition.h"
#include "solvers/strategy.h"

// A batch is a range of pieces for one thread. The batches are joined in order, so how many there
// are does not show in the result.
enum { LEAST_BATCH_SLABS = 2048, BATCHES_PER_THREAD = 32 };

struct batch {
    uint32_t first_piece, end_piece;
    struct survey survey;
};

struct pass {
    const struct instance *region;
    const struct solve_options *options;
    struct progress *progress;
    struct pieces pieces;
    ARRAY(struct batch) batches;
};

struct surveyor {
    const struct pass *pass;
    struct survey *survey;
    struct arena scratch;
    cell_array independent;
};

// The slabs are a cover, and a minimum one if there is only one.
static bool take_slabs(struct surveyor *surveyor, uint32_t piece) {
    const struct pass *pass = surveyor->pass;
    const struct pieces *pieces = &pass->pieces;
    struct result *closed = &surveyor->survey->closed;
    struct rect slab = {0};
    for (uint32_t i = pieces->first[piece]; i < pieces->first[piece + 1]; i++) {
        slab = pass->region->slabs.items[pieces->slabs[i]];
        if (!ARRAY_PUSH(&closed->rectangles, slab))
            return false;
    }
    closed->lower_bound++;
    return !pass->options->witness ||
           witness_add_independent(&closed->witness, &(struct cell){slab.left, slab.top}, 1);
}

static enum status cut_into_rectangles(struct surveyor *surveyor, const struct shape *shape,
                                       struct error *error) {
    struct result *closed = &surveyor->survey->closed;
    int64_t lower_bound = 0;
    TRY(partition_solve(shape, &surveyor->pass->options->stop, &surveyor->scratch,
                        &closed->rectangles, &lower_bound, error));
    closed->lower_bound += lower_bound;
    closed->stats.pieces[METHOD_CHORDS]++;
    return STATUS_OK;
}

static bool cover_convex(struct surveyor *surveyor, const struct shape *shape) {
    const struct solve_options *options = surveyor->pass->options;
    struct result *closed = &surveyor->survey->closed;
    cell_array *independent = &surveyor->independent;
    independent->count = 0;
    if (!convex_solve(shape, &options->stop, &surveyor->scratch, &closed->rectangles, independent))
        return false;
    closed->lower_bound += (int64_t)independent->count;
    closed->stats.pieces[METHOD_INTERVALS]++;
    return !options->witness ||
           witness_add_independent(&closed->witness, independent->items, independent->count);
}

static enum status refuse(struct surveyor *surveyor, const struct shape *shape,
                          struct error *error) {
    const struct instance *region = surveyor->pass->region;
    struct point breach;
    if (!shape_convexity_breach(shape, &surveyor->scratch, &breach))
        return fail_no_memory(error);
    const struct cell cell = shape_cell(shape, breach);
    char x[SCALE_TEXT_SIZE], y[SCALE_TEXT_SIZE];
    scale_coordinate_text(&region->scale, cell.x, x);
    scale_coordinate_text(&region->scale, cell.y, y);
    return FAIL(error, STATUS_USAGE,
                "a piece is convex in neither direction: row %s and column %s each cross it twice\n"
                "The strategy `auto` solves any region.",
                y, x);
}

static enum status cover_by_matrix(struct surveyor *surveyor, uint32_t piece,
                                   const struct shape *shape, struct error *error) {
    const struct solve_options *options = surveyor->pass->options;
    struct arena *scratch = &surveyor->scratch;
    struct marks marks;
    struct incidence incidence;
    TRY(crossings_find(shape, true, &options->stop, scratch, &marks, error));
    const enum status status = incidence_of_marks(shape, marks, false, heavy_threshold(shape),
                                                  &options->stop, scratch, &incidence, error);
    if (status == STATUS_LIMIT) {
        arena_adopt(&surveyor->survey->arena, scratch);
        return status_of_memory(heavy_add(shape, marks, surveyor->survey), error);
    }
    TRY(status);
    return status_of_memory(incidence.complete
                                ? survey_incidence(&incidence, options, scratch, surveyor->survey)
                                : take_slabs(surveyor, piece),
                            error);
}

static enum status survey_piece(struct surveyor *surveyor, uint32_t piece, struct error *error) {
    const struct pass *pass = surveyor->pass;
    const struct solve_options *options = pass->options;
    const struct strategy *strategy = options->strategy;
    if (stop_reached(&options->stop))
        return status_of_memory(take_slabs(surveyor, piece), error);
    struct shape shape;
    if (!shape_of_piece(&pass->region->slabs, &pass->pieces, piece, &surveyor->scratch, &shape))
        return fail_no_memory(error);
    if (options->partition)
        return cut_into_rectangles(surveyor, &shape, error);
    if (strategy->polynomial && shape_is_convex(&shape))
        return status_of_memory(cover_convex(surveyor, &shape), error);
    if (!strategy->lanes[0])
        return refuse(surveyor, &shape, error);
    return cover_by_matrix(surveyor, piece, &shape, error);
}

static enum status survey_batch(void *context, size_t index, unsigned worker, struct error *error) {
    (void)worker;
    struct pass *pass = context;
    struct batch *batch = &pass->batches.items[index];
    struct survey survey = {0}; // Not in place, where it would share a cache line with the next.
    struct surveyor surveyor = {.pass = pass, .survey = &survey};
    const uint32_t slabs =
        pass->pieces.first[batch->end_piece] - pass->pieces.first[batch->first_piece];
    // The other batches' rectangles will be appended to those of the first.
    const size_t room = index ? slabs : pass->region->slabs.count;
    enum status status = status_of_memory(ARRAY_RESERVE(&survey.closed.rectangles, room), error);
    for (uint32_t piece = batch->first_piece; status == STATUS_OK && piece < batch->end_piece;
         piece++) {
        status = survey_piece(&surveyor, piece, error);
        arena_clear(&surveyor.scratch);
    }
    int64_t lower = 0, upper = 0;
    survey_totals(&survey, &lower, &upper);
    progress_shift(pass->progress, lower, upper - slabs);
    batch->survey = survey;
    arena_free(&surveyor.scratch);
    ARRAY_FREE(&surveyor.independent);
    return status;
}

static bool plan_batches(struct pass *pass) {
    const struct pieces *pieces = &pass->pieces;
    const unsigned threads = pass->options->threads;
    const size_t batches =
        threads > 1 || pass->options->progress ? BATCHES_PER_THREAD * threads : 1;
    const size_t slabs = MAX(pass->region->slabs.count / batches, (size_t)LEAST_BATCH_SLABS);
    for (uint32_t first = 0, end = 0; first < pieces->count; first = end) {
        while (end < pieces->count && pieces->first[end] - pieces->first[first] < slabs)
            end++;
        if (!ARRAY_PUSH(&pass->batches, (struct batch){.first_piece = first, .end_piece = end}))
            return false;
    }
    return true;
}

enum status survey_region(const struct instance *region, const struct solve_options *options,
                          struct progress *progress, struct survey *survey, struct error *error) {
    struct pass pass = {.region = region, .options = options, .progress = progress};
    enum status status =
        status_of_memory(pieces_find(&region->slabs, &pass.pieces) && plan_batches(&pass), error);
    if (status == STATUS_OK)
        status = parallel_for(pass.batches.count, options->threads, survey_batch, &pass, error);
    for (size_t i = 0; i < pass.batches.count; i++) {
        if (status == STATUS_OK)
            status = status_of_memory(survey_append(survey, &pass.batches.items[i].survey), error);
        survey_free(&pass.batches.items[i].survey);
    }
    survey->closed.has_cover = true;
    survey->closed.is_partition = options->partition;
    ARRAY_FREE(&pass.batches);
    pieces_free(&pass.pieces);
    return status;
}
