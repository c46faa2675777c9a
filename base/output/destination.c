// Where the system allows it, a draft has no name until it is whole, so that even a process that is
// killed leaves nothing behind.
#include "base/output/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_DRAFTS = 10000, NEW_FILE_MODE = 0666 };

// Writes the path of `name` in the folder of `path`.
static int path_beside(const char *path, const char *name, char to[PATH_MAX]) {
    const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
    const size_t folder = slash ? (size_t)(slash + 1 - path) : 0, size = strlen(name) + 1;
    if (folder + size > PATH_MAX)
        return ENAMETOOLONG;
    memmove(to, path, folder);
    memcpy(to + folder, name, size);
    return 0;
}

// A link such as /dev/stdout stands for an open file, whose name is not ours to replace.
static bool is_descriptor_link(const struct stat *link) {
    struct stat self;
    return lstat("/proc/self", &self) == 0 && self.st_dev == link->st_dev;
}

// Follows `target` to the name that is no link, which need not exist. Empties it at an open file.
static int follow_links(char target[PATH_MAX]) {
    for (int links = 0; links < MOST_LINKS; links++) {
        struct stat link;
        char next[PATH_MAX];
        if (lstat(target, &link) != 0 || !S_ISLNK(link.st_mode))
            return 0;
        if (is_descriptor_link(&link)) {
            target[0] = '\0';
            return 0;
        }
        const ssize_t length = readlink(target, next, sizeof next - 1);
        if (length < 0)
            return errno;
        next[length] = '\0';
        const int failure = path_beside(target, next, target);
        if (failure)
            return failure;
    }
    return ELOOP;
}

// Creates the draft under a free name, or links the open one there.
static bool take_draft_name(struct destination *destination) {
    if (destination->file < 0) {
        destination->file =
            open(destination->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
        return destination->file >= 0;
    }
    char open_file[32];
    snprintf(open_file, sizeof open_file, "/proc/self/fd/%d", destination->file);
    return linkat(AT_FDCWD, open_file, AT_FDCWD, destination->draft, AT_SYMLINK_FOLLOW) == 0;
}

static int name_draft(struct destination *destination) {
    int failure = EEXIST;
    for (int attempt = 0; failure == EEXIST && attempt < MOST_DRAFTS; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".rectcover-%ld-%d.tmp", (long)getpid(), attempt);
        failure = path_beside(destination->target, name, destination->draft);
        if (!failure && !take_draft_name(destination))
            failure = errno;
    }
    if (failure)
        destination->draft[0] = '\0';
    return failure;
}

static int open_draft(struct destination *destination) {
    char folder[PATH_MAX];
    if (path_beside(destination->target, ".", folder) == 0 && access("/proc/self/fd", X_OK) == 0)
        destination->file = open(folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, NEW_FILE_MODE);
    return destination->file < 0 ? name_draft(destination) : 0;
}

static int open_replacement(struct destination *destination, const struct stat *old) {
    if (access(destination->target, W_OK) != 0)
        return errno;
    const int failure = open_draft(destination);
    if (failure)
        return failure;
    // Only root may give a file away, and some file systems have no modes; neither is a failure.
    const bool same_owner = fchown(destination->file, old->st_uid, old->st_gid) == 0;
    fchmod(destination->file, old->st_mode & (same_owner ? ALLPERMS : ACCESSPERMS));
    return 0;
}

int destination_open(struct destination *destination, const char *path) {
    destination->borrowed = !path;
    destination->file = path ? -1 : STDOUT_FILENO;
    destination->target[0] = destination->draft[0] = '\0';
    if (!path)
        return 0;
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && (errno != ENOENT || !path[0]))
        return errno;
    if (!exists || S_ISREG(old.st_mode)) {
        int failure = path_beside("", path, destination->target);
        if (!failure)
            failure = follow_links(destination->target);
        if (failure)
            return failure;
    }
    if (destination->target[0])
        return exists ? open_replacement(destination, &old) : open_draft(destination);
    destination->file = open(path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    return destination->file < 0 ? errno : 0;
}

int destination_write(struct destination *destination, const char *bytes, size_t size) {
    while (size > 0) {
        const ssize_t written = write(destination->file, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = destination->file, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

int destination_commit(struct destination *destination) {
    if (destination->borrowed)
        return 0;
    const bool replacing = destination->target[0] != '\0';
    const int failure = replacing && !destination->draft[0] ? name_draft(destination) : 0;
    if (failure)
        return failure;
    const int file = destination->file;
    destination->file = -1;
    if (close(file) != 0 || (replacing && rename(destination->draft, destination->target) != 0))
        return errno;
    destination->draft[0] = '\0';
    return 0;
}

void destination_close(struct destination *destination) {
    if (!destination->borrowed && destination->file >= 0)
        close(destination->file);
    if (destination->draft[0])
        unlink(destination->draft);
}
