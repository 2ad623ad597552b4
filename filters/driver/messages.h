/* The messages of a block, kept until its turn comes. Some warnings are given once a run, and no
 * block knows whether an earlier one has them too, so those are left out as they are printed. */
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
        size_t start; /* of its line */
    } once[MESSAGE_SLOTS];
} message_list;

void messages_clear(message_list *list);

/* Add a warning, unless the list has one in that slot. */
__attribute__((format(printf, 4, 0))) void messages_warn_once(message_list *list, unsigned slot,
                                                              place where, const char *format,
                                                              va_list arguments);

/* Print all but the warnings whose slots are in `given`, and add the list's slots to that. */
void messages_print(const message_list *list, unsigned *given);

#endif
