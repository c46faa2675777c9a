// The standings, written for people and for programs.
#ifndef BENCH_REPORT_REPORT_H
#define BENCH_REPORT_REPORT_H

#include "base/output.h"
#include "bench/report/standings.h"

typedef void report_writer(struct output *output, const struct standings *standings);

// The ranking, then the runs that went wrong.
report_writer report_terminal;

// One row for each run.
report_writer report_csv;

// The scores, best first.
report_writer report_json;

// One page that needs no other file.
report_writer report_html;

// The cactus plot alone, as SVG.
report_writer report_cactus;

// `path` is as for output_open.
enum status report_save(const char *path, report_writer *write, const struct standings *standings,
                        struct error *error);

// Writes results.csv in the campaign's folder.
enum status report_save_table(const struct standings *standings, struct error *error);

#endif
