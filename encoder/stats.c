// The table of a formula's size with each encoding.
#include "encoder/formula.h"
#include "instances/limits.h"

#include <inttypes.h>

static void write_row(struct output *output, const char *name, struct formula_size size,
                      const char *note) {
    output_format(output, "%-12s %14" PRIu64 " %14" PRIu64 "%s%s\n", name, size.variables,
                  size.clauses, *note ? "  " : "", note);
}

static enum status write_encoding(struct output *output, const struct model *model,
                                  const struct formula_options *options, bool is_auto,
                                  struct error *error) {
    const char *name = encoding_name(options->encoding);
    struct formula_plan plan;
    const enum status status = formula_measure(model, options, &plan, error);
    if (status == STATUS_LIMIT) {
        output_format(output, "%-12s %14s %14s  past the limit\n", name, "-", "-");
        return STATUS_OK;
    }
    TRY(status);
    const char *note = is_auto ? "auto" : "";
    write_row(output, name, plan.size, plan.size.clauses > LIMIT_CLAUSES ? "past the limit" : note);
    return STATUS_OK;
}

enum status formula_write_stats(struct output *output, const struct model *model,
                                const struct formula_options *options, struct error *error) {
    struct formula_options each = {options->format, options->budget, NULL};
    struct formula_plan chosen;
    TRY(formula_measure(model, &each, &chosen, error));
    output_format(output, "%-12s %14s %14s\n", "encoding", "variables", "clauses");
    if (!chosen.encoding)
        write_row(output, "none", chosen.size, "");
    for (size_t i = 0; chosen.encoding && encoding_at(i); i++) {
        each.encoding = encoding_at(i);
        TRY(write_encoding(output, model, &each, each.encoding == chosen.encoding, error));
    }
    return STATUS_OK;
}
