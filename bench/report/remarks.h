// The sentences that the terminal's report and the page have in common.
#ifndef BENCH_REPORT_REMARKS_H
#define BENCH_REPORT_REMARKS_H

#include "base/output.h"
#include "bench/report/standings.h"

struct remark_style {
    const char *before, *after;                            // Around each remark.
    void (*name)(struct output *output, const char *text); // Writes a text that is not ours.
};

// The size of the campaign, its limits, its formulas, and the machines.
void write_setting(struct output *output, const struct standings *standings,
                   const struct remark_style *style);

// What a reader must know before trusting the ranking: wrong answers, failures, formulas that
// presolve settled, claims that nothing confirms, and jobs still to do.
void write_caveats(struct output *output, const struct standings *standings,
                   const struct remark_style *style);

#endif
