/* Some consecutive sentences of one file, as the scorer sees them. Tokens, words and sentences
 * are located in `text`: the tokens' FORMs end to end, without spaces. */
#ifndef SCORE_SCORED_TEXT_H
#define SCORE_SCORED_TEXT_H

#include "base/symbols.h"
#include "base/workspace.h"

/* In place of a word's index. */
#define ROOT_INDEX (SIZE_MAX - 1)
#define NO_INDEX SIZE_MAX

typedef struct {
    size_t start;
    size_t end;
} extent;

typedef struct {
    extent text;
    uint64_t line;
} scored_piece;

typedef struct {
    scored_piece *items;
    size_t count;
    size_t capacity;
} scored_pieces;

/* An item of DEPS. Its labels are symbols. */
typedef struct {
    size_t head;    /* as a word's; NO_INDEX if the item is malformed */
    uint32_t label; /* without the subtypes of each step of a path such as conj:and>obl:to */
    uint32_t whole_label;
} scored_edge;

typedef struct {
    conllu_id id;
    size_t token;
    extent text;                     /* its token's */
    size_t fields[CONLLU_FEATS + 1]; /* where FORM to FEATS end in the scored_text's `fields` */
    size_t head;                     /* or ROOT_INDEX; NO_INDEX for "_" */
    size_t partner;                  /* the aligned word of the other file, or NO_INDEX */
    uint32_t label;                  /* DEPREL up to its colon, as a symbol */
    uint32_t scored_label;           /* the same, or with `subtypes` the whole DEPREL */
    extent edges;                    /* in the scored_text's `edges` */
    bool in_multiword;
    bool left_out; /* the caller may set it in a gold word, which is then not scored */
} scored_word;

/* Start with zeroes, and the first two. */
typedef struct {
    bool subtypes;
    bool enhanced; /* DEPS is read */

    buffer text;
    buffer fields;
    scored_pieces sentences;
    scored_pieces tokens;
    scored_word *words;
    size_t word_count;
    size_t word_capacity;
    scored_edge *edges;
    size_t edge_count;
    size_t edge_capacity;
    conllu_id malformed_deps; /* the first such word of the sentence added last, or 0 */
    size_t aligned;           /* how many words the alignment has passed */
} scored_text;

void scored_text_free(scored_text *t);
void scored_text_clear(scored_text *t);

/* "nmod:poss" without ":poss". Unlike deprel_label(), it keeps a mark: "obl~" is not "obl". */
static inline conllu_span without_subtype(conllu_span label)
{
    return span_before(label, span_find(label, ':'));
}

/* False if memory ran out. The sentence must have words. */
bool scored_text_add(scored_text *t, const conllu_sentence *sentence, symbols *labels);

/* The gold word, or the root, that stands for a head of the system's; else NO_INDEX. */
static inline size_t aligned_head(const scored_text *system, size_t head)
{
    return head < ROOT_INDEX ? system->words[head].partner : head;
}

/* From CONLLU_FORM to CONLLU_FEATS. Outside multiword tokens, FORM has lost its spaces. */
static inline conllu_span scored_field(const scored_text *t, const scored_word *word,
                                       conllu_column column)
{
    return span_from(span_before(buffer_span(&t->fields), word->fields[column]),
                     word->fields[column - 1]);
}

/* The common subsequence takes quadratic time: the square of this is the limit. */
enum { ALIGN_MOST_WORDS = 5000 };

/* The two texts must be equal. Sets partners from where the last call stopped until one
 * text runs out; words that the other has left may yet find partners in the next sentence.
 * CONLLU_MALFORMED if the multiword span at `aligned` is past the limit. */
conllu_status align_words(scored_text *gold, scored_text *system, workspace *work);

/* Add valid UTF-8 in lower case, by Unicode's full mapping: that of Python's str.lower(), with
 * which the official scorer compares FORMs. utf8proc has only the simple one. */
void buffer_add_lowercase(buffer *out, conllu_span text);

#endif
