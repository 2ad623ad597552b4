/* Judging text by the look of its lines, before it is parsed: is it a treebank at all, and does the
 * layout that was given fit it? */
#ifndef CONLLU_DETECT_H
#define CONLLU_DETECT_H

#include "lines.h"

#define CONLLU_EXCERPT 4096 /* bytes of evidence, from the first strange line on */

/* Start with {0}. Comments and blank lines count as nothing. */
typedef struct {
    size_t lines;       /* a very wide one counts as several */
    size_t word_bytes;  /* in lines that are words, or could be mended into words */
    size_t other_bytes; /* in the others */
    size_t evidence;    /* how much of the last text shows what is wrong; 0 if none is strange */
} conllu_sample;

/* Add the lines of `text`, the last of which may be unfinished, and take up their declarations. */
void conllu_sample_add(conllu_sample *sample, conllu_span text, conllu_layout *layout);

/* A mebibyte or more is strange, and little is not. */
bool conllu_sample_is_foreign(const conllu_sample *sample);
/* It has seen enough of a treebank. */
bool conllu_sample_is_treebank(const conllu_sample *sample);

/* Take up the declarations before the first word of `text` in `own`. Then: do the lines of that
 * sentence fit `own` better than `given`, which could not read them all? */
bool conllu_fits_better(conllu_span text, conllu_layout *own, const conllu_layout *given);

#endif
