#include "bench/manifest.h"

#include "base/minmax.h"
#include "bench/store/files.h"
#include "instances/read/text.h"

#include <inttypes.h>

enum { MANIFEST_VERSION = 1 };

static const char *const columns[] = {"budget", "answer", "lower_bound", "upper_bound", "file"};

void manifest_write_header(struct output *output) {
    output_format(output, "# rectcover manifest %d\n", MANIFEST_VERSION);
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        output_format(output, "%s%c", columns[i], i + 1 < COUNT_OF(columns) ? '\t' : '\n');
}

static void write_number(struct output *output, int64_t value, int64_t unknown) {
    if (value == unknown)
        output_text(output, "-\t");
    else
        output_format(output, "%" PRId64 "\t", value);
}

static const char *expected_answer(const struct task *task) {
    if (task->budget == NO_BUDGET)
        return "-";
    if (task->expected.upper <= task->budget)
        return "yes";
    return task->expected.lower > task->budget ? "no" : "-";
}

void manifest_write_row(struct output *output, const struct task *task) {
    write_number(output, task->budget, NO_BUDGET);
    output_format(output, "%s\t", expected_answer(task));
    write_number(output, task->expected.lower, 0);
    write_number(output, task->expected.upper, NO_COVER);
    output_format(output, "%s\n", task->name);
}

static enum status read_header(struct text *text, struct error *error) {
    if (!text_next_line(text) || !text_accept(text, "#") || !text_accept(text, "rectcover") ||
        !text_accept(text, "manifest"))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "a manifest starts with '# rectcover manifest %d'\n"
                         "Rename the file if it is something else.",
                         MANIFEST_VERSION);
    int64_t version = 0;
    TRY(text_integer(text, "the manifest's version", 1, MANIFEST_VERSION, &version, error));
    const bool has_line = text_next_statement(text);
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        if (!has_line || !text_accept(text, columns[i]))
            return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "expected the column '%s'", columns[i]);
    return STATUS_OK;
}

// A dash leaves `value` as it is.
static enum status read_number(struct text *text, const char *what, int64_t *value,
                               struct error *error) {
    return text_accept(text, "-") ? STATUS_OK
                                  : text_integer(text, what, 0, NO_COVER - 1, value, error);
}

static enum status read_row(struct text *text, struct campaign *listed, struct error *error) {
    struct task task = {.budget = NO_BUDGET, .expected = UNKNOWN_BOUNDS};
    TRY(read_number(text, "the budget", &task.budget, error));
    const bool yes = task.budget != NO_BUDGET && text_accept(text, "yes");
    const bool no = task.budget != NO_BUDGET && !yes && text_accept(text, "no");
    if (!yes && !no && !text_accept(text, "-"))
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT,
                         "the answer is '-', or 'yes' or 'no' after a budget");
    TRY(read_number(text, "the lower bound", &task.expected.lower, error));
    TRY(read_number(text, "the upper bound", &task.expected.upper, error));
    if (yes)
        task.expected.upper = MIN(task.expected.upper, task.budget);
    if (no)
        task.expected.lower = MAX(task.expected.lower, task.budget + 1);
    if (task.expected.lower > task.expected.upper)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "this row contradicts itself");
    const struct word file = text_rest(text);
    if (file.length == 0)
        return TEXT_FAIL(text, error, STATUS_BAD_INPUT, "this row names no file");
    task.name = campaign_keep(listed, path_of("%.*s", (int)file.length, file.start).text);
    return status_of_memory(task.name && ARRAY_PUSH(&listed->tasks, task), error);
}

static enum status read_rows(struct text *text, struct campaign *listed, struct error *error) {
    TRY(read_header(text, error));
    while (text_next_statement(text))
        TRY(read_row(text, listed, error));
    campaign_sort_tasks(listed);
    return STATUS_OK;
}

enum status manifest_read(const char *path, struct campaign *listed, struct error *error) {
    struct text text;
    TRY(text_open(&text, path, error));
    return text_finish(&text, read_rows(&text, listed, error), error);
}
