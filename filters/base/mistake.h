/* Why what a user wrote in an option cannot be read. */
#ifndef BASE_MISTAKE_H
#define BASE_MISTAKE_H

#include "base/span.h"

typedef struct {
    char text[240];
} mistake;

/* Returns false. */
__attribute__((format(printf, 2, 3))) bool mistake_is(mistake *why, const char *format, ...);

#endif
