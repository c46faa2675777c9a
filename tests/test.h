// Declares CUnit tests. A file is a suite, and a test's name states a fact:
//
//     TEST(an_empty_region_needs_no_rectangle) { CU_ASSERT_EQUAL(...); }
#ifndef TESTS_TEST_H
#define TESTS_TEST_H

#include "base/status.h"

#include <CUnit/CUnit.h>

struct test {
    const char *file, *name;
    void (*run)(void);
    struct test *next;
};

void test_register(struct test *test);

#define TEST(fact)                                                                                 \
    static void fact(void);                                                                        \
    __attribute__((constructor)) static void register_##fact(void) {                               \
        static struct test test = {__FILE__, #fact, fact, NULL};                                   \
        test_register(&test);                                                                      \
    }                                                                                              \
    static void fact(void)

// Fails the test with `reason`, and leaves it.
_Noreturn void test_abort(const char *reason, const char *file, unsigned line);

// Ends the test unless `condition` holds.
#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)CU_assertImplementation(CU_TRUE, __LINE__, "", __FILE__, "", CU_FALSE)    \
                 : test_abort(#condition, __FILE__, __LINE__))

// Ends the test, with the error's message, unless `call` gives STATUS_OK.
#define REQUIRE_OK(call, error)                                                                    \
    ((call) == STATUS_OK ? (void)0 : test_abort((error)->message, __FILE__, __LINE__))

#endif
