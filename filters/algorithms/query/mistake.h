/* Why what a user wrote in an option cannot be read. */
#ifndef QUERY_MISTAKE_H
#define QUERY_MISTAKE_H

#include "base/span.h"

typedef struct {
    char text[240];
} mistake;

/* Returns false. */
__attribute__((format(printf, 2, 3))) bool mistake_is(mistake *why, const char *format, ...);

#endif
