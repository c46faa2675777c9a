#include "bench/race/engines.h"

#include "base/escape.h"
#include "base/minmax.h"
#include "bench/store/files.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

// Slurm's default MaxArraySize admits this many elements. Past it, each takes several jobs.
enum { MOST_ELEMENTS = 1000 };

// What we ask for beyond the limits, for judging.
enum { SPARE_SECONDS = 30, SPARE_MEGABYTES = 1024 };

// Entrants may be given by relative paths, so a job returns to the folder in which it was listed.
struct origin {
    struct path program, folder;
};

static enum status find_origin(struct origin *origin, struct error *error) {
    if (!getcwd(origin->folder.text, sizeof origin->folder.text))
        return fail_on_file("the current folder", errno, error);
    return path_of_program(&origin->program, error);
}

static void write_job(struct output *output, const struct origin *origin,
                      const struct campaign *campaign, struct job job) {
    output_text(output, "cd ");
    escape_shell(output, origin->folder.text);
    output_text(output, " && ");
    escape_shell(output, origin->program.text);
    output_text(output, " bench --out ");
    escape_shell(output, campaign->folder);
    output_text(output, " --job=");
    escape_shell(output, job.entrant->name);
    output_char(output, '=');
    escape_shell(output, job.task->name);
    output_char(output, '\n');
}

enum status jobs_write_list(struct output *output, const struct campaign *campaign,
                            const job_array *jobs, struct error *error) {
    struct origin origin;
    TRY(find_origin(&origin, error));
    for (size_t i = 0; i < jobs->count; i++)
        write_job(output, &origin, campaign, jobs->items[i]);
    return STATUS_OK;
}

static void write_slurm_header(struct output *output, const struct rules *rules, size_t elements,
                               size_t jobs) {
    const int64_t rounds = (int64_t)((jobs + elements - 1) / elements);
    const int64_t seconds = MAX(rounds, 1) * (rules->milliseconds / 1000 + SPARE_SECONDS);
    output_format(output,
                  "#!/bin/sh\n"
                  "#SBATCH --job-name=rectcover\n"
                  "#SBATCH --array=0-%zu\n"
                  "#SBATCH --cpus-per-task=1\n"
                  "#SBATCH --time=%" PRId64 "\n"
                  "#SBATCH --output=rectcover-%%A.log\n"
                  "#SBATCH --open-mode=append\n",
                  elements - 1, seconds / 60 + 1);
    if (rules->megabytes)
        output_format(output, "#SBATCH --mem=%" PRId64 "M\n", rules->megabytes + SPARE_MEGABYTES);
}

enum status jobs_write_slurm(struct output *output, const struct campaign *campaign,
                             const job_array *jobs, struct error *error) {
    struct origin origin;
    TRY(find_origin(&origin, error));
    const size_t elements = MAX(MIN(jobs->count, MOST_ELEMENTS), 1);
    write_slurm_header(output, &campaign->rules, elements, jobs->count);
    output_text(output, "set -e\ncase ${SLURM_ARRAY_TASK_ID:?submit this script with sbatch} in\n");
    for (size_t element = 0; element < elements; element++) {
        output_format(output, "%zu)\n", element);
        for (size_t i = element; i < jobs->count; i += elements) {
            output_text(output, "    ");
            write_job(output, &origin, campaign, jobs->items[i]);
        }
        output_text(output, "    ;;\n");
    }
    output_text(output, "esac\n");
    return STATUS_OK;
}
