/* The one owner of all that refers to a sentence's words: HEAD, DEPS, ranges, empty nodes,
 * mentions and the catena line. A filter that adds, removes or moves words, or replaces the tree,
 * does so here, so that nothing is left to point at the wrong word. The library renumbers the
 * columns.
 *
 * Rows that are no sentence yet, such as the repairer's, use deps_add_renumbered and
 * catena_line_add_renumbered.
 */
#ifndef REFERENCES_REFERENCES_H
#define REFERENCES_REFERENCES_H

#include "base/workspace.h"

/* A map from old IDs to new ones. Set one of `added`, `gone` and `move`. */
typedef struct {
    conllu_id added;       /* the ID of a new word, whose fields are "_" */
    const bool *gone;      /* by ID: the words that go */
    conllu_node_map *move; /* as for conllu_sentence_renumber */
    const void *context;   /* of `move` */
    /* A faulty catena line may name an ID past the last word. Where words come or go, that ID moves
     * along, so that a reverse conversion can restore it. With this set, it stays, and mentions
     * are withdrawn from the words that go. */
    bool is_final;
} renumbering;

conllu_status references_renumber(workspace *work, conllu_sentence *sentence, renumbering map);

enum {
    REPLACED_HEADS = 1, /* so the catena line goes, and a second tree that differs */
    REPLACED_DEPS = 2,  /* so the empty nodes go */
    OUTDATED_DEPS = 4,  /* the words' DEPS belong to the old tree: they go, with the empty nodes */
    REPLACED_MENTIONS = 8 /* in the words' MISC, so the empty nodes' brackets belong to none */
};

/* Call it while the sentence has a tree, which gives mentions new heads. `what` is a set of those
 * bits. */
conllu_status references_tree_replaced(workspace *work, conllu_sentence *sentence, unsigned what);

/* Blank PHEAD and PDEPREL: the columns of those names, and CoNLL-X's, which are read as DEPS and
 * MISC. A bare number in DEPS shows the latter; a MISC such as SpaceAfter=No stays even then. */
conllu_status references_drop_second_tree(workspace *work, conllu_sentence *sentence);

bool has_line(const conllu_sentence *sentence, conllu_kind kind);

/* Take out every range, or every empty node. */
conllu_status references_remove_lines(workspace *work, conllu_sentence *sentence, conllu_kind kind);

/* The new ID of a word, or 0 if it is gone. A faulty line may hold any number from 1 up. */
typedef uint64_t catena_renumbering(const void *context, uint64_t id);

/* Add the value of a catena line, such as "3<1=7<2", with each ID renumbered. Where a word goes, so
 * does one of the signs beside it; a "<" stays. All else is copied, so that a line that a person
 * spaced or spoilt comes back. */
void catena_line_add_renumbered(buffer *out, conllu_span value, catena_renumbering *renumber,
                                const void *context);

/* Take out the catena line, and any repeat of it. */
conllu_status catena_line_drop(conllu_sentence *sentence);

/* Some items of MISC hold word IDs, each in a notation of its own. Whatever renumbers words leaves
 * them as they are, and says so once, with this warning. It takes the item's name. */
#define MISC_IDS_WARNING "%s in MISC holds word IDs, which are not renumbered; this is the first"

/* The name of the first such item in this MISC, or NULL. */
const char *misc_item_with_ids(conllu_span misc);

/* The same over a sentence as it was read; `line` gets the index of the item's line. Entity counts
 * its words' positions, so it is such an item for a caller that reorders them. */
const char *sentence_misc_with_ids(const conllu_sentence *sentence, bool with_mentions,
                                   size_t *line);

/* Some columns rest on the order of the words. The warning takes a name too. */
#define WORD_ORDER_WARNING                                                                         \
    "%s ties words together, and is not kept in step with them; this is the first"

/* The name of the first such column that has a value on a word that goes, or with NULL on any word:
 * PARSEME's expressions, or the predicates and arguments of CoNLL-2009. NULL if there is none. */
const char *columns_in_word_order(const conllu_sentence *sentence, const bool *gone, size_t *line);

/* Add the new head of one edge to `out`, or return false to leave the edge out. Of "3:obj", `head`
 * is "3" and `rest` is ":obj". An edge with no colon has an empty `rest`. */
typedef bool deps_renumbering(void *context, buffer *out, conllu_span head, conllu_span rest);

/* Add the edges of `deps` to `out`, each with its new head. This is for a DEPS that is in no
 * sentence: one from another file, or from a row under repair, where a head may be spelt in any
 * way. */
static inline void deps_add_renumbered(buffer *out, conllu_span deps, deps_renumbering *renumber,
                                       void *context)
{
    bool first = true;
    for (conllu_span edge; span_split(&deps, '|', &edge);) {
        size_t start = out->size;
        size_t colon = span_find(edge, ':');
        if (!first)
            buffer_add_char(out, '|');
        if (renumber(context, out, span_before(edge, colon), span_from(edge, colon))) {
            buffer_add(out, span_from(edge, colon));
            first = false;
        } else {
            out->size = start;
        }
    }
}

#endif
