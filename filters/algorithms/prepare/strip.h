/* Taking annotation or words out of a sentence, so that what was valid at level 2 stays so. */
#ifndef PREPARE_STRIP_H
#define PREPARE_STRIP_H

#include "algorithms/query/field.h"

/* Leave "_" in these columns, and take out what only they gave a meaning to: empty nodes with DEPS,
 * and the catena line with HEAD. One of the ten that the sentence lacks is gone already. */
conllu_status strip_columns(workspace *work, conllu_sentence *sentence, const named_column *columns,
                            size_t count);

/* All that tells of the tree: HEAD, DEPREL, DEPS and the second tree. */
conllu_status strip_tree(workspace *work, conllu_sentence *sentence);

/* Multiword tokens, leaving their words. */
conllu_status strip_ranges(workspace *work, conllu_sentence *sentence);

/* From DEPREL. The marks of the converters stay. */
conllu_status strip_subtypes(workspace *work, conllu_sentence *sentence);

/* All but sent_id, text and the declarations. */
conllu_status strip_comments(workspace *work, conllu_sentence *sentence);

/* Take words out, and keep the tree, the text and the comments in step. `gone` is indexed by ID,
 * and some word must stay. Dependents go to the nearest ancestor that stays. Where a root goes, one
 * of its orphans takes its place, and heads the others. */
conllu_status prune_words(workspace *work, conllu_sentence *sentence, const bool *gone);

#endif
