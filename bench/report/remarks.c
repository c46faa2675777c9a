#include "bench/report/remarks.h"

#include <inttypes.h>

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static bool uses_formulas(const struct campaign *campaign) {
    for (size_t i = 0; i < campaign->entrants.count; i++)
        if (campaign->entrants.items[i].form != FORM_INSTANCE)
            return true;
    return false;
}

void write_setting(struct output *output, const struct standings *standings,
                   const struct remark_style *style) {
    const struct campaign *campaign = standings->campaign;
    output_format(output, "%s%zu instance%s, with %.12g s", style->before, campaign->tasks.count,
                  plural(campaign->tasks.count), rules_seconds(&campaign->rules));
    if (campaign->rules.megabytes)
        output_format(output, " and %" PRId64 " MB", campaign->rules.megabytes);
    output_format(output, " for each run.%s", style->after);
    if (uses_formulas(campaign)) {
        output_format(output, "%sFormulas: %s, with --card ", style->before,
                      campaign->rules.presolve ? "presolved off the clock" : "not presolved");
        style->name(output, campaign->rules.encoding);
        output_format(output, ".%s", style->after);
    }
    for (size_t i = 0; i < standings->machines.count; i++) {
        output_format(output, "%sMachine: ", style->before);
        style->name(output, standings->machines.items[i]);
        output_format(output, ".%s", style->after);
    }
}

// Tells the first run that has the status, and how many more there are.
static void write_failures(struct output *output, const struct standings *standings,
                           const struct score *score, enum run_status status,
                           const struct remark_style *style) {
    if (score->runs[status] == 0)
        return;
    size_t task = 0;
    while (standings_run(standings, score->entrant, task)->run.status != status)
        task++;
    output_text(output, style->before);
    style->name(output, score->name);
    output_text(output, status == RUN_WRONG ? " is disqualified. It is wrong on " : " failed on ");
    if (score->runs[status] > 1)
        output_format(output, "%zu instances, such as ", score->runs[status]);
    style->name(output, standings->campaign->tasks.items[task].name);
    output_text(output, ": ");
    style->name(output, standings_run(standings, score->entrant, task)->run.note);
    output_text(output, style->after);
}

void write_caveats(struct output *output, const struct standings *standings,
                   const struct remark_style *style) {
    size_t unconfirmed = 0;
    for (size_t i = 0; i < standings->ranking.count; i++) {
        write_failures(output, standings, &standings->ranking.items[i], RUN_WRONG, style);
        write_failures(output, standings, &standings->ranking.items[i], RUN_ERROR, style);
        unconfirmed += standings->ranking.items[i].unconfirmed;
    }
    for (size_t t = 0; t < standings->campaign->tasks.count; t++) {
        if (!standings->summaries[t].manifest_is_wrong)
            continue;
        output_format(output, "%sA verified answer contradicts the manifest's row for ",
                      style->before);
        style->name(output, standings->campaign->tasks.items[t].name);
        output_format(output, ", so that row is ignored.%s", style->after);
    }
    if (standings->settled)
        output_format(output,
                      "%sPresolve had settled %zu instance%s, so a formula left its solver nothing "
                      "to do there. To compare solvers on all, race with --no-presolve.%s",
                      style->before, standings->settled, plural(standings->settled), style->after);
    if (unconfirmed)
        output_format(output,
                      "%sNothing confirms %zu claim%s of \"no cover\" or \"optimal\": no witness, "
                      "manifest or other entrant.%s",
                      style->before, unconfirmed, plural(unconfirmed), style->after);
    if (standings->missing)
        output_format(output, "%s%zu job%s still to do, and counted as not solved.%s",
                      style->before, standings->missing, standings->missing == 1 ? " is" : "s are",
                      style->after);
}
