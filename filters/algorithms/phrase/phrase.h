/* A phrase-structure tree, as an array in preorder, so that nothing has to recurse. */
#ifndef PHRASE_PHRASE_H
#define PHRASE_PHRASE_H

#include "base/cursor.h"
#include "base/workspace.h"

#define TOP_LABEL "TOP"
#define REMAINDER_LABEL "HEAD"

typedef enum {
    NODE_PHRASE,    /* with no children, it is an open leaf of a partial tree */
    NODE_REMAINDER, /* what is left of a phrase when some dependents are split off */
    NODE_WORD       /* its label is the word's tag */
} node_kind;

typedef struct {
    conllu_span label;
    conllu_span form; /* of a word */
    node_kind kind;
    conllu_id word;  /* a word's ID; in a tree from fused_build, any node's head word */
    uint32_t parent; /* the root, node 0, is its own */
    uint32_t end;    /* of its descendants: its first child follows it, and each next one an end */
    uint32_t line;   /* where it was read, from the start of the text; for messages */
    uint32_t depth;
} phrase_node;

/* In the workspace's scratch memory. Start with {0}. */
typedef struct {
    phrase_node *nodes;
    uint32_t count;
    uint32_t capacity;
    conllu_id words;
    conllu_span sent_id; /* data is NULL if there is none */
    /* The writers are quicker if this is set: each label and form is a field of a sentence, and so
     * is UTF-8 with CONLLU_PADDING. */
    bool has_fields;
} phrase_tree;

/* No IC-fused tree of CONLLU_MAX_WORDS has more. */
enum { PHRASE_MOST_NODES = 4 * CONLLU_MAX_WORDS };

/* Append a node, in preorder, and blame its line if there are too many. Nodes may move. */
conllu_status phrase_add(phrase_tree *tree, workspace *work, phrase_node node);

/* Set each `end`, once all nodes are there. */
void phrase_finish(phrase_tree *tree);

/* Blame a word unless the IDs are 1 to tree->words, each once. `first` is what the text calls 1. */
conllu_status phrase_check_words(const phrase_tree *tree, workspace *work, conllu_id first);

/* Do the words come in their own order? */
bool phrase_is_continuous(const phrase_tree *tree);

/* The node of each word, by ID; NULL if memory ran out. */
uint32_t *phrase_leaves(const phrase_tree *tree, workspace *work);

/* How many nodes end with this one, itself among them. */
static inline uint32_t phrase_closed(const phrase_tree *tree, uint32_t node)
{
    return tree->nodes[node].depth + 1 - (node + 1 < tree->count ? tree->nodes[node + 1].depth : 0);
}

static inline bool phrase_holds(const phrase_tree *tree, uint32_t node, uint32_t descendant)
{
    return node <= descendant && descendant < tree->nodes[node].end;
}

/* A notation that phrase trees can be read from. */
typedef struct {
    /* Take the tree that the cursor stands at, or blame a line. The tree may borrow the text. */
    conllu_status (*parse)(phrase_tree *tree, workspace *work, cursor *c);
    bracketing brackets;
} tree_syntax;

/* How far a set of words reaches, and whether it has a gap. The empty set is {0}. */
typedef struct {
    uint32_t first, last, size;
} word_stretch;

static inline word_stretch stretch_of(uint32_t word)
{
    return (word_stretch){word, word, 1};
}

/* The two must share no word. */
static inline word_stretch stretch_join(word_stretch a, word_stretch b)
{
    if (a.size == 0 || b.size == 0)
        return a.size == 0 ? b : a;
    return (word_stretch){a.first < b.first ? a.first : b.first, a.last > b.last ? a.last : b.last,
                          a.size + b.size};
}

static inline bool stretch_is_unbroken(word_stretch s)
{
    return s.last - s.first + 1 == s.size;
}

#endif
