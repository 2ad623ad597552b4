/* Recognising what the converters have done: to a file, from its first sentences; and to one word,
 * for a message that names the way back. */
#ifndef RECOGNITION_SIGNS_H
#define RECOGNITION_SIGNS_H

#include "algorithms/recognition/style.h"
#include "algorithms/tree/dummy.h"

/* Start with {0}. */
typedef struct {
    head_style style; /* with the marks */
    uint64_t sentences, with_dummy, with_catena_line;
    uint64_t forwards, backwards; /* words of the sentences that spell "# text" only that way */
} file_signs;

/* The sentence must have words. */
void signs_add(file_signs *signs, workspace *work, const conllu_sentence *sentence);

/* Fewer words may run against the text by accident, as when two are swapped. */
enum { MIRROR_WORDS = 5 };

static inline bool signs_show_mirror(const file_signs *signs)
{
    return signs->backwards >= signs->forwards + MIRROR_WORDS;
}

static inline bool signs_show_root(const file_signs *signs)
{
    return 2 * signs->with_dummy > signs->sentences;
}

/* 1 if the words run with "# text", -1 if against it, and 0 if the text does not tell. */
int text_direction(const conllu_sentence *sentence);

/* As dummy_root(), but in a sentence with no tree it knows a dummy of any FORM too. */
conllu_id any_dummy_root(const conllu_sentence *sentence);

/* The command that takes away the outermost mark of this DEPREL of the words; NULL if it has none.
 */
const char *mark_reverse(const word_view *words, conllu_span deprel);

/* If a word bears a mark or is the dummy root, the command that takes it away; else NULL. */
const char *forgotten_reverse(const conllu_sentence *sentence, conllu_id id);

/* Where word `id` of `original` and word `echo` of `parsed` differ: the cause and its remedy to end
 * a message with, if a converter is the cause; else "". Either ID may be past the last word, and
 * either sentence NULL. */
const char *match_remedy(const conllu_sentence *original, conllu_id id,
                         const conllu_sentence *parsed, conllu_id echo);

/* The part of that which names a mirrored file. Both sentences must be there. */
const char *mirror_remedy(const conllu_sentence *original, conllu_id id,
                          const conllu_sentence *parsed, conllu_id echo);

#endif
