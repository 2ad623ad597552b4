/* Content heads to function heads, and back, in three schemes. */
#ifndef HEADS_FUNCHEAD_H
#define HEADS_FUNCHEAD_H

#include "algorithms/heads/targets.h"
#include "base/memo.h"
#include "base/workspace.h"

/* Start with {targets}, and keep it from sentence to sentence. */
typedef struct {
    const target_set *targets;
    uint64_t moved;        /* words in the last sentence that got another head */
    uint64_t marked;       /* and those that got or lost a mark */
    conllu_id untagged;    /* a case or mark word in it that had no UD tag to go by, or 0 */
    size_t function_words; /* in it; from surface_reverse, 1 if it had any label of the targets */
    bool has_chains;       /* from surface_reverse: it had a "^" */
    memo tags;
    memo deprels;
    memo surface_deprels;
} funchead;

/* Each takes a sentence that has a tree. */
typedef conllu_status funchead_step(funchead *f, workspace *work, conllu_sentence *sentence);

/* After Kohita, Noji and Matsumoto (2017), with marks that make it lossless. */
funchead_step funchead_forward, funchead_reverse;

/* Their Algorithm 1, which leaves no marks and so cannot always be undone. */
funchead_step funchead_paper;

/* Surface heads. The targets must have `surface` set. */
funchead_step surface_forward, surface_reverse;

#endif
