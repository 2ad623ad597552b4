/* Noji and Miyao's control: the same tree in a random projective word order. */
#ifndef TRANSITION_SHUFFLE_H
#define TRANSITION_SHUFFLE_H

#include "base/workspace.h"

/* A sentence's words in some order. Both arrays are by position, from 1. */
typedef struct {
    const conllu_sentence *sentence;
    const conllu_id *heads; /* as positions */
    const conllu_id *ids;   /* NULL if the order is the sentence's own */
} word_order;

static inline conllu_span word_order_field(const word_order *order, conllu_id position,
                                           conllu_column column)
{
    return conllu_word_field(order->sentence, order->ids ? order->ids[position] : position, column);
}

/* Each projective order is equally likely. It depends on the seed, the FORMs and the heads. */
conllu_status shuffle_words(word_order *order, workspace *work, const conllu_sentence *sentence,
                            uint64_t seed);

#endif
