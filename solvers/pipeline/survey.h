// The first pass over a grid or a region: it solves all that needs no search, and leaves the rest
// as open components.
#ifndef SOLVERS_PIPELINE_SURVEY_H
#define SOLVERS_PIPELINE_SURVEY_H

#include "encoder/model.h"
#include "solvers/incidence/incidence.h"
#include "solvers/pipeline/progress.h"
#include "solvers/search/bounds.h"

// A part of the instance that shares no rectangle with the rest, with the way back to it.
struct component {
    struct matrix matrix;
    struct bounds bounds;
    // The rectangles whose choice depends on it. The cover has `bounds.upper + offset` of them.
    const struct model_rect *ties;
    uint32_t tie_count, offset;
    uint32_t spare_lower; // A bound for the result that the search is not told of.
};

// A zeroed survey is empty.
struct survey {
    struct result closed; // The rectangles, the bound and the witness of what is solved.
    ARRAY(struct component) open;
    ARRAY(struct heavy_piece) heavy;
    struct arena arena; // Holds both.
};

// Each adds to `survey`.
enum status survey_region(const struct instance *region, const struct solve_options *options,
                          struct progress *progress, struct survey *survey, struct error *error);
enum status survey_grid(const struct instance *grid, const struct solve_options *options,
                        struct survey *survey, struct error *error);

// The textbook model as one open component.
enum status survey_textbook(const struct instance *instance, const struct solve_options *options,
                            struct survey *survey, struct error *error);

// Presolves one piece's matrix and splits it.
bool survey_incidence(const struct incidence *incidence, const struct solve_options *options,
                      struct arena *scratch, struct survey *survey);

// A cover that takes no work: the slabs, or all of a grid's rectangles if they are one.
enum status survey_give_up(const struct instance *instance, struct survey *survey,
                           struct error *error);

// `id` is 0 for a region.
bool survey_take(struct survey *survey, struct rect rect, uint32_t id);

// Adds the component's best cover and its bound to `closed`.
bool survey_take_component(struct survey *survey, const struct component *component);

// The same for all that are open, and then for the heavy pieces.
bool survey_close(struct survey *survey);

// The bounds on the whole.
void survey_totals(const struct survey *survey, int64_t *lower, int64_t *upper);

// Moves all of `part` to the end of `survey`.
bool survey_append(struct survey *survey, struct survey *part);

void survey_free(struct survey *survey);

#endif
