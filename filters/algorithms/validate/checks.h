/* The checks that checker.c runs on a sentence, in their order. None calls another. Those that
 * return false have run out of memory. */
#ifndef VALIDATE_CHECKS_H
#define VALIDATE_CHECKS_H

#include "algorithms/validate/state.h"

void check_note_comment(checker *c, conllu_span comment, uint64_t line);
bool check_ids(checker *c);
bool check_tree(checker *c);
bool check_fields(checker *c);
bool check_graph(checker *c);
void check_comments(checker *c);

#endif
