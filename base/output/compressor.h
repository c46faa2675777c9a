// Packs a stream with gzip, bzip2 or xz, as the ending of a file's name asks.
#ifndef BASE_OUTPUT_COMPRESSOR_H
#define BASE_OUTPUT_COMPRESSOR_H

#include <stdbool.h>
#include <stddef.h>

struct compressor;

// Sets `compressor` to NULL if the name asks for none.
bool compressor_new(const char *path, struct compressor **compressor);
void compressor_free(struct compressor *compressor);

// Takes the packed bytes. Returns 0, or an errno value.
typedef int packed_writer(void *context, const char *bytes, size_t size);

// Packs less than 4 GiB, and ends the stream if they are the `last`. Returns 0, or an errno value.
int compressor_pack(struct compressor *compressor, const char *bytes, size_t size, bool last,
                    packed_writer *write, void *context);

#endif
