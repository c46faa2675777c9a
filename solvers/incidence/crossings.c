#include "solvers/incidence/crossings.h"

#include "instances/limits.h"

struct stretch {
    int32_t begin, end;
};

// Where a column's run starts or stops being free of nested neighbours.
struct toggle {
    int32_t x;
    struct stretch run;
    uint32_t next; // In the same row; 0 ends the list.
};

struct crossing {
    int32_t x;
    bool forcing; // It lies in one maximal rectangle only.
    bool dropped;
};

struct finder {
    const struct shape *shape;
    struct stretch *gaps; // Room for one slab's.
    struct toggle *toggles;
    uint32_t *first_toggle; // For each row.
    uint64_t *free_columns; // A bit for each column, in the row that the sweep has reached.
    struct stretch *runs;   // Of those columns.
    ARRAY(struct crossing) found;
    uint32_t *first;
};

static bool spans(struct box outer, struct box inner) {
    return outer.left <= inner.left && inner.right <= outer.right;
}

// The stretches of a slab that have no shorter run nested above or below them.
static uint32_t free_stretches(const struct shape *shape, uint32_t index, struct stretch *gaps) {
    const struct box slab = shape->slabs[index];
    struct span above = shape->above[index], below = shape->below[index];
    uint32_t count = 0;
    int32_t x = slab.left;
    while (above.begin < above.end || below.begin < below.end) {
        const bool from_above =
            below.begin == below.end ||
            (above.begin < above.end &&
             shape->slabs[shape->by_bottom[above.begin]].left < shape->slabs[below.begin].left);
        const struct box next =
            shape->slabs[from_above ? shape->by_bottom[above.begin++] : below.begin++];
        if (!spans(slab, next))
            continue;
        gaps[count] = (struct stretch){x, next.left};
        count += x < next.left;
        x = next.right > x ? next.right : x;
    }
    gaps[count] = (struct stretch){x, slab.right};
    return count + (x < slab.right);
}

static bool list_toggles(struct finder *finder, const struct shape *columns, struct arena *arena) {
    // A slab has one free stretch more than nested neighbours, and a link nests one way at most.
    finder->toggles = TAKE(arena, struct toggle, 6 * (size_t)columns->count + 1);
    finder->first_toggle = TAKE_ZEROED(arena, uint32_t, (size_t)columns->width + 1);
    if (!finder->toggles || !finder->first_toggle)
        return false;
    uint32_t count = 0;
    for (uint32_t index = 0; index < columns->count; index++) {
        const struct box column = columns->slabs[index];
        for (uint32_t gap = free_stretches(columns, index, finder->gaps); gap-- > 0;) {
            uint32_t *starting = &finder->first_toggle[finder->gaps[gap].begin];
            uint32_t *ending = &finder->first_toggle[finder->gaps[gap].end];
            const struct stretch run = {column.left, column.right};
            finder->toggles[++count] = (struct toggle){column.top, run, *starting};
            *starting = count;
            finder->toggles[++count] = (struct toggle){column.top, run, *ending};
            *ending = count;
        }
    }
    return true;
}

// Two runs of one column never touch, so a row toggles a column once at most.
static void enter_row(struct finder *finder, int32_t y) {
    for (uint32_t i = finder->first_toggle[y]; i; i = finder->toggles[i].next) {
        const struct toggle *toggle = &finder->toggles[i];
        finder->free_columns[toggle->x / 64] ^= UINT64_C(1) << (toggle->x % 64);
        finder->runs[toggle->x] = toggle->run;
    }
}

// The next slab above or below, if it spans `slab`; otherwise UINT32_MAX.
static uint32_t spanning_neighbour(const struct shape *shape, uint32_t from, struct box slab,
                                   bool up) {
    const struct span span = up ? shape->above[from] : shape->below[from];
    for (uint32_t i = span.begin; i < span.end; i++) {
        const uint32_t index = up ? shape->by_bottom[i] : i;
        if (shape->slabs[index].right > slab.left)
            return spans(shape->slabs[index], slab) ? index : UINT32_MAX;
    }
    return UINT32_MAX;
}

// The last slab in one direction that the slab's tallest rectangle reaches.
static uint32_t farthest(const struct shape *shape, uint32_t index, bool up) {
    const struct box slab = shape->slabs[index];
    for (uint32_t next = index; next != UINT32_MAX;
         next = spanning_neighbour(shape, next, slab, up))
        index = next;
    return index;
}

static bool cross_slab(struct finder *finder, uint32_t index) {
    const struct shape *shape = finder->shape;
    const uint32_t gaps = free_stretches(shape, index, finder->gaps);
    if (!gaps)
        return true;
    const int32_t top = shape->slabs[farthest(shape, index, true)].top;
    const int32_t bottom = shape->slabs[farthest(shape, index, false)].bottom;
    for (const struct stretch *gap = finder->gaps; gap < finder->gaps + gaps; gap++) {
        uint64_t wanted = UINT64_MAX << (gap->begin % 64);
        for (int32_t base = gap->begin / 64 * 64; base < gap->end; base += 64) {
            if (gap->end - base < 64)
                wanted &= (UINT64_C(1) << (gap->end - base)) - 1;
            for (uint64_t bits = finder->free_columns[base / 64] & wanted; bits; bits &= bits - 1) {
                const int32_t x = base + __builtin_ctzll(bits);
                const bool forcing = finder->runs[x].begin == top && finder->runs[x].end == bottom;
                if (!ARRAY_PUSH(&finder->found, (struct crossing){x, forcing, false}))
                    return false;
            }
            wanted = UINT64_MAX;
        }
    }
    return finder->found.count <= LIMIT_MATRIX_ENTRIES;
}

static void drop_in_tallest_rectangle(struct finder *finder, uint32_t index) {
    const struct box slab = finder->shape->slabs[index];
    struct crossing *found = finder->found.items;
    for (uint32_t s = farthest(finder->shape, index, true); s != UINT32_MAX;
         s = spanning_neighbour(finder->shape, s, slab, false))
        for (uint32_t i = finder->first[s]; i < finder->first[s + 1] && found[i].x < slab.right;
             i++)
            found[i].dropped |= found[i].x >= slab.left;
}

static void drop_covered_by_forced(struct finder *finder) {
    for (uint32_t index = 0; index < finder->shape->count; index++)
        for (uint32_t i = finder->first[index]; i < finder->first[index + 1]; i++) {
            struct crossing *crossing = &finder->found.items[i];
            if (!crossing->forcing || crossing->dropped)
                continue;
            drop_in_tallest_rectangle(finder, index);
            crossing->dropped = false;
        }
}

static bool keep_the_rest(struct finder *finder, struct arena *arena, struct marks *marks) {
    int32_t *xs = TAKE(arena, int32_t, finder->found.count);
    if (!xs)
        return false;
    for (uint32_t index = 0, i = 0, kept = 0; index < finder->shape->count; index++) {
        for (; i < finder->first[index + 1]; i++) {
            xs[kept] = finder->found.items[i].x;
            kept += !finder->found.items[i].dropped;
        }
        finder->first[index + 1] = kept;
    }
    *marks = (struct marks){finder->first, xs};
    return true;
}

bool crossings_find(const struct shape *shape, bool after_forcing, struct arena *arena,
                    struct marks *marks) {
    const size_t width = (size_t)shape->width, height = (size_t)shape->height;
    struct finder finder = {.shape = shape,
                            .first = TAKE_ZEROED(arena, uint32_t, (size_t)shape->count + 1)};
    const struct arena mark = *arena;
    finder.gaps = TAKE(arena, struct stretch, width + height);
    finder.free_columns = TAKE_ZEROED(arena, uint64_t, width / 64 + 1);
    finder.runs = TAKE(arena, struct stretch, width);
    struct shape columns;
    bool ok = finder.first && finder.gaps && finder.free_columns && finder.runs &&
              ARRAY_RESERVE(&finder.found, 2 * (size_t)shape->count) &&
              shape_transpose(shape, arena, &columns) && list_toggles(&finder, &columns, arena);
    int32_t y = 0;
    for (uint32_t index = 0; ok && index < shape->count; index++) {
        while (y <= shape->slabs[index].top)
            enter_row(&finder, y++);
        ok = cross_slab(&finder, index);
        finder.first[index + 1] = (uint32_t)finder.found.count;
    }
    arena_rewind(arena, mark);
    if (ok && after_forcing)
        drop_covered_by_forced(&finder);
    ok = ok && keep_the_rest(&finder, arena, marks);
    ARRAY_FREE(&finder.found);
    return ok;
}
