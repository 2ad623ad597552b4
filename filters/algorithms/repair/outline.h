/* What the IDs and heads of some lines say of where their sentence begins and ends. */
#ifndef REPAIR_OUTLINE_H
#define REPAIR_OUTLINE_H

#include "algorithms/repair/excerpt.h"

#define NO_ID UINT32_MAX

typedef struct {
    uint32_t first;       /* the word that its first row is, or stands before; or NO_ID */
    uint32_t second;      /* the ID of its second word, or NO_ID */
    uint32_t last;        /* of its last word, or NO_ID */
    uint32_t lowest_head; /* but 0; NO_ID if there is none */
    uint32_t highest_head;
    uint32_t lone_id; /* the ID alone on its last line, as before a token that is a line break; or
                         NO_ID */
    bool has_rows;
    bool headed; /* some HEAD is not "_" */
    bool rooted;
    bool commented;     /* before its first row */
    bool named;         /* there, by a sent_id or a text */
    bool has_prose;     /* there */
    bool has_tags;      /* there */
    bool only_closes;   /* it has only closing tags */
    bool ends_in_stop;  /* its last word is such as ends a sentence */
    bool starts_in_row; /* its first line may be the rest of that token's row */
    size_t next; /* where lines start that open another sentence; else the size of the text */
} outline;

outline outline_of(const excerpt *p);

/* Make `before` that of both. */
void outline_extend(outline *before, const outline *after);

static inline bool outline_mends_row(const outline *before, const outline *after)
{
    return before->lone_id != NO_ID && after->starts_in_row;
}

/* Are the rows of `after` more of the sentence in `before`? `apart`: a blank line is between. */
bool outline_continues(const outline *before, const outline *after, bool apart);

/* They are not, whatever else came before `before`. */
bool outline_surely_restarts(const outline *before, const outline *after, bool apart);

#endif
