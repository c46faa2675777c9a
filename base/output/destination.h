// The file behind an output. A regular file is written as a draft in the same folder, which takes
// the file's name once it is whole. Anything else is written in place.
//
// Each function that can fail returns 0, or an errno value.
#ifndef BASE_OUTPUT_DESTINATION_H
#define BASE_OUTPUT_DESTINATION_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

struct destination {
    int file; // Or -1.
    bool borrowed;
    char target[PATH_MAX]; // What the draft will replace; empty when writing in place.
    char draft[PATH_MAX];  // Empty while the draft has no name.
};

// `path` is NULL for standard output. Close the destination on failure too.
int destination_open(struct destination *destination, const char *path);

int destination_write(struct destination *destination, const char *bytes, size_t size);
int destination_commit(struct destination *destination);

// Removes a draft that was not committed.
void destination_close(struct destination *destination);

#endif
