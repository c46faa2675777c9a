#include "bench/race/machine.h"

#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

enum { MODEL_SIZE = 64, LINE_SIZE = 256 };

// Leaves `model` as it is where the kernel names none.
static void read_processor_model(char model[MODEL_SIZE]) {
    FILE *file = fopen("/proc/cpuinfo", "re");
    if (!file)
        return;
    char line[LINE_SIZE];
    while (fgets(line, sizeof line, file))
        if (sscanf(line, "model name : %63[^\n]", model) == 1)
            break;
    fclose(file);
}

struct machine this_machine(void) {
    struct utsname system = {0};
    uname(&system);
    char model[MODEL_SIZE];
    snprintf(model, sizeof model, "%.32s", system.machine);
    read_processor_model(model);
    const double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    struct machine machine;
    snprintf(machine.description, sizeof machine.description, "%s, %d cores, %d GB, %.16s %.64s",
             model, (int)sysconf(_SC_NPROCESSORS_ONLN), (int)(bytes / (1 << 30) + 0.5),
             system.sysname, system.release);
    snprintf(machine.host, sizeof machine.host, "%s", system.nodename);
    return machine;
}
