#include "base/random.h"
#include "instances/read/word.h"
#include "instances/scale.h"
#include "tests/test.h"

#include <stdio.h>

static struct decimal decimal_of(const char *text) {
    struct decimal value;
    REQUIRE(word_decimal(word_of(text), &value));
    return value;
}

TEST(equal_numbers_have_equal_fields) {
    static const char *const spellings[] = {"120",
                                            "+120.000",
                                            "0120.",
                                            "1.2e2",
                                            ".0012E+5",
                                            "12000e-2",
                                            "120.0000000000000000000000000000000000000000000"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        CU_ASSERT(decimal_of(spellings[i]).digits == 12 && decimal_of(spellings[i]).exponent == 1);
    CU_ASSERT(decimal_of("-0.0e-7").digits == 0 && decimal_of("-0.0e-7").exponent == 0);
}

TEST(only_a_number_parses) {
    static const char *const others[] = {"",
                                         "-",
                                         ".",
                                         "e5",
                                         "1e",
                                         "1e+",
                                         "+-1",
                                         "1.2.3",
                                         "0x10",
                                         "nan",
                                         "12345678901234567890123456789012345678"};
    struct decimal value;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        CU_ASSERT_FALSE(word_decimal(word_of(others[i]), &value));
}

TEST(an_integer_must_fit) {
    int64_t value = 0;
    CU_ASSERT(word_integer(word_of("-9223372036854775808"), &value) && value == INT64_MIN);
    CU_ASSERT_FALSE(word_integer(word_of("9223372036854775808"), &value));
    CU_ASSERT_FALSE(word_integer(word_of("1e99999999999999999999"), &value));
    CU_ASSERT_FALSE(word_integer(word_of("1e-99999999999999999999"), &value));
}

// The C library's conversions are the judge: 17 digits tell any two doubles apart.
TEST(a_scale_keeps_the_order_the_digits_and_the_distances_of_its_values) {
    enum { COUNT = 6 };
    struct random random = {1};
    int ranked = 0;
    for (int round = 0; round < 400; round++) {
        char texts[COUNT][SCALE_TEXT_SIZE];
        struct decimal values[COUNT];
        for (size_t i = 0; i < COUNT; i++) {
            const double value = ((double)random_below(&random, 2000) - 1000) / (i % 2 ? 70 : 0.03);
            snprintf(texts[i], sizeof texts[i], round % 2 ? "%.17g" : "%.5g", value);
            values[i] = decimal_of(texts[i]);
        }
        struct scale scale;
        struct error error;
        int64_t stored[COUNT];
        REQUIRE_OK(scale_fit(&scale, &(decimal_array){values, COUNT, COUNT}, stored, &error),
                   &error);
        ranked += scale.ranked.count > 0;
        for (size_t i = 0; i < COUNT; i++) {
            char text[SCALE_TEXT_SIZE];
            int64_t reached = 0;
            CU_ASSERT_EQUAL(stored[0] < stored[i], strtod(texts[0], NULL) < strtod(texts[i], NULL));
            scale_coordinate_text(&scale, stored[i], text);
            CU_ASSERT_STRING_EQUAL(text, texts[i]);
            scale_length_text(&scale, stored[0], stored[i], text);
            CU_ASSERT(scale_coordinate_after(&scale, stored[0], decimal_of(text), &reached) &&
                      reached == stored[i]);
        }
        scale_free(&scale);
    }
    CU_ASSERT(ranked > 100 && ranked <= 200);
}
