/* A sentence under repair: comments and rows of fields, none of which need make sense yet. All of
 * it lives in the workspace. */
#ifndef REPAIR_DRAFT_H
#define REPAIR_DRAFT_H

#include "algorithms/validate/grammar.h"
#include "algorithms/validate/unicode.h"

typedef enum {
    REPAIR_COLUMNS,
    REPAIR_WHITESPACE,
    REPAIR_NFC,
    REPAIR_EMPTY,
    REPAIR_IDS,
    REPAIR_HEADS,
    REPAIR_CYCLES,
    REPAIR_ROOT,
    REPAIR_LABELS,
    REPAIR_FEATURES,
    REPAIR_DEPS,
    REPAIR_COMMENTS,
    REPAIR_SENT_ID,
    REPAIR_TEXT,
    REPAIR_SPACING,
    REPAIR_COUNT
} repair;

enum { ALL_REPAIRS = (1 << REPAIR_COUNT) - 1 };

/* One repair may uncover work for another, so all are run until none changes anything. */
enum { MOST_ROUNDS = 8 };

const char *repair_name(repair kind);

/* What was changed. Start with {0}. */
typedef struct {
    struct change {
        repair kind;
        uint64_t line;
        size_t text; /* where its description starts; a NUL ends it */
    } * items;
    size_t count;
    size_t capacity;
    buffer text;
} change_list;

typedef struct {
    conllu_span text;
    uint64_t line;
    enum { CARRIED, LEADING, AMONG_WORDS } place; /* CARRIED is from a paragraph before */
} draft_comment;

typedef struct {
    conllu_span *fields;
    uint64_t line;
    id_shape kind;  /* never ID_BAD, once the IDs have been seen to */
    bool covered;   /* it is a word in a range */
    bool lost_head; /* its HEAD named no word before they were renumbered */
} draft_row;

typedef struct {
    workspace *work;
    normalizer *unicode;
    change_list *changes;
    unsigned repairs; /* a bit for each that is wanted */
    bool failed;      /* memory ran out */

    uint64_t line;
    size_t width;
    size_t positions[CONLLU_COLUMNS]; /* the width or more, for a column that it lacks */
    draft_comment *comments;          /* with room for two more in each round */
    size_t comment_count;
    draft_row *rows;
    size_t row_count;

    conllu_id words;
    draft_row **word_rows; /* by ID */
    conllu_id root;        /* 0 if there is no tree */
} draft;

/* Fill a draft whose first members are set, from the lines of a sentence that may be malformed,
 * and from the comments in `carried`. */
conllu_status draft_read(draft *d, const conllu_sentence *sentence, conllu_span carried);
void draft_write(const draft *d, buffer *out);

static inline bool draft_may(const draft *d, repair kind)
{
    return d->repairs >> kind & 1;
}

static inline bool draft_has(const draft *d, conllu_column column)
{
    return d->positions[column] < d->width;
}

/* "_" for a column that it lacks. */
static inline conllu_span draft_field(const draft *d, const draft_row *row, conllu_column column)
{
    return draft_has(d, column) ? row->fields[d->positions[column]] : span_of("_");
}

static inline bool is_unspecified(conllu_span field)
{
    return field.size == 0 || span_is(field, "_");
}

/* Whatever white space is around it. */
node_id draft_id(conllu_span field);

/* The workspace's text, emptied; and a lasting copy of what has been built there. */
buffer *draft_begin(draft *d);
conllu_span draft_keep(draft *d);
/* "3", "3-4" or "3.1". */
void draft_add_id(buffer *text, id_shape shape, uint32_t major, uint32_t minor);
/* Add to a list whose items stand between bars. */
void draft_add_item(buffer *list, conllu_span item);

__attribute__((format(printf, 4, 5))) void draft_note(draft *d, repair kind, uint64_t line,
                                                      const char *format, ...);
/* Set a field and note it, if that changes it. */
void draft_change(draft *d, repair kind, draft_row *row, conllu_column column, conllu_span value);

/* For a fault that leaves the sentence malformed, and whose repair is not wanted. */
conllu_status draft_refuse(draft *d, repair kind, uint64_t line, const char *cause);

#endif
