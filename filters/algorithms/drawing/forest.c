/* An IC-fused tree for LaTeX's forest package, which spaces the nodes, as it knows the font. Of the
 * layout, this takes only which word stands below which leaf, and the direction. */
#include "algorithms/drawing/draw.h"

#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"

enum { MOST_INDENT = 30, LEAST_FALL = 3, MOST_FALL = 8 };

/* In em: the farther a word is from its leaf, the more room its line needs to fall. */
static unsigned crossing_fall(const phrase_layout *l)
{
    unsigned fall = LEAST_FALL;
    for (conllu_id id = 1; id <= l->tree->words; id++) {
        conllu_id above = l->tree->nodes[l->above[id]].word;
        unsigned distance = above > id ? above - id : id - above;
        fall = distance > fall ? distance : fall;
    }
    return fall < MOST_FALL ? fall : MOST_FALL;
}

static void add_styles(buffer *out, const phrase_layout *l, bool continuous)
{
    buffer_printf(out,
                  "  for tree={font=\\footnotesize\\strut, inner sep=1pt, s sep=.6em, l=0pt, "
                  "l sep=1.1em,\n"
                  "    parent anchor=south, child anchor=north, fit=band%s},\n",
                  l->right_to_left ? ", reversed" : "");
    buffer_add_string(out, "  bold/.style={edge={line width=1.2pt, line cap=round}},\n"
                           "  remainder/.style={bold, text=black!65},\n"
                           "  word/.style={tier=word, font=\\strut, l sep=0pt},\n"
                           "  tag/.style={tier=tag, no edge, font=\\scriptsize, text=black!65},\n");
    if (!continuous)
        buffer_printf(out, "  foot/.style={tier=foot, coordinate, l sep=%uem},\n",
                      crossing_fall(l));
}

/* In braces, a comma or an equals sign is text. */
static void open_node(buffer *out, conllu_span text)
{
    buffer_add_string(out, "[{");
    tex_add_text(out, text);
    buffer_add_char(out, '}');
}

static bool is_head_word(const phrase_tree *tree, uint32_t at)
{
    return tree->nodes[tree->nodes[at].parent].kind == NODE_REMAINDER;
}

/* In a discontinuous tree a leaf's line ends at a foot, from where it is drawn on afterwards. */
static void add_word(buffer *out, const phrase_layout *l, const word_rows *rows, conllu_id id,
                     bool continuous)
{
    const conllu_span *cells = rows_at(rows, id);
    size_t count = rows->count;
    while (count > 1 && cells[count - 1].size == 0)
        count--;
    const char *weight = is_head_word(l->tree, l->above[id]) ? ", bold" : "";
    buffer_add_char(out, ' ');
    if (!continuous)
        buffer_printf(out, "[, foot%s, name=f%u ", weight, l->tree->nodes[l->above[id]].word);
    open_node(out, cells[0]);
    if (continuous)
        buffer_printf(out, ", word%s", weight);
    else
        buffer_printf(out, ", word, no edge, name=w%u", id);
    for (size_t row = 1; row < count; row++) {
        buffer_add_char(out, ' ');
        open_node(out, cells[row]);
        buffer_add_string(out, ", tag");
        if (rows->count > 2)
            buffer_printf(out, ", tier=row%zu, l sep=2pt", row + 1);
    }
    for (size_t row = 1; row < count; row++)
        buffer_add_char(out, ']');
    buffer_add_string(out, continuous ? "" : "]");
}

static void add_last_lines(buffer *out, const phrase_layout *l)
{
    for (conllu_id id = 1; id <= l->tree->words; id++)
        buffer_printf(out, "  \\draw[line cap=round%s%s] (f%u) -- (w%u.north);\n",
                      is_head_word(l->tree, l->words[id]) ? ", line width=1.2pt" : "",
                      l->above[id] != l->words[id] ? ", red!80!black" : "", id, id);
}

conllu_status draw_forest(buffer *out, phrase_tree *tree, const word_rows *rows, workspace *work)
{
    phrase_layout l;
    if (!phrase_layout_make(&l, tree, rows, work))
        return CONLLU_NO_MEMORY;
    bool continuous = phrase_is_continuous(tree);
    script_add_comment(out, "% sent_id = ", tree->sent_id);
    buffer_add_string(out, "\\begin{forest}\n");
    add_styles(out, &l, continuous);
    conllu_id id = 0;
    for (uint32_t at = 0; at < tree->count; at++) {
        const phrase_node *node = &tree->nodes[at];
        uint32_t indent = node->depth < MOST_INDENT ? node->depth : MOST_INDENT;
        if (node->kind == NODE_WORD) {
            add_word(out, &l, rows, ++id, continuous);
        } else {
            buffer_printf(out, "%s%*s", at > 0 ? "\n" : "", 2 * (int)(indent + 1), "");
            open_node(out, node->label);
            buffer_add_string(out, node->kind == NODE_REMAINDER ? ", remainder" : "");
        }
        for (uint32_t closed = phrase_closed(tree, at); closed > 0; closed--)
            buffer_add_char(out, ']');
    }
    buffer_add_char(out, '\n');
    if (!continuous)
        add_last_lines(out, &l);
    buffer_add_string(out, "\\end{forest}\n\n");
    return CONLLU_OK;
}
