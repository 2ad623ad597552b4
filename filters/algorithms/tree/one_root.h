/* Making one tree with one root of any heads. */
#ifndef TREE_ONE_ROOT_H
#define TREE_ONE_ROOT_H

#include "base/workspace.h"

static inline conllu_id count_roots(const conllu_sentence *sentence)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id roots = 0;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--)
        roots += heads[id] == 0;
    return roots;
}

/* A word whose head is CONLLU_NO_HEAD is cut loose, and so is the first word of each cycle. Of
 * those and the roots, the one with the most descendants becomes the root, and the others attach
 * to it. On a tie it is one that was a root, and then the first.
 *
 * `heads` and `attached` go by ID; the second is set for those others, and must start false. */
conllu_status one_root_make(workspace *work, conllu_id *heads, conllu_id words, bool *attached);

/* Some labels of a parser's output, which decide what its roots are called. Start with {0}. */
typedef struct {
    uint64_t all, foreign; /* a foreign one is not of UD 1 or 2 */
    uint64_t words;        /* of the sentences added */
} label_sample;

void label_sample_add(label_sample *sample, conllu_span deprel);
/* Add the labels of all but the roots. False once the sample is large enough. */
bool label_sample_add_sentence(void *sample, const conllu_sentence *sentence);

/* The label for a root that the parser gave `deprel`: root among UD's labels, and else `deprel`. */
conllu_span one_root_label(label_sample sample, conllu_span deprel);

#endif
