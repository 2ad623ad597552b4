/* What the schemes of function heads share: finding the function words of a sentence, storing
 * the new heads, and writing and removing marks. */
#ifndef HEADS_WORKING_SENTENCE_H
#define HEADS_WORKING_SENTENCE_H

#include "algorithms/heads/funchead.h"

/* A word's traits: one bit for each target that it matches, and these above them. */
#define TRAIT_TARGETS ((1U << MOST_TARGET_DEPRELS) - 1)
#define TRAIT_CONJOINED (1U << 28) /* an ADP or SCONJ that is labelled conj */
#define TRAIT_OWN_LABEL (1U << 29) /* a label that a function word's own dependents have */
#define TRAIT_FLIPPED (1U << 30)   /* its DEPREL ends in "~" */
#define TRAIT_MARKED (1U << 31)    /* its DEPREL has any converter's mark */

/* The arrays go by ID, and are in scratch memory. */
typedef struct {
    conllu_id words;
    conllu_id dummy;        /* the dummy root, or 0 */
    const conllu_id *heads; /* those of the input, until store_new_heads */
    conllu_id *new_heads;   /* the same at first */
    conllu_span *deprels;   /* those of the input, with lift marks covered once they are */
    uint32_t *traits;
    uint32_t any_traits;
    conllu_id *function_words; /* a list from 0, in word order */
    size_t function_count;
} working_sentence;

/* False if memory ran out. */
bool working_sentence_load(working_sentence *s, funchead *f, workspace *work,
                           const conllu_sentence *sentence);

typedef struct {
    conllu_id left, right; /* 0 if there is none */
} outermost_pair;

/* For each word, its outermost function word on each side. NULL if memory ran out. */
const outermost_pair *find_outermost(const working_sentence *s, workspace *work);

/* Give the sentence its new heads, and count the words that moved. `s` is of no use afterwards. */
conllu_status store_new_heads(const working_sentence *s, funchead *f, conllu_sentence *sentence);

static inline bool has_trait(const working_sentence *s, conllu_id id, uint32_t traits)
{
    return (s->traits[id] & traits) != 0;
}

/* The dependents of a dummy root count as roots. So function heads and conllu-root give the same
 * result in either order. */
static inline bool is_root(const working_sentence *s, conllu_id id)
{
    return s->heads[id] == 0 || s->heads[id] == s->dummy || id == s->dummy;
}

/* It matches a target, and is no root. */
static inline bool is_function_word(const working_sentence *s, conllu_id id)
{
    return has_trait(s, id, TRAIT_TARGETS);
}

/* Its word is one with its head, as in "because OF". */
static inline bool is_part_of_word(conllu_span label)
{
    return span_is(label, "fixed") || span_is(label, "mwe") || span_is(label, "goeswith");
}

static inline conllu_id word_distance(conllu_id a, conllu_id b)
{
    return a > b ? a - b : b - a;
}

/* The marks in DEPREL, from marking.c; see tree/marks.h. */

/* Load the sentence for the way there, and blame a word that has one of these marks already.
 *
 * Lifting and function heads cannot be undone in the wrong order, and nothing in the tree tells
 * which came first. So a lift mark that is here already is covered: it gets a "~" after its bar,
 * except under the paper's `exact` targets. */
conllu_status marking_start(working_sentence *s, funchead *f, workspace *work,
                            conllu_sentence *sentence);

/* Append "~", which flips the guess that the way back makes about this word. */
conllu_status marking_flip(funchead *f, workspace *work, conllu_sentence *sentence, conllu_id id);

/* For a word whose lift mark has no cover. */
conllu_status marking_blame_order(workspace *work, const conllu_sentence *sentence, conllu_id id);

/* Take out every "~", covers too. A "^", or a lift mark with no cover, is blamed. */
conllu_status marking_remove(working_sentence *s, funchead *f, workspace *work,
                             conllu_sentence *sentence);

#endif
