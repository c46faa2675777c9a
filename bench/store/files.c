#include "bench/store/files.h"

#include "base/minmax.h"
#include "base/output/destination.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 65536 };

struct path path_of(const char *format, ...) {
    struct path path;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(path.text, sizeof path.text, format, arguments) >= PATH_MAX)
        path.text[0] = 0;
    va_end(arguments);
    return path;
}

enum status path_of_program(struct path *path, struct error *error) {
    static const char link[] = "/proc/self/exe";
    return realpath(link, path->text) ? STATUS_OK : fail_on_file(link, errno, error);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool is_folder(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

bool is_regular_file(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

enum status folder_make(const char *path, struct error *error) {
    size_t length = 0;
    do {
        length += strspn(path + length, "/");
        length += strcspn(path + length, "/");
        const struct path part = path_of("%.*s", (int)length, path);
        const int cause = mkdir(part.text, ACCESSPERMS) == 0 ? 0 : errno;
        if (cause && !is_folder(part.text))
            return fail_on_file(part.text, cause == EEXIST ? ENOTDIR : cause, error);
    } while (path[length]);
    return STATUS_OK;
}

enum status file_load(const char *path, size_t most, char_array *bytes, struct error *error) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        return fail_on_file(path, errno, error);
    bool has_memory = true;
    for (size_t got = 1; got > 0 && has_memory; most -= got) {
        has_memory = ARRAY_RESERVE(bytes, bytes->count + READ_SIZE + 1);
        got = has_memory ? fread(bytes->items + bytes->count, 1, MIN(most, READ_SIZE), file) : 0;
        bytes->count += got;
    }
    const int cause = ferror(file) ? errno : 0;
    fclose(file);
    if (!has_memory)
        return fail_no_memory(error);
    bytes->items[bytes->count] = 0;
    return cause ? fail_on_file(path, cause, error) : STATUS_OK;
}

enum status file_save(const char *path, const char_array *bytes, struct error *error) {
    struct destination destination;
    int cause = destination_open(&destination, path);
    if (!cause)
        cause = destination_write(&destination, bytes->items, bytes->count);
    if (!cause)
        cause = destination_commit(&destination);
    destination_close(&destination);
    return cause ? fail_on_file(path, cause, error) : STATUS_OK;
}
