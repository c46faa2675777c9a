// Splits the rows of a table into fields, as spreadsheets write them.
#ifndef INSTANCES_READ_FORMATS_RECORD_H
#define INSTANCES_READ_FORMATS_RECORD_H

#include "instances/read/text.h"

// A zeroed record is empty.
struct record {
    char_array bytes;   // The fields, without their quotes, each followed by a NUL.
    ARRAY(size_t) ends; // Where those NULs are.
    bool is_open;       // The last field has a quote that has not been closed.
};

// Splits a line. If the record is open, the line goes on with its last field; otherwise it starts a
// new record. A delimiter of ' ' stands for any run of blanks. False when out of memory.
bool record_add_line(struct record *record, struct word line, char delimiter);

// Reads the next row, over as many lines as its quotes take. Clears `is_row` at the end of the
// text.
enum status record_read(struct record *record, struct text *text, char delimiter, bool *is_row,
                        struct error *error);

// It is followed by a NUL, and is empty past the last field.
struct word record_field(const struct record *record, size_t index);

// The number of fields up to the last one that is not blank.
size_t record_width(const struct record *record);

void record_free(struct record *record);

#endif
