#include "base/array.h"
#include "base/random.h"
#include "solvers/sat/sat.h"
#include "tests/test.h"

#include <string.h>

enum { VARIABLES = 8, CLAUSES = 36, WIDTH = 3, ASSUMPTIONS = 3 };

static const char *const LINKED[] = {"cadical", "picosat"};

static struct sat *open_solver(const char *name, int variables, const struct stop *stop) {
    struct sat *sat = NULL;
    struct error error;
    REQUIRE_OK(sat_new(name, 0, stop, &sat, &error), &error);
    sat_sink(sat)->variables = variables;
    return sat;
}

static enum sat_answer ask(struct sat *sat, const int *assumptions, size_t count,
                           int64_t conflicts) {
    struct error error;
    enum sat_answer answer = SAT_UNKNOWN;
    REQUIRE_OK(sat_solve(sat, assumptions, count, conflicts, &answer, &error), &error);
    return answer;
}

static bool holds(unsigned bits, int literal) {
    return (bits >> (abs(literal) - 1) & 1) == (literal > 0);
}

// The first `count` clauses of WIDTH literals each, and the units.
static bool satisfies(unsigned bits, const int *clauses, int count, const int *units, int size) {
    for (int i = 0; i < size; i++)
        if (!holds(bits, units[i]))
            return false;
    for (; count > 0; count--, clauses += WIDTH)
        if (!holds(bits, clauses[0]) && !holds(bits, clauses[1]) && !holds(bits, clauses[2]))
            return false;
    return true;
}

static bool has_model(const int *clauses, int count, const int *units, int size) {
    for (unsigned bits = 0; bits < 1U << VARIABLES; bits++)
        if (satisfies(bits, clauses, count, units, size))
            return true;
    return false;
}

static void fill_randomly(struct random *random, int *literals, int count) {
    for (int i = 0; i < count; i++)
        literals[i] =
            (1 + (int)random_below(random, VARIABLES)) * (random_chance(random, 0.5) ? 1 : -1);
}

static void expect_right_answer(struct sat *sat, const int *clauses, int count,
                                const int *assumptions) {
    if (ask(sat, assumptions, ASSUMPTIONS, SAT_NO_LIMIT) == SAT_YES) {
        unsigned bits = 0;
        for (int variable = 1; variable <= VARIABLES; variable++)
            bits |= (unsigned)sat_value(sat, variable) << (variable - 1);
        REQUIRE(satisfies(bits, clauses, count, assumptions, ASSUMPTIONS));
        return;
    }
    int core[ASSUMPTIONS], size = 0;
    for (int i = 0; i < ASSUMPTIONS; i++)
        if (sat_failed(sat, assumptions[i]))
            core[size++] = assumptions[i];
    REQUIRE(!has_model(clauses, count, core, size));
}

static void expect_right_answers(const char *name, int formulas) {
    struct random random = {7};
    for (int round = 0; round < formulas; round++) {
        int clauses[CLAUSES * WIDTH], assumptions[ASSUMPTIONS];
        struct sat *sat = open_solver(name, VARIABLES, NULL);
        fill_randomly(&random, clauses, CLAUSES * WIDTH);
        for (int count = 0; count < CLAUSES; count++) {
            fill_randomly(&random, assumptions, ASSUMPTIONS);
            if (count % 3 == 0)
                expect_right_answer(sat, clauses, count, assumptions);
            sink_clause(sat_sink(sat), clauses + (size_t)count * WIDTH, WIDTH);
        }
        sat_free(sat);
    }
}

TEST(models_and_cores_agree_with_brute_force_as_clauses_are_added) {
    for (size_t i = 0; i < COUNT_OF(LINKED); i++)
        expect_right_answers(LINKED[i], 200);
    expect_right_answers("exec:picosat", 2);
}

TEST(an_empty_clause_has_an_empty_core) {
    for (size_t i = 0; i < COUNT_OF(LINKED); i++) {
        struct sat *sat = open_solver(LINKED[i], 1, NULL);
        sink_clause(sat_sink(sat), NULL, 0);
        CU_ASSERT_EQUAL(ask(sat, (const int[]){1}, 1, SAT_NO_LIMIT), SAT_NO);
        CU_ASSERT_FALSE(sat_failed(sat, 1));
        sat_free(sat);
    }
}

TEST(a_variable_in_no_clause_is_false) {
    for (size_t i = 0; i < COUNT_OF(LINKED); i++) {
        struct sat *sat = open_solver(LINKED[i], 9, NULL);
        SINK_CLAUSE(sat_sink(sat), 5);
        REQUIRE(ask(sat, NULL, 0, SAT_NO_LIMIT) == SAT_YES);
        CU_ASSERT(!sat_value(sat, 2) && sat_value(sat, 5) && !sat_value(sat, 9));
        sat_free(sat);
    }
}

// One more pigeon than holes.
static struct sat *pigeonhole(const char *name, int holes, const struct stop *stop) {
    struct sat *sat = open_solver(name, (holes + 1) * holes, stop);
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
        int somewhere[32];
        for (int hole = 0; hole < holes; hole++) {
            somewhere[hole] = pigeon * holes + hole + 1;
            for (int other = 0; other < pigeon; other++)
                SINK_CLAUSE(sat_sink(sat), -somewhere[hole], -(other * holes + hole + 1));
        }
        sink_clause(sat_sink(sat), somewhere, (size_t)holes);
    }
    return sat;
}

TEST(a_conflict_limit_lasts_for_one_call) {
    for (size_t i = 0; i < COUNT_OF(LINKED); i++) {
        struct sat *sat = pigeonhole(LINKED[i], 7, NULL);
        CU_ASSERT(sat_has_limits(sat));
        CU_ASSERT_EQUAL(ask(sat, NULL, 0, 10), SAT_UNKNOWN);
        CU_ASSERT_EQUAL(ask(sat, NULL, 0, SAT_NO_LIMIT), SAT_NO);
        sat_free(sat);
    }
}

TEST(a_deadline_ends_a_call_that_would_take_years) {
    const char *const names[] = {"cadical", "picosat", "exec:cadical -q"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const struct stop stop = {.deadline = clock_seconds() + 0.05};
        struct sat *sat = pigeonhole(names[i], 25, &stop);
        CU_ASSERT_EQUAL(ask(sat, NULL, 0, SAT_NO_LIMIT), SAT_UNKNOWN);
        CU_ASSERT_EQUAL(ask(sat, NULL, 0, SAT_NO_LIMIT), SAT_UNKNOWN);
        sat_free(sat);
    }
}

TEST(a_stopped_solver_drops_clauses_and_never_answers_again) {
    atomic_bool requested = true;
    struct sat *sat = pigeonhole(NULL, 25, &(struct stop){.requested = &requested});
    CU_ASSERT(sat_sink(sat)->receive == NULL);
    requested = false;
    CU_ASSERT_EQUAL(ask(sat, NULL, 0, SAT_NO_LIMIT), SAT_UNKNOWN);
    sat_free(sat);
}

TEST(a_solver_that_cannot_be_used_is_refused_with_the_reason) {
    const char *const cases[][2] = {
        {"kissat", "ipasir:LIBRARY or exec:COMMAND"},
        {"exec", "should read exec:COMMAND"},
        {"exec:", "should read exec:COMMAND"},
        {"cadical:2", "should read cadical"},
        {"exec:./no-such-program {}", "cannot run"},
        {"ipasir:./no-such-library.so", "cannot load"},
        {"ipasir:libm.so.6", "lacks ipasir_init"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        REQUIRE(sat_check_solver(cases[i][0], &error) == STATUS_USAGE);
        CU_ASSERT(strstr(error.message, cases[i][1]) != NULL);
    }
}

TEST(a_faulty_program_is_an_error_and_never_an_answer) {
    const char *const cases[][2] = {
        {"exec:true", "printed nothing"},
        {"exec:sh -c 'kill -KILL $$'", "crashed"},
        {"exec:sh -c 'echo s UNSATISFIABLE; kill -KILL $$'", "crashed"},
        {"exec:sh -c 'echo s UNSATISFIABLE; exit 1'", "exited with 1"},
        {"exec:sh -c 'echo parse error >&2'", "parse error"},
        {"exec:sh -c 'echo s UNKNOWN'", "gave no answer"},
        {"exec:sh -c 'echo s SATISFIABLE'", "no model"},
        {"exec:sh -c 'echo s SATISFIABLE; echo v -1 2 0'", "false model"},
        {"exec:sh -c 'echo s SATISFIABLE; echo v 1 -2 0'", "false model"},
        {"exec:sh -c 'echo s SATISFIABLE; echo v 1 2 3 0'", "only 2 variables"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        enum sat_answer answer = SAT_YES;
        struct sat *sat = open_solver(cases[i][0], 2, NULL);
        SINK_CLAUSE(sat_sink(sat), 1);
        REQUIRE(sat_solve(sat, (const int[]){2}, 1, SAT_NO_LIMIT, &answer, &error) ==
                STATUS_SOLVER);
        CU_ASSERT(answer == SAT_UNKNOWN && strstr(error.message, cases[i][1]) != NULL);
        sat_free(sat);
    }
}
