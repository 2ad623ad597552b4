/* Judging text by the look of its lines, before it is parsed: is it a treebank at all, and does the
 * layout that was given fit it? */
#ifndef CONLLU_DETECT_H
#define CONLLU_DETECT_H

#include "internal.h"

#define CONLLU_EXCERPT 4096 /* bytes of evidence, from the first line that is no word */

/* Counts over the lines seen so far, comments and blank lines apart. Start with {0}. */
typedef struct {
    size_t lines;       /* a very wide line counts as several */
    size_t word_bytes;  /* in lines that are words, or could be mended into words */
    size_t other_bytes; /* in the other lines */
    size_t evidence;    /* bytes of the last text that show what is wrong; 0 if it is all words */
} conllu_sample;

/* Add the lines of `text`, the last of which may be unfinished, and take up their declarations. */
void conllu_sample_add(conllu_sample *sample, conllu_span text, conllu_layout *layout);

/* The lines that are no words fill a mebibyte, and over four times as much as the words. */
bool conllu_sample_is_foreign(const conllu_sample *sample);
/* The words fill 4 KiB, and more than the other lines. */
bool conllu_sample_is_treebank(const conllu_sample *sample);

/* Whether the first sentence of `text` has a line that the layout `given` cannot read, and fits
 * `own` better. `own` first takes up the declarations before the first word. */
bool conllu_fits_better(conllu_span text, conllu_layout *own, const conllu_layout *given);

#endif
