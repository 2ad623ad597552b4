/* Transition systems. Each is a state with transitions, and apart from those an oracle. */
#ifndef TRANSITION_SYSTEM_H
#define TRANSITION_SYSTEM_H

#include "algorithms/transition/arc_eager.h"
#include "base/workspace.h"

typedef enum { ROOT_LAST, ROOT_FIRST, ROOT_NONE } root_place;

/* On the stack of the left-corner system. */
typedef struct {
    conllu_id head;      /* NO_NODE if the dummy node is the head */
    conllu_id parent;    /* of the dummy node; NO_NODE if it has none, or there is none */
    conllu_id collected; /* the dummy node's latest left dependent, or NO_NODE */
} subtree;

/* Nodes are words by ID, and the dummy root as 0 or words + 1. Arrays are in scratch memory. */
typedef struct {
    conllu_id words;
    root_place root;
    conllu_id next; /* the buffer is next to end - 1 */
    conllu_id end;
    size_t depth; /* of the stack */

    conllu_id *heads;      /* NO_NODE until attached */
    conllu_id *last_right; /* each node's latest right dependent, or NO_NODE */
    conllu_id *attached;   /* dependents, in the order of their arcs */
    size_t arcs;

    union {
        struct {
            arc_eager state;
            arc_eager_node *room;
        } eager;
        conllu_id *stack; /* arc-standard */
        struct {
            subtree *stack;
            conllu_id *collected_before; /* by node: the one collected before it */
            bool must_reduce;
        } corner;
    };
} configuration;

/* The tree that an oracle is to build, by node. It is projective. */
typedef struct {
    conllu_id *heads;       /* with no dummy root, a root's is words + 1, which never comes */
    conllu_id *first_right; /* dependent, or NO_NODE */
    conllu_id *next_right;  /* sibling of a right dependent, or NO_NODE */
} gold_tree;

typedef struct {
    const char *name;
    bool (*start)(configuration *c, workspace *work);
    bool (*allows)(const configuration *c, transition move);
    void (*apply)(configuration *c, transition move);
    size_t (*cost)(const configuration *c);
    /* NO_TRANSITION when the run is over. */
    transition (*oracle)(const configuration *c, const gold_tree *gold);
} transition_system;

extern const transition_system arc_eager_system, arc_standard_system, left_corner_system;

enum { SYSTEMS = 3 };
extern const transition_system *const transition_systems[SYSTEMS];

/* Each is false if memory ran out. `heads` are as a sentence has them. */
bool configuration_start(configuration *c, const transition_system *system, workspace *work,
                         conllu_id words, root_place root);
bool gold_tree_build(gold_tree *gold, workspace *work, const conllu_id *heads, conllu_id words,
                     root_place root);

void configuration_attach(configuration *c, conllu_id head, conllu_id dependent);
size_t configuration_depth(const configuration *c);

static inline bool configuration_is_word(const configuration *c, conllu_id node)
{
    return 1 <= node && node <= c->words;
}

/* The first right dependent that `head` still lacks, or NO_NODE. */
static inline conllu_id gold_to_come(const gold_tree *gold, const configuration *c, conllu_id head)
{
    conllu_id last = c->last_right[head];
    return last == NO_NODE ? gold->first_right[head] : gold->next_right[last];
}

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

#define TRACE_HEADER "sentence\tstep\ttransition\tstack\tbuffer\tarc\n"

/* As "SHIFT" or "LEFT-ARC:nsubj". Here and below, `c` is the configuration after the transition. */
void trace_add_transition(buffer *out, const word_order *order, const configuration *c,
                          transition move);

/* The last three cells of a row, each after a tab. */
void trace_add_state(buffer *out, const word_order *order, const transition_system *system,
                     const configuration *c, size_t arcs_before);

#endif
