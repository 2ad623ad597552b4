/* A draft is a sentence under repair: comments and rows of fields, none of which need make sense
 * yet. All its memory is the workspace's, so workspace_failed() tells if that ran out. */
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

/* In place of a repair, for a change that the caller or the assembler will note. */
#define UNNOTED REPAIR_COUNT

enum { ALL_REPAIRS = (1 << REPAIR_COUNT) - 1 };

/* One repair may uncover work for another, so all are run until none changes anything. */
enum { MOST_ROUNDS = 8 };

const char *repair_name(repair kind);

/* Warnings that the assembler gives once a run. */
typedef enum {
    CAVEAT_NO_TREE,
    CAVEAT_PLACEHOLDERS,
    CAVEAT_OTHER_DEPS,
    CAVEAT_MISC_IDS,
    CAVEAT_MIRRORED
} caveat;

typedef enum {
    NOTE_CHANGE,  /* the note's code is a `repair` */
    NOTE_CAVEAT,  /* the code is a `caveat` */
    NOTE_LEFT,    /* the code is a check that the result fails, or a fact for corpus.h */
    NOTE_WARNING, /* no code */
    NOTE_REFUSAL
} note_kind;

/* The messages for the user about some sentences. Start with {0}. */
typedef struct {
    struct note {
        note_kind kind;
        unsigned code;
        uint64_t line;
        stored_text text;
    } * items;
    size_t count;
    size_t capacity;
    buffer text; /* text.failed tells that memory ran out */
} note_list;

void notes_add(note_list *list, note_kind kind, unsigned code, uint64_t line, conllu_span text);

/* What earlier sentences may have shown about the input. This settles cases that one sentence
 * leaves open: a lone word with HEAD 0 and no DEPREL is a tree, unless SEEN_PLACEHOLDERS. */
enum {
    SEEN_WORDS = 1,          /* words, so the input is a treebank */
    SEEN_GRAPHS = 2,         /* enhanced graphs in DEPS */
    SEEN_OTHER_GRAPHS = 4,   /* other graphs in DEPS, which need not reach every word */
    SEEN_PLACEHOLDERS = 8,   /* placeholders in HEAD, and no trees */
    SEEN_HEADS_FROM_ONE = 16 /* heads that count from 1, beside IDs that count from 0 */
};

/* Sets of SEEN_ bits. */
typedef struct {
    unsigned known;  /* the bits that earlier sentences have set */
    unsigned asked;  /* the bits that this sentence's repair depends on */
    unsigned shown;  /* the bits that this sentence sets for later ones */
    unsigned denied; /* the bits that it clears */
} history;

typedef struct {
    conllu_span text;
    uint64_t line;
    enum { CARRIED, LEADING, AMONG_WORDS } place; /* CARRIED: from an earlier paragraph */
} draft_comment;

typedef struct {
    conllu_span *fields;
    uint64_t line;
    id_shape kind;  /* set by repair_ids(), and never to ID_BAD */
    bool covered;   /* the row is a word inside a range */
    bool plain;     /* the fields came in NFC, with no white space */
    bool no_space;  /* MISC has SpaceAfter=No; valid only inside repair_text() */
    bool lost_head; /* HEAD named no word before the words were renumbered */
} draft_row;

typedef struct {
    const excerpt *input;
    workspace *work;
    normalizer *unicode;
    note_list *notes;
    unsigned repairs; /* a bit for each repair that is wanted */
    bool quiet;       /* changes are counted, but get no notes */
    history history;

    size_t changes;
    bool unnamed;   /* the sent_id is "auto", which the assembler has yet to number */
    bool unspelled; /* the sentence came with no text, or one that its tokens do not spell */
    uint64_t line;
    conllu_layout columns;
    draft_comment *comments;
    size_t comment_count;
    size_t comment_capacity;
    draft_row *rows;
    size_t row_count;

    conllu_id words;
    draft_row **word_rows; /* by ID */
    bool placeholders;     /* HEAD holds placeholders; see validate/placeholders.h */
    conllu_id root;        /* 0 if there is no tree */
} draft;

/* Fill the draft from its input, and from the comments in `carried`. The caller has set the
 * members from `input` to `history`. */
conllu_status draft_read(draft *d, conllu_span carried);
void draft_write(const draft *d, buffer *out);

/* The steps of draft_read() that rows.c takes. */
conllu_status read_row(draft *d, conllu_span text, uint64_t line);
/* Add the row of a token that is a tab or a line break, and so has broken its row in two. `rest` is
 * the text after the token. False if `rest` is not the rest of a row. */
bool read_space_row(draft *d, conllu_span id, conllu_span rest, uint64_t line);
/* Refuse the sentence for this line. The reader's cause replaces `cause` if it blames the same
 * line, and the message suggests a --layout if one fits. */
conllu_status refuse_line(draft *d, uint64_t line, const char *cause);

static inline bool draft_may(const draft *d, repair kind)
{
    return d->repairs >> kind & 1;
}

static inline bool draft_has(const draft *d, conllu_column column)
{
    return d->columns.position[column] < d->columns.width;
}

/* The field is "_" in a column that the draft lacks. */
static inline conllu_span draft_field(const draft *d, const draft_row *row, conllu_column column)
{
    return draft_has(d, column) ? row->fields[d->columns.position[column]] : span_of("_");
}

static inline conllu_span draft_word_field(const draft *d, conllu_id id, conllu_column column)
{
    return draft_field(d, d->word_rows[id], column);
}

static inline node_id draft_id(const draft *d, const draft_row *row, conllu_column column)
{
    return read_id(draft_field(d, row, column));
}

/* Look up a SEEN_ bit, and record that the result depends on it. */
static inline bool draft_has_seen(draft *d, unsigned seen)
{
    d->history.asked |= seen;
    return d->history.known & seen;
}

/* Put a comment at this index. The comments may move in memory. */
void draft_add_comment(draft *d, size_t index, draft_comment comment);
/* Insert the text being built as a comment above `before`; with NULL, after the leading ones. */
void draft_insert_comment(draft *d, repair kind, const draft_comment *before);

/* To build a field or a comment: draft_new_text() empties and returns the workspace's buffer, and
 * draft_copy_text() returns a copy of its content that lasts as long as the draft. */
buffer *draft_new_text(draft *d);
conllu_span draft_copy_text(draft *d);
/* The text of an ID, such as "3", "3-4" or "3.1". It uses the text being built. */
conllu_span draft_spell_id(draft *d, node_id id);
void draft_add_id(buffer *text, node_id id);
/* Add an item to a list such as "a|b". */
void draft_add_item(buffer *list, conllu_span item);

__attribute__((format(printf, 4, 5))) void draft_note(draft *d, repair kind, uint64_t line,
                                                      const char *format, ...);
/* Set a field, and note the change if there is one. An empty value becomes "_". */
void draft_change(draft *d, repair kind, draft_row *row, conllu_column column, conllu_span value);

/* Keep a value in the row's MISC, as Former<name>=<value>; in a comment if there is no MISC. */
void draft_backup(draft *d, repair kind, draft_row *row, const char *name, conllu_span value);
/* Back up a field of `row` in the MISC of `keeper`. The two differ if `row` is to be taken out. */
void draft_backup_field(draft *d, repair kind, draft_row *keeper, const draft_row *row,
                        conllu_column column);
/* Change a field, and keep its old value in MISC. */
void draft_backup_and_change(draft *d, repair kind, draft_row *row, conllu_column column,
                             conllu_span value);

/* Quote `text` for a message, with "..." for a long start that it shares with `other`. */
quotation quoted_difference(conllu_span text, conllu_span other);

void draft_warn(draft *d, caveat which, uint64_t line, const char *text);

/* Refuse the sentence, for a cause at this line of the input. */
#define DRAFT_BLAME(d, at, ...) workspace_blame((d)->work, (size_t)((at) - (d)->line), __VA_ARGS__)
/* Refuse a sentence that stays malformed because the repair `kind` is turned off. */
conllu_status draft_refuse(draft *d, repair kind, uint64_t line, const char *cause);

#endif
