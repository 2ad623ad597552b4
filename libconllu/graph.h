/* Keeping DEPS valid when a removed word's edges go to its head. */
#ifndef CONLLU_GRAPH_H
#define CONLLU_GRAPH_H

#include "sentence.h"

/* Put a line's edges in order, less loops and repeats. A word left with none gets its basic arc.
 * The line's ID and HEAD must be the new ones. */
conllu_status conllu_graph_tidy(conllu_sentence *sentence, size_t line);

/* Add basic arcs, from the root down, until DEPS leads to every word. It overwrites
 * sentence->numbers. */
conllu_status conllu_graph_connect(conllu_sentence *sentence);

#endif
