#include "instances/read/polygons/transcript.h"

#include "instances/limits.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_DIMENSIONS = 4 };

void transcript_begin(struct transcript *transcript) {
    transcript->copy.count = 0;
    transcript->line = transcript->text->line;
    transcript->first_vertex = (uint32_t)transcript->outlines.lines.count;
    transcript->dimensions = transcript->numbers = 0;
}

enum status transcript_copy(struct transcript *transcript, struct word word, struct error *error) {
    char_array *copy = &transcript->copy;
    if (copy->count + word.length > LIMIT_LINE_BYTES)
        return TEXT_FAIL(transcript->text, error, STATUS_LIMIT,
                         "a geometry goes past the limit of %" PRId64 " bytes", LIMIT_LINE_BYTES);
    TRY(status_of_memory(ARRAY_RESERVE(copy, copy->count + word.length + 1), error));
    memcpy(copy->items + copy->count, word.start, word.length);
    copy->count += word.length;
    copy->items[copy->count] = '\0';
    return STATUS_OK;
}

enum status transcript_take_number(struct transcript *transcript, struct error *error) {
    struct text *text = transcript->text;
    struct word word = {text->at, 0};
    while (text->at < text->end && !is_blank(*text->at) && !strchr(",()[]{}", *text->at))
        text->at++;
    word.length = (size_t)(text->at - word.start);
    const int index = transcript->numbers++;
    if (index == MOST_DIMENSIONS)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "a point has more than %d numbers\nA comma may be missing.",
                         MOST_DIMENSIONS);
    struct decimal dropped;
    if (index >= 2 &&
        (word_is(word, "nan") || word_is(word, "null") || word_decimal(word, &dropped)))
        return STATUS_OK;
    if (index >= 2 || !word_decimal(word, &transcript->point[index]))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "a coordinate must be a number of at most %d digits, not '%s'",
                         LIMIT_DIGITS, word_shown(word).text);
    if (index)
        TRY(transcript_copy(transcript, word_of(transcript->notation == NOTATION_WKT ? " " : ","),
                            error));
    return transcript_copy(transcript, word, error);
}

enum status transcript_end_point(struct transcript *transcript, struct error *error) {
    const int numbers = transcript->numbers;
    if (!numbers)
        return STATUS_OK;
    transcript->numbers = 0;
    if (numbers == 1)
        return TEXT_FAIL(transcript->text, error, STATUS_BAD_INPUT,
                         "a point has only one number\nDecimals follow a point, never a comma.");
    // In WKT, this is the only sign that a comma between two points is missing.
    if (transcript->notation == NOTATION_WKT && transcript->dimensions &&
        numbers != transcript->dimensions)
        return TEXT_FAIL(
            transcript->text, error, STATUS_BAD_INPUT,
            "a point has %d numbers, but the one before has %d\nA comma may be missing.", numbers,
            transcript->dimensions);
    transcript->dimensions = numbers;
    return outlines_add_vertex(&transcript->outlines, transcript->text, transcript->point, error);
}

enum status transcript_end(struct transcript *transcript, struct error *error) {
    enum status status = transcript->geos ? STATUS_OK : geos_open(&transcript->geos, error);
    if (status == STATUS_OK)
        status = geos_add_rings(transcript->geos, transcript->notation, transcript->copy.items,
                                &transcript->outlines, transcript->first_vertex,
                                &transcript->others, error);
    if (status != STATUS_OK)
        text_locate(transcript->text, transcript->line, error);
    transcript->geometries++;
    return status;
}

enum status transcript_check_depth(const struct transcript *transcript, int depth,
                                   struct error *error) {
    if (depth <= LIMIT_NESTING)
        return STATUS_OK;
    return TEXT_FAIL(transcript->text, error, STATUS_LIMIT,
                     "the brackets nest past the limit of %d", LIMIT_NESTING);
}

static enum status conclude(const struct transcript *transcript, struct error *error) {
    if (!transcript->geometries)
        return TEXT_FAIL_AT(transcript->text, 0, error, STATUS_BAD_INPUT, "it holds no %s geometry",
                            transcript->notation == NOTATION_WKT ? "WKT" : "GeoJSON");
    if (transcript->others && !transcript->outlines.rings.count)
        return TEXT_FAIL_AT(transcript->text, 0, error, STATUS_BAD_INPUT,
                            "it holds points or lines, but no polygon\n"
                            "An outline counts only as a ring of a polygon.");
    if (transcript->others)
        reader_warn(transcript->reader, 0,
                    "points and lines have no area, and are left out: %" PRId64 " of them",
                    transcript->others);
    return outlines_to_region(&transcript->outlines, transcript->reader, error);
}

enum status transcript_read(const struct reader *reader, enum notation notation, transcriber *scan,
                            struct error *error) {
    struct transcript transcript = {.reader = reader, .text = reader->text, .notation = notation};
    enum status status = scan(&transcript, error);
    ARRAY_FREE(&transcript.copy);
    geos_close(transcript.geos);
    if (status == STATUS_OK)
        status = conclude(&transcript, error);
    outlines_free(&transcript.outlines);
    return status;
}
