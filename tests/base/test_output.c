#include "base/escape.h"
#include "base/output.h"
#include "base/random.h"
#include "tests/test.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void expect_escaped(void (*escape)(struct output *, const char *), const char *text,
                           const char *expected) {
    char_array bytes = {0};
    struct output *output = NULL;
    struct error error;
    REQUIRE_OK(output_open_memory(&output, &bytes, &error), &error);
    escape(output, text);
    REQUIRE_OK(output_commit(output, &error), &error);
    CU_ASSERT_STRING_EQUAL(bytes.items, expected);
    ARRAY_FREE(&bytes);
}

static void expect_spelled_as_by_printf(int64_t value) {
    char ours[INTEGER_TEXT_SIZE], theirs[INTEGER_TEXT_SIZE];
    *integer_text(ours, value) = '\0';
    snprintf(theirs, sizeof theirs, "%" PRId64, value);
    CU_ASSERT_STRING_EQUAL(ours, theirs);
}

TEST(integers_are_spelled_as_by_printf) {
    struct random random = {1};
    expect_spelled_as_by_printf(INT64_MIN);
    expect_spelled_as_by_printf(INT64_MAX);
    for (int64_t power = 1; power <= INT64_MAX / 10; power *= 10)
        for (int64_t near = -1; near <= 1; near++)
            expect_spelled_as_by_printf(power + near);
    for (int i = 0; i < 1000; i++)
        expect_spelled_as_by_printf((int64_t)random_next(&random) >> i % 64);
}

TEST(texts_longer_than_the_buffer_arrive_whole) {
    enum { LENGTH = 200000 };
    char *text = NEW_ZEROED(char, LENGTH + 1);
    REQUIRE(text);
    for (int i = 0; i < LENGTH; i++)
        text[i] = (char)('a' + i % 23);
    char_array bytes = {0};
    struct output *output = NULL;
    struct error error;
    REQUIRE_OK(output_open_memory(&output, &bytes, &error), &error);
    output_text(output, text);
    output_format(output, "<%s>", text);
    REQUIRE_OK(output_commit(output, &error), &error);
    REQUIRE(bytes.count == 2 * LENGTH + 2);
    CU_ASSERT_NSTRING_EQUAL(bytes.items, text, LENGTH);
    CU_ASSERT_NSTRING_EQUAL(bytes.items + LENGTH + 1, text, LENGTH);
    CU_ASSERT_STRING_EQUAL(bytes.items + bytes.count - 1, ">");
    ARRAY_FREE(&bytes);
    free(text);
}

TEST(a_full_device_fails_the_commit) {
    struct output *output = NULL;
    struct error error;
    REQUIRE_OK(output_open(&output, "/dev/full", &error), &error);
    output_text(output, "lost");
    CU_ASSERT_EQUAL(output_commit(output, &error), STATUS_SYSTEM);
    CU_ASSERT_PTR_NOT_NULL(strstr(error.message, "/dev/full"));
}

TEST(names_stay_text_in_json_and_xml) {
    expect_escaped(escape_json, "a\"b\\c\n\xc3\xa9", "\"a\\\"b\\\\c\\u000a\xc3\xa9\"");
    expect_escaped(escape_xml, "<a href='x'>&\"", "&lt;a href=&#39;x&#39;&gt;&amp;&quot;");
    expect_escaped(escape_xml, "\x01\xef\xbf\xbf", "\xef\xbf\xbd\xef\xbf\xbd");
}

TEST(each_byte_of_malformed_utf8_is_replaced) {
    expect_escaped(escape_xml, "\xc0\xaf", "\xef\xbf\xbd\xef\xbf\xbd"); // Overlong.
    expect_escaped(escape_xml, "\xed\xa0\x80",
                   "\xef\xbf\xbd\xef\xbf\xbd\xef\xbf\xbd");             // Surrogate.
    expect_escaped(escape_xml, "\xe2\x82", "\xef\xbf\xbd\xef\xbf\xbd"); // Cut short.
    expect_escaped(escape_xml, "\xf0\x9f\x99\x82", "\xf0\x9f\x99\x82");
}

TEST(a_csv_field_is_never_a_formula) {
    expect_escaped(escape_csv, "plain", "plain");
    expect_escaped(escape_csv, "=1+1", "'=1+1");
    expect_escaped(escape_csv, "@a,\"b\"", "\"'@a,\"\"b\"\"\"");
    expect_escaped(escape_csv, "", "");
}

TEST(a_shell_word_is_quoted_only_if_it_must_be) {
    expect_escaped(escape_shell, "dir/a-1.rect", "dir/a-1.rect");
    expect_escaped(escape_shell, "it's $HOME\xff", "'it'\\''s $HOME\xff'");
    expect_escaped(escape_shell, "", "''");
}
