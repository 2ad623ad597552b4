/* Examples from given orders: a remainder is right if the order has it, and else wrong. */
#ifndef RANKING_ORDERS_H
#define RANKING_ORDERS_H

#include "algorithms/ranking/examples.h"

conllu_status orders_add(examples *e, workspace *work, const dependencies *d,
                         const catena_order *order);

/* After the last order: find the labels that are split off last, and fill the grids. False if
 * memory ran out. */
bool orders_finish(examples *e);

#endif
