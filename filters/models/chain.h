/* A voter's conversion as a user writes it, "conllu-funchead --surface | conllu-mirror", and as
 * steps from the table of conversions. A model's chain comes from strangers, so it is only ever
 * run as those steps. */
#ifndef MODELS_CHAIN_H
#define MODELS_CHAIN_H

#include "models/conversion.h"

enum { MOST_STEPS = 16 };

/* Start with {0}, which converts nothing. */
typedef struct {
    buffer text;       /* the converters on one line, joined by " | " */
    conversion *steps; /* after chain_resolve; NULL for a chain that is left to the shell */
    size_t count;
    char *words; /* the values of the steps' options point here */
} chain;

void chain_free(chain *c);

/* Add converters, joined by "|". These two complain with cli_misuse, and then return false. */
bool chain_add(chain *c, conllu_span text);
/* Find the steps. It refuses other commands, files, common options and the shell's syntax. */
bool chain_resolve(chain *c);

/* The text of a converter, by its index. */
conllu_span chain_converter(const chain *c, size_t index);

/* Of a resolved chain: is it undone wrongly if the text has no tags? */
bool chain_back_reads_upos(const chain *c);

/* Take the steps, or undo them in the opposite order. `states` has one for each. */
conllu_status chain_apply(const chain *c, bool back, conversion_state *states, workspace *work,
                          conllu_sentence *sentence);

/* Do that to each sentence, from standard input to standard output. */
exit_status chain_filter(chain c, bool back);

#endif
