// The caller's sink as one of ours.
#ifndef API_SINK_H
#define API_SINK_H

#include "encoder/sink.h"

#include <rectcover.h>

// Copy `variables` back once the clauses are added.
static inline struct sink import_sink(const rectcover_sink *sink) {
    return (struct sink){
        .receive = sink->clause, .context = sink->context, .variables = sink->variables};
}

#endif
