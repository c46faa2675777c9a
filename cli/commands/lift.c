#include "cli/options/graph.h"
#include "cli/options/result.h"
#include "instances/graphs/vertex_cover.h"
#include "reductions/maps.h"

static enum status lift_file(const struct arguments *arguments, struct reduction *reduction,
                             bool *chosen, struct error *error) {
    const char *path = operand(arguments, 1);
    TRY(vertex_cover_read(path, &reduction->graph, chosen, error));
    struct instance grid = {0};
    struct result result;
    enum status status = gadget_lift(reduction->gadget, &reduction->graph, chosen, &result, error);
    if (status == STATUS_CHECK_FAILED)
        error_prefix(error, source_name(path));
    if (status == STATUS_OK)
        status = gadget_build(reduction->gadget, &reduction->graph, &grid, &reduction->size, error);
    if (status == STATUS_OK)
        status = result_files_write(arguments, &grid, &result, error);
    instance_free(&grid);
    result_free(&result);
    return status;
}

static enum status lift(const struct arguments *arguments, struct reduction *reduction,
                        struct error *error) {
    bool *chosen = vertex_flags(arguments, &reduction->graph);
    const enum status status =
        chosen ? lift_file(arguments, reduction, chosen, error) : fail_no_memory(error);
    free(chosen);
    return status;
}

static enum status run(const struct arguments *arguments, int *code, struct error *error) {
    (void)code;
    return reduction_run(arguments, lift, error);
}

const struct command lift_command = {
    .name = "lift",
    .operands = "GRAPH VERTEX_COVER",
    .summary = "Turn a vertex cover into a cover of the graph's grid",
    .description =
        "Writes a cover of the grid that reduce makes of GRAPH, as solve would. Its size is the "
        "offset plus that of the vertex cover. If an edge is not covered, lift names it and exits "
        "with 1.\n\n"
        "VERTEX_COVER has the line 's vc VERTICES SIZE', then one vertex on each line, counted "
        "from 1.",
    .example = "rectcover lift graph.col graph.vc --gadget rows -o gadget.sol",
    .least_operands = 2,
    .most_operands = 2,
    .options =
        (const struct option *const[]){gadget_options, result_options, graph_format_options, NULL},
    .run = run,
};
