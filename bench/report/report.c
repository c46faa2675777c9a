#include "bench/report/report.h"

enum status report_save(const char *path, report_writer *write, const struct standings *standings,
                        struct error *error) {
    struct output *output = NULL;
    TRY(output_open(&output, path, error));
    write(output, standings);
    return output_commit(output, error);
}
