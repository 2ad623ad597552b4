/* Catena inseparability (Yasuoka): the order in which subtrees are split off. */
#ifndef PHRASE_ORDER_H
#define PHRASE_ORDER_H

#include "algorithms/phrase/rules.h"

typedef struct {
    conllu_id id;
    bool tied; /* with the one before */
} catena_place;

/* Each word once, heads before their dependents; only siblings are tied, in ascending order. */
typedef struct {
    conllu_id words;
    catena_place *places; /* from 0, in the workspace's scratch memory */
} catena_order;

/* The order that the rules give. `heads` and `traits` go by ID. */
conllu_status order_find(catena_order *order, workspace *work, const catena_rules *rules,
                         const conllu_id *heads, const label_traits *traits, conllu_id words);

/* Add it as "3<1=7<2". */
void order_write(buffer *out, const catena_order *order);

/* The order in `value`, which stands in this line of the sentence. It may leave out the dummy. */
conllu_status order_read(catena_order *order, workspace *work, const conllu_sentence *sentence,
                         size_t line, conllu_span value);

typedef struct {
    char condition; /* 'a' to 'd', or 0 if all four hold */
    conllu_id early, late;
} order_breach;

/* Look for two words that break one of the paper's conditions. Words that the rules split off
 * last are free of (c) and (d). */
conllu_status order_check(const catena_order *order, workspace *work, const conllu_id *heads,
                          const label_traits *traits, order_breach *breach);

#endif
