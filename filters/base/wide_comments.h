/* The comments that reach beyond their sentence: declarations, such as "# global.Entity = ...", and
 * the boundaries of documents and paragraphs. The functions here read only the comments with which
 * a text starts. A set of such comments is kept as text too, a comment a line. */
#ifndef BASE_WIDE_COMMENTS_H
#define BASE_WIDE_COMMENTS_H

#include "base/buffer.h"

#define ENTITY_DECLARATION "global.Entity"

enum {
    WIDE_GLOBAL = 1, /* any declaration but "# global.columns", which the library follows */
    WIDE_NEWDOC = 2,
    WIDE_NEWPAR = 4,
    WIDE_META = 8, /* "# meta::title = ...", which describes a document */
    WIDE_BOUNDARY = WIDE_NEWDOC | WIDE_NEWPAR,
    WIDE_ANY = WIDE_GLOBAL | WIDE_BOUNDARY | WIDE_META
};

typedef struct {
    unsigned kind; /* 0 if no comment was found; the spans are empty then */
    conllu_span line, key, value;
} wide_comment;

/* Quick: the kind that a comment has if its first letters do not mislead. */
static inline unsigned likely_kind(conllu_span comment)
{
    do
        comment = span_from(comment, 1);
    while (comment.size > 0 && (comment.data[0] == ' ' || comment.data[0] == '\t'));
    if (comment.size == 0 || comment.data[0] > 'n') /* as are sent_id and text */
        return 0;
    return span_starts(comment, "newdoc")    ? WIDE_NEWDOC
           : span_starts(comment, "newpar")  ? WIDE_NEWPAR
           : span_starts(comment, "global.") ? WIDE_GLOBAL
           : span_starts(comment, "meta::")  ? WIDE_META
                                             : 0;
}

/* The same for all the comments with which a sentence starts. */
unsigned likely_kinds(const conllu_sentence *sentence);

/* The first comment of one of these kinds; wide_comment_take also moves `text` past it. */
wide_comment wide_comment_take(conllu_span *text, unsigned kinds);
static inline wide_comment wide_comment_find(conllu_span text, unsigned kinds)
{
    return wide_comment_take(&text, kinds);
}

/* Does the text start with a boundary that the validators refuse after SpaceAfter=No? They pass
 * over one of several words, such as "# newpar id = p1". */
bool forbids_no_space(conllu_span text);

/* The value of a declaration such as "global.Entity"; its data is NULL if there is none. */
conllu_span declared_value(conllu_span text, conllu_span key);

/* Take out of `set` what the comments of these kinds in `text` put an end to: a "# newdoc" ends the
 * last document, a "# newpar" the last paragraph, and a declaration the last one of its name.
 * wide_comments_note then adds those comments. Both return the kinds that they found. */
unsigned wide_comments_end(buffer *set, conllu_span text, unsigned kinds);
unsigned wide_comments_note(buffer *set, conllu_span text, unsigned kinds);

#endif
