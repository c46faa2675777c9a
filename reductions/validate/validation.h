// A run of `validate`: takes graphs or convex regions one by one, checks them in batches on several
// threads, and keeps the score. The score is the same for any number of threads.
#ifndef REDUCTIONS_VALIDATE_VALIDATION_H
#define REDUCTIONS_VALIDATE_VALIDATION_H

#include "reductions/validate/check.h"

enum { MOST_GADGETS = 8, MOST_FINDINGS = 20, LABEL_SIZE = 320 };

struct validation_options {
    // Those to check graphs with, or none for a run on convex regions.
    const struct gadget *gadgets[MOST_GADGETS];
    size_t gadget_count;
    struct solve_options solve; // Its `stop` ends the whole run, and its threads take subjects.
    double time_limit;          // For each subject, or 0 for none.
    const char *folder;         // Where failures are saved.

    // Told how many subjects are done and which one is begun, from any thread. May be NULL.
    void (*progress)(const void *context, uint64_t done, const char *label);
    const void *context;
};

// The options for solving one subject, with its time limit running from now.
struct solve_options subject_options(const struct validation_options *options);

// A graph or a region, and how it fared: with each gadget, or else in outcomes[0].
struct subject {
    char label[LABEL_SIZE]; // Where it came from.
    struct graph graph;
    struct instance region;
    bool checked;
    struct outcome outcomes[MOST_GADGETS];
};

struct tally {
    uint64_t graded[GRADE_COUNT];
    uint64_t sat_calls;
    double seconds;
};

// A subject that did not pass.
struct finding {
    char label[LABEL_SIZE];
    const char *check; // The name of the first check with its worst grade.
    struct outcome outcome;
    char *saved; // The path of a file that reproduces a failure, or NULL.
};

// Zero all but `options` to start one.
struct validation {
    struct validation_options options;
    struct tally tallies[MOST_GADGETS]; // For each check.
    struct tally total;                 // Each subject has the worst of its grades.
    ARRAY(struct finding) findings;     // The first MOST_FINDINGS of each grade.
    ARRAY(struct subject) batch;
    size_t batch_size; // In vertices and edges.
};

// The checks are the gadgets, or else "convex". NULL past the end.
const char *validation_check_name(const struct validation *validation, size_t index);

uint64_t tally_checked(const struct tally *tally);

bool validation_is_stopped(const struct validation *validation);

// Takes over the subject's graph or region, on failure too. A gadget that would be too large is
// STATUS_LIMIT.
enum status validation_add(struct validation *validation, struct subject *subject,
                           struct error *error);

// Checks the subjects that are still waiting.
enum status validation_flush(struct validation *validation, struct error *error);

void validation_free(struct validation *validation);

#endif
