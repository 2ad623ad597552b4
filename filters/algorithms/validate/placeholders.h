/* A tool that has not parsed may still fill in HEAD. Where no word has a DEPREL either, these tell
 * its heads from a tree. Both take heads[1] to heads[words], some of which may be CONLLU_NO_HEAD.
 */
#ifndef VALIDATE_PLACEHOLDERS_H
#define VALIDATE_PLACEHOLDERS_H

#include "base/span.h"

#define PLACEHOLDERS_WARNING "there is no real tree: HEAD is a placeholder, and DEPREL says nothing"

/* No word has another for its head. */
static inline bool heads_link_nothing(const conllu_id *heads, conllu_id words)
{
    for (conllu_id id = 1; id <= words; id++)
        if (heads[id] != 0 && heads[id] != id && heads[id] != CONLLU_NO_HEAD)
            return false;
    return true;
}

/* No word has another for its head, or each hangs on the one before, as from Stanza. */
static inline bool heads_are_placeholders(const conllu_id *heads, conllu_id words)
{
    conllu_id id = 1;
    while (id <= words && heads[id] == id - 1)
        id++;
    return id > words || heads_link_nothing(heads, words);
}

/* For a sentence with heads. A lone word shows nothing. */
static inline bool sentence_has_placeholders(const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    for (conllu_id id = 1; id <= words; id++)
        if (!span_is(conllu_word_field(sentence, id, CONLLU_DEPREL), "_"))
            return false;
    return words > 1 && heads_are_placeholders(conllu_sentence_heads(sentence), words);
}

#endif
