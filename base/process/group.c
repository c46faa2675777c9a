#include "base/process/group.h"

#include "base/minmax.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PROC_FILE_SIZE = 4096 };

// Numbered as in proc(5).
enum { FIELD_STATE = 3, FIELD_USER_TICKS = 14, FIELD_CHILDREN_SYSTEM_TICKS = 17 };

// False if the process is gone.
static bool read_proc_file(pid_t member, const char *name, char text[PROC_FILE_SIZE]) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", (int)member, name);
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    const ssize_t size = read(file, text, PROC_FILE_SIZE - 1);
    close(file);
    text[MAX(size, 0)] = 0;
    return size > 0;
}

static uint64_t kilobytes_field(const char *status, const char *key) {
    const char *line = strstr(status, key);
    return line ? 1024 * strtoull(line + strlen(key), NULL, 10) : 0;
}

static void add_state_and_time(pid_t member, struct group_usage *usage) {
    char stat[PROC_FILE_SIZE];
    // The program's name may hold blanks and brackets, so the fields are counted from its end.
    const char *at = read_proc_file(member, "stat", stat) ? strrchr(stat, ')') : NULL;
    for (int field = FIELD_STATE; at && field <= FIELD_CHILDREN_SYSTEM_TICKS; field++) {
        at = strchr(at + 1, ' ');
        if (at && field == FIELD_STATE)
            usage->running += at[1] != 'Z' && at[1] != 'X';
        if (at && field >= FIELD_USER_TICKS)
            usage->cpu_seconds += (double)strtoll(at, NULL, 10) / (double)sysconf(_SC_CLK_TCK);
    }
}

struct group_usage process_group_usage(pid_t group) {
    struct group_usage usage = {0};
    DIR *proc = opendir("/proc");
    if (!proc)
        return usage;
    uint64_t largest_peak = 0;
    for (const struct dirent *entry = readdir(proc); entry; entry = readdir(proc)) {
        const pid_t member = (pid_t)strtol(entry->d_name, NULL, 10);
        char status[PROC_FILE_SIZE];
        if (member <= 0 || getpgid(member) != group || !read_proc_file(member, "status", status))
            continue;
        const uint64_t peak = kilobytes_field(status, "\nVmHWM:");
        largest_peak = MAX(largest_peak, peak);
        usage.memory_bytes += kilobytes_field(status, "\nVmRSS:");
        add_state_and_time(member, &usage);
    }
    closedir(proc);
    usage.memory_bytes = MAX(usage.memory_bytes, largest_peak);
    return usage;
}
