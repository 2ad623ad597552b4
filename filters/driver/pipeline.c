#include "driver/pipeline.h"

#include "driver/cpus.h"

#include <sched.h>
#include <stdint.h>
#include <stdlib.h>

/* Most waits are shorter than a sleep and a wake-up, so a thread tries a while first. */
enum { TRIES = 1000, STACK_SIZE = 1 << 20 };

typedef struct crew crew;

typedef struct {
    crew *crew;
    pthread_t thread;
    int cpu; /* The scheduler tends to put a new or woken thread beside its waker, and to leave it
              * there while another CPU idles. So each goes to a CPU of its own at those times. */
    void **items;
    bool busy[PIPELINE_ITEMS];
} worker;

/* An item that waits for its turn to be finished. */
typedef struct {
    void *item;
    bool *busy;
} waiting;

struct crew {
    const pipeline *pipeline;
    worker *workers;

    pthread_mutex_t filling; /* guards the next three */
    size_t started;
    uint64_t filled;
    bool ended;

    pthread_mutex_t lock; /* guards the rest, and each worker's `busy` */
    pthread_cond_t freed;
    waiting *queue; /* by turn, modulo its size */
    size_t queue_size;
    uint64_t finished;
    bool finishing;
    bool stopped;
};

static void *work(void *argument);

static void acquire(const worker *w, pthread_mutex_t *mutex)
{
    for (int i = 0; i < TRIES; i++) {
        if (pthread_mutex_trylock(mutex) == 0)
            return;
        sched_yield();
    }
    pthread_mutex_lock(mutex);
    move_to_cpu(pthread_self(), w->cpu);
}

static void start_worker(crew *c)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    worker *w = &c->workers[c->started];
    if (pthread_create(&w->thread, &attributes, work, w) == 0)
        move_to_cpu(w->thread, c->workers[c->started++].cpu);
    pthread_attr_destroy(&attributes);
}

/* The first free item, which is the likelier to be in the cache; PIPELINE_ITEMS after a stop. */
static size_t claim(worker *w)
{
    crew *c = w->crew;
    for (int tries = 0;; tries++) {
        acquire(w, &c->lock);
        size_t at = c->stopped ? PIPELINE_ITEMS : 0;
        while (at < PIPELINE_ITEMS && w->busy[at])
            at++;
        bool done = at < PIPELINE_ITEMS || c->stopped;
        if (at < PIPELINE_ITEMS)
            w->busy[at] = true;
        if (!done && tries >= TRIES)
            pthread_cond_wait(&c->freed, &c->lock);
        pthread_mutex_unlock(&c->lock);
        if (done)
            return at;
        if (tries < TRIES)
            sched_yield();
        else
            move_to_cpu(pthread_self(), w->cpu);
    }
}

static bool fill(const worker *w, void **item, uint64_t *turn)
{
    crew *c = w->crew;
    const pipeline *p = c->pipeline;
    bool worth_threads = false;
    acquire(w, &c->filling);
    c->ended = c->ended || !p->fill(p->context, item, &worth_threads);
    bool filled = !c->ended;
    *turn = c->filled++;
    if (filled && worth_threads && c->started < p->threads)
        start_worker(c);
    pthread_mutex_unlock(&c->filling);
    return filled;
}

/* Queue the item. Whoever finds the next one ready finishes it, so no thread waits for its turn. */
static void hand_in(const worker *w, uint64_t turn, waiting done)
{
    crew *c = w->crew;
    acquire(w, &c->lock);
    c->queue[turn % c->queue_size] = done;
    while (!c->finishing && !c->stopped && c->queue[c->finished % c->queue_size].item) {
        waiting *next = &c->queue[c->finished % c->queue_size];
        c->finishing = true;
        pthread_mutex_unlock(&c->lock);
        bool go_on = c->pipeline->finish(c->pipeline->context, next->item);
        acquire(w, &c->lock);
        next->item = NULL;
        *next->busy = c->finishing = false;
        c->stopped = !go_on;
        c->finished++;
        pthread_cond_broadcast(&c->freed);
    }
    pthread_mutex_unlock(&c->lock);
}

static void *work(void *argument)
{
    worker *w = argument;
    uint64_t turn;
    for (size_t at; (at = claim(w)) < PIPELINE_ITEMS && fill(w, &w->items[at], &turn);) {
        w->crew->pipeline->work(w->items[at]);
        hand_in(w, turn, (waiting){w->items[at], &w->busy[at]});
    }
    return NULL;
}

static void run_alone(const pipeline *p)
{
    for (bool worth_threads; p->fill(p->context, &p->items[0], &worth_threads);) {
        p->work(p->items[0]);
        if (!p->finish(p->context, p->items[0]))
            break;
    }
}

static void run_crew(crew *c)
{
    for (size_t i = 0; i < c->pipeline->threads; i++)
        c->workers[i] = (worker){
            .crew = c, .cpu = cpu_after_own(i), .items = c->pipeline->items + i * PIPELINE_ITEMS};
    work(&c->workers[0]);
    pthread_mutex_lock(&c->filling);
    c->ended = true;
    pthread_mutex_unlock(&c->filling);
    for (size_t i = 1; i < c->started; i++)
        pthread_join(c->workers[i].thread, NULL);
}

void pipeline_run(const pipeline *p)
{
    crew c = {.pipeline = p,
              .workers = calloc(p->threads, sizeof *c.workers),
              .filling = PTHREAD_MUTEX_INITIALIZER,
              .started = 1,
              .lock = PTHREAD_MUTEX_INITIALIZER,
              .freed = PTHREAD_COND_INITIALIZER,
              .queue = calloc(p->threads * PIPELINE_ITEMS, sizeof *c.queue),
              .queue_size = p->threads * PIPELINE_ITEMS};
    if (p->threads > 1 && c.workers && c.queue)
        run_crew(&c);
    else
        run_alone(p);
    pthread_mutex_destroy(&c.filling);
    pthread_mutex_destroy(&c.lock);
    pthread_cond_destroy(&c.freed);
    free(c.workers);
    free(c.queue);
}
