#include "instances/read/unicode.h"

enum {
    LONGEST_CHARACTER = 4, // In bytes, in every encoding here.
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_COUNT = 0x400,
    BYTE_ORDER_MARK = 0xfeff,
    REPLACEMENT = 0xfffd,
    LAST_CHARACTER = 0x10ffff,
};

static bool is_character(uint32_t code) {
    return code <= LAST_CHARACTER && code - HIGH_SURROGATE >= 2 * SURROGATE_COUNT;
}

static char *put_utf8(char *to, uint32_t code) {
    static const uint8_t leads[] = {0x00, 0xc0, 0xe0, 0xf0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(leads[more] | code >> 6 * more);
    while (more--)
        *to++ = (char)(0x80 | (code >> 6 * more & 0x3f));
    return to;
}

// UTF-16 or UTF-32.
struct wide_encoding {
    size_t unit_size;
    bool big_endian;
};

static uint32_t unit_at(struct wide_encoding encoding, const char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit_size; i++)
        unit = unit << 8 | (uint8_t)bytes[encoding.big_endian ? i : encoding.unit_size - 1 - i];
    return unit;
}

static uint32_t take_wide(struct wide_encoding encoding, struct source *wide) {
    const uint32_t code = unit_at(encoding, wide->next);
    wide->next += encoding.unit_size;
    if (code - HIGH_SURROGATE < SURROGATE_COUNT &&
        (size_t)(wide->end - wide->next) >= encoding.unit_size) {
        const uint32_t low = unit_at(encoding, wide->next) - LOW_SURROGATE;
        if (low < SURROGATE_COUNT) {
            wide->next += encoding.unit_size;
            return 0x10000 + (code - HIGH_SURROGATE) * SURROGATE_COUNT + low;
        }
    }
    return is_character(code) ? code : REPLACEMENT;
}

static size_t narrow(struct source *source, char *to, size_t room) {
    const struct wide_encoding encoding = *(const struct wide_encoding *)source->state;
    struct source *wide = source->inner;
    char *at = to;
    while (at + LONGEST_CHARACTER <= to + room &&
           source_peek(wide, LONGEST_CHARACTER) >= encoding.unit_size)
        at = put_utf8(at, take_wide(encoding, wide));
    if (at == to && wide->next < wide->end)
        source_fail(source, STATUS_BAD_INPUT, "its UTF-%zu text ends in the middle of a character",
                    8 * encoding.unit_size);
    return (size_t)(at - to);
}

// Without a mark, the sign is that the text starts with ASCII characters.
static bool starts_with_ascii(struct wide_encoding encoding, struct source *source) {
    enum { SAMPLE = 4 };
    const size_t units = source_peek(source, SAMPLE * encoding.unit_size) / encoding.unit_size;
    for (size_t i = 0; i < SAMPLE && i < units; i++) {
        const uint32_t code = unit_at(encoding, source->next + i * encoding.unit_size);
        if (code > '~' || (code < ' ' && code != '\t' && code != '\n' && code != '\r'))
            return false;
    }
    return units > 0;
}

void unicode_decode_source(struct source *source) {
    // The mark of UTF-16LE is the start of that of UTF-32LE, so the wider ones come first.
    static const struct wide_encoding encodings[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    static const struct producer filter = {narrow, free};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        const struct wide_encoding encoding = encodings[i];
        const bool marked = source_peek(source, encoding.unit_size) >= encoding.unit_size &&
                            unit_at(encoding, source->next) == BYTE_ORDER_MARK;
        if (!marked && !starts_with_ascii(encoding, source))
            continue;
        struct wide_encoding *state = NEW(struct wide_encoding, 1);
        if (state)
            *state = encoding;
        source_filter(source, &filter, state);
        break;
    }
    while (source_starts_with(source, "\xef\xbb\xbf", 3))
        source->next += 3;
}

// Gives the length of the character at `at`, or 0 if it is not valid UTF-8.
static size_t get_utf8(const char *at, const char *end, uint32_t *code) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t lead = (uint8_t)*at;
    const size_t more = (size_t)(lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    if ((lead >= 0x80 && !more) || lead >= 0xf8 || more >= (size_t)(end - at))
        return 0;
    *code = more ? lead & (0x3fU >> more) : lead;
    for (size_t i = 1; i <= more; i++) {
        if (((uint8_t)at[i] & 0xc0) != 0x80)
            return 0;
        *code = *code << 6 | ((uint8_t)at[i] & 0x3f);
    }
    return *code >= least[more] && is_character(*code) ? more + 1 : 0;
}

static size_t get_windows_1252(const char *at, uint32_t *code) {
    // Elsewhere it agrees with Unicode.
    static const uint16_t from_0x80[] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    const uint32_t byte = (uint8_t)*at;
    *code = byte - 0x80 < COUNT_OF(from_0x80) ? from_0x80[byte - 0x80] : byte;
    return 1;
}

static bool is_utf8(const char *at, const char *end) {
    uint32_t code = 0;
    for (size_t length = 1; at < end && length; at += length)
        length = get_utf8(at, end, &code);
    return at == end;
}

static uint32_t simplified(uint32_t code) {
    const bool is_space = code == 0xa0 || (code >= 0x2000 && code <= 0x200b) || code == 0x202f ||
                          code == 0x3000 || code == BYTE_ORDER_MARK;
    const bool is_minus = code == 0x2212 || code == 0x2013;
    return is_space ? ' ' : is_minus ? '-' : code;
}

bool unicode_decode_line(const char *line, size_t size, bool simplify, char_array *decoded) {
    const char *end = line + size;
    const bool valid = is_utf8(line, end);
    if (!ARRAY_RESERVE(decoded, (valid ? size : 3 * size) + 1))
        return false;
    char *to = decoded->items;
    while (line < end) {
        uint32_t code = 0;
        line += valid ? get_utf8(line, end, &code) : get_windows_1252(line, &code);
        to = put_utf8(to, simplify ? simplified(code) : code);
    }
    *to = '\0';
    decoded->count = (size_t)(to - decoded->items);
    return true;
}
