/* The repairs, in the order of a round. Each changes only what is wrong, and notes it. */
#ifndef REPAIR_REPAIRS_H
#define REPAIR_REPAIRS_H

#include "algorithms/phrase/line.h"
#include "algorithms/repair/draft.h"

void repair_characters(draft *d);
/* Before the IDs are seen to. */
conllu_status repair_zero_ids(draft *d);
/* Even if it changes nothing, it tells the rows' kinds and finds the words for those below.
 * `renumber` says that rows have gone. */
conllu_status repair_ids(draft *d, bool renumber);
/* It may leave no rows. */
conllu_status repair_blank_forms(draft *d);
/* Likewise, it finds the root. */
conllu_status repair_tree(draft *d);
void repair_labels(draft *d);
void repair_features(draft *d);
void repair_deps(draft *d);
void repair_empty_fields(draft *d);
void repair_comments(draft *d);
/* Whether another sentence has it is for editor.h to see. */
void repair_sent_id(draft *d);
void repair_text(draft *d);

/* Shared by some of them. */

/* With its ASCII letters in one case. */
void add_in_case(buffer *out, conllu_span text, bool upper);
/* Without white space at its ends. Inside, a run becomes `filler`; with NULL, its first space. */
void add_squeezed(buffer *out, conllu_span text, const char *filler);

/* The comment of this kind that counts, or NULL. */
draft_comment *find_comment(const draft *d, comment_kind kind, conllu_span *value);
/* Make it the workspace's text. */
void rewrite_comment(draft *d, repair kind, draft_comment *comment);
/* Keep its words, but under a key that means nothing to any tool. */
void backup_comment(draft *d, repair kind, draft_comment *comment);

/* Make the catena line follow new IDs, and warn of those in MISC. */
void follow_renumbering(draft *d, catena_renumbering *renumber, const void *context);

/* The row is part of the text: no empty node, no word in a range, and not this dummy root. */
static inline bool is_token(const draft_row *row, const draft_row *dummy)
{
    return row->kind != ID_DECIMAL && !row->covered && row != dummy;
}

/* Leave at most one item on spacing in MISC, in the place of the first. */
void set_spacing(draft *d, draft_row *row, bool no_space);

#endif
