#include "instances/raster.h"

#include "instances/limits.h"

#include <inttypes.h>
#include <string.h>

bool raster_init(struct raster *raster, struct instance *region, int64_t width) {
    region->kind = INSTANCE_REGION;
    region->bounds = (struct rect){0, 0, width, 0};
    *raster = (struct raster){.region = region, .words = ((size_t)width + 63) / 64};
    // A spare word lets a run end at the width.
    raster->row = NEW_ZEROED(uint64_t, raster->words + 1);
    raster->previous = NEW_ZEROED(uint64_t, raster->words + 1);
    return raster->row && raster->previous;
}

// Continues the open slab with this very run, or starts one. Open slabs to its left have ended.
static bool add_run(struct raster *raster, size_t *passed, int64_t left, int64_t right) {
    rect_array *slabs = &raster->region->slabs;
    const int64_t y = raster->region->bounds.bottom;
    while (*passed < raster->open.count) {
        const uint32_t index = raster->open.items[*passed];
        struct rect *slab = &slabs->items[index];
        if (slab->left > left)
            break;
        ++*passed;
        if (slab->left == left && slab->right == right)
            return ARRAY_PUSH(&raster->next_open, index);
        slab->bottom = y;
    }
    return ARRAY_PUSH(&raster->next_open, (uint32_t)slabs->count) &&
           ARRAY_PUSH(slabs, (struct rect){left, y, right, y + 1});
}

static void close_slabs(struct raster *raster, size_t from) {
    for (size_t i = from; i < raster->open.count; i++)
        raster->region->slabs.items[raster->open.items[i]].bottom = raster->region->bounds.bottom;
}

static bool add_runs(struct raster *raster) {
    size_t passed = 0;
    uint64_t carry = 0;
    int64_t left = -1;
    raster->next_open.count = 0;
    for (size_t word = 0; word <= raster->words; word++) {
        const uint64_t bits = raster->row[word];
        for (uint64_t edges = bits ^ (bits << 1 | carry); edges; edges &= edges - 1) {
            const int64_t x = (int64_t)word * 64 + __builtin_ctzll(edges);
            if (left >= 0 && !add_run(raster, &passed, left, x))
                return false;
            left = left < 0 ? x : -1;
        }
        carry = bits >> 63;
    }
    close_slabs(raster, passed);
    const u32_array ended = raster->open;
    raster->open = raster->next_open;
    raster->next_open = ended;
    return true;
}

enum status raster_add_row(struct raster *raster, struct error *error) {
    struct instance *region = raster->region;
    const int used = (int)(region->bounds.right % 64);
    if (used)
        raster->row[raster->words - 1] &= (UINT64_C(1) << used) - 1;
    if (memcmp(raster->row, raster->previous, raster->words * sizeof *raster->row) != 0) {
        if (!add_runs(raster))
            return fail_no_memory(error);
        memcpy(raster->previous, raster->row, raster->words * sizeof *raster->row);
    }
    region->bounds.bottom++;
    if (region->slabs.count > LIMIT_RECTANGLES)
        return FAIL(error, STATUS_LIMIT,
                    "%s: the picture has more than %" PRId64 " separate runs of pixels",
                    instance_name(region), LIMIT_RECTANGLES);
    return STATUS_OK;
}

void raster_finish(struct raster *raster) {
    close_slabs(raster, 0);
    free(raster->row);
    free(raster->previous);
    ARRAY_FREE(&raster->open);
    ARRAY_FREE(&raster->next_open);
}

enum status raster_from_bytes(struct instance *region, const uint8_t *cells, int64_t width,
                              int64_t height, size_t stride, struct error *error) {
    struct raster raster;
    enum status status = status_of_memory(raster_init(&raster, region, width), error);
    for (size_t y = 0; status == STATUS_OK && y < (size_t)height; y++) {
        memset(raster.row, 0, raster.words * sizeof *raster.row);
        for (size_t x = 0; x < (size_t)width; x++)
            raster.row[x / 64] |= (uint64_t)(cells[y * stride + x] != 0) << (x % 64);
        status = raster_add_row(&raster, error);
    }
    raster_finish(&raster);
    return status;
}
