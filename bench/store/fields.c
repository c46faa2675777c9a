#include "bench/store/fields.h"

#include "base/random.h"
#include "bench/campaign.h"

#include <ctype.h>
#include <inttypes.h>

enum { STORE_VERSION = 1 };

void field_write_version(struct output *output, const char *kind) {
    output_format(output, "rectcover %s %d\n", kind, STORE_VERSION);
}

enum status field_read_version(struct text *text, const char *kind, struct error *error) {
    if (!text_next_line(text) || !text_accept(text, "rectcover") || !text_accept(text, kind))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "this is not a %s of rectcover", kind);
    int64_t version = 0;
    TRY(text_integer(text, "the format's version", 1, INT32_MAX, &version, error));
    if (version > STORE_VERSION)
        return TEXT_FAIL(text, error, STATUS_USAGE,
                         "its format has version %" PRId64 ", and this rectcover reads up to %d\n"
                         "Use a newer rectcover.",
                         version, STORE_VERSION);
    return STATUS_OK;
}

void field_write_number(struct output *output, const char *key, int64_t value) {
    if (value == NO_COVER)
        output_format(output, "%s none\n", key);
    else
        output_format(output, "%s %" PRId64 "\n", key, value);
}

void field_write_text(struct output *output, const char *key, const char *value) {
    output_format(output, "%s ", key);
    for (const char *at = value; *at; at++) {
        const bool is_inner_space = *at == ' ' && at > value && at[1];
        if (is_inner_space || (*at > ' ' && *at <= '~' && *at != '%'))
            output_char(output, *at);
        else
            output_format(output, "%%%02X", (unsigned char)*at);
    }
    output_char(output, '\n');
}

enum status field_read_key(struct text *text, const char *key, struct error *error) {
    if (!text_next_line(text) || !text_accept(text, key))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "expected a line that starts with '%s'",
                         key);
    return STATUS_OK;
}

enum status field_read_number(struct text *text, const char *key, int64_t *value,
                              struct error *error) {
    TRY(field_read_key(text, key, error));
    *value = NO_COVER;
    return text_accept(text, "none") ? STATUS_OK
                                     : text_integer(text, key, NO_BUDGET, INT64_MAX, value, error);
}

enum status field_read_rest(struct text *text, char *value, size_t size, struct error *error) {
    const struct word rest = text_rest(text);
    size_t length = 0;
    for (size_t i = 0; i < rest.length; i++) {
        if (length + 1 == size)
            return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "the line is too long");
        const char *at = rest.start + i;
        if (*at == '%' && i + 2 < rest.length && isxdigit((unsigned char)at[1]) &&
            isxdigit((unsigned char)at[2])) {
            value[length++] = (char)strtol((char[]){at[1], at[2], 0}, NULL, 16);
            i += 2;
        } else {
            value[length++] = *at;
        }
    }
    value[length] = 0;
    return STATUS_OK;
}

enum status field_read_text(struct text *text, const char *key, char *value, size_t size,
                            struct error *error) {
    TRY(field_read_key(text, key, error));
    return field_read_rest(text, value, size, error);
}

int64_t hash_bytes(int64_t hash, const char *bytes, size_t size) {
    uint64_t state = random_mix((uint64_t)hash + size);
    for (size_t i = 0; i < size; i++)
        state = random_mix(state ^ (unsigned char)bytes[i]);
    return (int64_t)(state >> 1);
}
