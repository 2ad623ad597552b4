/* Some items of MISC hold word IDs, each in a notation of its own. Whatever renumbers words leaves
 * them as they are, and says so once. */
#ifndef REFERENCES_MISC_IDS_H
#define REFERENCES_MISC_IDS_H

#include "base/span.h"

/* The warning; it takes the item's name. */
#define MISC_IDS_WARNING "%s in MISC holds word IDs, which are not renumbered; this is the first"

/* The name of the first such item in this MISC, or NULL. */
const char *misc_item_with_ids(conllu_span misc);

/* The same over a sentence as it was read; `line` gets the index of the item's line. Entity counts
 * its words' positions, so it is such an item for a caller that reorders them. */
const char *sentence_misc_with_ids(const conllu_sentence *sentence, bool with_mentions,
                                   size_t *line);

/* Some columns rest on the order of the words. The warning takes a name too. */
#define WORD_ORDER_WARNING                                                                         \
    "%s ties words together, and is not kept in step with them; this is the first"

/* The name of the first such column that has a value on a word that goes, or with NULL on any word:
 * PARSEME's expressions, or the predicates and arguments of CoNLL-2009. NULL if there is none. */
const char *columns_in_word_order(const conllu_sentence *sentence, const bool *gone, size_t *line);

#endif
