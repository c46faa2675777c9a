// Runs independent tasks on a few threads.
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/status.h"

#include <stddef.h>

enum { PARALLEL_MAX_THREADS = 256 };

// `worker` is below the number of threads, and no two running tasks share one. The calling thread
// is worker 0.
typedef enum status parallel_task(void *context, size_t index, unsigned worker,
                                  struct error *error);

// The threads that a request stands for: 0 means every core that this process may use.
unsigned parallel_threads(unsigned requested);

// Starts the tasks 0 to count - 1 in order, and waits for them. After a failure no task starts, and
// the failure with the lowest index is returned. If the system refuses a thread, fewer do the work.
enum status parallel_for(size_t count, unsigned threads, parallel_task *task, void *context,
                         struct error *error);

#endif
