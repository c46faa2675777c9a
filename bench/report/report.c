#include "bench/report/report.h"

#include "bench/store/layout.h"

enum status report_save(const char *path, report_writer *write, const struct standings *standings,
                        struct error *error) {
    struct output *output = NULL;
    TRY(output_open(&output, path, error));
    write(output, standings);
    return output_commit(output, error);
}

enum status report_save_table(const struct standings *standings, struct error *error) {
    return report_save(path_of("%s/" RESULTS_FILE, standings->campaign->folder).text, report_csv,
                       standings, error);
}
