/* A dummy root as a word of its own, first or last (Ballesteros and Nivre 2013). */
#ifndef TREE_ROOT_H
#define TREE_ROOT_H

#include "base/workspace.h"

typedef enum { ROOT_LAST, ROOT_FIRST } root_side;

typedef struct {
    root_side side;
    const char *form;
} root_options;

/* Add the dummy, or move the one that is there. The sentence need not have a tree. */
conllu_status root_add(workspace *work, conllu_sentence *sentence, const root_options *options);

typedef enum {
    ROOT_REMOVED,
    ROOT_NO_DUMMY,
    ROOT_OTHER_FORM,  /* likewise, but a word with another FORM looks like one */
    ROOT_NOTHING_LEFT /* every word is a dummy; the sentence is unchanged, for the caller to drop */
} root_removal;

/* Take out every dummy, wherever a parser that cuts sentences anew has left it. */
conllu_status root_remove(workspace *work, conllu_sentence *sentence, const root_options *options,
                          root_removal *removal);

#endif
