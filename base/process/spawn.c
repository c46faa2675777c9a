#include "base/process/spawn.h"

#include "base/process/group.h"
#include "base/stop.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STANDARD_STREAMS = 3, NULL_DEVICE = -1, MOST_MILLISECONDS_TO_DIE = 5000 };

// The watchdog is a shell script because a fork would have to copy the caller's page tables.
#define WATCHDOG_SCRIPT "read group && { read end; kill -s KILL -- -$group; }"

static void close_once(int *file) {
    if (*file >= 0)
        close(*file);
    *file = -1;
}

// Returns 0 or an errno value, as do the two functions after it.
static int spawn_leader(pid_t *pid, char *const *words, const int files[STANDARD_STREAMS]) {
    posix_spawnattr_t attributes;
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                              POSIX_SPAWN_SETSIGDEF);
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < STANDARD_STREAMS && !failure; i++)
        failure = files[i] == NULL_DEVICE
                      ? posix_spawn_file_actions_addopen(&actions, i, "/dev/null", O_RDWR, 0)
                      : posix_spawn_file_actions_adddup2(&actions, files[i], i);
    if (!failure)
        failure = posix_spawnp(pid, words[0], &actions, &attributes, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return failure;
}

static int spawn_program(struct child *child, char *const *words) {
    int files[STANDARD_STREAMS] = {NULL_DEVICE, NULL_DEVICE, NULL_DEVICE};
    int failure = 0;
    for (int stream = 0; stream < CHILD_STREAMS && !failure; stream++) {
        int ends[2] = {-1, -1};
        if (pipe2(ends, O_CLOEXEC) != 0 || fcntl(ends[0], F_SETFL, O_NONBLOCK) != 0)
            failure = errno;
        child->streams[stream] = ends[0];
        files[STDOUT_FILENO + stream] = ends[1];
    }
    child->started = clock_seconds();
    if (!failure)
        failure = spawn_leader(&child->pid, words, files);
    close_once(&files[STDOUT_FILENO]);
    close_once(&files[STDERR_FILENO]);
    return failure;
}

static int spawn_watched(struct child *child, char *const *words) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return errno;
    child->lifeline = ends[1];
    char *const watchdog[] = {"/bin/sh", "-c", WATCHDOG_SCRIPT, NULL};
    int failure =
        spawn_leader(&child->watchdog, watchdog, (int[]){ends[0], NULL_DEVICE, NULL_DEVICE});
    if (!failure)
        failure = spawn_program(child, words);
    // With the reading end still open here, this cannot raise SIGPIPE.
    if (!failure)
        dprintf(child->lifeline, "%d\n", (int)child->pid);
    close(ends[0]);
    return failure;
}

static int wait_for(pid_t pid, struct rusage *usage) {
    int status = 0;
    while (wait4(pid, &status, 0, usage) < 0 && errno == EINTR)
        continue;
    return status;
}

static void dismiss_watchdog(struct child *child) {
    if (child->watchdog > 0) {
        kill(child->watchdog, SIGKILL);
        wait_for(child->watchdog, NULL);
    }
    close_once(&child->lifeline);
}

enum status child_spawn(struct child *child, char *const *words, struct error *error) {
    *child = (struct child){.streams = {-1, -1}, .exit_signal = -1, .lifeline = -1};
    const int failure = spawn_watched(child, words);
    if (failure) {
        dismiss_watchdog(child);
        child_close_stream(child, CHILD_OUT);
        child_close_stream(child, CHILD_ERR);
        return FAIL(error, STATUS_SYSTEM, "cannot run %s: %s", words[0], strerror(failure));
    }
    child->exit_signal = (int)syscall(SYS_pidfd_open, child->pid, 0);
    return STATUS_OK;
}

bool child_has_exited(const struct child *child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

int child_reap(struct child *child, struct rusage *usage) {
    kill(-child->pid, SIGKILL);
    kill(child->pid, SIGKILL); // In case it has moved to another group.
    dismiss_watchdog(child);
    close_once(&child->exit_signal);
    const int status = wait_for(child->pid, usage);
    for (int waited = 0; waited < MOST_MILLISECONDS_TO_DIE; waited++) {
        if (kill(-child->pid, 0) != 0 || process_group_usage(child->pid).running == 0)
            break;
        poll(NULL, 0, 1);
    }
    return status;
}

void child_close_stream(struct child *child, int stream) {
    close_once(&child->streams[stream]);
}
