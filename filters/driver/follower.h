/* Reading files in step. A filter runs over one file, the leader, and for each of its sentences
 * takes the next sentence of a follower: a parser's output for conllu-merge and conllu-conllx -r,
 * and each further parse for conllu-vote. All that is said when the two fall out of step is here.
 *
 * The filter must be `in_order` and take malformed sentences. (conllu-diff and conllu-eval do not
 * read in step: they look ahead in both files, to align sentences that were cut differently.) */
#ifndef DRIVER_FOLLOWER_H
#define DRIVER_FOLLOWER_H

#include "driver/filter.h"
#include "driver/stray.h"

/* Start with zeroes and the first three. */
typedef struct {
    input_mode mode;
    unsigned columns;      /* that the files must have */
    cli_settings settings; /* its operands are read one after another, as if they were one file */
    bool is_parser_output; /* set by follower_run_parsed */
    input in;              /* in.sentence is the sentence last read */
    size_t opened;         /* how many of the operands */
    uint64_t end_line;     /* the last line of that sentence, or 0 if this operand has had none */
    stray_pair pair;
    bool is_early; /* that sentence waits for the leader, which is pair.gap sentences behind */
} follower;

void follower_close(follower *f);

/* Run `over_original` with the file `original` as the leader, and the operands as the follower,
 * which needs only its mode set. The follower is closed afterwards. */
exit_status follower_run_parsed(follower *f, const filter *over_original, cli_settings settings,
                                const char *original, void *config);

/* Read the next sentence that has words or is malformed, and add the reader's messages to
 * `messages`, as diag_format does. */
conllu_status follower_read(follower *f, buffer *messages);

/* Read the sentence that goes with `leader`. Returns CONLLU_OK; CONLLU_MALFORMED if the run goes on
 * without the sentence; CONLLU_END if it goes on though the follower has skipped the sentence; or
 * CONLLU_UNREADABLE after a message. After CONLLU_OK the words may still differ: see
 * pair.differing. */
conllu_status follower_pair(follower *f, job *j, const conllu_sentence *leader);

/* For the `end` hook: false, with a message, if the follower has a sentence left. */
bool follower_has_ended(follower *f, const char *leader_name);

/* Report the first word that differs between the pair. One of the remedies ends the message: the
 * first if a sentence ends before that word. Returns CONLLU_UNREADABLE. */
conllu_status follower_refuse_words(const follower *f, job *j, const char *length_remedy,
                                    const char *word_remedy);

/* Warn, in this slot, if the parser's sentence has a sent_id and the original has none. With the
 * files swapped, the gold heads would be written and get a perfect score. */
void follower_warn_if_swapped(const follower *f, job *j, unsigned slot,
                              const conllu_sentence *original);

/* For the `end` hook: warn that so many sentences, if any, had to be given one root. */
void follower_warn_of_heads(const char *file, uint64_t first_line, uint64_t sentences);

/* What the step returns if the parser's sentence is malformed. */
conllu_status follower_take_malformed(const follower *f, job *j);

/* What the step returns if the leader's sentence is malformed. Each of the `count` followers first
 * passes over its own version of that sentence. */
conllu_status follower_skip(follower *followers, size_t count, job *j,
                            const conllu_sentence *leader);

#endif
