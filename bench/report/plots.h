// The plots of a report, as SVG. Times are on a logarithmic axis.
#ifndef BENCH_REPORT_PLOTS_H
#define BENCH_REPORT_PLOTS_H

#include "bench/report/report.h"

// The best two entrants against each other, with a circle for each task, in the tasks' order. It
// needs an entrant in the ranking.
void plot_scatter(struct output *output, const struct standings *standings);

// How far from the scatter plot's origin a run lies, in pixels. An unsolved run lies past the
// limit.
struct time_axis {
    double least, most; // In seconds.
    double length;      // In pixels.
};
struct time_axis scatter_axis(const struct standings *standings);
double scatter_position(const struct time_axis *axis, const struct run *run);

// The colour of the entrant with this rank, from 0.
const char *plot_colour(size_t rank);

#endif
