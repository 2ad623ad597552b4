/* Beam search over arc-eager with the dummy root last, where every parse takes two steps a word. */
#ifndef PARSER_BEAM_H
#define PARSER_BEAM_H

#include "algorithms/parser/features.h"

/* The search tells the commonest labels apart; the rest share the last number. */
enum { SEARCH_LABELS = 32, MOST_WIDTH = 32 };

typedef struct {
    uint8_t move;
    uint8_t label;
} action;

typedef struct beam_item {
    const struct beam_item *before;
    arc_eager state;
    int64_t score;
    action last;
    bool is_gold;
} beam_item;

/* While learning, a mistake scores `margin` extra, so that the right parse must win by as much. */
typedef struct {
    const conllu_id *heads; /* a root's is the dummy root, words + 1 */
    action next;
    int32_t margin;
} beam_teacher;

typedef struct score_cache score_cache;

typedef struct {
    const weights *weights;
    const token *tokens;
    conllu_id words;
    size_t width;
    int64_t reach; /* how far below the best an item may be */
    dropout drop;

    const beam_item *items; /* the best first */
    size_t count;

    beam_item *item_room;
    arc_eager_node *node_room;
    score_cache *cache;
} beam;

/* Set the first six members before. False if memory ran out. */
bool parser_beam_start(beam *b, workspace *work, size_t spare_items);

/* `teacher` is NULL except while learning. */
void parser_beam_step(beam *b, const beam_teacher *teacher);

/* For learning: the item after one that need not be in the beam, and going on from one item
 * after the weights have changed. */
const beam_item *parser_beam_extend(beam *b, const beam_item *item, action next);
void parser_beam_restart(beam *b, const beam_item *item);

#endif
