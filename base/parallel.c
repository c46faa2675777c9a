#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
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
    cpu_set_t cores; // Those that the caller may use.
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
    sched_setaffinity(0, sizeof queue->cores, &queue->cores);
    drain(queue, ++queue->workers);
    return NULL;
}

// Linux often leaves a new thread on its parent's core for tens of milliseconds, which is all that
// a page takes. So it starts on another, and is free to move from then on.
static bool start_thread(struct queue *queue, pthread_t *thread) {
    cpu_set_t elsewhere = queue->cores;
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    CPU_CLR((size_t)sched_getcpu(), &elsewhere);
    if (CPU_COUNT(&elsewhere))
        pthread_attr_setaffinity_np(&attributes, sizeof elsewhere, &elsewhere);
    const bool started = pthread_create(thread, &attributes, run_thread, queue) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

enum status parallel_for(size_t count, unsigned threads, parallel_task *task, void *context,
                         struct error *error) {
    struct queue queue = {.task = task,
                          .context = context,
                          .count = count,
                          .lock = PTHREAD_MUTEX_INITIALIZER,
                          .failed = SIZE_MAX,
                          .error = error};
    pthread_t others[PARALLEL_MAX_THREADS];
    unsigned started = 0;
    threads = count > 1 ? parallel_threads(threads) : 1;
    if (threads > 1 && sched_getaffinity(0, sizeof queue.cores, &queue.cores) != 0)
        CPU_ZERO(&queue.cores);
    while (started + 1 < threads && started + 1 < count && start_thread(&queue, &others[started]))
        started++;
    drain(&queue, 0);
    while (started)
        pthread_join(others[--started], NULL);
    return queue.failed == SIZE_MAX ? STATUS_OK : error->status;
}
