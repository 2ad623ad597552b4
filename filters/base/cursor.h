/* Text in nested brackets: how they are spelt, and a parser's place in it. */
#ifndef BASE_CURSOR_H
#define BASE_CURSOR_H

#include "base/span.h"

typedef struct {
    char open, close;
    bool has_strings;    /* in double quotes, where brackets do not count */
    bool has_comments;   /* see cursor_comment() */
    const char *opening; /* a line that starts so starts a tree, even if the last is not closed */
} bracketing;

/* What is left of a text. */
typedef struct {
    conllu_span rest;
    uint32_t line; /* from the text's start */
} cursor;

/* Move past white space. False if nothing is left. */
bool cursor_skip_space(cursor *c);

/* disco-dop writes a tab and a comment after a bracketed tree. Given what follows the tree, this is
 * that comment, without the line end. It is empty if there is none, or if another tree follows. */
conllu_span cursor_comment(conllu_span rest);

#endif
