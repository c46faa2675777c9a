#include "base/escape.h"
#include "bench/report/report.h"

static void open_score(struct output *output, const struct score *score) {
    output_text(output, "{\"name\": ");
    escape_json(output, score->name);
    output_format(output, ", \"par2\": %.9g, \"anytime\": %.9g", score->par2, score->anytime);
}

static void write_entrant(struct output *output, const struct campaign *campaign,
                          const struct score *score) {
    open_score(output, score);
    for (enum run_status status = 0; status < RUN_STATUS_COUNT; status++)
        output_format(output, ", \"%s\": %zu", run_status_name(status), score->runs[status]);
    output_format(output,
                  ", \"unconfirmed\": %zu, \"disqualified\": %s, \"command\": ", score->unconfirmed,
                  is_disqualified(score) ? "true" : "false");
    escape_json(output, campaign->entrants.items[score->entrant].command);
    output_char(output, '}');
}

void report_json(struct output *output, const struct standings *standings) {
    const struct campaign *campaign = standings->campaign;
    output_text(output, "{\n  \"solvers\": [");
    for (size_t i = 0; i < standings->ranking.count; i++) {
        output_text(output, i ? ",\n    " : "\n    ");
        write_entrant(output, campaign, &standings->ranking.items[i]);
    }
    output_text(output, "\n  ],\n  \"virtual_best\": ");
    open_score(output, &standings->virtual_best);
    output_format(output, ", \"solved\": %zu},\n", standings->virtual_best.runs[RUN_SOLVED]);
    output_format(output, "  \"instances\": %zu,\n  \"missing\": %zu,\n", campaign->tasks.count,
                  standings->missing);
    output_format(output, "  \"time_limit\": %.12g,\n  \"memory_limit_mb\": ",
                  rules_seconds(&campaign->rules));
    if (campaign->rules.megabytes)
        output_integer(output, campaign->rules.megabytes);
    else
        output_text(output, "null");
    output_text(output, ",\n  \"card\": ");
    escape_json(output, campaign->rules.encoding);
    output_format(output, ",\n  \"presolve\": %s,\n  \"settled_by_presolve\": %zu",
                  campaign->rules.presolve ? "true" : "false", standings->settled);
    output_text(output, ",\n  \"machines\": [");
    for (size_t i = 0; i < standings->machines.count; i++) {
        output_text(output, i ? ", " : "");
        escape_json(output, standings->machines.items[i]);
    }
    output_text(output, "]\n}\n");
}
