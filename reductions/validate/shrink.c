// Removes stretches of vertices or edges, long ones first, as in delta debugging.
#include "reductions/validate/shrink.h"

#include "base/minmax.h"

struct shrinker {
    struct graph *graph, candidate;
    graph_test *test;
    void *context;
    const struct stop *stop;
};

// The vertices, or else the edges, from `begin` to end - 1.
struct removal {
    bool of_vertices;
    uint32_t begin, end;
};

static bool removes(struct removal removal, size_t index) {
    return removal.begin <= index && index < removal.end;
}

static uint32_t renumbered(struct removal removal, uint32_t vertex) {
    const bool moves = removal.of_vertices && vertex >= removal.end;
    return moves ? vertex - (removal.end - removal.begin) : vertex;
}

static bool copy_without(const struct graph *graph, struct removal removal, struct graph *copy) {
    copy->vertex_count = renumbered(removal, graph->vertex_count);
    copy->edges.count = 0;
    for (size_t i = 0; i < graph->edges.count; i++) {
        const struct edge edge = graph->edges.items[i];
        const bool goes = removal.of_vertices ? removes(removal, edge.a) || removes(removal, edge.b)
                                              : removes(removal, i);
        if (!goes &&
            !graph_add_edge(copy, renumbered(removal, edge.a), renumbered(removal, edge.b)))
            return false;
    }
    return true;
}

static uint32_t count_of(const struct graph *graph, bool vertices) {
    return vertices ? graph->vertex_count : (uint32_t)graph->edges.count;
}

static enum status remove_stretches(struct shrinker *shrinker, bool of_vertices,
                                    struct error *error) {
    struct graph *graph = shrinker->graph;
    for (uint32_t length = count_of(graph, of_vertices); length > 0; length /= 2)
        for (uint32_t begin = 0;
             begin < count_of(graph, of_vertices) && !stop_reached(shrinker->stop);) {
            const uint32_t end = MIN(begin + length, count_of(graph, of_vertices));
            if (!copy_without(graph, (struct removal){of_vertices, begin, end},
                              &shrinker->candidate))
                return fail_no_memory(error);
            bool fails = false;
            TRY(shrinker->test(shrinker->context, &shrinker->candidate, &fails, error));
            if (fails) {
                const struct graph larger = *graph;
                *graph = shrinker->candidate;
                shrinker->candidate = larger;
            } else {
                begin = end;
            }
        }
    return STATUS_OK;
}

enum status graph_shrink(struct graph *graph, graph_test *test, void *context,
                         const struct stop *stop, struct error *error) {
    struct shrinker shrinker = {.graph = graph, .test = test, .context = context, .stop = stop};
    enum status status = STATUS_OK;
    for (size_t size = SIZE_MAX;
         status == STATUS_OK && graph->vertex_count + graph->edges.count < size;) {
        size = graph->vertex_count + graph->edges.count;
        status = remove_stretches(&shrinker, true, error);
        if (status == STATUS_OK)
            status = remove_stretches(&shrinker, false, error);
    }
    graph_free(&shrinker.candidate);
    return status;
}
