/* Telling the dummy root of conllu-root from a word of the text. */
#ifndef TREE_DUMMY_H
#define TREE_DUMMY_H

#include "base/span.h"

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

/* That test for the first or last word, where conllu-root puts it: its ID, or 0 if neither passes.
 * A word alone in its sentence does not count. */
conllu_id dummy_root_named(const conllu_sentence *sentence, const char *form);

static inline conllu_id dummy_root(const conllu_sentence *sentence)
{
    return dummy_root_named(sentence, NULL);
}

/* The command that takes out a dummy with this FORM. */
static inline const char *dummy_reverse(conllu_span form)
{
    return span_is(form, CONLLU_DUMMY_FORM) ? "conllu-root -r" : "conllu-root -r --form=WORD";
}

/* All but `heads_former_root`, for a caller that goes through the words itself. */
dummy_signs dummy_signs_of(const conllu_sentence *sentence, conllu_id id, conllu_span text);

#endif
