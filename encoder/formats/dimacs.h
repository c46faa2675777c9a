// Clauses as DIMACS lines.
#ifndef ENCODER_FORMATS_DIMACS_H
#define ENCODER_FORMATS_DIMACS_H

#include "base/output.h"
#include "encoder/sink.h"

// A sink that writes each clause after a prefix. Once the output has failed it only counts.
struct dimacs_writer {
    struct sink sink;
    struct output *output;
    char prefix[INTEGER_TEXT_SIZE];
    size_t prefix_length;
};

// `prefix` is a short word, such as "h" for a hard clause, or "" for none.
void dimacs_writer_init(struct dimacs_writer *writer, struct output *output, const char *prefix);

void dimacs_write_header(struct output *output, uint64_t variables, uint64_t clauses);

#endif
