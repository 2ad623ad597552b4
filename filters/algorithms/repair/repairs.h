/* The repairs, in the order of a round. Each changes only what is wrong, and notes it. */
#ifndef REPAIR_REPAIRS_H
#define REPAIR_REPAIRS_H

#include "algorithms/references/references.h"
#include "algorithms/repair/draft.h"

void repair_characters(draft *d);
/* Runs before repair_ids(), so the rows' kinds and d->word_rows are not set yet. */
conllu_status repair_zero_ids(draft *d);
/* Also sets the rows' kinds, d->words and d->word_rows, which all later repairs need. Pass
 * `renumber` after taking out rows. */
conllu_status repair_ids(draft *d, bool renumber);
/* May take out every row. */
conllu_status repair_blank_forms(draft *d);
/* Also sets d->root, which later repairs need. */
conllu_status repair_tree(draft *d);
void repair_labels(draft *d);
void repair_features(draft *d);
void repair_deps(draft *d);
void repair_empty_fields(draft *d);
void repair_comments(draft *d);
/* Makes the sent_id well formed. The assembler makes it unique. */
void repair_sent_id(draft *d);
void repair_text(draft *d);

/* Steps that several repairs share. */

/* Add the text with its ASCII letters in upper or in lower case. */
void add_in_case(buffer *out, conllu_span text, bool upper);
/* Add the text without white space at its ends. Each run of white space inside becomes `filler`, or
 * with NULL the run's first character. */
void add_squeezed(buffer *out, conllu_span text, const char *filler);

/* The sentence's own first comment of this kind, or else the last carried one, or NULL. */
draft_comment *find_comment(const draft *d, comment_kind kind, conllu_span *value);
/* Replace the comment by the text being built, and note the change. */
void rewrite_comment(draft *d, repair kind, draft_comment *comment);
/* Hide a comment from tools without losing it: "# text = a" becomes "# former_text = a". */
void backup_comment(draft *d, repair kind, draft_comment *comment);

/* The ID that the word's HEAD names, or CONLLU_NO_HEAD. */
conllu_id head_of(const draft *d, conllu_id id);

/* Give the edges in the row's DEPS new heads. `renumber` must leave the text being built alone. */
void renumber_deps(draft *d, repair kind, draft_row *row, deps_renumbering *renumber,
                   void *context);
/* The IDs that MISC may hold do not follow a renumbering. */
void warn_of_ids_in_misc(draft *d);

/* Is the row part of the text? An empty node, a word in a range and the `dummy` root are not. */
static inline bool is_token(const draft_row *row, const draft_row *dummy)
{
    return row->kind != ID_DECIMAL && !row->covered && row != dummy;
}

/* Set or clear SpaceAfter=No in MISC, in the place of the first item on spacing. Others go. */
void set_spacing(draft *d, draft_row *row, bool no_space);

#endif
