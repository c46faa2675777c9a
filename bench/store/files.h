// Paths, folders and whole files.
#ifndef BENCH_STORE_FILES_H
#define BENCH_STORE_FILES_H

#include "base/array.h"
#include "base/status.h"

#include <limits.h>
#include <string.h>

// Use it as `path_of(...).text`, within one expression, or keep the struct.
struct path {
    char text[PATH_MAX];
};

// Empty, and so the name of no file, if it does not fit.
struct path path_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

// What follows the last slash.
static inline const char *path_last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

// `cause` is a value of errno.
static inline enum status fail_on_file(const char *path, int cause, struct error *error) {
    return FAIL(error, STATUS_SYSTEM, "%s: %s", path, strerror(cause));
}

// That of the running program.
enum status path_of_program(struct path *path, struct error *error);

bool file_exists(const char *path);
bool is_folder(const char *path);
bool is_regular_file(const char *path);

// Makes the folders above it too. One that exists is left as it is.
enum status folder_make(const char *path, struct error *error);

// Appends the first `most` bytes as they are stored, and a NUL that `count` leaves out.
enum status file_load(const char *path, size_t most, char_array *bytes, struct error *error);

// Writes the bytes as they are, whatever the name's extension. The file appears whole or not at
// all.
enum status file_save(const char *path, const char_array *bytes, struct error *error);

#endif
