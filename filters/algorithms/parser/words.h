/* What the parser sees of a word: hashes of FORM, LEMMA, UPOS, XPOS and FEATS. */
#ifndef PARSER_WORDS_H
#define PARSER_WORDS_H

#include "base/workspace.h"

enum { MOST_FEATS = 10 };

/* Words that matter when they stand between the ends of an arc. */
typedef enum { KIND_VERB, KIND_PUNCT, KIND_CONJ, KIND_NOUN, KIND_OTHER } word_kind;

typedef struct {
    uint32_t form; /* in lower case */
    uint32_t lemma;
    uint32_t upos;
    uint32_t xpos;   /* with UPOS */
    uint32_t tag;    /* UPOS with the FEATS that bear most on syntax */
    uint32_t marker; /* the tag; for a function word, with its lemma */
    uint32_t morph;  /* UPOS with all FEATS */
    uint32_t suffix;
    uint32_t shape; /* capitals, digits */
    uint8_t kind;
    bool is_function;
    uint8_t feat_count;
    uint32_t feats[MOST_FEATS]; /* 16 bits for the name, then 16 for the value */
} parser_word;

parser_word parser_word_of(conllu_span form, conllu_span lemma, conllu_span upos, conllu_span xpos,
                           conllu_span feats);

/* Fill words[0] to words[count - 1]. */
void parser_words_read(parser_word *words, const conllu_sentence *sentence);

/* A word in its place. */
typedef struct {
    parser_word word;
    uint32_t before[KIND_OTHER]; /* how many words of each kind come before it */
    conllu_id next[KIND_OTHER];  /* the first of each kind after it, or 0 */
} token;

/* By ID, in scratch memory; NULL if that ran out. Token 0 is no word, and token count + 1 is the
 * dummy root. One more that is no word comes before them, and three after. */
const token *tokens_build(workspace *work, const parser_word *words, conllu_id count);

#endif
