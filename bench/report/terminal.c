#include "base/minmax.h"
#include "bench/report/remarks.h"
#include "bench/report/report.h"

// Counts the characters of UTF-8.
static int shown_width(const char *name) {
    int width = 0;
    for (const char *at = name; *at; at++)
        width += (*at & 0xc0) != 0x80;
    return width;
}

static void write_score(struct output *output, const struct score *score, int width) {
    output_format(output, "  %s%*s  %6zu  %9.3f  %7.3f", score->name,
                  width - shown_width(score->name), "", score->runs[RUN_SOLVED], score->par2,
                  score->anytime);
}

static void write_ranking(struct output *output, const struct standings *standings) {
    int width = shown_width(standings->virtual_best.name);
    for (size_t i = 0; i < standings->ranking.count; i++)
        width = MAX(width, shown_width(standings->ranking.items[i].name));
    output_format(output, "rank  %-*s  solved  PAR-2 (s)  anytime", width, "solver");
    for (enum run_status status = RUN_TIMEOUT; status < RUN_STATUS_COUNT; status++)
        output_format(output, "  %7s", run_status_name(status));
    output_text(output, "  unconfirmed\n");
    for (size_t i = 0; i < standings->ranking.count; i++) {
        const struct score *score = &standings->ranking.items[i];
        if (is_disqualified(score))
            output_text(output, " out");
        else
            output_format(output, "%4zu", i + 1);
        write_score(output, score, width);
        for (enum run_status status = RUN_TIMEOUT; status < RUN_STATUS_COUNT; status++)
            output_format(output, "  %7zu", score->runs[status]);
        output_format(output, "  %11zu\n", score->unconfirmed);
    }
    output_text(output, "    ");
    write_score(output, &standings->virtual_best, width);
    output_text(output, "\n\n");
}

void report_terminal(struct output *output, const struct standings *standings) {
    const struct remark_style style = {"", "\n", output_text};
    write_ranking(output, standings);
    write_setting(output, standings, &style);
    write_caveats(output, standings, &style);
}
