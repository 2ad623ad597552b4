/* An outline sums up the IDs and heads of an excerpt, to tell where sentences begin and end. */
#ifndef REPAIR_OUTLINE_H
#define REPAIR_OUTLINE_H

#include "algorithms/repair/excerpt.h"

#define NO_ID UINT32_MAX

typedef struct {
    uint32_t first;       /* the word that the first row is, or stands before; or NO_ID */
    uint32_t second;      /* the ID of the second word, or NO_ID */
    uint32_t last;        /* the ID of the last word, or NO_ID */
    uint32_t lowest_head; /* other than 0; NO_ID if there is none */
    uint32_t highest_head;
    uint32_t lone_id; /* an ID alone on the last line (its token is a line break), or NO_ID */
    bool has_rows;
    bool headed; /* some HEAD is not "_" */
    bool rooted;
    bool commented;     /* a comment or an opening tag stands before the first row */
    bool named;         /* a sent_id or a text stands before the first row */
    bool has_prose;     /* prose stands before the first row */
    bool has_tags;      /* a tag stands before the first row */
    bool only_closes;   /* every line is a closing tag */
    bool ends_in_stop;  /* the last word is ".", "?" or the like */
    bool starts_in_row; /* the first line may be the rest of a row after its lone ID */
    size_t next;        /* the offset at which another sentence starts; else the size of the text */
} outline;

outline outline_of(const excerpt *p);

/* Make `before` the outline of both excerpts together. */
void outline_extend(outline *before, const outline *after);

/* Do the two hold the halves of one row, which a token that is a line break has split? */
static inline bool outline_mends_row(const outline *before, const outline *after)
{
    return before->lone_id != NO_ID && after->starts_in_row;
}

/* Do the rows of `after` continue the sentence in `before`? `apart`: a blank line is between. */
bool outline_continues(const outline *before, const outline *after, bool apart);

/* True if `after` starts a new sentence, whatever came ahead of `before`. */
bool outline_surely_restarts(const outline *before, const outline *after, bool apart);

#endif
