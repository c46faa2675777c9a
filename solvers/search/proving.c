// The lane that works on the bound.
#include "solvers/cnf/tactics.h"
#include "solvers/search/tactics.h"

struct proving {
    void *cores;
};

static enum status proving_run(void *state, struct turn *turn, struct error *error) {
    struct proving *proving = state;
    proving->cores = proving->cores ? proving->cores : memory_zeroed(1, cores_tactic.state_size);
    return proving->cores ? cores_tactic.run(proving->cores, turn, error) : fail_no_memory(error);
}

static void proving_free(void *state) {
    struct proving *proving = state;
    if (proving->cores)
        cores_tactic.free(proving->cores);
    free(proving->cores);
}

const struct tactic proving_tactic = {sizeof(struct proving), proving_run, proving_free};
