// Judges the claims of "no cover" and "optimal", which no single run can show to be false.
#ifndef BENCH_REPORT_CROSS_CHECK_H
#define BENCH_REPORT_CROSS_CHECK_H

#include "bench/report/standings.h"

// Fills the summaries, marks as wrong each run that a cover or the manifest contradicts, and finds
// the evidence for the others.
bool cross_check(struct standings *standings);

#endif
