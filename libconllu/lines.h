/* Finding where a sentence ends in untidy text. internal.h declares the rest of lines.c. */
#ifndef CONLLU_LINES_H
#define CONLLU_LINES_H

#include "internal.h"

/* One sentence of untidy text. */
typedef struct {
    size_t size;  /* in bytes, with its blank line */
    size_t lines; /* with its blank line */
    bool blank;   /* it ends in a blank line */
    bool glued;   /* the next sentence follows with no blank line */
} conllu_extent;

/* Measure the first sentence in the whole lines of `text`, and take up the columns it declares. */
conllu_extent conllu_measure(conllu_span text, conllu_layout *layout);

static inline bool conllu_starts_with(conllu_span text, const char *prefix)
{
    size_t size = strlen(prefix);
    return text.size >= size && memcmp(text.data, prefix, size) == 0;
}

static inline bool conllu_equals(conllu_span text, const char *string)
{
    return text.size == strlen(string) && conllu_starts_with(text, string);
}

#endif
