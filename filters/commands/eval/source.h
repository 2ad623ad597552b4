/* A file that is being scored, and what in it the user is warned of. */
#ifndef EVAL_SOURCE_H
#define EVAL_SOURCE_H

#include "algorithms/score/passage.h"
#include "base/workspace.h"
#include "driver/input.h"

/* Each is warned of once a file. */
typedef enum { ODD_TREELESS, ODD_ROOTS, ODD_CYCLE, ODD_MARK, ODD_TAG, ODD_DEPS, ODDITIES } oddity;

typedef struct {
    input in;
    bool needs_tags; /* to tell punctuation by */
    bool has_edges;
    bool warned[ODDITIES];
    uint64_t last_line; /* of its last word so far */
} source;

/* The next sentence that has words; NULL at the end or after trouble. */
const conllu_sentence *source_next(source *from, workspace *work);

/* As passage_add, for the sentence that source_next gave. */
bool source_add(source *from, passage *p, const conllu_sentence *sentence, symbols *labels);

#endif
