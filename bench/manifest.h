// A manifest: what is known about the minima of the instances in its folder.
#ifndef BENCH_MANIFEST_H
#define BENCH_MANIFEST_H

#include "base/output.h"
#include "bench/campaign.h"

#define MANIFEST_FILE "manifest.tsv"

void manifest_write_header(struct output *output);
void manifest_write_row(struct output *output, const struct task *task);

// Appends a task for each row, with its name, budget and expected bounds, and sorts the tasks.
enum status manifest_read(const char *path, struct campaign *listed, struct error *error);

#endif
