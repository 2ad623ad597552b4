/* A queue that gives the item of highest priority first: a binary heap. Start with {0}. */
#ifndef INCREMENTAL_AGENDA_H
#define INCREMENTAL_AGENDA_H

#include "base/buffer.h"

typedef struct {
    double priority;
    uint32_t number; /* the caller's */
} agenda_item;

typedef struct {
    agenda_item *items;
    size_t count;
    size_t capacity;
} agenda;

/* False if memory ran out. */
bool agenda_push(agenda *a, agenda_item item);
agenda_item agenda_pop(agenda *a);

/* 0 if it is empty. */
static inline double agenda_best(const agenda *a)
{
    return a->count > 0 ? a->items[0].priority : 0;
}

#endif
