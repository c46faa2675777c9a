// Any shared library with the IPASIR interface of the SAT Competition's incremental track.
#include "solvers/sat/backend.h"

#include <dlfcn.h>
#include <string.h>
#include <unistd.h>

struct ipasir {
    void *library, *solver;
    void *(*init)(void);
    void (*release)(void *solver);
    void (*add)(void *solver, int32_t literal);
    void (*assume)(void *solver, int32_t literal);
    int (*solve)(void *solver);
    int32_t (*val)(void *solver, int32_t literal);
    int (*failed)(void *solver, int32_t literal);
    void (*set_terminate)(void *solver, void *state, int (*terminate)(void *state));
    int highest; // Some libraries crash when asked about a variable that they have not seen.
};

static enum status bind_functions(struct ipasir *ipasir, const char *path, struct error *error) {
    const struct {
        const char *name;
        void *slot;
    } functions[] = {
        {"ipasir_init", &ipasir->init},     {"ipasir_release", &ipasir->release},
        {"ipasir_add", &ipasir->add},       {"ipasir_assume", &ipasir->assume},
        {"ipasir_solve", &ipasir->solve},   {"ipasir_val", &ipasir->val},
        {"ipasir_failed", &ipasir->failed}, {"ipasir_set_terminate", &ipasir->set_terminate},
    };
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        void *function = dlsym(ipasir->library, functions[i].name);
        if (!function)
            return FAIL(error, STATUS_USAGE, "%s: this is no IPASIR library: it lacks %s", path,
                        functions[i].name);
        memcpy(functions[i].slot, &function, sizeof function);
    }
    return STATUS_OK;
}

// The binding is local, because the linked CaDiCaL has functions of the same names. The library
// stays mapped, since each of thousands of components may open it again.
static enum status open_ipasir(struct backend_setup *setup, void **solver, struct error *error) {
    const char *path = setup->argument;
    struct ipasir *ipasir = *solver = NEW_ZEROED(struct ipasir, 1);
    if (!ipasir)
        return fail_no_memory(error);
    ipasir->library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
    if (!ipasir->library) {
        const bool is_here = !strchr(path, '/') && access(path, F_OK) == 0;
        return FAIL(error, STATUS_USAGE, "cannot load the IPASIR library: %s%s", dlerror(),
                    is_here ? "\nFor a file in this folder, put ./ before its name." : "");
    }
    TRY(bind_functions(ipasir, path, error));
    ipasir->solver = ipasir->init();
    if (!ipasir->solver)
        return FAIL(error, STATUS_SOLVER, "%s: ipasir_init made no solver", path);
    ipasir->set_terminate(ipasir->solver, &setup->stop, backend_should_stop);
    return STATUS_OK;
}

static void close_ipasir(void *solver) {
    struct ipasir *ipasir = solver;
    if (ipasir->solver)
        ipasir->release(ipasir->solver);
    if (ipasir->library)
        dlclose(ipasir->library);
    free(ipasir);
}

static int shown(struct ipasir *ipasir, int literal) {
    if (abs(literal) > ipasir->highest)
        ipasir->highest = abs(literal);
    return literal;
}

static void add(void *solver, const int *literals, size_t count) {
    struct ipasir *ipasir = solver;
    for (size_t i = 0; i < count; i++)
        ipasir->add(ipasir->solver, shown(ipasir, literals[i]));
    ipasir->add(ipasir->solver, 0);
}

static enum status run(void *solver, const struct query *query, enum sat_answer *answer,
                       struct error *error) {
    (void)error;
    struct ipasir *ipasir = solver;
    for (size_t i = 0; i < query->count; i++)
        ipasir->assume(ipasir->solver, shown(ipasir, query->assumptions[i]));
    *answer = answer_of_code(ipasir->solve(ipasir->solver));
    return STATUS_OK;
}

static bool value(void *solver, int variable) {
    const struct ipasir *ipasir = solver;
    return variable <= ipasir->highest && ipasir->val(ipasir->solver, variable) > 0;
}

static bool failed(void *solver, int assumption) {
    const struct ipasir *ipasir = solver;
    return ipasir->failed(ipasir->solver, assumption) != 0;
}

const struct backend IPASIR_BACKEND = {
    .name = "ipasir",
    .usage = "ipasir:LIBRARY",
    .is_outside = true,
    .open = open_ipasir,
    .close = close_ipasir,
    .add = add,
    .solve = run,
    .value = value,
    .failed = failed,
};
