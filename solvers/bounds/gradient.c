#include "solvers/bounds/gradient.h"

#include "base/minmax.h"
#include "base/sort.h"

#include <math.h>

enum { LANES = 4, FIRST_EPOCH = 20, WARM_EPOCH = 150, LONGEST_EPOCH = 2000 };

#define WARM_BALANCE 0.6F

typedef float lanes __attribute__((vector_size(LANES * sizeof(float)), aligned(4), may_alias));
typedef int32_t lane_mask __attribute__((vector_size(LANES * sizeof(float))));

// The rectangles or the rows. Lists are short, and a loop over each would mostly mispredict its
// end. So they are sorted by length and stored four abreast, and so are the variables.
struct side {
    uint32_t count, groups;
    uint32_t *order;   // What stands at each place.
    uint32_t *lengths; // For each group.
    uint32_t *sources; // Places on the other side, interleaved; padded with one that stays 0.
    float *value, *anchor, *latest, *steps;
    float *offset;     // The gradient is offset - sign * (the sum of the sources).
    float *low, *high; // Bounds.
};

struct gradient {
    struct side rects, rows;
    float *reflected; // The rectangles' step, taken twice.
    float balance;    // Between the two sides' steps.
    bool is_warm;     // Then the sides move too little to tell the balance by.
    uint32_t iteration, epoch;
    int64_t effort;
};

static lanes *in_lanes(float *values) {
    return (lanes *)values;
}

static lanes choose(lane_mask mask, lanes yes, lanes no) {
    return (lanes)((mask & (lane_mask)yes) | (~mask & (lane_mask)no));
}

static lanes clamp(lanes value, lanes low, lanes high) {
    value = choose(value < low, low, value);
    return choose(value > high, high, value);
}

static inline lanes sum_sources(const uint32_t **sources, uint32_t length, const float *values) {
    const uint32_t *at = *sources;
    lanes sum = {0};
    for (; length; length--, at += LANES)
        sum += (lanes){values[at[0]], values[at[1]], values[at[2]], values[at[3]]};
    *sources = at;
    return sum;
}

static bool side_init(struct side *side, const struct lists *lists, struct arena *arena) {
    const uint32_t count = lists->count, groups = count / LANES + 1;
    const size_t places = (size_t)groups * LANES;
    float *floats = TAKE_ZEROED(arena, float, 7 * places);
    int64_t *keys = TAKE(arena, int64_t, count);
    *side = (struct side){.count = count,
                          .groups = groups,
                          .order = identity_order(count, arena),
                          .lengths = TAKE_ZEROED(arena, uint32_t, groups)};
    if (!floats || !keys || !side->order || !side->lengths)
        return false;
    float **arrays[] = {&side->value,  &side->anchor, &side->latest, &side->steps,
                        &side->offset, &side->low,    &side->high};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        *arrays[i] = floats + i * places;
    for (uint32_t i = 0; i < count; i++)
        keys[i] = list_size(lists, i);
    if (!sort_by_key(side->order, count, keys, 1, arena))
        return false;
    for (uint32_t place = 0; place < count; place++) {
        side->lengths[place / LANES] = list_size(lists, side->order[place]);
        side->steps[place] = 1.0F / (float)MAX(side->lengths[place / LANES], 1U);
    }
    return true;
}

static bool side_link(struct side *side, const struct lists *lists, const struct side *other,
                      struct arena *arena, int64_t *effort) {
    size_t size = 0;
    for (uint32_t group = 0; group < side->groups; group++)
        size += (size_t)side->lengths[group] * LANES;
    uint32_t *to = side->sources = TAKE(arena, uint32_t, size);
    uint32_t *place_of = TAKE(arena, uint32_t, other->count);
    if (!to || !place_of)
        return false;
    for (uint32_t place = 0; place < other->count; place++)
        place_of[other->order[place]] = place;
    for (size_t i = 0; i < size; i++)
        to[i] = other->count;
    for (uint32_t place = 0; place < side->count; place++) {
        uint32_t *lane = to + place % LANES;
        FOR_LIST (item, lists, side->order[place]) {
            *lane = place_of[*item];
            lane += LANES;
        }
        if (place % LANES == LANES - 1)
            to += (size_t)side->lengths[place / LANES] * LANES;
    }
    *effort += (int64_t)size / 2 + 2 * (int64_t)side->count;
    return true;
}

void gradient_load(struct gradient *gradient, const struct relaxation *relaxation,
                   const uint8_t *presets) {
    gradient->iteration = 0;
    gradient->epoch = gradient->is_warm ? WARM_EPOCH : FIRST_EPOCH;
    struct side *rects = &gradient->rects, *rows = &gradient->rows;
    for (uint32_t place = 0; place < rects->count; place++) {
        const uint32_t rect = rects->order[place];
        rects->offset[place] = -1;
        rects->low[place] = presets && presets[rect] == PRESET_IN ? 1 : 0;
        rects->high[place] = presets && presets[rect] == PRESET_OUT ? 0 : 1;
        rects->value[place] = rects->anchor[place] = (float)relaxation->primal[rect];
    }
    for (uint32_t place = 0; place < rows->count; place++) {
        const uint32_t row = rows->order[place];
        rows->offset[place] = (float)relaxation->needs.items[row];
        rows->high[place] = (float)DUAL_CEILING;
        rows->value[place] = rows->anchor[place] = (float)relaxation->duals.items[row];
    }
}

// A cut is the sum of many cells, and would otherwise take most of its rectangles' step.
static float row_weight(const struct relaxation *relaxation, uint32_t row) {
    return row < relaxation->cells ? 1 : 1 / sqrtf((float)relaxation->needs.items[row]);
}

static void weigh_cuts(struct gradient *gradient, const struct relaxation *relaxation,
                       const struct lists *rects) {
    for (uint32_t place = 0; place < gradient->rows.count; place++)
        gradient->rows.steps[place] *= row_weight(relaxation, gradient->rows.order[place]);
    for (uint32_t place = 0; place < rects->count; place++) {
        float weight = 0;
        FOR_LIST (row, rects, gradient->rects.order[place])
            weight += row_weight(relaxation, *row);
        gradient->rects.steps[place] = 1 / MAX(weight, 1);
    }
}

struct gradient *gradient_new(const struct relaxation *relaxation, bool is_warm,
                              struct arena *arena) {
    const struct lists rows = relaxation_rows(relaxation);
    struct lists rects;
    struct gradient *gradient = TAKE_ZEROED(arena, struct gradient, 1);
    if (!gradient || !lists_transpose(&rows, relaxation->rects, arena, &rects) ||
        !side_init(&gradient->rects, &rects, arena) || !side_init(&gradient->rows, &rows, arena) ||
        !side_link(&gradient->rects, &rects, &gradient->rows, arena, &gradient->effort) ||
        !side_link(&gradient->rows, &rows, &gradient->rects, arena, &gradient->effort))
        return NULL;
    gradient->reflected = TAKE(arena, float, (size_t)gradient->rects.groups *LANES);
    if (!gradient->reflected)
        return NULL;
    if (rows.count > relaxation->cells)
        weigh_cuts(gradient, relaxation, &rects);
    gradient->is_warm = is_warm;
    gradient_load(gradient, relaxation, NULL);
    gradient->balance = is_warm ? WARM_BALANCE : 1;
    return gradient;
}

// One projected step, reflected, and then drawn toward the anchor.
static inline void step_side(const struct side *side, const float *others, float sign, float scale,
                             float pull, float *reflected) {
    const struct side at = *side;
    const uint32_t *sources = at.sources;
    for (uint32_t g = 0; g < at.groups; g++) {
        const lanes slope =
            in_lanes(at.offset)[g] - sign * sum_sources(&sources, at.lengths[g], others);
        const lanes value = in_lanes(at.value)[g];
        const lanes latest = clamp(value + scale * in_lanes(at.steps)[g] * slope,
                                   in_lanes(at.low)[g], in_lanes(at.high)[g]);
        const lanes mirrored = latest + latest - value;
        in_lanes(at.latest)[g] = latest;
        in_lanes(at.value)[g] = mirrored + pull * (in_lanes(at.anchor)[g] - mirrored);
        if (reflected)
            in_lanes(reflected)[g] = mirrored;
    }
}

// Anchors the side at its latest point, and returns how far that moved it, squared.
static double restart_side(struct side *side) {
    double moved = 1e-9;
    for (uint32_t place = 0; place < side->count; place++) {
        const float change = side->latest[place] - side->anchor[place];
        moved += (double)(change * change / side->steps[place]);
        side->value[place] = side->anchor[place] = side->latest[place];
    }
    return moved;
}

static void restart(struct gradient *gradient) {
    const double ratio = sqrt(restart_side(&gradient->rows) / restart_side(&gradient->rects));
    const double balance = sqrt((double)gradient->balance * ratio);
    if (!gradient->is_warm)
        gradient->balance = (float)MAX(0.05, MIN(balance, 20.0));
    gradient->iteration = 0;
    gradient->epoch = MIN(gradient->epoch + gradient->epoch / 3, (uint32_t)LONGEST_EPOCH);
}

static double total(lanes values) {
    return (double)(values[0] + values[1] + values[2] + values[3]);
}

static struct estimate estimate(struct gradient *gradient) {
    const struct side *rects = &gradient->rects, *rows = &gradient->rows;
    const lanes zero = {0};
    struct estimate estimate = {0};
    const uint32_t *sources = rects->sources;
    for (uint32_t g = 0; g < rects->groups; g++) {
        const lanes cost = 1 - sum_sources(&sources, rects->lengths[g], rows->latest);
        estimate.below +=
            total(cost * choose(cost < zero, in_lanes(rects->high)[g], in_lanes(rects->low)[g]));
        estimate.above += total(in_lanes(rects->latest)[g]);
    }
    sources = rows->sources;
    for (uint32_t g = 0; g < rows->groups; g++) {
        const lanes need = in_lanes(rows->offset)[g];
        const lanes lack = need - sum_sources(&sources, rows->lengths[g], rects->latest);
        estimate.below += total(need * in_lanes(rows->latest)[g]);
        estimate.above += total(choose(lack > zero, lack, zero) * in_lanes(rows->latest)[g]);
    }
    return estimate;
}

struct estimate gradient_run(struct gradient *gradient, uint32_t iterations) {
    while (iterations--) {
        if (gradient->iteration == gradient->epoch)
            restart(gradient);
        const float pull = 1.0F / (float)(++gradient->iteration + 1);
        step_side(&gradient->rects, gradient->rows.value, -1, 1 / gradient->balance, pull,
                  gradient->reflected);
        step_side(&gradient->rows, gradient->reflected, 1, gradient->balance, pull, NULL);
    }
    return estimate(gradient);
}

int64_t gradient_effort(const struct gradient *gradient) {
    return gradient->effort;
}

void gradient_store(const struct gradient *gradient, struct relaxation *relaxation) {
    const struct side *rects = &gradient->rects, *rows = &gradient->rows;
    for (uint32_t place = 0; place < rects->count; place++)
        relaxation->primal[rects->order[place]] = (double)rects->latest[place];
    for (uint32_t place = 0; place < rows->count; place++)
        relaxation->duals.items[rows->order[place]] = (double)rows->latest[place];
}
