/* When a sentence of one file is not the one that another file has at its place: was it cut anew,
 * was it skipped, or does it come later? Both files are looked into, and either may be a pipe. */
#ifndef DRIVER_STRAY_H
#define DRIVER_STRAY_H

#include "driver/input.h"

typedef struct {
    const conllu_sentence *sentence; /* the one last read; it has words */
    input *in;
    conllu_reader *part; /* that it was read from */
} stray_side;

/* The follower should have the leader's sentences. Start with zeroes, and keep it for the run. */
typedef struct {
    stray_side leader, follower;
    conllu_id differing; /* as match_sentences gives it */
    size_t gap;       /* the follower's sentence is the leader's so many further on; 0 if unknown */
    size_t gaps;      /* so far */
    bool ignores_ids; /* the follower has turned out to have sent_ids of its own making */
} stray_pair;

/* The two are the same sentence, or start the same words; the follower lacks `gap` sentences; or
 * neither. Sentences with "_" for FORMs are known by their sent_ids, or else by their lengths. */
typedef enum { STRAY_IN_STEP, STRAY_SKIPPED, STRAY_OTHER } stray_verdict;
stray_verdict stray_judge(stray_pair *pair);

/* Add an error to `messages`: the sentence of `has` is not in the file `lacks`. */
void stray_tell_missing(buffer *messages, const stray_side *has, const char *lacks,
                        const char *remedy);

/* Add an error if a sentence is missing from either file or the order differs; else return false.
 * `remedy` is for a sentence that the follower lacks. This uses up the files, so the run must stop.
 */
bool stray_explain(const stray_pair *pair, buffer *messages, const char *remedy);

#endif
