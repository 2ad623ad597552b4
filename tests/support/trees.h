/* Sentences for tests: written in shorthand, or made at random. */
#ifndef SUPPORT_TREES_H
#define SUPPORT_TREES_H

#include "base/random.h"
#include "base/workspace.h"

#include <criterion/criterion.h>

/* Put a NUL after the end, and return the string. */
const char *terminate(buffer *text);

/* Fails with the first line that differs. */
void assert_same_text(conllu_span found, conllu_span expected);

/* Add CoNLL-U for "FORM/UPOS/HEAD/DEPREL ...", with a newline between sentences. */
void expand_trees(buffer *text, const char *shorthand);

/* A new sentence from CoNLL-U that must be well formed. */
conllu_sentence *sentence_of(conllu_span text);
/* Assert that it is written as this text. */
void assert_written(const conllu_sentence *sentence, conllu_span expected);

typedef enum {
    SHAPE_TANGLED, /* any word may be any word's head */
    SHAPE_DEEP,    /* the same, with long chains */
    SHAPE_PROJECTIVE
} tree_shape;

typedef struct {
    conllu_id most_words;
    tree_shape shape;
    bool several_roots;
    bool extras;              /* comments, ranges, empty nodes and DEPS */
    const char *const *forms; /* each list ends with NULL; NULL for a default one */
    const char *const *tags;
    const char *const *labels; /* of words that are no roots */
} tree_recipe;

/* Fill heads[0] to heads[words]. */
void random_heads(random_source *random, conllu_id *heads, conllu_id words, tree_shape shape,
                  bool several_roots);

/* Add one random sentence, or `count` of them. */
void add_random_sentence(buffer *text, random_source *random, const tree_recipe *recipe);
buffer random_treebank(uint64_t seed, size_t count, const tree_recipe *recipe);

/* One sentence in which each word depends on the one before, or all on the first. */
typedef enum { LONG_CHAIN, LONG_STAR } long_shape;
buffer long_sentence(conllu_id words, long_shape shape);

/* By walking up from `id`; a word descends from itself. */
bool descends_from(const conllu_id *heads, conllu_id id, conllu_id ancestor);

/* As a parser would: change one head and one label in ten, taking the labels from other words of
 * the treebank, and keep each sentence a tree. */
buffer with_parser_noise(conllu_span treebank, uint64_t seed);

/* Goes through the sentences of a text that must be well formed:
 *     for (walk w = walk_start(text); walk_next(&w);) ... w.sentence, w.work ... */
typedef struct {
    conllu_reader *reader;
    conllu_sentence *sentence;
    workspace work; /* reset for each sentence */
} walk;
walk walk_start(conllu_span text);
bool walk_next(walk *w);

#endif
