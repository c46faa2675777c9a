#include "reductions/validate/summary.h"

#include "base/escape.h"

#include <inttypes.h>

static const char *const grade_names[GRADE_COUNT] = {"passed", "undecided", "failed"};

static void write_findings(struct output *output, const struct validation *validation) {
    for (size_t i = 0; i < validation->findings.count; i++) {
        const struct finding *finding = &validation->findings.items[i];
        output_format(output, "%s: %s (%s): %s\n", finding->label,
                      grade_names[finding->outcome.grade], finding->check, finding->outcome.reason);
        if (finding->saved)
            output_format(output, "    saved as %s\n", finding->saved);
    }
    for (int grade = GRADE_UNDECIDED; grade < GRADE_COUNT; grade++)
        if (validation->total.graded[grade] > MOST_FINDINGS)
            output_format(output, "%" PRIu64 " more %s.\n",
                          validation->total.graded[grade] - MOST_FINDINGS, grade_names[grade]);
    if (validation->findings.count)
        output_char(output, '\n');
}

void summary_write_text(struct output *output, const struct validation *validation, bool complete) {
    write_findings(output, validation);
    output_format(output, "%-8s %10s %10s %10s %10s %10s %10s\n", "check", "checked", "passed",
                  "failed", "undecided", "SAT calls", "seconds");
    for (size_t i = 0; validation_check_name(validation, i); i++) {
        const struct tally *tally = &validation->tallies[i];
        output_format(output,
                      "%-8s %10" PRIu64 " %10" PRIu64 " %10" PRIu64 " %10" PRIu64 " %10" PRIu64
                      " %10.2f\n",
                      validation_check_name(validation, i), tally_checked(tally),
                      tally->graded[GRADE_PASSED], tally->graded[GRADE_FAILED],
                      tally->graded[GRADE_UNDECIDED], tally->sat_calls, tally->seconds);
    }
    const uint64_t checked = tally_checked(&validation->total);
    output_format(output, "\n%" PRIu64 " of %" PRIu64 " %s%s passed.%s\n",
                  validation->total.graded[GRADE_PASSED], checked,
                  validation->options.gadget_count ? "graph" : "region", checked == 1 ? "" : "s",
                  complete ? "" : " The run ended early.");
}

static void write_tally(struct output *output, const struct tally *tally) {
    output_format(output,
                  "\"checked\": %" PRIu64 ", \"passed\": %" PRIu64 ", \"failures\": %" PRIu64
                  ", \"undecided\": %" PRIu64 ", \"sat_calls\": %" PRIu64 ", \"seconds\": %.3f",
                  tally_checked(tally), tally->graded[GRADE_PASSED], tally->graded[GRADE_FAILED],
                  tally->graded[GRADE_UNDECIDED], tally->sat_calls, tally->seconds);
}

static void write_finding(struct output *output, const struct finding *finding) {
    output_text(output, "{\"input\": ");
    escape_json(output, finding->label);
    output_format(output, ", \"check\": \"%s\", \"status\": \"%s\", \"reason\": ", finding->check,
                  grade_names[finding->outcome.grade]);
    escape_json(output, finding->outcome.reason);
    output_text(output, ", \"saved\": ");
    if (finding->saved)
        escape_json(output, finding->saved);
    else
        output_text(output, "null");
    output_char(output, '}');
}

void summary_write_json(struct output *output, const struct validation *validation, bool complete) {
    output_text(output, "{\n  ");
    write_tally(output, &validation->total);
    output_format(output, ",\n  \"complete\": %s,\n  \"checks\": [", complete ? "true" : "false");
    for (size_t i = 0; validation_check_name(validation, i); i++) {
        output_format(output, "%s\n    {\"name\": \"%s\", ", i ? "," : "",
                      validation_check_name(validation, i));
        write_tally(output, &validation->tallies[i]);
        output_char(output, '}');
    }
    output_text(output, "\n  ],\n  \"findings\": [");
    for (size_t i = 0; i < validation->findings.count; i++) {
        output_text(output, i ? ",\n    " : "\n    ");
        write_finding(output, &validation->findings.items[i]);
    }
    output_text(output, validation->findings.count ? "\n  ]\n}\n" : "]\n}\n");
}
