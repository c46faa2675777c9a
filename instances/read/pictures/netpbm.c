// Netpbm: bitmaps, greymaps and pixmaps, in plain text (P1 to P3) or raw (P4 to P6), and PAM (P7).

#include "instances/read/pictures/picture.h"
#include "instances/read/pictures/shading.h"

#include <inttypes.h>

enum { MOST_WHITE = 65535, MOST_CHANNELS = 4 };

struct netpbm {
    const struct reader *reader;
    struct source *source;
    int64_t line; // Of the next byte, while the file is text.
    struct picture_size size;
    struct shading shading;
};

static int peek_byte(struct source *source) {
    return source->next < source->end || source_peek(source, 1) ? (uint8_t)*source->next : -1;
}

static bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

// Takes a word of the header or of a plain raster. A word too long for `buffer` is cut.
static struct word take_word(struct source *source, char *buffer, size_t size) {
    struct word word = {buffer, 0};
    for (int byte = peek_byte(source);
         byte >= 0 && !is_space(byte) && byte != '#' && word.length < size;
         byte = peek_byte(source))
        buffer[word.length++] = *source->next++;
    return word;
}

// The comment "# rectcover k 12" gives a picture its budget. It leaves the line end.
static void take_comment(struct netpbm *netpbm) {
    static const char key[] = "# rectcover k ";
    struct source *source = netpbm->source;
    if (source_starts_with(source, key, sizeof key - 1)) {
        char buffer[DECIMAL_TEXT_SIZE];
        int64_t budget = 0;
        source->next += sizeof key - 1;
        if (word_integer(take_word(source, buffer, sizeof buffer), &budget) && budget >= 0)
            netpbm->reader->instance->budget = budget;
    }
    for (int byte = peek_byte(source); byte >= 0 && byte != '\n' && byte != '\r';
         byte = peek_byte(source))
        source->next++;
}

// Gives the first byte that is neither a space nor in a comment, and does not take it.
static int skip_spaces(struct netpbm *netpbm) {
    for (;;) {
        const int byte = peek_byte(netpbm->source);
        if (byte == '#') {
            take_comment(netpbm);
        } else if (is_space(byte)) {
            netpbm->source->next++;
            netpbm->line += byte == '\n' || (byte == '\r' && peek_byte(netpbm->source) != '\n');
        } else {
            return byte;
        }
    }
}

#define NETPBM_FAIL(netpbm, error, ...)                                                            \
    TEXT_FAIL_AT((netpbm)->reader->text, (netpbm)->line, error, STATUS_BAD_INPUT, __VA_ARGS__)

static enum status take_number(struct netpbm *netpbm, const char *what, int64_t least, int64_t most,
                               int64_t *value, struct error *error) {
    char buffer[DECIMAL_TEXT_SIZE];
    if (skip_spaces(netpbm) < 0)
        return NETPBM_FAIL(netpbm, error, "the picture is cut short: %s is missing", what);
    const struct word word = take_word(netpbm->source, buffer, sizeof buffer);
    if (word.length < sizeof buffer && word_integer(word, value) && *value >= least &&
        *value <= most)
        return STATUS_OK;
    return NETPBM_FAIL(netpbm, error,
                       "%s must be a number from %" PRId64 " to %" PRId64 ", not '%s'", what, least,
                       most, word_shown(word).text);
}

static enum status cut_short(const struct netpbm *netpbm, int64_t y, struct error *error) {
    return NETPBM_FAIL(netpbm, error,
                       "the picture is cut short after %" PRId64 " of its %" PRId64 " rows", y,
                       netpbm->size.height);
}

// The digits of a plain bitmap need no spaces between them.
static enum status take_plain_pixel(struct netpbm *netpbm, int64_t y, uint32_t *samples,
                                    bool is_bitmap, struct error *error) {
    const int byte = skip_spaces(netpbm);
    if (byte < 0)
        return cut_short(netpbm, y, error);
    if (is_bitmap) {
        if (byte != '0' && byte != '1')
            return NETPBM_FAIL(netpbm, error, "a pixel must be 0 or 1, not '%s'",
                               word_shown((struct word){netpbm->source->next, 1}).text);
        netpbm->source->next++;
        samples[0] = byte == '0';
        return STATUS_OK;
    }
    for (size_t channel = 0; channel < netpbm->shading.channels; channel++) {
        int64_t sample = 0;
        TRY(take_number(netpbm, "a sample", 0, netpbm->shading.white, &sample, error));
        samples[channel] = (uint32_t)sample;
    }
    return STATUS_OK;
}

static enum status read_plain_row(struct netpbm *netpbm, int64_t y, bool is_bitmap, uint64_t *row,
                                  struct error *error) {
    for (size_t x = 0; x < (size_t)netpbm->size.width; x++) {
        uint32_t samples[MOST_CHANNELS] = {0};
        TRY(take_plain_pixel(netpbm, y, samples, is_bitmap, error));
        const uint64_t dark = shading_is_dark(&netpbm->shading, samples);
        row[x / 64] = x % 64 ? row[x / 64] | dark << x % 64 : dark;
    }
    return STATUS_OK;
}

static enum status read_plain_bits(void *state, int64_t y, uint64_t *row, struct error *error) {
    return read_plain_row(state, y, true, row, error);
}

static enum status read_plain_samples(void *state, int64_t y, uint64_t *row, struct error *error) {
    return read_plain_row(state, y, false, row, error);
}

static enum status read_raw_bits(void *state, int64_t y, uint64_t *row, struct error *error) {
    const struct netpbm *netpbm = state;
    struct source *source = netpbm->source;
    const size_t size = ((size_t)netpbm->size.width + 7) / 8;
    if (source_peek(source, size) < size)
        return cut_short(netpbm, y, error);
    shading_bits(&netpbm->shading, (const uint8_t *)source->next, netpbm->size.width, false, row);
    source->next += size;
    return STATUS_OK;
}

static enum status read_raw_samples(void *state, int64_t y, uint64_t *row, struct error *error) {
    const struct netpbm *netpbm = state;
    struct source *source = netpbm->source;
    const size_t size = (size_t)netpbm->size.width * netpbm->shading.pixel_size;
    if (source_peek(source, size) < size)
        return cut_short(netpbm, y, error);
    if (!shading_row(&netpbm->shading, (const uint8_t *)source->next, netpbm->size.width, row))
        return NETPBM_FAIL(netpbm, error,
                           "row %" PRId64 " has a sample above the header's maximum of %" PRIu32, y,
                           netpbm->shading.white);
    source->next += size;
    return STATUS_OK;
}

// By the digit after the P.
static const struct variety {
    int64_t channels; // 0 if the header gives them.
    bool is_bitmap, is_raw;
    row_reader read_row;
} varieties[] = {
    {1, true, false, read_plain_bits},     {1, false, false, read_plain_samples},
    {3, false, false, read_plain_samples}, {1, true, true, read_raw_bits},
    {1, false, true, read_raw_samples},    {3, false, true, read_raw_samples},
    {0, false, true, read_raw_samples},
};

// NULL unless the magic number is next.
static const struct variety *take_magic(struct netpbm *netpbm) {
    struct source *source = netpbm->source;
    while (is_space(peek_byte(source)))
        netpbm->line += *source->next++ == '\n';
    const char *magic = source_peek(source, 3) >= 3 ? source->next : "";
    if ((magic[0] != 'P' && magic[0] != 'p') || magic[1] < '1' || magic[1] > '7' ||
        !(is_space(magic[2]) || magic[2] == '#'))
        return NULL;
    source->next += 2;
    return &varieties[magic[1] - '1'];
}

// A title such as "P1 panels" may stand above a table, so a number or a comment has to follow.
static enum likeness detect(struct text *text) {
    struct netpbm netpbm = {.source = &text->source};
    const struct variety *variety = take_magic(&netpbm);
    if (!variety)
        return UNLIKE;
    while (is_space(peek_byte(netpbm.source)))
        netpbm.source->next++;
    const int byte = peek_byte(netpbm.source);
    return byte == '#' || is_digit((char)byte) || !variety->channels ? CERTAIN : LIKELY;
}

struct header {
    int64_t width, height, channels, white;
};

static enum status take_pam_header(struct netpbm *netpbm, struct header *header,
                                   struct error *error) {
    const struct {
        const char *name;
        int64_t *value, most;
    } fields[] = {{"WIDTH", &header->width, INT64_MAX},
                  {"HEIGHT", &header->height, INT64_MAX},
                  {"DEPTH", &header->channels, MOST_CHANNELS},
                  {"MAXVAL", &header->white, MOST_WHITE}};
    char buffer[DECIMAL_TEXT_SIZE];
    for (struct word word = {"", 0}; !word_is(word, "ENDHDR");) {
        if (skip_spaces(netpbm) < 0)
            return NETPBM_FAIL(netpbm, error, "the picture is cut short: ENDHDR is missing");
        word = take_word(netpbm->source, buffer, sizeof buffer);
        for (size_t i = 0; i < COUNT_OF(fields); i++)
            if (word_is(word, fields[i].name))
                TRY(take_number(netpbm, fields[i].name, 1, fields[i].most, fields[i].value, error));
    }
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (!*fields[i].value)
            return NETPBM_FAIL(netpbm, error, "the header has no %s", fields[i].name);
    return STATUS_OK;
}

static enum status take_header(struct netpbm *netpbm, const struct variety *variety,
                               struct header *header, struct error *error) {
    *header = (struct header){.channels = variety->channels, .white = variety->is_bitmap};
    if (!variety->channels)
        return take_pam_header(netpbm, header, error);
    TRY(take_number(netpbm, "the width", 1, INT64_MAX, &header->width, error));
    TRY(take_number(netpbm, "the height", 1, INT64_MAX, &header->height, error));
    if (variety->is_bitmap)
        return STATUS_OK;
    return take_number(netpbm, "the maximum value", 1, MOST_WHITE, &header->white, error);
}

// One space ends the header of a raw picture, and the next byte is a pixel whatever it looks like.
// CR LF counts as one only where the header's first line ended that way too.
static void start_raw_pixels(struct netpbm *netpbm, bool has_crlf) {
    if (peek_byte(netpbm->source) == '#')
        take_comment(netpbm);
    if (source_byte(netpbm->source) == '\r' && has_crlf && peek_byte(netpbm->source) == '\n')
        netpbm->source->next++;
    netpbm->line = 0;
}

// A file may hold several pictures. Anything else after a plain one means that its size is wrong.
static enum status check_what_follows(struct netpbm *netpbm, const struct variety *variety,
                                      struct error *error) {
    enum { END_OF_DOS_FILE = 0x1a };
    const int byte = skip_spaces(netpbm);
    if (byte < 0 || byte == END_OF_DOS_FILE)
        return STATUS_OK;
    if (take_magic(netpbm))
        reader_warn(netpbm->reader, 0, "it holds several pictures, and only the first is used");
    else if (variety->is_raw || !is_digit((char)byte))
        reader_warn(netpbm->reader, 0, "the bytes after the picture's last row are ignored");
    else
        return NETPBM_FAIL(netpbm, error,
                           "there are more pixels than the header's %" PRId64 " by %" PRId64,
                           netpbm->size.width, netpbm->size.height);
    return STATUS_OK;
}

static enum status read_netpbm(const struct reader *reader, struct error *error) {
    struct netpbm netpbm = {.reader = reader, .source = &reader->text->source, .line = 1};
    const struct variety *variety = take_magic(&netpbm);
    if (!variety)
        return NETPBM_FAIL(&netpbm, error, "a Netpbm picture starts with one of P1 to P7");
    const bool has_crlf = source_starts_with(netpbm.source, "\r\n", 2);
    struct header header;
    TRY(take_header(&netpbm, variety, &header, error));
    if (variety->is_raw)
        start_raw_pixels(&netpbm, has_crlf);
    netpbm.size = (struct picture_size){header.width, header.height};
    netpbm.shading =
        shading_make((size_t)header.channels, (uint32_t)header.white, reader->options->threshold);
    TRY(picture_read(reader, netpbm.size, variety->read_row, &netpbm, error));
    return check_what_follows(&netpbm, variety, error);
}

const struct instance_format format_netpbm = {.name = "netpbm",
                                              .detect = detect,
                                              .read = read_netpbm,
                                              .takes_threshold = true,
                                              .takes_invert = true};
