#include "solvers/search/turn.h"

enum status tactic_run(const struct tactic *tactic, void **state, struct turn *turn,
                       struct error *error) {
    if (turn_is_over(turn))
        return STATUS_OK;
    *state = *state ? *state : memory_zeroed(1, tactic->state_size);
    return *state ? tactic->run(*state, turn, error) : fail_no_memory(error);
}

void tactic_end(const struct tactic *tactic, void **state) {
    if (*state)
        tactic->free(*state);
    free(*state);
    *state = NULL;
}
