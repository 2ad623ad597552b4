/* The state and transitions of arc-eager, for the oracle and for the parser. The stack is a list
 * whose nodes never change, so a state is copied by assignment and a beam's states share it. */
#ifndef TRANSITION_ARC_EAGER_H
#define TRANSITION_ARC_EAGER_H

#include "algorithms/transition/transition.h"

#include <assert.h>

enum { ARC_EAGER_TRANSITIONS = RIGHT_ARC + 1 };

/* A word's dependents on one side, the outermost first. Those that it lacks are 0. */
typedef struct {
    conllu_id words[2];
    uint16_t labels[2];
    uint32_t count;
    uint64_t label_set; /* bit `label` mod 64 */
} arc_eager_side;

typedef struct arc_eager_node {
    const struct arc_eager_node *below;
    conllu_id word;
    uint16_t label;
    bool has_head; /* which is then the word below */
    arc_eager_side left;
    arc_eager_side right;
} arc_eager_node;

/* Start with {.front.word = first}. */
typedef struct {
    const arc_eager_node *top; /* NULL if the stack is empty */
    conllu_id headless;        /* words on the stack */
    struct {
        conllu_id word;
        arc_eager_side left;
    } front; /* of the buffer */
} arc_eager;

/* `end` is the first ID past the buffer. */
static inline bool arc_eager_allows(const arc_eager *state, transition move, conllu_id end)
{
    bool has_front = state->front.word < end;
    switch (move) {
    case SHIFT:
        return has_front;
    case REDUCE:
        return state->top && state->top->has_head;
    case LEFT_ARC:
        return has_front && state->top && !state->top->has_head;
    case RIGHT_ARC:
        return has_front && state->top;
    default:
        return false;
    }
}

static inline void arc_eager_add(arc_eager_side *side, conllu_id word, uint16_t label)
{
    *side = (arc_eager_side){{word, side->words[0]},
                             {label, side->labels[0]},
                             side->count + 1,
                             side->label_set | (uint64_t)1 << label % 64};
}

/* New nodes go to `room`, at most two; returns the room that is left. */
static inline arc_eager_node *arc_eager_apply(arc_eager *state, transition move, uint16_t label,
                                              arc_eager_node *room)
{
    const arc_eager_node *top = state->top;
    assert(top || move == SHIFT);
    if (move == LEFT_ARC)
        arc_eager_add(&state->front.left, top->word, label);
    if (move == LEFT_ARC || move == REDUCE) {
        state->headless -= !top->has_head;
        state->top = top->below;
        return room;
    }
    if (move == RIGHT_ARC) {
        *room = *top;
        arc_eager_add(&room->right, state->front.word, label);
        top = room++;
    }
    *room = (arc_eager_node){.below = top,
                             .word = state->front.word++,
                             .label = move == RIGHT_ARC ? label : 0,
                             .has_head = move == RIGHT_ARC,
                             .left = state->front.left};
    state->headless += move == SHIFT;
    state->front.left = (arc_eager_side){0};
    state->top = room;
    return room + 1;
}

#endif
