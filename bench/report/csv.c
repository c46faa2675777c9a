#include "base/escape.h"
#include "bench/report/report.h"

static void write_number(struct output *output, int64_t value, int64_t absent) {
    output_char(output, ',');
    if (value != absent)
        output_integer(output, value);
}

static void write_row(struct output *output, const char *solver, const struct task *task,
                      const struct judged_run *judged) {
    const struct run *run = &judged->run;
    escape_csv(output, solver);
    output_char(output, ',');
    escape_csv(output, task->name);
    output_format(output, ",%s", run_status_name(run->status));
    write_number(output, run->size, NO_COVER);
    output_format(output, ",%.6f,%.6f,%.1f", run_seconds(run), run_cpu_seconds(run),
                  run_megabytes(run));
    write_number(output, task->budget, NO_BUDGET);
    output_format(output, ",%s,", evidence_name(judged));
    escape_csv(output, run->host);
    output_char(output, ',');
    escape_csv(output, run->note);
    output_char(output, '\n');
}

void report_csv(struct output *output, const struct standings *standings) {
    const struct campaign *campaign = standings->campaign;
    output_text(output, "solver,instance,status,size,wall_seconds,cpu_seconds,peak_mb,budget,"
                        "confirmed_by,host,note\n");
    for (size_t e = 0; e < campaign->entrants.count; e++)
        for (size_t t = 0; t < campaign->tasks.count; t++)
            if (standings_run(standings, e, t)->run.status != RUN_MISSING)
                write_row(output, campaign->entrants.items[e].name, &campaign->tasks.items[t],
                          standings_run(standings, e, t));
}
