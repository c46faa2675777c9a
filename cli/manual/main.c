// Usage: write-manual man|bash
#include "cli/console.h"
#include "cli/manual/manual.h"

#include <string.h>

static enum status run(const char *kind, struct error *error) {
    const bool man = strcmp(kind, "man") == 0;
    if (!man && strcmp(kind, "bash") != 0)
        return FAIL(error, STATUS_USAGE, "usage: write-manual man|bash");
    struct output *output = NULL;
    TRY(output_open(&output, NULL, error));
    (man ? write_man_page : write_bash_completion)(output);
    return output_commit(output, error);
}

int main(int argc, char **argv) {
    struct error error;
    if (run(argc == 2 ? argv[1] : "", &error) == STATUS_OK)
        return EXIT_SUCCESS;
    console_note("%s", error.message);
    return EXIT_FAILURE;
}
