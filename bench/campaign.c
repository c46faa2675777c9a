#include "bench/campaign.h"

#include <stdio.h>
#include <string.h>

void campaign_free(struct campaign *campaign) {
    ARRAY_FREE(&campaign->entrants);
    ARRAY_FREE(&campaign->tasks);
    arena_free(&campaign->strings);
    if (campaign->lock)
        closedir(campaign->lock);
    campaign->lock = NULL;
}

const char *campaign_keep(struct campaign *campaign, const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = TAKE(&campaign->strings, char, size);
    return copy ? memcpy(copy, text, size) : NULL;
}

struct entrant *campaign_entrant(const struct campaign *campaign, const char *name) {
    for (size_t i = 0; i < campaign->entrants.count; i++)
        if (strcmp(campaign->entrants.items[i].name, name) == 0)
            return &campaign->entrants.items[i];
    return NULL;
}

static int compare_tasks(const void *a, const void *b) {
    return strverscmp(((const struct task *)a)->name, ((const struct task *)b)->name);
}

struct task *campaign_task(const struct campaign *campaign, size_t count, const char *name) {
    const struct task key = {.name = name};
    return count ? bsearch(&key, campaign->tasks.items, count, sizeof key, compare_tasks) : NULL;
}

void campaign_sort_tasks(struct campaign *campaign) {
    if (campaign->tasks.count)
        qsort(campaign->tasks.items, campaign->tasks.count, sizeof(struct task), compare_tasks);
}

const char *form_name(enum form form) {
    static const char *const names[FORM_COUNT] = {"instance", "cnf", "wcnf",
                                                  "wcnf-old", "opb", "lp"};
    return names[form];
}

struct placeholder form_placeholder(enum form form) {
    struct placeholder placeholder;
    snprintf(placeholder.text, sizeof placeholder.text, "{%s}", form_name(form));
    return placeholder;
}

enum form form_of_command(const char *command) {
    enum form found = FORM_COUNT;
    for (enum form form = 0; form < FORM_COUNT; form++) {
        if (!strstr(command, form_placeholder(form).text))
            continue;
        if (found != FORM_COUNT)
            return FORM_COUNT;
        found = form;
    }
    return found;
}
