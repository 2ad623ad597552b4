/* The layout of an IC-fused tree. */
#include "algorithms/drawing/layout.h"

#include "algorithms/drawing/script.h"

enum { PADDING = 5 }; /* on each side of a text */

/* Put the children's boxes side by side, and widen the whole where the label needs it. For now,
 * `left` is measured in the parent's box, and `centre` in the node's own. */
static void fit_box(const phrase_tree *tree, phrase_place *places, uint32_t at)
{
    const phrase_node *nodes = tree->nodes;
    int64_t width = 0;
    int64_t last_centre = 0;
    for (uint32_t child = at + 1; child < nodes[at].end; child = nodes[child].end) {
        places[child].left = width;
        last_centre = width + places[child].centre;
        width += places[child].width;
    }
    int64_t centre = (places[at + 1].centre + last_centre) / 2;
    int64_t half = script_guess_width(nodes[at].label) * LAYOUT_SMALL_EM / 200 + PADDING;
    int64_t margin = larger(half - centre, 0);
    for (uint32_t child = at + 1; child < nodes[at].end; child = nodes[child].end)
        places[child].left += margin;
    places[at].centre = margin + centre;
    places[at].width = margin + larger(width, centre + half);
}

bool phrase_layout_make(phrase_layout *l, phrase_tree *tree, const word_rows *rows, workspace *work)
{
    const phrase_node *nodes = tree->nodes;
    uint32_t *above = SCRATCH(work, uint32_t, tree->words + 1);
    phrase_place *places = SCRATCH_ZEROED(work, phrase_place, tree->count);
    *l = (phrase_layout){tree, phrase_leaves(tree, work),   above, places,
                         0,    rows_run_right_to_left(rows)};
    if (!l->words || !above || !places || !script_make_visible(&tree->sent_id, work))
        return false;

    conllu_id id = tree->words;
    for (uint32_t at = tree->count; at-- > 0;) {
        if (nodes[at].kind != NODE_WORD) {
            if (!script_make_visible(&tree->nodes[at].label, work))
                return false;
            fit_box(tree, places, at);
            continue;
        }
        places[at].centre = rows_width(rows, id) / 200 + PADDING;
        places[at].width = 2 * places[at].centre;
        above[id--] = at;
    }

    for (uint32_t at = 1; at < tree->count; at++) {
        places[at].left += places[nodes[at].parent].left;
        places[at].centre += places[at].left;
        l->rows = nodes[at].depth > l->rows ? nodes[at].depth : l->rows;
    }
    return true;
}
