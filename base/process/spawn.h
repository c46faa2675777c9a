// Starts a program in a process group of its own, tied to the life of the caller.
#ifndef BASE_PROCESS_SPAWN_H
#define BASE_PROCESS_SPAWN_H

#include "base/status.h"

#include <stdbool.h>
#include <sys/resource.h>
#include <sys/types.h>

enum { CHILD_OUT, CHILD_ERR, CHILD_STREAMS };

struct child {
    pid_t pid;                  // Also the id of its group.
    int streams[CHILD_STREAMS]; // Pipes that do not block, or -1 once closed.
    int exit_signal;            // Readable once it has exited, or -1 on a kernel without pidfds.
    double started;             // On clock_seconds().

    // A killed process cannot clean up, so a second one kills the group when this pipe closes.
    pid_t watchdog;
    int lifeline;
};

// `words` ends with NULL. On failure there is nothing to reap.
enum status child_spawn(struct child *child, char *const *words, struct error *error);

// Leaves the child unreaped, so that no other group can get its id.
bool child_has_exited(const struct child *child);

// Kills what is left of the group, and waits for it. The streams stay open, to be read to their
// end. Returns the child's status as wait(2) does.
int child_reap(struct child *child, struct rusage *usage);

void child_close_stream(struct child *child, int stream);

#endif
