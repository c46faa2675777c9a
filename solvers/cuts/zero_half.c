// Finding a violated cut is finding a light odd word in a binary code. Gauss-Jordan elimination on
// the heaviest positions first leaves each row with one heavy position and otherwise light ones
// (after Koster, Zymolka and Kutschka, 2009). It runs on windows of neighbouring rows, which keeps
// the cuts short and the cost linear.
#include "solvers/cuts/zero_half.h"

#include "base/minmax.h"
#include "base/sort.h"

#include <math.h>
#include <string.h>

enum { WINDOW_ROWS = 256, WINDOW_POSITIONS = 640, WORDS = WINDOW_POSITIONS / 64 };
enum { CUTS_FROM_A_WINDOW = 6, LONGEST_CUT = 400 };
enum { SEED_AGAIN_ONE_IN = 24 }; // Of the rows that some window has had already.

#define NEGLIGIBLE 0.005
#define MOST_SLACK 0.3
#define LEAST_VIOLATION 0.05 // Of the sum before it is halved.

// A sum of rows, modulo 2.
struct word {
    uint64_t bits[WORDS];
    bool odd;
};

// A position is a row, which weighs its slack, or a fractional rectangle.
struct window {
    uint32_t rows[WINDOW_ROWS], row_count;
    uint32_t rects[WINDOW_POSITIONS], rect_count;
    float weights[WINDOW_POSITIONS]; // The rows' first, from WINDOW_ROWS on the rectangles'.
    struct word words[WINDOW_ROWS];
};

struct separator {
    struct relaxation *relaxation;
    struct random *random;
    struct lists
        odd_rects; // For each row, the fractional rectangles it lists an odd number of times.
    struct lists odd_rows; // The transpose.
    double *slacks;
    uint8_t *odd_need;
    uint32_t *row_window, *rect_window; // The last window that took it.
    uint32_t *position_of;
    uint32_t windows;
    uint32_t *times; // For each rectangle; zero between uses.
    u32_array touched, cut;
    uint64_t *seen; // Hashes of the cuts so far.
    size_t seen_mask, added;
    int64_t effort;
};

// Rounding a rectangle's odd count down instead of up costs 1 - x instead of x, and flips the
// parity.
static double rounding_cost(double value) {
    return MIN(value, 1 - value);
}

static bool list_odd_rects(struct separator *separator, struct arena *arena) {
    const struct relaxation *relaxation = separator->relaxation;
    const struct lists rows = relaxation_rows(relaxation);
    if (!lists_init(&separator->odd_rects, rows.count, lists_entries(&rows), arena))
        return false;
    for (uint32_t row = 0; row < rows.count; row++) {
        lists_open(&separator->odd_rects);
        separator->slacks[row] = fmax(relaxation_slack(relaxation, row), 0);
        separator->odd_need[row] = relaxation->needs.items[row] % 2;
        if (separator->slacks[row] > MOST_SLACK)
            continue;
        FOR_LIST (rect, &rows, row)
            separator->times[*rect] ^= 1;
        FOR_LIST (rect, &rows, row) {
            const double value = relaxation->primal[*rect];
            if (separator->times[*rect] && rounding_cost(value) > NEGLIGIBLE)
                lists_append(&separator->odd_rects, *rect);
            separator->odd_need[row] ^= separator->times[*rect] && value > 0.5;
            separator->times[*rect] = 0;
        }
    }
    separator->effort += 6 * (int64_t)lists_entries(&rows);
    return lists_transpose(&separator->odd_rects, relaxation->rects, arena, &separator->odd_rows);
}

static void set_bit(struct word *word, uint32_t position) {
    word->bits[position / 64] |= UINT64_C(1) << (position % 64);
}

static void take_row(struct separator *separator, struct window *window, uint32_t row) {
    uint32_t fresh = 0;
    if (separator->row_window[row] == separator->windows)
        return;
    FOR_LIST (rect, &separator->odd_rects, row)
        fresh += separator->rect_window[*rect] != separator->windows;
    if (WINDOW_ROWS + window->rect_count + fresh > WINDOW_POSITIONS)
        return;
    separator->row_window[row] = separator->windows;
    struct word *word = &window->words[window->row_count];
    *word = (struct word){.odd = separator->odd_need[row]};
    set_bit(word, window->row_count);
    window->weights[window->row_count] = (float)separator->slacks[row];
    window->rows[window->row_count++] = row;
    FOR_LIST (rect, &separator->odd_rects, row) {
        if (separator->rect_window[*rect] != separator->windows) {
            separator->rect_window[*rect] = separator->windows;
            separator->position_of[*rect] = WINDOW_ROWS + window->rect_count;
            window->weights[WINDOW_ROWS + window->rect_count] =
                (float)rounding_cost(separator->relaxation->primal[*rect]);
            window->rects[window->rect_count++] = *rect;
        }
        set_bit(word, separator->position_of[*rect]);
    }
}

// Breadth first from the seed, through fractional rectangles.
static void fill_window(struct separator *separator, struct window *window, uint32_t seed) {
    separator->windows++;
    window->row_count = window->rect_count = 0;
    memset(window->weights, 0, sizeof window->weights);
    take_row(separator, window, seed);
    for (uint32_t next = 0; next < window->rect_count && window->row_count < WINDOW_ROWS; next++)
        FOR_LIST (row, &separator->odd_rows, window->rects[next])
            if (window->row_count < WINDOW_ROWS)
                take_row(separator, window, *row);
}

static bool has_bit(const struct word *word, uint32_t position) {
    return word->bits[position / 64] >> (position % 64) & 1;
}

// The noise in the order gives other cuts in other rounds.
static bool eliminate(struct separator *separator, struct window *window, struct arena *scratch) {
    const uint32_t positions = WINDOW_ROWS + window->rect_count;
    int64_t keys[WINDOW_POSITIONS] = {0};
    uint32_t order[WINDOW_POSITIONS];
    for (uint32_t position = 0; position < positions; position++) {
        order[position] = position;
        keys[position] =
            -(int64_t)(window->weights[position] * 1000) - random_below(separator->random, 30);
    }
    if (!sort_by_key(order, positions, keys, 1, scratch))
        return false;
    struct word *words = window->words;
    for (uint32_t i = 0, pivots = 0; i < positions && pivots < window->row_count; i++) {
        uint32_t found = pivots;
        while (found < window->row_count && !has_bit(&words[found], order[i]))
            found++;
        separator->effort += window->row_count;
        if (found == window->row_count)
            continue;
        const struct word pivot = words[found];
        words[found] = words[pivots];
        for (uint32_t other = 0; other < window->row_count; other++) {
            if (!has_bit(&words[other], order[i]))
                continue;
            for (int w = 0; w < WORDS; w++)
                words[other].bits[w] ^= pivot.bits[w];
            words[other].odd ^= pivot.odd;
            separator->effort += 16;
        }
        words[pivots++] = pivot;
    }
    return true;
}

static float weigh(const struct window *window, const struct word *word) {
    float weight = 0;
    for (uint32_t w = 0; w < WORDS && weight < 1; w++)
        for (uint64_t bits = word->bits[w]; bits; bits &= bits - 1)
            weight += window->weights[64 * w + (uint32_t)__builtin_ctzll(bits)];
    return weight;
}

static bool is_new(struct separator *separator, uint64_t hash) {
    for (size_t at = hash;; at++) {
        uint64_t *slot = &separator->seen[at & separator->seen_mask];
        if (*slot == hash || !*slot) {
            const bool fresh = *slot != hash;
            *slot = hash;
            return fresh;
        }
    }
}

// Sums the word's rows into `times` and `touched`. Returns their need, or -1 when out of memory.
static int64_t sum_rows(struct separator *separator, const struct window *window,
                        const struct word *word) {
    const struct lists rows = relaxation_rows(separator->relaxation);
    int64_t need = 0;
    separator->touched.count = 0;
    for (uint32_t position = 0; position < window->row_count; position++) {
        if (!has_bit(word, position))
            continue;
        need += separator->relaxation->needs.items[window->rows[position]];
        separator->effort += 4 * (int64_t)list_size(&rows, window->rows[position]);
        FOR_LIST (rect, &rows, window->rows[position])
            if (!separator->times[*rect]++ && !ARRAY_PUSH(&separator->touched, *rect))
                return -1;
    }
    return need;
}

// Derives the cut in integers; the floating-point values only choose which way each count rounds.
// Rounding one down subtracts x <= 1 from the sum.
static bool derive_cut(struct separator *separator, const struct window *window,
                       const struct word *word) {
    const double *primal = separator->relaxation->primal;
    int64_t need = sum_rows(separator, window, word);
    if (need < 0)
        return false;
    double given = 0;
    uint64_t hash = 0;
    separator->cut.count = 0;
    for (size_t i = 0; i < separator->touched.count; i++) {
        const uint32_t rect = separator->touched.items[i], times = separator->times[rect];
        const bool down = times % 2 && primal[rect] > 0.5;
        separator->times[rect] = 0;
        need -= down;
        for (uint32_t copies = (times + !down) / 2; copies; copies--) {
            if (!ARRAY_PUSH(&separator->cut, rect))
                return false;
            given += primal[rect];
            hash += random_mix(rect + UINT64_C(1));
        }
    }
    need = (need + 1) / 2;
    if (2 * ((double)need - given) < LEAST_VIOLATION || separator->cut.count > LONGEST_CUT ||
        2 * separator->added > separator->seen_mask || !is_new(separator, hash | 1))
        return true;
    separator->added++;
    return relaxation_add_cut(separator->relaxation, separator->cut.items, separator->cut.count,
                              (uint32_t)need);
}

// The best few of the window's words: those most violated for their length.
static bool harvest(struct separator *separator, const struct window *window,
                    struct arena *scratch) {
    const struct lists rows = relaxation_rows(separator->relaxation);
    int64_t keys[WINDOW_ROWS] = {0};
    uint32_t order[WINDOW_ROWS], count = 0;
    for (uint32_t i = 0; i < window->row_count; i++) {
        const struct word *word = &window->words[i];
        const float violation = word->odd ? 1 - weigh(window, word) : 0;
        if (violation < LEAST_VIOLATION)
            continue;
        uint32_t length = 0;
        for (uint32_t position = 0; position < window->row_count; position++)
            length += has_bit(word, position) ? list_size(&rows, window->rows[position]) : 0;
        keys[i] = -(int64_t)(1e5F * violation / sqrtf((float)length));
        order[count++] = i;
    }
    bool ok = sort_by_key(order, count, keys, 1, scratch);
    for (uint32_t i = 0; ok && i < count && i < CUTS_FROM_A_WINDOW; i++)
        ok = derive_cut(separator, window, &window->words[order[i]]);
    return ok;
}

bool zero_half_separate(struct relaxation *relaxation, struct random *random,
                        const struct stop *stop, int64_t *effort) {
    const uint32_t rows = (uint32_t)relaxation->needs.count, rects = relaxation->rects;
    size_t slots = 64;
    while (slots < relaxation->cells)
        slots *= 2;
    struct arena arena = {0};
    struct window *window = TAKE(&arena, struct window, 1);
    struct separator separator = {.relaxation = relaxation,
                                  .random = random,
                                  .slacks = TAKE(&arena, double, rows),
                                  .odd_need = TAKE(&arena, uint8_t, rows),
                                  .row_window = TAKE_ZEROED(&arena, uint32_t, rows),
                                  .rect_window = TAKE_ZEROED(&arena, uint32_t, rects),
                                  .position_of = TAKE(&arena, uint32_t, rects),
                                  .times = TAKE_ZEROED(&arena, uint32_t, rects),
                                  .seen = TAKE_ZEROED(&arena, uint64_t, 2 * slots),
                                  .seen_mask = 2 * slots - 1};
    bool ok = window && separator.slacks && separator.odd_need && separator.row_window &&
              separator.rect_window && separator.position_of && separator.times && separator.seen &&
              list_odd_rects(&separator, &arena);
    for (uint32_t seed = 0; ok && seed < relaxation->cells; seed++) {
        if (!list_size(&separator.odd_rects, seed) ||
            (separator.row_window[seed] && random_below(random, SEED_AGAIN_ONE_IN)))
            continue;
        fill_window(&separator, window, seed);
        ok = eliminate(&separator, window, &arena) && harvest(&separator, window, &arena);
        if (stop_reached(stop))
            break;
    }
    *effort += separator.effort;
    ARRAY_FREE(&separator.touched);
    ARRAY_FREE(&separator.cut);
    arena_free(&arena);
    return ok;
}
