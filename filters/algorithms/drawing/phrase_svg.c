/* An IC-fused tree in SVG. */
#include "algorithms/drawing/draw.h"

#include "algorithms/drawing/layout.h"

#include <stdlib.h>

enum {
    BASELINE = 12, /* of a label, from the top of its row */
    ROW = 17,
    LEAST_FALL = 13, /* of the lines between two rows */
    MOST_FALL = 90,
    LEAST_CROSSING_FALL = 30,
    RUN_PER_FALL = 8 /* so that long lines do not lie flat on each other */
};

typedef struct {
    buffer *out;
    const phrase_layout *layout;
    int64_t *tops;  /* by row */
    int64_t feet;   /* where a line turns towards a word that is not below its leaf */
    int64_t ground; /* where the lines to the words end */
} easel;

static int64_t x_of(const easel *e, uint32_t node)
{
    const phrase_place *places = e->layout->places;
    return SVG_MARGIN +
           (e->layout->right_to_left ? places[0].width - places[node].centre : places[node].centre);
}

static int64_t word_x(const easel *e, conllu_id id)
{
    return x_of(e, e->layout->above[id]);
}

static void make_room_for_run(int64_t *fall, int64_t run, int64_t least)
{
    int64_t needed = larger(llabs(run) / RUN_PER_FALL, least);
    *fall = larger(*fall, needed < MOST_FALL ? needed : MOST_FALL);
}

/* `tops` starts with zeros, and first takes the fall into each row. */
static void space_rows(easel *e, int64_t top)
{
    const phrase_layout *l = e->layout;
    int64_t last_fall = LEAST_FALL;
    for (uint32_t at = 1; at < l->tree->count; at++) {
        const phrase_node *node = &l->tree->nodes[at];
        if (node->kind != NODE_WORD)
            make_room_for_run(&e->tops[node->depth], x_of(e, at) - x_of(e, node->parent),
                              LEAST_FALL);
        else if (l->above[node->word] != at)
            make_room_for_run(&last_fall, 2 * (x_of(e, at) - word_x(e, node->word)),
                              LEAST_CROSSING_FALL);
    }
    e->tops[0] = top;
    for (uint32_t row = 1; row < l->rows; row++)
        e->tops[row] += e->tops[row - 1] + ROW;
    e->feet = e->tops[l->rows - 1] + ROW;
    e->ground = e->feet + last_fall;
}

/* The line down to this node. A remainder's is bold, all the way to its word. */
static void add_edge(const easel *e, uint32_t at)
{
    const phrase_layout *l = e->layout;
    const phrase_node *node = &l->tree->nodes[at];
    bool is_word = node->kind == NODE_WORD;
    bool bold = l->tree->nodes[is_word ? node->parent : at].kind == NODE_REMAINDER;
    bool crossing = is_word && l->above[node->word] != at;
    buffer_add_string(e->out, bold ? "<path class=\"edge remainder" : "<path class=\"edge");
    buffer_add_string(e->out, crossing ? " crossing\" stroke=\"" SVG_CROSSING_COLOUR : "");
    buffer_add_string(e->out, bold ? "\" stroke-width=\"2.5" : "");
    SVG_ADD(e->out, "\" d=\"M% %", x_of(e, node->parent), e->tops[node->depth - 1] + ROW);
    if (crossing)
        SVG_ADD(e->out, "V%", e->feet);
    SVG_ADD(e->out, "L% %\"/>\n", is_word ? word_x(e, node->word) : x_of(e, at),
            is_word ? e->ground : e->tops[node->depth]);
}

conllu_status draw_phrase_svg(buffer *out, phrase_tree *tree, const word_rows *rows, svg_page *page,
                              workspace *work)
{
    phrase_layout l;
    easel e = {.out = out, .layout = &l};
    if (!phrase_layout_make(&l, tree, rows, work) ||
        !(e.tops = SCRATCH_ZEROED(work, int64_t, l.rows)))
        return CONLLU_NO_MEMORY;
    space_rows(&e, svg_begin_figure(out, page, tree->sent_id) + SVG_MARGIN / 2);
    for (conllu_id id = 1; id <= tree->words; id++)
        svg_add_word(out, word_x(&e, id), e.ground, rows, id);
    for (uint32_t at = 0; at < tree->count; at++) {
        const phrase_node *node = &tree->nodes[at];
        if (node->kind == NODE_WORD)
            continue;
        svg_add_text(out, x_of(&e, at), e.tops[node->depth] + BASELINE,
                     node->kind == NODE_REMAINDER ? SVG_MUTED : "", node->label);
        buffer_add_char(out, '\n');
    }
    buffer_add_string(out, "<g fill=\"none\" stroke=\"#000\" stroke-linecap=\"round\">\n");
    for (uint32_t at = 1; at < tree->count; at++)
        add_edge(&e, at);
    buffer_add_string(out, "</g>\n");
    return svg_end_figure(out, page, l.places[0].width, svg_baseline(e.ground, rows->count - 1));
}
