/* Warnings of input that lacks a column which the model needs. They use the driver's counts. */
#ifndef PARSE_MISSING_H
#define PARSE_MISSING_H

#include "algorithms/parser/model.h"
#include "driver/filter.h"

/* One sentence shows that it was not tagged. */
void missing_check_sentence(job *j, const model_needs *needs, const conllu_sentence *sentence);

/* LEMMA, XPOS and FEATS may be empty in some sentences, so they are judged at the input's end. */
void missing_check_input(const filter_totals *totals, const model_needs *needs);

#endif
