// Unpacks gzip, bzip2 and xz, through their libraries.
#ifndef INSTANCES_READ_UNPACK_H
#define INSTANCES_READ_UNPACK_H

#include "instances/read/source.h"

// If the source starts like a packed file, it gives the unpacked bytes from now on, up to
// LIMIT_UNPACKED_BYTES. Streams may follow one another, as `cat a.gz b.gz` makes them.
void unpack_if_packed(struct source *source);

#endif
