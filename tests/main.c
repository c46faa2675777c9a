// Runs every test, or those whose file or name contains one of the arguments.
#include "tests/test.h"

#include <CUnit/Basic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static struct test *first_test, **last_link = &first_test;

void test_register(struct test *test) {
    *last_link = test;
    last_link = &test->next;
}

void test_abort(const char *reason, const char *file, unsigned line) {
    CU_assertImplementation(CU_FALSE, line, reason, file, "", CU_TRUE);
    abort();
}

static bool is_selected(const struct test *test, int argc, char **argv) {
    for (int i = 1; i < argc; i++)
        if (strstr(test->file, argv[i]) || strstr(test->name, argv[i]))
            return true;
    return argc == 1;
}

int main(int argc, char **argv) {
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    for (const struct test *test = first_test; test; test = test->next) {
        if (!is_selected(test, argc, argv))
            continue;
        CU_pSuite suite = CU_get_suite(test->file);
        if (!CU_add_test(suite ? suite : CU_add_suite(test->file, NULL, NULL), test->name,
                         test->run))
            return EXIT_FAILURE;
    }
    CU_basic_set_mode(argc > 1 ? CU_BRM_VERBOSE : CU_BRM_NORMAL);
    CU_basic_run_tests();
    const bool passed = CU_get_number_of_failures() == 0 && CU_get_number_of_tests_run() > 0;
    CU_cleanup_registry();
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
