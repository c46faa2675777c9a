#include "encoder/legend.h"

#include "base/random.h"
#include "instances/limits.h"

#include <inttypes.h>
#include <stdio.h>

// It changes when an older reader would misread a legend. Readers skip the keys they do not know.
enum { LEGEND_VERSION = 1 };

struct fingerprint {
    char text[sizeof "0123456789abcdef"];
};

static uint64_t hash_integer(uint64_t hash, int64_t value) {
    return random_mix(hash + (uint64_t)value + 1);
}

// By its text, which does not depend on how coordinates are stored.
static uint64_t hash_rect(uint64_t hash, const struct scale *scale, struct rect rect) {
    const int64_t sides[] = {rect.left, rect.top, rect.right, rect.bottom};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        char text[SCALE_TEXT_SIZE];
        const char *end = scale_coordinate_text(scale, sides[i], text);
        for (const char *character = text; character <= end; character++)
            hash = hash_integer(hash, *character);
    }
    return hash;
}

// It is stored in formulas, so it may never change. It is the same for a region in any file format.
static struct fingerprint fingerprint_of(const struct instance *instance) {
    const bool is_grid = instance->kind == INSTANCE_GRID;
    const rect_array *rects = is_grid ? &instance->rectangles : &instance->slabs;
    uint64_t hash = is_grid ? hash_rect(1, &instance->scale, instance->bounds) : 0;
    for (size_t i = 0; i < rects->count; i++)
        hash = hash_rect(hash, &instance->scale, rects->items[i]);
    struct fingerprint fingerprint;
    snprintf(fingerprint.text, sizeof fingerprint.text, "%016" PRIx64, hash);
    return fingerprint;
}

static char *put_cell(char *to, const struct scale *scale, int64_t x, int64_t y) {
    *to++ = ' ';
    to = scale_coordinate_text(scale, x, to);
    *to++ = ' ';
    return scale_coordinate_text(scale, y, to);
}

static void write_rectangle(struct output *output, const char *comment, const struct scale *scale,
                            const struct model_rect *entry) {
    const struct rect rect = entry->rect;
    output_text(output, comment);
    output_text(output, " map ");
    if (entry->literal == MODEL_ALWAYS)
        output_text(output, "always");
    else
        output_integer(output, entry->literal);
    char *to = put_cell(output_room(output, OUTPUT_MAX_ROOM), scale, rect.left, rect.top);
    *to++ = ' ';
    to = scale_length_text(scale, rect.left, rect.right, to);
    *to++ = ' ';
    to = scale_length_text(scale, rect.top, rect.bottom, to);
    if (entry->id) {
        *to++ = ' ';
        to = integer_text(to, entry->id);
    }
    *to++ = '\n';
    output_filled(output, to);
}

static void write_number(struct output *output, const char *comment, const char *key,
                         int64_t value) {
    output_format(output, "%s %s %" PRId64 "\n", comment, key, value);
}

void legend_write(struct output *output, const struct formula *formula) {
    const struct model *model = formula->model;
    const struct scale *scale = &formula->instance->scale;
    const char *comment = formula->options.format->comment;
    write_number(output, comment, "rectcover formula", LEGEND_VERSION);
    output_format(output, "%s instance %s\n", comment, fingerprint_of(formula->instance).text);
    output_format(output, "%s format %s\n", comment, formula->options.format->name);
    if (formula_decides(formula))
        write_number(output, comment, "budget", formula->options.budget);
    if (formula->counts)
        output_format(output, "%s card %s\n", comment, encoding_name(formula->options.encoding));
    output_format(output, "%s presolve %s\n", comment, model->presolved ? "on" : "off");
    if (model_is_settled(model, formula->options.budget))
        output_format(output, "%s settled by presolve\n", comment);
    write_number(output, comment, "offset", model->offset);
    write_number(output, comment, "variables", (int64_t)formula->size.variables);
    if (model->has_uncovered) {
        char cell[2 * SCALE_TEXT_SIZE + 2];
        put_cell(cell, scale, model->uncovered.x, model->uncovered.y);
        output_format(output, "%s uncovered%s\n", comment, cell);
    } else {
        write_number(output, comment, "lower-bound", model->lower_bound);
        write_number(output, comment, "upper-bound", model->upper_bound);
    }
    for (size_t i = 0; i < model->rectangles.count; i++)
        write_rectangle(output, comment, scale, &model->rectangles.items[i]);
    output_format(output, "%s end\n", comment);
}

// Moves past the word that starts the next line, unless the comments have ended.
static bool next_comment(struct text *text) {
    static const char *const marks[] = {"c", "*", "\\", NULL};
    return text_next_line(text) && word_is_one_of(text_word(text), marks);
}

static enum status read_start(struct text *text, const struct instance *instance,
                              struct error *error) {
    do {
        if (!next_comment(text))
            return FAIL(error, STATUS_BAD_INPUT,
                        "%s: this is not a formula from rectcover encode, or it has lost its "
                        "comments\nThe order is: rectcover decode INPUT FORMULA SOLVER_OUTPUT",
                        text->source.name);
    } while (!text_accept(text, "rectcover") || !text_accept(text, "formula"));
    int64_t version = 0;
    TRY(text_integer(text, "the formula's version", 1, INT64_MAX, &version, error));
    if (version > LEGEND_VERSION)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "the formula has version %" PRId64 ", and this release reads up to %d\n"
                         "Decode it with the release that wrote it.",
                         version, LEGEND_VERSION);
    if (!next_comment(text) || !text_accept(text, "instance"))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "expected the instance's fingerprint");
    if (!text_accept(text, fingerprint_of(instance).text))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "the formula was made from another input than %s\n"
                         "Give the input, and any --threshold, --invert or --grid, as for encode.",
                         instance_name(instance));
    return STATUS_OK;
}

// Takes X Y, and then WIDTH HEIGHT if `numbers` is 4.
static enum status read_place(struct text *text, const struct scale *scale, size_t numbers,
                              struct rect *rect, struct error *error) {
    struct decimal given[4] = {0};
    for (size_t i = 0; i < numbers; i++)
        TRY(text_decimal(text, i < 2 ? "a coordinate" : "a length", &given[i], error));
    if (scale_coordinate_of(scale, given[0], &rect->left) &&
        scale_coordinate_of(scale, given[1], &rect->top) &&
        scale_coordinate_after(scale, rect->left, given[2], &rect->right) &&
        scale_coordinate_after(scale, rect->top, given[3], &rect->bottom))
        return STATUS_OK;
    return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "the input has no such coordinates");
}

static enum status read_rectangle(struct text *text, const struct scale *scale,
                                  struct legend *legend, struct error *error) {
    int64_t literal = MODEL_ALWAYS, id = 0;
    struct rect rect;
    if (!text_accept(text, "always"))
        TRY(text_integer(text, "the literal", -legend->variables, legend->variables, &literal,
                         error));
    TRY(read_place(text, scale, 4, &rect, error));
    if (!text_at_line_end(text))
        TRY(text_integer(text, "the rectangle's number", 1, LIMIT_RECTANGLES, &id, error));
    const struct model_rect entry = {rect, (uint32_t)id, (int)literal};
    return status_of_memory(ARRAY_PUSH(&legend->rectangles, entry), error);
}

static enum status read_format(struct text *text, struct legend *legend, struct error *error) {
    if (formula_format_find(word_shown(text_word(text)).text, &legend->format, error) == STATUS_OK)
        return STATUS_OK;
    return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "this release does not know that format");
}

static enum status read_entry(struct text *text, const struct scale *scale, struct legend *legend,
                              struct error *error) {
    if (text_accept(text, "map"))
        return read_rectangle(text, scale, legend, error);
    if (text_accept(text, "format"))
        return read_format(text, legend, error);
    if (text_accept(text, "budget"))
        return text_integer(text, "the budget", 0, INT64_MAX - 1, &legend->budget, error);
    if (text_accept(text, "variables"))
        return text_integer(text, "the number of variables", 0, MODEL_ALWAYS - 1,
                            &legend->variables, error);
    if (text_accept(text, "lower-bound"))
        return text_integer(text, "the bound", 0, LIMIT_RECTANGLES, &legend->lower_bound, error);
    if (text_accept(text, "upper-bound"))
        return text_integer(text, "the bound", 0, LIMIT_RECTANGLES, &legend->upper_bound, error);
    if (text_accept(text, "settled")) {
        legend->is_settled = true;
    } else if (text_accept(text, "uncovered")) {
        struct rect place;
        TRY(read_place(text, scale, 2, &place, error));
        legend->has_uncovered = true;
        legend->uncovered = (struct cell){place.left, place.top};
    }
    return STATUS_OK;
}

enum status legend_read(struct text *text, const struct instance *instance, struct legend *legend,
                        struct error *error) {
    *legend = (struct legend){.format = &CNF_FORMAT, .budget = NO_BUDGET};
    TRY(read_start(text, instance, error));
    while (next_comment(text)) {
        if (text_accept(text, "end"))
            return STATUS_OK;
        TRY(read_entry(text, &instance->scale, legend, error));
    }
    return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                     "the comments that map the variables are cut short\nEncode the input again.");
}

void legend_free(struct legend *legend) {
    ARRAY_FREE(&legend->rectangles);
}
