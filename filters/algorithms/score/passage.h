/* Some consecutive sentences of one file, as the scorer sees them. Tokens, words and sentences
 * are located in the passage's text: the tokens' FORMs end to end, without spaces. */
#ifndef SCORE_PASSAGE_H
#define SCORE_PASSAGE_H

#include "base/symbols.h"

/* In place of a word's index. */
#define PASSAGE_ROOT (SIZE_MAX - 1)
#define PASSAGE_NOBODY SIZE_MAX

typedef struct {
    size_t start;
    size_t end;
} extent;

typedef struct {
    extent text;
    uint64_t line;
} passage_piece;

typedef struct {
    passage_piece *items;
    size_t count;
    size_t capacity;
} passage_pieces;

/* An item of DEPS. Its labels are symbols. */
typedef struct {
    size_t head;    /* as a word's; PASSAGE_NOBODY if the item is malformed */
    uint32_t label; /* without the subtypes of each step of a path such as conj:and>obl:to */
    uint32_t whole_label;
} passage_edge;

typedef struct {
    conllu_id id;
    size_t token;
    extent text;                     /* its token's */
    size_t fields[CONLLU_FEATS + 1]; /* where FORM to FEATS end in the passage's `fields` */
    size_t head;                     /* or PASSAGE_ROOT; PASSAGE_NOBODY for "_" */
    size_t partner;                  /* the aligned word of the other file, or PASSAGE_NOBODY */
    uint32_t label;                  /* DEPREL up to its colon, as a symbol */
    uint32_t scored_label;           /* the same, or with `subtypes` the whole DEPREL */
    extent edges;                    /* in the passage's `edges` */
    bool in_multiword;
} passage_word;

/* Start with zeroes, and the first two. */
typedef struct {
    bool subtypes;
    bool enhanced; /* DEPS is read */

    buffer text;
    buffer fields;
    passage_pieces sentences;
    passage_pieces tokens;
    passage_word *words;
    size_t word_count;
    size_t word_capacity;
    passage_edge *edges;
    size_t edge_count;
    size_t edge_capacity;
    conllu_id malformed_deps; /* the first such word of the sentence added last, or 0 */
    size_t aligned;           /* how many words the alignment has passed */
} passage;

void passage_free(passage *p);
void passage_clear(passage *p);

/* False if memory ran out. The sentence must have words. */
bool passage_add(passage *p, const conllu_sentence *sentence, symbols *labels);

/* The gold word, or the root, that stands for a head of the system's; else PASSAGE_NOBODY. */
static inline size_t passage_aligned_head(const passage *system, size_t head)
{
    return head < PASSAGE_ROOT ? system->words[head].partner : head;
}

/* From CONLLU_FORM to CONLLU_FEATS. Outside multiword tokens, FORM has lost its spaces. */
static inline conllu_span passage_field(const passage *p, const passage_word *word,
                                        conllu_column column)
{
    return span_from(span_before(buffer_span(&p->fields), word->fields[column]),
                     word->fields[column - 1]);
}

#endif
