/* The syntax of each kind of field and comment in UD 2. */
#ifndef VALIDATE_GRAMMAR_H
#define VALIDATE_GRAMMAR_H

#include "base/workspace.h"

/* ID, HEAD and the heads in DEPS */

typedef enum { ID_BAD, ID_NUMBER, ID_RANGE, ID_DECIMAL } id_shape;

typedef struct {
    id_shape shape;
    uint32_t major; /* numbers stop growing at ID_HUGE */
    uint32_t minor; /* after the "-" or "." */
    bool padded;    /* the first number has a leading zero */
    bool odd_minor; /* the second starts with a zero */
} node_id;

enum { ID_HUGE = 400000000 };

/* The one reading of IDs beside conllu_id_parse(), which only refuses a faulty one. The checker
 * must say what is wrong with "03" or "3-01", and the repairer needs the numbers in them. */
node_id grammar_id(conllu_span text);

static inline node_id word_id(uint32_t number)
{
    return (node_id){.shape = ID_NUMBER, .major = number};
}

/* Orders words and empty nodes. */
static inline uint64_t id_rank(node_id id)
{
    return (uint64_t)id.major << 32 | id.minor;
}

/* Tags and labels */

bool grammar_is_upos(conllu_span text);

typedef enum { LABEL_FINE, LABEL_REF, LABEL_UNKNOWN, LABEL_MALFORMED } label_validity;

enum { MOST_LABEL_PARTS = 4 }; /* in DEPS, as in obl:arg:on:acc */

/* LABEL_REF is the relation that only the enhanced graph has. */
label_validity grammar_deprel(conllu_span text);
label_validity grammar_enhanced_deprel(conllu_span text);

/* FEATS */

enum {
    FEATS_MALFORMED = 1,
    FEATS_UNSORTED = 2,
    FEATS_REPEATED = 4,
    FEATS_VALUES_UNSORTED = 8,
    FEATS_VALUES_REPEATED = 16
};

/* Name=Value, or Name[layer]=Value,Value. */
bool grammar_is_feature(conllu_span item);
/* See workspace_failed() afterwards. */
unsigned grammar_feats(workspace *work, conllu_span feats);

/* As span_compare, with ASCII letters in lower case. */
int grammar_compare_folded(conllu_span a, conllu_span b);
/* For qsort on spans: the same, and by bytes where they differ only in case. */
int grammar_compare_items(const void *first, const void *second);

/* MISC */

#define NO_SPACE_AFTER "SpaceAfter=No"
#define OLD_NO_SPACE_AFTER "NoSpaceAfter=Yes"

enum {
    MISC_NO_SPACE = 1,          /* an item is NO_SPACE_AFTER */
    MISC_MENTIONS_NO_SPACE = 2, /* or holds it */
    MISC_OLD_NO_SPACE = 4,
    MISC_SPACE_VALUE = 8,
    MISC_REPEATED = 16,
    MISC_EMPTY_ITEM = 32,
    MISC_EMPTY_KEY = 64,
    MISC_STRAY_SPACE = 128,
    MISC_TYPO = 256
};

unsigned grammar_misc(conllu_span misc);

/* Comments */

typedef enum {
    COMMENT_SENT_ID,
    COMMENT_PARALLEL_ID,
    COMMENT_TEXT,
    COMMENT_NEWDOC,
    COMMENT_NEWPAR,
    COMMENT_BAD_SENT_ID,
    COMMENT_BAD_PARALLEL_ID,
    COMMENT_OTHER
} comment_kind;

/* The kinds that a sentence may have once. */
enum { SINGLE_COMMENTS = COMMENT_NEWPAR + 1 };

/* `line` starts with "#". The value of a bad comment is all that follows its key. */
comment_kind grammar_comment(conllu_span line, conllu_span *value);

/* "corpus/sentence/alt2part1". A number that is not there is 0. */
typedef struct {
    conllu_span sentence; /* with its corpus */
    uint32_t alt;
    uint32_t part;
} parallel_id;

bool grammar_parallel_id(conllu_span text, parallel_id *id);

#endif
