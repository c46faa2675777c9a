#include "bench/prepare/entrants.h"

#include "base/escape.h"
#include "base/minmax.h"
#include "base/process.h"
#include "bench/store/layout.h"
#include "solvers/solve.h"

enum status entrant_check_program(const struct entrant *entrant, struct error *error) {
    word_array words;
    enum status status = words_split(entrant->command, &words, error);
    if (status == STATUS_OK && !process_can_run(words.items[0]))
        status = FAIL(error, STATUS_USAGE,
                      "there is no program '%s' that can be run\nInstall it, or give its path.",
                      words.items[0]);
    words_free(&words);
    if (status != STATUS_OK)
        error_prefix(error, entrant->name);
    return status;
}

static enum status enter(const char *given, struct campaign *campaign, struct error *error) {
    const size_t length = strcspn(given, "=");
    if (length == 0 || !given[length] || memchr(given, '{', length))
        return FAIL(error, STATUS_USAGE,
                    "--run takes NAME=COMMAND, not '%s'\n"
                    "For example: --run 'cadical=cadical -q {cnf}'",
                    given);
    const struct entrant entrant = {
        .name = campaign_keep(campaign, path_of("%.*s", MIN((int)length, NAME_MAX), given).text),
        .command = campaign_keep(campaign, given + length + 1),
        .form = form_of_command(given + length + 1),
        .entered = true,
    };
    if (!entrant.name || !entrant.command)
        return fail_no_memory(error);
    TRY(layout_check_name(entrant.name, error));
    if (campaign_entrant(campaign, entrant.name))
        return FAIL(error, STATUS_USAGE, "two entrants are named '%s'", entrant.name);
    if (entrant.form == FORM_COUNT)
        return FAIL(error, STATUS_USAGE,
                    "%s: the command needs exactly one of the placeholders {instance}, {cnf}, "
                    "{wcnf}, {wcnf-old}, {opb} and {lp}\nQuote the whole of NAME=COMMAND.",
                    entrant.name);
    TRY(entrant_check_program(&entrant, error));
    return status_of_memory(ARRAY_PUSH(&campaign->entrants, entrant), error);
}

static enum status enter_own(const char *strategy, const char *solver, struct campaign *campaign,
                             struct error *error) {
    struct path program;
    char_array given = {0};
    struct output *output = NULL;
    TRY(path_of_program(&program, error));
    TRY(output_open_memory(&output, &given, error));
    output_format(output, "%s-%s=", strategy, solver);
    escape_shell(output, program.text);
    output_format(output, " solve --threads 1 --strategy %s --solver %s {instance}", strategy,
                  solver);
    enum status status = output_commit(output, error);
    if (status == STATUS_OK)
        status = enter(given.items, campaign, error);
    ARRAY_FREE(&given);
    return status;
}

enum status entrants_enter(const word_array *given, struct campaign *campaign,
                           struct error *error) {
    for (size_t i = 0; i < given->count; i++)
        TRY(enter(given->items[i], campaign, error));
    for (size_t i = 0; given->count == 0 && strategy_at(i); i++) {
        const char *strategy = strategy_name(strategy_at(i));
        if (strcmp(strategy, "interval") == 0) // It refuses most instances.
            continue;
        TRY(enter_own(strategy, "cadical", campaign, error));
        TRY(enter_own(strategy, "picosat", campaign, error));
    }
    return STATUS_OK;
}
