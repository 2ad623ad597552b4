/* The repairs, in the order of a round. Each changes only what is wrong, and notes it. */
#ifndef REPAIR_REPAIRS_H
#define REPAIR_REPAIRS_H

#include "algorithms/repair/draft.h"
#include "base/symbols.h"

void repair_characters(draft *d);
/* Even if it changes nothing, it tells the rows' kinds and finds the words for those below. */
conllu_status repair_ids(draft *d);
/* Likewise, it finds the root. */
conllu_status repair_tree(draft *d);
void repair_labels(draft *d);
void repair_features(draft *d);
/* `expected`: the sentences before have enhanced graphs. */
void repair_deps(draft *d, bool expected);
void repair_empty_fields(draft *d);
void repair_comments(draft *d);
/* `number` counts the sentences of the run. Returns the sent_id, which may be empty. */
conllu_span repair_sent_id(draft *d, const symbols *taken, uint64_t number);
void repair_text(draft *d);

/* Shared by some of them. */

/* With its ASCII letters in one case. */
void add_in_case(buffer *out, conllu_span text, bool upper);
/* Without white space at its ends. Inside, a run becomes `filler`; with NULL, its first space. */
void add_squeezed(buffer *out, conllu_span text, const char *filler);

/* The comment of this kind that counts, or NULL. */
draft_comment *find_comment(const draft *d, comment_kind kind, conllu_span *value);
/* Keep its words, but under a key that means nothing to any tool. */
void retire_comment(draft *d, repair kind, draft_comment *comment);
/* Put the workspace's text before another comment, or with NULL after the leading ones. */
void insert_comment(draft *d, repair kind, const draft_comment *before);

#endif
