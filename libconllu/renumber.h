/* Making ID, HEAD and DEPS follow when words and empty nodes come, go or move. */
#ifndef CONLLU_RENUMBER_H
#define CONLLU_RENUMBER_H

#include "sentence.h"

/* Each array is indexed by old ID. */
typedef struct {
    conllu_id words;      /* before the change */
    conllu_id *places;    /* a word's new ID; if it goes, that of the last word before it */
    conllu_id *heirs;     /* the new ID of what takes its dependents; may be CONLLU_NO_HEAD */
    uint32_t *siblings;   /* how many empty nodes now stand before the word's own */
    bool opens;           /* a new first word comes, and the empty nodes of 0 go behind it */
    conllu_node_map *map; /* if set, it moves what is no word; UNREAD drops an edge */
    const void *context;  /* of `map` */
} conllu_change;

/* Zeroed arrays in sentence->numbers, and `more` zeros after the last. False if memory ran out. */
bool conllu_change_start(conllu_sentence *sentence, conllu_change *c, size_t more);

static inline bool conllu_goes(const conllu_change *c, conllu_id id)
{
    return id > 0 && id <= c->words && c->places[id] == c->places[id - 1];
}

/* The new ID of a range. UNREAD if the change leaves it one word, or none. */
conllu_node conllu_move_range(const conllu_change *c, conllu_node old);

/* Call it once the lines and sentence->heads are in their new order, but still hold old IDs. */
conllu_status conllu_renumber(conllu_sentence *sentence, const conllu_change *c);

/* Put a line's edges in order, less loops and repeats. A word left with none gets its basic arc.
 * The line's ID and HEAD must be the new ones. */
conllu_status conllu_graph_tidy(conllu_sentence *sentence, size_t line);

/* Add basic arcs, from the root down, until DEPS leads to every word. This ends a conllu_change. */
conllu_status conllu_graph_connect(conllu_sentence *sentence);

#endif
