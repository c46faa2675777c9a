#include "encoder/formats/dimacs.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

// A literal takes at most 11 characters and a space. The rest is for the prefix and the line's end.
enum { LITERALS_AT_ONCE = 64, ROOM = 12 * LITERALS_AT_ONCE + 3 * INTEGER_TEXT_SIZE };

static void write_clause(void *context, const int *literals, size_t count) {
    struct dimacs_writer *writer = context;
    struct output *output = writer->output;
    char *to = output_room(output, ROOM);
    memcpy(to, writer->prefix, sizeof writer->prefix); // A fixed size is the faster copy.
    to += writer->prefix_length;
    for (size_t i = 0; i < count; i++) {
        to = integer_text(to, literals[i]);
        *to++ = ' ';
        if ((i + 1) % LITERALS_AT_ONCE == 0) {
            output_filled(output, to);
            to = output_room(output, ROOM);
        }
    }
    *to++ = '0';
    *to++ = '\n';
    output_filled(output, to);
    if (output_failed(output))
        writer->sink.receive = NULL;
}

void dimacs_writer_init(struct dimacs_writer *writer, struct output *output, const char *prefix) {
    *writer =
        (struct dimacs_writer){{.receive = write_clause, .context = writer}, .output = output};
    if (*prefix)
        snprintf(writer->prefix, sizeof writer->prefix, "%s ", prefix);
    writer->prefix_length = strlen(writer->prefix);
}

void dimacs_write_header(struct output *output, uint64_t variables, uint64_t clauses) {
    output_format(output, "p cnf %" PRIu64 " %" PRIu64 "\n", variables, clauses);
}
