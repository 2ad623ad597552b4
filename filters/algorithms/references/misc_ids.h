/* Some items of MISC hold word IDs, each in a notation of its own. Whatever renumbers words leaves
 * them as they are, and says so once. */
#ifndef REFERENCES_MISC_IDS_H
#define REFERENCES_MISC_IDS_H

#include "base/span.h"

/* The warning; it takes the item's name. */
#define MISC_IDS_WARNING "%s in MISC holds word IDs, which are not renumbered; this is the first"

/* The name of the first such item in this MISC, or NULL. */
const char *misc_item_with_ids(conllu_span misc);

/* The same over a sentence as it was read; `line` gets the index of the item's line. */
const char *sentence_misc_with_ids(const conllu_sentence *sentence, size_t *line);

#endif
