/* What keeps heads from being a tree, and an enhanced graph from being connected. */
#ifndef TREE_GRAPHS_H
#define TREE_GRAPHS_H

#include "base/workspace.h"

/* The first word of each cycle, with 0 after the last. A head above `words` leads nowhere. NULL if
 * memory ran out. */
conllu_id *find_cycles(workspace *work, const conllu_id *heads, conllu_id words);

typedef struct {
    uint32_t head;
    uint32_t dependent;
    conllu_span label;
} graph_edge;

/* For nodes 0 to `last`, whether a path leads there from 0. NULL if memory ran out. */
bool *find_reachable(workspace *work, const graph_edge *edges, size_t count, size_t last);

#endif
