/* From an IC-fused tree back to dependencies. */
#include "algorithms/phrase/fused.h"

#include "base/utf8.h"

#include <stdlib.h>

/* Escapes can spell anything. */
static conllu_status check_text(workspace *work, uint32_t line, conllu_span text, bool is_comment)
{
    if (!utf8_is_storable(text, is_comment))
        return workspace_blame(work, line,
                               "CoNLL-U cannot hold '%s': it has a tab, a line end, a NUL or "
                               "bytes that are not UTF-8",
                               quoted(text).text);
    return CONLLU_OK;
}

/* The head word of a node below the top, given those of its children. */
static conllu_status find_head(const phrase_tree *tree, workspace *work, uint32_t at,
                               conllu_id *head_words)
{
    const phrase_node *node = &tree->nodes[at];
    size_t heads = 0;
    for (uint32_t child = at + 1; child < node->end; child = tree->nodes[child].end) {
        node_kind kind = tree->nodes[child].kind;
        if (kind == NODE_WORD && node->end > at + 2)
            return workspace_blame(work, tree->nodes[child].line,
                                   "the word '%s' has siblings; in an IC-fused tree it stands "
                                   "alone under " REMAINDER_LABEL " or a DEPREL",
                                   quoted(tree->nodes[child].form).text);
        if (kind != NODE_PHRASE) {
            head_words[at] = head_words[child];
            heads++;
        }
    }
    if (heads != 1)
        return workspace_blame(work, node->line,
                               "the node '%s' has %zu " REMAINDER_LABEL
                               " children; in an IC-fused tree it has one, or a word",
                               quoted(node->label).text, heads);
    return CONLLU_OK;
}

static conllu_status find_heads(const phrase_tree *tree, workspace *work, conllu_id *head_words)
{
    const phrase_node *top = tree->nodes;
    if (tree->count < 2 || !(span_is(top->label, TOP_LABEL) || top->label.size == 0))
        return workspace_blame(work, top->line,
                               "an IC-fused tree starts with " TOP_LABEL ", which holds the roots");
    conllu_status status = check_text(work, 0, tree->sent_id, true);
    head_words[0] = 0;
    for (uint32_t at = tree->count - 1; at > 0 && status == CONLLU_OK; at--) {
        const phrase_node *node = &tree->nodes[at];
        head_words[at] = node->word;
        if (node->parent == 0 && node->kind != NODE_PHRASE)
            return workspace_blame(work, node->line,
                                   "a child of " TOP_LABEL " must be labelled with a DEPREL");
        status = node->kind == NODE_WORD ? check_text(work, node->line, node->form, false)
                                         : find_head(tree, work, at, head_words);
        if (status == CONLLU_OK)
            status = check_text(work, node->line, node->label, false);
    }
    return status;
}

/* What places a word in the order, by falling weight. A later split has a later node. */
enum { KEY_DEPTH, KEY_HEAD, KEY_SPLIT, KEY_ID, KEYS };
typedef struct {
    uint32_t key[KEYS];
} rank;

static int by_keys(const void *a, const void *b)
{
    const uint32_t *first = ((const rank *)a)->key;
    const uint32_t *second = ((const rank *)b)->key;
    size_t i = 0;
    while (i < KEY_ID && first[i] == second[i])
        i++;
    return (first[i] > second[i]) - (first[i] < second[i]);
}

conllu_status fused_undo(const phrase_tree *tree, workspace *work, dependencies *d,
                         catena_order *order)
{
    conllu_id *head_words = SCRATCH(work, conllu_id, tree->count);
    rank *ranks = SCRATCH_ZEROED(work, rank, tree->words + 1);
    *order = (catena_order){tree->words, SCRATCH(work, catena_place, tree->words)};
    if (!head_words || !ranks || !order->places ||
        dependencies_make(d, work, tree->words) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    conllu_status status = find_heads(tree, work, head_words);
    if (status != CONLLU_OK)
        return status;

    d->sent_id = tree->sent_id;
    for (uint32_t at = 1; at < tree->count; at++) {
        const phrase_node *node = &tree->nodes[at];
        conllu_id id = head_words[at];
        if (node->kind == NODE_WORD) {
            d->forms[id] = node->form;
            d->tags[id] = node->label;
        } else if (node->kind == NODE_PHRASE) {
            conllu_id head = d->heads[id] = head_words[node->parent];
            d->labels[id] = node->label;
            ranks[id] = (rank){{ranks[head].key[KEY_DEPTH] + 1, head, node->parent, id}};
        }
    }
    qsort(ranks + 1, tree->words, sizeof *ranks, by_keys);
    for (conllu_id at = 0; at < tree->words; at++) {
        const uint32_t *key = ranks[at + 1].key;
        order->places[at] =
            (catena_place){key[KEY_ID], at > 0 && key[KEY_SPLIT] == ranks[at].key[KEY_SPLIT]};
    }
    return CONLLU_OK;
}
