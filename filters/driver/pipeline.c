#include "driver/pipeline.h"

#include <pthread.h>
#include <stdlib.h>
#include <sys/resource.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Under a limit on address space, each thread is reckoned at SPACE_A_THREAD, several times its real
 * need. */
enum { STACK_SIZE = 1 << 20, SPACE_A_THREAD = 15 << 20 };

typedef struct crew crew;

/* A thread always uses the same items, so that they stay in its core's cache. */
typedef struct {
    crew *crew;
    pthread_t thread;
    void **items;
    bool busy[PIPELINE_ITEMS];
} worker;

/* The item that has a given turn. Its stage is WAITS_FOR_NOTHING while it is being prepared or
 * worked on. */
typedef struct {
    worker *owner;
    size_t index;
    enum { WAITS_FOR_NOTHING, WAITS_TO_BE_FILLED, WAITS_TO_BE_FINISHED } stage;
} entry;

/* What the threads share. Every function below that takes a worker is called with the lock held,
 * and releases the lock only to sleep or to call one of the pipeline's functions. */
struct crew {
    const pipeline *pipeline;
    pthread_mutex_t lock;
    pthread_cond_t changed;

    worker *workers;
    size_t threads; /* how many may run, with the caller's */
    size_t started;
    size_t asleep;

    uint64_t taken; /* how many turns have been taken, filled and finished */
    uint64_t filled;
    uint64_t finished;
    entry *queue; /* by turn, modulo its size */
    size_t queue_size;
    bool filling;
    bool finishing;
    bool ended; /* nothing more is filled */
    bool stopped;
};

static void *work(void *argument);

static void start_worker(crew *c)
{
    worker *w = &c->workers[c->started];
    pthread_attr_t attributes;
    bool started = false;
    if (pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_SIZE);
        started = pthread_create(&w->thread, &attributes, work, w) == 0;
        pthread_attr_destroy(&attributes);
    }
    if (started)
        c->started++;
    else
        c->threads = c->started;
}

static void await_change(crew *c)
{
    c->asleep++;
    pthread_cond_wait(&c->changed, &c->lock);
    c->asleep--;
}

/* Wait until one of the worker's items is free and may be begun. False at the end. */
static bool claim(worker *w, size_t *index)
{
    crew *c = w->crew;
    for (; !c->ended; await_change(c)) {
        bool may_begin = c->pipeline->prepare || c->taken == c->filled;
        for (*index = 0; may_begin && *index < PIPELINE_ITEMS; ++*index)
            if (!w->busy[*index])
                return w->busy[*index] = true;
    }
    return false;
}

static entry *entry_of(const crew *c, uint64_t turn)
{
    return &c->queue[turn % c->queue_size];
}

/* Any thread that finds the next item ready fills it, so that no turn waits for its own thread to
 * wake. While the input only trickles, no other thread is woken; and while a thread sleeps, no new
 * one is started. */
static void fill_ready(const worker *w)
{
    crew *c = w->crew;
    const pipeline *p = c->pipeline;
    while (!c->filling && !c->ended && entry_of(c, c->filled)->stage == WAITS_TO_BE_FILLED) {
        entry *next = entry_of(c, c->filled);
        bool worth_threads = false;
        next->stage = WAITS_FOR_NOTHING;
        c->filling = true;
        pthread_mutex_unlock(&c->lock);
        bool filled = p->fill(p->context, &next->owner->items[next->index], &worth_threads);
        pthread_mutex_lock(&c->lock);
        c->filling = false;
        c->filled += filled;
        c->ended |= !filled;
        if (c->ended || worth_threads || next->owner != w)
            pthread_cond_broadcast(&c->changed);
        if (!c->ended && worth_threads && c->asleep == 0 && c->started < c->threads)
            start_worker(c);
    }
}

/* Any thread that finds the next item worked on finishes it, for the same reason. */
static void finish_ready(const worker *w)
{
    crew *c = w->crew;
    const pipeline *p = c->pipeline;
    while (!c->finishing && !c->stopped &&
           entry_of(c, c->finished)->stage == WAITS_TO_BE_FINISHED) {
        entry *next = entry_of(c, c->finished);
        next->stage = WAITS_FOR_NOTHING;
        c->finishing = true;
        pthread_mutex_unlock(&c->lock);
        bool go_on = p->finish(p->context, next->owner->items[next->index]);
        pthread_mutex_lock(&c->lock);
        c->finishing = next->owner->busy[next->index] = false;
        c->finished++;
        c->stopped = !go_on;
        c->ended |= c->stopped;
        if (c->stopped || next->owner != w)
            pthread_cond_broadcast(&c->changed);
    }
}

/* Have the item prepared and filled. False at the end. */
static bool obtain(worker *w, size_t index, uint64_t turn)
{
    crew *c = w->crew;
    const pipeline *p = c->pipeline;
    if (p->prepare) {
        pthread_mutex_unlock(&c->lock);
        p->prepare(p->context, &w->items[index], turn);
        pthread_mutex_lock(&c->lock);
    }
    *entry_of(c, turn) = (entry){w, index, WAITS_TO_BE_FILLED};
    fill_ready(w);
    while (!c->ended && c->filled <= turn)
        await_change(c);
    return c->filled > turn;
}

static void *work(void *argument)
{
    worker *w = argument;
    crew *c = w->crew;
    pthread_mutex_lock(&c->lock);
    for (size_t index; claim(w, &index);) {
        uint64_t turn = c->taken++;
        if (!obtain(w, index, turn))
            break;
        pthread_mutex_unlock(&c->lock);
        c->pipeline->work(w->items[index]);
        pthread_mutex_lock(&c->lock);
        entry_of(c, turn)->stage = WAITS_TO_BE_FINISHED;
        finish_ready(w);
    }
    pthread_mutex_unlock(&c->lock);
    return NULL;
}

static void run_alone(const pipeline *p)
{
    for (uint64_t turn = 0;; turn++) {
        bool worth_threads;
        if (p->prepare)
            p->prepare(p->context, &p->items[0], turn);
        if (!p->fill(p->context, &p->items[0], &worth_threads))
            break;
        p->work(p->items[0]);
        if (!p->finish(p->context, p->items[0]))
            break;
    }
}

static void run_crew(crew *c)
{
#ifdef M_ARENA_MAX
    /* Without this, glibc reserves 64 MB for a heap for each thread, though threads seldom
     * allocate. */
    mallopt(M_ARENA_MAX, 1);
#endif
    for (size_t i = 0; i < c->threads; i++)
        c->workers[i] = (worker){.crew = c, .items = c->pipeline->items + i * PIPELINE_ITEMS};
    work(&c->workers[0]);
    for (size_t i = 1; i < c->started; i++)
        pthread_join(c->workers[i].thread, NULL);
}

/* Threads must not use up what "ulimit -v" or "ulimit -d" leaves for the work itself. */
static size_t affordable(size_t threads, int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur / SPACE_A_THREAD >= threads)
        return threads;
    return (size_t)(limit.rlim_cur / SPACE_A_THREAD);
}

void pipeline_run(const pipeline *p)
{
    crew c = {.pipeline = p,
              .lock = PTHREAD_MUTEX_INITIALIZER,
              .changed = PTHREAD_COND_INITIALIZER,
              .workers = calloc(p->threads, sizeof *c.workers),
              .threads = affordable(affordable(p->threads, RLIMIT_AS), RLIMIT_DATA),
              .started = 1,
              .queue = calloc(p->threads * PIPELINE_ITEMS, sizeof *c.queue),
              .queue_size = p->threads * PIPELINE_ITEMS};
    if (c.threads > 1 && c.workers && c.queue)
        run_crew(&c);
    else
        run_alone(p);
    pthread_mutex_destroy(&c.lock);
    pthread_cond_destroy(&c.changed);
    free(c.workers);
    free(c.queue);
}
