/* One sentence after another, read word by word, and what is written about it. */
#ifndef INCREMENTAL_READING_H
#define INCREMENTAL_READING_H

#include "commands/incremental/grammar.h"

/* Each row of the trace holds a tree, so the trace grows with the square of the length. */
enum { READING_MOST_WORDS = 5000 };
#define TOO_MANY_WORDS "the sentence is past this command's limit of %d words"

#define TRACE_HEADER "sentence\tword\tform\tsurprisal\tcommitted\tvalidity\ttree\n"

typedef enum { ANSWER_CONLLU, ANSWER_BRACKET, ANSWER_TRACE, ANSWER_REPORT } answer_kind;

typedef struct {
    const grammar *grammar;
    uint32_t width;
    double threshold;
    answer_kind answer;
    double prune;
} reading_terms;

/* Start with {0}. */
typedef struct {
    const reading_terms *terms;
    beam *beam;
    token *tokens; /* their text is the caller's, and must last for the sentence */
    conllu_id words;
    double surprisal; /* of the last word */
    workspace work;   /* reset by reading_word, and says what that blames */
    /* What reading_finish found: */
    derivation best;
    bool recovered;
    dependencies parsed; /* only for ANSWER_CONLLU */
} reading;

void reading_free(reading *r);

conllu_status reading_start(reading *r, const reading_terms *terms);
conllu_status reading_word(reading *r, token word);

/* Add the last word's row of the trace, from its second column. */
conllu_status reading_trace(reading *r, buffer *out);

/* Find the best tree. For ANSWER_BRACKET it is added to `out`. */
conllu_status reading_finish(reading *r, buffer *out);

void warn_of_recoveries(uint64_t recovered, uint64_t sentences);

/* For --text: run over settings->operands. `status` is that of the run so far. */
exit_status live_run(const reading_terms *terms, const cli_settings *settings, exit_status status);

#endif
