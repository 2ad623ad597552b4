/* Writing the marks of function heads into DEPREL, and taking them out; see tree/marks.h. */
#ifndef HEADS_MARKING_H
#define HEADS_MARKING_H

#include "algorithms/heads/working_sentence.h"

/* Blame a word that has one of these marks already. */
conllu_status marking_refuse_converted(const working_sentence *s, workspace *work,
                                       const conllu_sentence *sentence);

/* Lifting and function heads cannot be undone in the wrong order, and nothing in the tree tells
 * which came first. So a lift mark that is here already is covered: it gets a "~" after its bar. */
conllu_status marking_cover_lifts(const working_sentence *s, workspace *work,
                                  conllu_sentence *sentence);

/* Append "~", which flips the guess that the way back makes about this word. */
conllu_status marking_flip(funchead *f, workspace *work, conllu_sentence *sentence, conllu_id id);

/* For a word whose lift mark has no cover. */
conllu_status marking_blame_order(workspace *work, const conllu_sentence *sentence, conllu_id id);

/* Take out every "~", covers too. A "^", or a lift mark with no cover, is blamed. */
conllu_status marking_remove(working_sentence *s, funchead *f, workspace *work,
                             conllu_sentence *sentence);

#endif
