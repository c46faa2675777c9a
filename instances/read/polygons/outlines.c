// Each polygon is swept by itself, so that its holes cut nothing out of another, and a last sweep
// unites the slabs of all. Rings may wind either way, touch themselves, and have spikes or cut
// lines.
#include "instances/read/polygons/outlines.h"

#include "base/minmax.h"
#include "base/sort.h"
#include "instances/limits.h"
#include "instances/read/polygons/sweep.h"

#include <inttypes.h>

enum status outlines_add_vertex(struct outlines *outlines, const struct text *text,
                                const struct decimal point[2], struct error *error) {
    if (outlines->lines.count == LIMIT_VERTICES)
        return TEXT_FAIL(text, error, STATUS_LIMIT, "the vertices go past the limit of %" PRId64,
                         LIMIT_VERTICES);
    return status_of_memory(ARRAY_PUSH(&outlines->coordinates, point[0]) &&
                                ARRAY_PUSH(&outlines->coordinates, point[1]) &&
                                ARRAY_PUSH(&outlines->lines, text->line),
                            error);
}

void outlines_free(struct outlines *outlines) {
    ARRAY_FREE(&outlines->coordinates);
    ARRAY_FREE(&outlines->lines);
    ARRAY_FREE(&outlines->rings);
}

struct axis {
    int32_t *ranks;  // For each vertex.
    int64_t *values; // For each rank, the stored coordinate.
    int32_t count;
};

struct builder {
    const struct outlines *outlines;
    const struct reader *reader;
    struct arena arena;
    struct axis x, y;
    struct sweep sweep;
    sweep_edge_array edges;
};

// `stored` has this axis's coordinates at its even places.
static bool rank_axis(const int64_t *stored, uint32_t vertices, struct arena *arena,
                      struct axis *axis) {
    int64_t *values = TAKE(arena, int64_t, vertices);
    axis->ranks = TAKE(arena, int32_t, vertices);
    for (size_t i = 0; values && i < vertices; i++)
        values[i] = stored[2 * i];
    return values && axis->ranks &&
           rank_values(values, vertices, arena, axis->ranks, &axis->values, &axis->count);
}

static enum status rank_vertices(struct builder *builder, struct error *error) {
    const struct outlines *outlines = builder->outlines;
    const uint32_t vertices = (uint32_t)outlines->lines.count;
    struct arena *arena = &builder->arena;
    int64_t *stored = TAKE(arena, int64_t, outlines->coordinates.count);
    TRY(status_of_memory(stored != NULL, error));
    if (scale_fit(&builder->reader->instance->scale, &outlines->coordinates, stored, error) !=
        STATUS_OK) {
        text_locate(builder->reader->text, 0, error);
        return error->status;
    }
    return status_of_memory(rank_axis(stored, vertices, arena, &builder->x) &&
                                rank_axis(stored + 1, vertices, arena, &builder->y) &&
                                sweep_init(&builder->sweep, builder->x.count, arena),
                            error);
}

struct point_text {
    char text[2 * SCALE_TEXT_SIZE];
};

static struct point_text point_text(const struct builder *builder, struct cell ranks) {
    const struct scale *scale = &builder->reader->instance->scale;
    struct point_text point;
    char *to = scale_coordinate_text(scale, builder->x.values[ranks.x], point.text);
    *to++ = ' ';
    scale_coordinate_text(scale, builder->y.values[ranks.y], to);
    return point;
}

static struct cell vertex_at(const struct builder *builder, uint32_t index) {
    return (struct cell){builder->x.ranks[index], builder->y.ranks[index]};
}

// Adds the ring's horizontal edges, so that its inside counts 1, or -1 for a hole. Ranking keeps
// the direction in which a ring winds, so the sign of its area in ranks tells it.
static enum status add_ring(struct builder *builder, struct ring ring, struct error *error) {
    sweep_edge_array *edges = &builder->edges;
    const size_t first_edge = edges->count;
    __int128 area = 0;
    for (uint32_t i = ring.first; i < ring.end; i++) {
        const struct cell from = vertex_at(builder, i);
        const struct cell to = vertex_at(builder, i + 1 < ring.end ? i + 1 : ring.first);
        if (from.x == to.x)
            continue;
        if (from.y != to.y)
            return TEXT_FAIL_AT(builder->reader->text, builder->outlines->lines.items[i], error,
                                STATUS_BAD_INPUT,
                                "the edge from (%s) to (%s) is slanted\nEvery edge must be exactly "
                                "horizontal or vertical. If it nearly is, round the coordinates.",
                                point_text(builder, from).text, point_text(builder, to).text);
        const struct sweep_edge edge = {(int32_t)from.y, (int32_t)MIN(from.x, to.x),
                                        (int32_t)MAX(from.x, to.x), from.x < to.x ? 1 : -1};
        TRY(status_of_memory(ARRAY_PUSH(edges, edge), error));
        area += (__int128)from.y * (from.x - to.x);
    }
    if ((area < 0) != ring.is_hole)
        for (size_t i = first_edge; i < edges->count; i++)
            edges->items[i].change *= -1;
    return STATUS_OK;
}

// Sweeps the edges gathered so far, and drops them.
static enum status sweep_edges(struct builder *builder, int64_t line, struct error *error) {
    const struct text *text = builder->reader->text;
    struct cell negative;
    const enum sweep_outcome outcome =
        sweep_run(&builder->sweep, &builder->edges, &builder->reader->instance->slabs, &negative);
    builder->edges.count = 0;
    if (outcome == SWEEP_NEGATIVE)
        return TEXT_FAIL_AT(text, line, error, STATUS_BAD_INPUT,
                            "this polygon is not valid at (%s): a ring crosses itself, or a hole "
                            "leaves the outline or overlaps another\nThe rings after the first are "
                            "holes. Give separate parts as a multipolygon.",
                            point_text(builder, negative).text);
    if (outcome == SWEEP_TOO_MANY)
        return TEXT_FAIL_AT(text, line, error, STATUS_LIMIT,
                            "the region falls into more than %" PRId64 " slabs, which is the limit",
                            LIMIT_RECTANGLES);
    return status_of_memory(outcome == SWEEP_DONE, error);
}

static enum status sweep_polygons(struct builder *builder, struct error *error) {
    const struct outlines *outlines = builder->outlines;
    int64_t line = 0;
    for (size_t i = 0; i < outlines->rings.count; i++) {
        const struct ring ring = outlines->rings.items[i];
        line = ring.is_hole ? line : outlines->lines.items[ring.first];
        TRY(add_ring(builder, ring, error));
        if (i + 1 == outlines->rings.count || !outlines->rings.items[i + 1].is_hole)
            TRY(sweep_edges(builder, line, error));
    }
    return STATUS_OK;
}

static enum status unite_slabs(struct builder *builder, struct error *error) {
    rect_array *slabs = &builder->reader->instance->slabs;
    for (size_t i = 0; i < slabs->count; i++) {
        const struct rect slab = slabs->items[i];
        const struct sweep_edge top = {(int32_t)slab.top, (int32_t)slab.left, (int32_t)slab.right,
                                       1};
        const struct sweep_edge bottom = {(int32_t)slab.bottom, top.left, top.right, -1};
        TRY(status_of_memory(
            ARRAY_PUSH(&builder->edges, top) && ARRAY_PUSH(&builder->edges, bottom), error));
    }
    slabs->count = 0;
    return sweep_edges(builder, 0, error);
}

static struct rect unranked(const struct builder *builder, struct rect ranks) {
    const int64_t *x = builder->x.values;
    const int64_t *y = builder->y.values;
    return (struct rect){x[ranks.left], y[ranks.top], x[ranks.right], y[ranks.bottom]};
}

static enum status build(struct builder *builder, struct error *error) {
    struct instance *region = builder->reader->instance;
    TRY(rank_vertices(builder, error));
    TRY(sweep_polygons(builder, error));
    TRY(unite_slabs(builder, error));
    for (size_t i = 0; i < region->slabs.count; i++)
        region->slabs.items[i] = unranked(builder, region->slabs.items[i]);
    region->bounds =
        unranked(builder, (struct rect){0, 0, builder->x.count - 1, builder->y.count - 1});
    return STATUS_OK;
}

enum status outlines_to_region(const struct outlines *outlines, const struct reader *reader,
                               struct error *error) {
    reader->instance->kind = INSTANCE_REGION;
    reader->instance->is_polygon = true;
    struct builder builder = {.outlines = outlines, .reader = reader};
    const enum status status = outlines->rings.count ? build(&builder, error) : STATUS_OK;
    arena_free(&builder.arena);
    ARRAY_FREE(&builder.edges);
    if (status == STATUS_OK && !reader->instance->slabs.count)
        reader_warn(reader, 0, "no polygon has any area, so the region is empty");
    return status;
}
