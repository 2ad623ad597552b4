/* Telling the dummy root of conllu-root from a word of the text. */
#ifndef TREE_DUMMY_H
#define TREE_DUMMY_H

#include "algorithms/tree/marks.h"

/* What there is to go by. */
typedef struct {
    conllu_span form;
    conllu_span upos;
    conllu_span text; /* of "# text"; empty if there is none */
    bool is_root;
    bool heads_former_root; /* it has a dependent for which deprel_betrays_dummy() holds */
} dummy_signs;

/* The one test. A word with the dummy's `form` is a dummy, unless it stands in the text, has a tag
 * other than X, and heads no former root. A command that is not told the form passes NULL: that
 * stands for <ROOT>, and for any root that heads a former root. */
bool signs_show_dummy(const dummy_signs *signs, const char *form);

/* "dep:root" on a word that was not lifted there. */
bool deprel_betrays_dummy(conllu_span deprel);

/* Words that may be in a sentence, or only in rows of text, as the checker's and the repairer's. */
typedef struct {
    const void *source;
    conllu_span (*field)(const void *source, conllu_id id, conllu_column column);
    conllu_id (*head)(const void *source, conllu_id id);
    conllu_id words;
    conllu_span text; /* of "# text" */
} word_view;

word_view word_view_of(const conllu_sentence *sentence);
dummy_signs dummy_signs_in(const word_view *view, conllu_id id);

/* The last word if it passes that test under any form, or else the first; 0 if neither does. */
conllu_id dummy_in(const word_view *view);

/* That test for the first or last word, where conllu-root puts it: its ID, or 0 if neither passes.
 * A word alone in its sentence does not count. */
conllu_id dummy_root_named(const conllu_sentence *sentence, const char *form);

static inline conllu_id dummy_root(const conllu_sentence *sentence)
{
    return dummy_root_named(sentence, NULL);
}

#endif
