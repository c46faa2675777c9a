#include "base/escape.h"

#include <string.h>

static const char replacement[] = "\xef\xbf\xbd";

// The length of the UTF-8 sequence at `text`, or 0 if it is malformed. The range of the second byte
// rules out overlong forms, surrogates and what lies past U+10FFFF.
static size_t sequence_length(const unsigned char *text) {
    const unsigned lead = text[0];
    if (lead < 0xc2 || lead > 0xf4)
        return 0;
    const unsigned least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    const unsigned most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    if (text[1] < least || text[1] > most)
        return 0;
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (size_t i = 2; i < length; i++)
        if ((text[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

// XML has no way to spell U+FFFE and U+FFFF.
static bool is_noncharacter(const unsigned char *sequence) {
    return sequence[0] == 0xef && sequence[1] == 0xbf && sequence[2] >= 0xbe;
}

static void write_escaped(struct output *output, const char *text,
                          void (*write_ascii)(struct output *output, char character)) {
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        const size_t length = sequence_length(at);
        if (*at < 0x80)
            write_ascii(output, (char)*at);
        else if (length == 0 || is_noncharacter(at))
            output_text(output, replacement);
        else
            output_bytes(output, at, length);
        at += length ? length : 1;
    }
}

static void write_json_ascii(struct output *output, char character) {
    if (character == '"' || character == '\\')
        output_char(output, '\\');
    if (character < ' ')
        output_format(output, "\\u%04x", (unsigned)character);
    else
        output_char(output, character);
}

void escape_json(struct output *output, const char *text) {
    output_char(output, '"');
    write_escaped(output, text, write_json_ascii);
    output_char(output, '"');
}

static void write_xml_ascii(struct output *output, char character) {
    static const char *const entities[0x80] = {
        ['&'] = "&amp;",  ['<'] = "&lt;",  ['>'] = "&gt;",   ['"'] = "&quot;",
        ['\''] = "&#39;", ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;",
    };
    const char *entity = entities[(unsigned char)character];
    if (entity || character < ' ')
        output_text(output, entity ? entity : replacement);
    else
        output_char(output, character);
}

void escape_xml(struct output *output, const char *text) {
    write_escaped(output, text, write_xml_ascii);
}

static void write_csv_ascii(struct output *output, char character) {
    if (character == '"')
        output_char(output, '"');
    output_char(output, character);
}

void escape_csv(struct output *output, const char *text) {
    const char *quote = strpbrk(text, ",\"\r\n") ? "\"" : "";
    output_text(output, quote);
    if (text[0] && strchr("=+-@\t\r", text[0]))
        output_char(output, '\'');
    write_escaped(output, text, write_csv_ascii);
    output_text(output, quote);
}

void escape_shell(struct output *output, const char *text) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789%+,-./:@_";
    if (text[0] && !text[strspn(text, plain)]) {
        output_text(output, text);
        return;
    }
    output_char(output, '\'');
    for (; *text; text++) {
        if (*text == '\'')
            output_text(output, "'\\''");
        else
            output_char(output, *text);
    }
    output_char(output, '\'');
}
