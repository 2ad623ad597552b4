/* A sentence under repair: comments and rows of fields, none of which need make sense yet. All of
 * it lives in the workspace. */
#ifndef REPAIR_DRAFT_H
#define REPAIR_DRAFT_H

#include "algorithms/repair/excerpt.h"
#include "algorithms/repair/lines.h"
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

/* Warnings that are given once a run. */
typedef enum { CAVEAT_NO_TREE, CAVEAT_PLACEHOLDERS, CAVEAT_OTHER_DEPS, CAVEAT_MISC_IDS } caveat;

typedef enum {
    NOTE_CHANGE,  /* its code is a repair */
    NOTE_CAVEAT,  /* a caveat */
    NOTE_LEFT,    /* a check that the result does not pass, or a fact for the ledger */
    NOTE_WARNING, /* none */
    NOTE_REFUSAL
} note_kind;

/* What there is to tell. Start with {0}. */
typedef struct {
    struct note {
        note_kind kind;
        unsigned code;
        uint64_t line;
        stored_text text;
    } * items;
    size_t count;
    size_t capacity;
    buffer text; /* its `failed` tells that memory ran out */
} note_list;

void notes_add(note_list *list, note_kind kind, unsigned code, uint64_t line, conllu_span text);

/* What the sentences before may have shown of their source, where one alone leaves it open. */
enum {
    SEEN_WORDS = 1,          /* there were some, so it is a treebank */
    SEEN_GRAPHS = 2,         /* they have enhanced graphs */
    SEEN_OTHER_GRAPHS = 4,   /* or other ones, which need not reach every word */
    SEEN_PLACEHOLDERS = 8,   /* their heads are no trees */
    SEEN_HEADS_FROM_ONE = 16 /* though their IDs count from 0 */
};

typedef struct {
    unsigned known;
    unsigned asked;  /* the result depends on these */
    unsigned shown;  /* by this sentence, for those after it */
    unsigned denied; /* likewise */
} history;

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
    bool plain;     /* its fields came in NFC, with no white space */
    bool no_space;  /* after it, by its MISC; only repair_text() keeps this */
    bool lost_head; /* its HEAD named no word before they were renumbered */
} draft_row;

typedef struct {
    workspace *work;
    normalizer *unicode;
    note_list *notes;
    unsigned repairs; /* a bit for each that is wanted */
    bool quiet;       /* changes are only counted, and their notes have no text */
    history history;

    bool failed; /* memory ran out */
    size_t changes;
    unsigned caveats; /* a bit for each that has been noted */
    bool unnamed;     /* its sent_id is only the stem of one */
    bool unspelled;   /* it came with no text, or with one that the tokens do not spell */
    conllu_span input;
    uint64_t line;
    column_map columns;
    draft_comment *comments;
    size_t comment_count;
    size_t comment_capacity;
    draft_row *rows;
    size_t row_count;

    conllu_id words;
    draft_row **word_rows; /* by ID */
    bool placeholders;     /* stand for its heads */
    conllu_id root;        /* 0 if there is no tree */
} draft;

/* Fill a draft whose first members are set, from a passage and from the comments in `carried`. */
conllu_status draft_read(draft *d, const excerpt *p, conllu_span carried);
void draft_write(const draft *d, buffer *out);

static inline bool draft_may(const draft *d, repair kind)
{
    return d->repairs >> kind & 1;
}

static inline bool draft_has(const draft *d, conllu_column column)
{
    return d->columns.positions[column] < d->columns.width;
}

/* "_" for a column that it lacks. */
static inline conllu_span draft_field(const draft *d, const draft_row *row, conllu_column column)
{
    return draft_has(d, column) ? row->fields[d->columns.positions[column]] : span_of("_");
}

static inline bool draft_has_seen(draft *d, unsigned seen)
{
    d->history.asked |= seen;
    return d->history.known & seen;
}

/* Make room for a comment at this index. The comments may move; NULL if memory ran out. */
draft_comment *draft_new_comment(draft *d, size_t index);
/* Put the workspace's text before another comment, or with NULL after the leading ones. It is noted
 * unless `kind` is REPAIR_COUNT. */
void draft_insert_comment(draft *d, repair kind, const draft_comment *before);

/* The workspace's text, emptied; and a lasting copy of what has been built there. */
buffer *draft_new_text(draft *d);
conllu_span draft_copy_text(draft *d);
/* "3", "3-4" or "3.1". */
void draft_add_id(buffer *text, id_shape shape, uint32_t major, uint32_t minor);
/* Add to a list whose items stand between bars. */
void draft_add_item(buffer *list, conllu_span item);

__attribute__((format(printf, 4, 5))) void draft_note(draft *d, repair kind, uint64_t line,
                                                      const char *format, ...);
/* Set a field and note it, if that changes it. */
void draft_change(draft *d, repair kind, draft_row *row, conllu_column column, conllu_span value);

/* Keep a value in the row's MISC, as Former<name>=<value>; with no MISC, in a comment. */
void draft_backup(draft *d, repair kind, draft_row *row, const char *name, conllu_span value);
/* That, for a column of this row or of one that is to go. */
void draft_backup_field(draft *d, repair kind, draft_row *keeper, const draft_row *row,
                        conllu_column column);
/* Change a field whose value would be lost. */
void draft_backup_and_change(draft *d, repair kind, draft_row *row, conllu_column column,
                             conllu_span value);

/* A text for the message, without a long start that it shares with `other`. */
quotation quoted_difference(conllu_span text, conllu_span other);

void draft_warn(draft *d, caveat which, uint64_t line, const char *text);

/* For a fault that leaves the sentence malformed, and whose repair is not wanted. */
conllu_status draft_refuse(draft *d, repair kind, uint64_t line, const char *cause);

#endif
