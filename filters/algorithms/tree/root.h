/* A dummy root as a word of its own, first or last (Ballesteros and Nivre 2013). */
#ifndef TREE_ROOT_H
#define TREE_ROOT_H

#include "base/workspace.h"

typedef enum { ROOT_LAST, ROOT_FIRST } root_side;

/* Add the dummy, or move the one that is there. The sentence need not have a tree. */
conllu_status root_add(workspace *work, conllu_sentence *sentence, root_side side);

/* Take out `dummy`, as dummy_root() found it. */
conllu_status root_remove(workspace *work, conllu_sentence *sentence, conllu_id dummy);

#endif
