#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdint.h>

struct queue {
    parallel_task *task;
    void *context;
    size_t count;
    atomic_size_t next;
    atomic_uint workers;
    pthread_mutex_t lock; // Guards the two below.
    size_t failed;
    struct error *error;
};

unsigned parallel_threads(unsigned requested) {
    cpu_set_t cores;
    if (requested == 0)
        requested = sched_getaffinity(0, sizeof cores, &cores) ? 1 : (unsigned)CPU_COUNT(&cores);
    return requested < PARALLEL_MAX_THREADS ? requested : PARALLEL_MAX_THREADS;
}

static void drain(struct queue *queue, unsigned worker) {
    struct error error;
    for (size_t index = queue->next++; index < queue->count; index = queue->next++) {
        if (queue->task(queue->context, index, worker, &error) == STATUS_OK)
            continue;
        queue->next = queue->count;
        pthread_mutex_lock(&queue->lock);
        if (index < queue->failed) {
            queue->failed = index;
            *queue->error = error;
        }
        pthread_mutex_unlock(&queue->lock);
    }
}

static void *run_thread(void *argument) {
    struct queue *queue = argument;
    drain(queue, ++queue->workers);
    return NULL;
}

enum status parallel_for(size_t count, unsigned threads, parallel_task *task, void *context,
                         struct error *error) {
    struct queue queue = {task, context, count, 0, 0, PTHREAD_MUTEX_INITIALIZER, SIZE_MAX, error};
    pthread_t others[PARALLEL_MAX_THREADS];
    unsigned started = 0;
    threads = parallel_threads(threads);
    while (started + 1 < threads && started + 1 < count &&
           pthread_create(&others[started], NULL, run_thread, &queue) == 0)
        started++;
    drain(&queue, 0);
    while (started)
        pthread_join(others[--started], NULL);
    return queue.failed == SIZE_MAX ? STATUS_OK : error->status;
}
