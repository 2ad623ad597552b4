/* The checks that checker.c runs on a sentence, in their order. None calls another. */
#ifndef VALIDATE_CHECKS_H
#define VALIDATE_CHECKS_H

#include "algorithms/validate/state.h"

void check_note_comment(checker *c, conllu_span comment, uint64_t line);
void check_ids(checker *c);
void check_tree(checker *c);
void check_fields(checker *c);
void check_graph(checker *c);
void check_comments(checker *c);

#endif
