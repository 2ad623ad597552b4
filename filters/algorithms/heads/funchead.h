/* Content heads to function heads, and back (Kohita, Noji and Matsumoto 2017). */
#ifndef HEADS_FUNCHEAD_H
#define HEADS_FUNCHEAD_H

#include "algorithms/heads/targets.h"
#include "base/memo.h"
#include "base/workspace.h"

/* Start with {targets}, and keep it from sentence to sentence. */
typedef struct {
    const target_set *targets;
    uint64_t moved;  /* words in the last sentence that got another head */
    uint64_t marked; /* and those that got or lost a mark */
    memo tags;
    memo deprels;
} funchead;

/* Each takes a sentence that has a tree. */
conllu_status funchead_forward(funchead *f, workspace *work, conllu_sentence *sentence);
conllu_status funchead_reverse(funchead *f, workspace *work, conllu_sentence *sentence);

/* Their Algorithm 1, which leaves no marks and so cannot always be undone. */
conllu_status funchead_paper(funchead *f, workspace *work, conllu_sentence *sentence);

#endif
