// Judges one run by itself. bench/report/cross_check.h later holds its claims against the others.
#ifndef BENCH_RACE_JUDGE_H
#define BENCH_RACE_JUDGE_H

#include "base/process.h"
#include "bench/run.h"

// An answer of this size has been cut short.
enum { JUDGED_BYTES = 256 << 20 };

// Decodes and verifies `answer`, and sets the run's status, note, size and bounds. It fails only if
// the campaign's own files cannot be read, or for lack of memory.
enum status judge(const struct campaign *campaign, struct job job,
                  const struct process_outcome *outcome, const char_array *answer, struct run *run,
                  struct error *error);

#endif
