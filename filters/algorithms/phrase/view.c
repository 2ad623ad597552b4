/* A tree from fused_build, for people to look at. */
#include "algorithms/phrase/fused.h"

#include "algorithms/phrase/token.h"
#include "base/utf8.h"

static void repeat(buffer *out, char byte, size_t count)
{
    if (count > 0 && buffer_reserve(out, count)) {
        memset(out->data + out->size, byte, count);
        out->size += count;
    }
}

conllu_status view_wells(buffer *out, workspace *work, const phrase_tree *tree,
                         const catena_order *order)
{
    const phrase_node *nodes = tree->nodes;
    const uint32_t *leaves = phrase_leaves(tree, work);
    uint32_t *catenae = SCRATCH(work, uint32_t, tree->words + 1);
    uint32_t *bars = SCRATCH_ZEROED(work, uint32_t, tree->count); /* of each node's split */
    if (!leaves || !catenae || !bars)
        return CONLLU_NO_MEMORY;
    for (uint32_t at = 1; at < tree->count; at++)
        if (nodes[at].kind == NODE_PHRASE)
            catenae[nodes[at].word] = at;
    /* A lone root is split from nothing. */
    uint32_t splits = bars[0] = nodes[1].end < tree->count;
    for (conllu_id at = 0; at < order->words; at++) {
        uint32_t parent = nodes[catenae[order->places[at].id]].parent;
        if (parent > 0 && bars[parent] == 0)
            bars[parent] = ++splits;
    }

    for (conllu_id id = 1; id <= tree->words; id++) {
        token_write(out, nodes[leaves[id]].form, TOKEN_WELLS);
        if (id == tree->words)
            break;
        uint32_t both = leaves[id];
        while (!phrase_holds(tree, both, leaves[id + 1]))
            both = nodes[both].parent;
        buffer_add_char(out, ' ');
        repeat(out, '|', bars[both]);
        buffer_add_char(out, ' ');
    }
    return CONLLU_OK;
}

/* The text as a terminal or a drawing may show it, in work->text. */
static conllu_span shown(workspace *work, conllu_span text)
{
    work->text.size = 0;
    buffer_add_escaped(&work->text, text);
    return buffer_span(&work->text);
}

enum { INDENT = 3, WIDEST_CELL = 40 };

/* One label of absurd length must not widen every row. */
static size_t cell_width(workspace *work, conllu_span text)
{
    size_t width = span_width(shown(work, text));
    return width < WIDEST_CELL ? width : WIDEST_CELL;
}

typedef struct {
    size_t tree;
    size_t tag;
    int id;
} column_widths;

static void add_word_columns(buffer *out, workspace *work, const phrase_node *word, size_t used,
                             const column_widths *widths)
{
    for (size_t column = used; column <= widths->tree; column++)
        buffer_add_string(out, column % 2 == 1 && column > used ? "·" : " ");
    buffer_printf(out, " %*u  ", widths->id, word->word);
    buffer_add_escaped(out, word->label);
    repeat(out, ' ', widths->tag - cell_width(work, word->label) + 2);
    buffer_add_escaped(out, word->form);
}

conllu_status view_text(buffer *out, workspace *work, const phrase_tree *tree)
{
    const phrase_node *nodes = tree->nodes;
    size_t *stem_size = SCRATCH_ZEROED(work, size_t, tree->count); /* of the lines below a node */
    char *stem = SCRATCH(work, char, tree->count * sizeof "│  ");
    if (!stem_size || !stem)
        return CONLLU_NO_MEMORY;
    column_widths widths = {.id = snprintf(NULL, 0, "%u", tree->words)};
    for (uint32_t at = 1; at < tree->count; at++) {
        bool is_word = nodes[at].kind == NODE_WORD;
        size_t width = cell_width(work, nodes[at].label) + (is_word ? 0 : INDENT * nodes[at].depth);
        size_t *widest = is_word ? &widths.tag : &widths.tree;
        if (width > *widest)
            *widest = width;
    }

    if (tree->sent_id.data) {
        buffer_add_string(out, "# sent_id = ");
        buffer_add_escaped(out, tree->sent_id);
        buffer_add_char(out, '\n');
    }
    buffer_add(out, nodes[0].label);
    for (uint32_t at = 1; at < tree->count; at++) {
        uint32_t parent = nodes[at].parent;
        if (nodes[at].kind == NODE_WORD) {
            add_word_columns(out, work, &nodes[at],
                             INDENT * nodes[parent].depth + cell_width(work, nodes[parent].label),
                             &widths);
            continue;
        }
        bool is_last = nodes[at].end == nodes[parent].end;
        buffer_add_char(out, '\n');
        buffer_add(out, (conllu_span){stem, stem_size[parent]});
        buffer_add_string(out, is_last ? "└─ " : "├─ ");
        buffer_add_escaped(out, nodes[at].label);
        conllu_span more = span_of(is_last ? "   " : "│  ");
        memcpy(stem + stem_size[parent], more.data, more.size);
        stem_size[at] = stem_size[parent] + more.size;
    }
    buffer_add_char(out, '\n');
    return work->text.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

/* Graphviz reads escapes and entities in a label, and takes no long string in one piece. */
static void add_dot_text(buffer *out, workspace *work, conllu_span text)
{
    enum { PIECE = 1000 };
    text = shown(work, text);
    for (size_t at = 0, piece = 0; at < text.size; at++, piece++) {
        char byte = text.data[at];
        if (piece >= PIECE && (byte & 0xc0) != 0x80) {
            buffer_add_string(out, "\" + \"");
            piece = 0;
        }
        if (byte == '"' || byte == '\\')
            buffer_add_char(out, '\\');
        buffer_add_char(out, byte);
        if (byte == '&')
            buffer_add_string(out, "amp;");
    }
}

static void add_dot_node(buffer *out, workspace *work, const phrase_tree *tree, uint32_t at)
{
    const phrase_node *node = &tree->nodes[at];
    buffer_printf(out, "  n%u [label=\"", at);
    add_dot_text(out, work, node->label);
    if (node->kind == NODE_WORD) {
        buffer_add_string(out, "\\n");
        add_dot_text(out, work, node->form);
    }
    buffer_add_string(out, node->kind == NODE_WORD        ? "\", shape=box, style=rounded];\n"
                           : node->kind == NODE_REMAINDER ? "\", fontcolor=gray40];\n"
                                                          : "\"];\n");
    if (at > 0)
        buffer_printf(out, "  n%u -> n%u%s;\n", node->parent, at,
                      node->kind == NODE_WORD        ? " [color=gray60, weight=100]"
                      : node->kind == NODE_REMAINDER ? " [penwidth=2]"
                                                     : "");
}

conllu_status view_dot(buffer *out, workspace *work, const phrase_tree *tree)
{
    const uint32_t *leaves = phrase_leaves(tree, work);
    if (!leaves)
        return CONLLU_NO_MEMORY;
    buffer_add_string(out, "digraph \"");
    add_dot_text(out, work, tree->sent_id);
    buffer_add_string(out, "\" {\n"
                           "  graph [nodesep=0.12, ranksep=0.22];\n"
                           "  node [shape=plaintext, fontname=\"sans-serif\", fontsize=12, "
                           "margin=\"0.07,0.04\", width=0, height=0];\n"
                           "  edge [dir=none];\n");
    for (uint32_t at = 0; at < tree->count; at++)
        add_dot_node(out, work, tree, at);
    /* Unseen edges hold the words in one row, in their own order, and their parents in another. */
    for (int row = 0; row < 2; row++) {
        buffer_add_string(out, "  { rank=same; edge [style=invis];");
        for (conllu_id id = 1; id <= tree->words; id++)
            buffer_printf(out, id > 1 ? " -> n%u" : " n%u",
                          row == 0 ? leaves[id] : tree->nodes[leaves[id]].parent);
        buffer_add_string(out, " }\n");
    }
    buffer_add_char(out, '}');
    return work->text.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}
