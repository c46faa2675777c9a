// What the processes of one group use at this moment, as /proc tells it.
#ifndef BASE_PROCESS_GROUP_H
#define BASE_PROCESS_GROUP_H

#include <stdint.h>
#include <sys/types.h>

struct group_usage {
    unsigned running;      // Members that have not ended.
    uint64_t memory_bytes; // Resident now in all members, or at the peak of one if that is more.
    double cpu_seconds;    // Of the members and the children that they have waited for.
};

struct group_usage process_group_usage(pid_t group);

#endif
