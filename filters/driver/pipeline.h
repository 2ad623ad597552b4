/* Threads. Items are prepared side by side, filled one at a time, worked on side by side, and
 * finished one at a time in the order in which they were filled. Each thread has two items, so
 * memory is bounded. */
#ifndef DRIVER_PIPELINE_H
#define DRIVER_PIPELINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    void *context;
    size_t threads;
    /* Put the next piece of work into `*item`, or return false at the end. `*item` is NULL at its
     * first use, and is the caller's to make and to free. Set `*worth_threads` if enough work is
     * waiting to start or wake another thread. */
    bool (*fill)(void *context, void **item, bool *worth_threads);
    void (*work)(void *item);
    /* Returns false to stop: no later item is finished. */
    bool (*finish)(void *context, void *item);
    void **items; /* PIPELINE_ITEMS for each thread */
    /* Optional: get an item ready, as by reading ahead, before `fill` is called for it in this
     * `turn`, counted from 0. At the end of the input, `fill` may not be called. If there is a
     * `prepare`, `fill` should not wait for input. */
    void (*prepare)(void *context, void **item, uint64_t turn);
} pipeline;

enum { PIPELINE_ITEMS = 2 };

/* If no thread can be started, the calling thread does all the work. */
void pipeline_run(const pipeline *p);

#endif
