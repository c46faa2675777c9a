#include "base/words.h"
#include "tests/test.h"

TEST(quotes_group_words_and_nothing_is_expanded) {
    const char *expected[] = {"a", "b c", "it's", "", "$x*", "say \"\\n\"", "d e"};
    word_array words;
    struct error error;
    REQUIRE_OK(
        words_split(" a\t'b c' 'it'\"'\"s '' $x* \"say \\\"\\n\\\"\" d\\ e ", &words, &error),
        &error);
    REQUIRE(words.count == COUNT_OF(expected));
    for (size_t i = 0; i < words.count; i++)
        CU_ASSERT_STRING_EQUAL(words.items[i], expected[i]);
    CU_ASSERT_PTR_NULL(words.items[words.count]);
    words_free(&words);
}

TEST(an_empty_command_and_an_open_quote_are_refused) {
    word_array words;
    struct error error;
    CU_ASSERT_EQUAL(words_split("  ", &words, &error), STATUS_USAGE);
    CU_ASSERT_EQUAL(words_split("a 'b", &words, &error), STATUS_USAGE);
}

TEST(a_placeholder_is_replaced_inside_words_but_not_inside_its_value) {
    word_array words;
    struct error error;
    bool found = false;
    REQUIRE_OK(words_split("run --in={},{} x", &words, &error), &error);
    REQUIRE(words_replace(&words, "{}", "a {}", &found));
    CU_ASSERT(found);
    CU_ASSERT_STRING_EQUAL(words.items[1], "--in=a {},a {}");
    REQUIRE(words_replace(&words, "{cnf}", "b", &found));
    CU_ASSERT_FALSE(found);
    words_free(&words);
}
