// The lane that works on the cover.
#include "solvers/covers/weighting.h"
#include "solvers/search/tactics.h"

struct improving {
    struct weighting *weighting;
    struct arena arena;
};

static enum status improving_run(void *state, struct turn *turn, struct error *error) {
    struct improving *improving = state;
    if (!improving->weighting)
        improving->weighting =
            weighting_new(turn->matrix, turn->bounds.cover, turn->options->seed, &improving->arena);
    if (!improving->weighting)
        return fail_no_memory(error);
    while (!turn_is_over(turn))
        turn->effort -= weighting_run(improving->weighting, &turn->bounds, 1000000);
    return STATUS_OK;
}

static void improving_free(void *state) {
    struct improving *improving = state;
    arena_free(&improving->arena);
}

const struct tactic improving_tactic = {sizeof(struct improving), improving_run, improving_free};
