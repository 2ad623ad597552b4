/* A block's messages, kept until the block is written out. A warning that is given once a run has a
 * slot. A block cannot know whether an earlier block has filled that slot, so repeats are left out
 * only when the messages are printed. */
#ifndef DRIVER_MESSAGES_H
#define DRIVER_MESSAGES_H

#include "driver/diag.h"

enum { MESSAGE_SLOTS = 16 };

/* Start with {0}. */
typedef struct {
    buffer text;    /* a line a message; add to it with diag_format */
    unsigned slots; /* a bit for each slot that has its warning */
    size_t once_count;
    struct {
        unsigned slot;
        size_t start; /* the offset of the warning's line in `text` */
    } once[MESSAGE_SLOTS];
} message_list;

void messages_clear(message_list *list);

/* Add a warning, unless the list has one in that slot. */
__attribute__((format(printf, 4, 0))) void messages_warn_once(message_list *list, unsigned slot,
                                                              place where, const char *format,
                                                              va_list arguments);

/* Print the messages, except the warnings whose slots are in `given`; then add the list's slots to
 * `given`. */
void messages_print(const message_list *list, unsigned *given);

#endif
