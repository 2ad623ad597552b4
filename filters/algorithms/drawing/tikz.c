/* An arc diagram for LaTeX's tikz-dependency package. */
#include "algorithms/drawing/draw.h"

#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"

static void add_length(buffer *out, const char *before, int64_t length)
{
    uint64_t hundredths = (uint64_t)(length < 0 ? -length : length) * 100 / LAYOUT_EM;
    buffer_add_string(out, before);
    buffer_add_string(out, length < 0 ? "-" : "");
    buffer_add_number(out, hundredths / 100);
    buffer_add_string(out, hundredths % 100 < 10 ? ".0" : ".");
    buffer_add_number(out, hundredths % 100);
    buffer_add_string(out, "em");
}

/* A row that is all blank is left out, unless it is the first, on which the arcs stand. */
static void add_words(buffer *out, const figure *f, const layout *l)
{
    buffer_add_string(out, "  \\begin{deptext}[row sep=.3ex");
    for (size_t row = 1; row < f->rows.count; row++)
        buffer_printf(out, ", row %zu/.style={font=\\scriptsize}", row + 1);
    buffer_add_string(out, "]\n");
    for (conllu_id id = 1; id <= f->count; id++) {
        buffer_add_string(out, "    ");
        tex_add_text(out, rows_at(&f->rows, id)[0]);
        if (id < f->count)
            add_length(out, " \\&[between origins, ",
                       l->words[id + 1].centre - l->words[id].centre);
        buffer_add_string(out, id < f->count ? "]\n" : " \\\\\n");
    }
    for (size_t row = 1; row < f->rows.count; row++) {
        if (row_is_blank(&f->rows, row))
            continue;
        for (conllu_id id = 1; id <= f->count; id++) {
            buffer_add_string(out, id > 1 ? " \\& " : "    ");
            tex_add_text(out, rows_at(&f->rows, id)[row]);
        }
        buffer_add_string(out, " \\\\\n");
    }
    buffer_add_string(out, "  \\end{deptext}\n");
    for (conllu_id id = 1; id <= f->count; id++)
        if (f->words[id].matches)
            buffer_printf(out, "  \\wordgroup[match]{1}{%u}{%u}{match%u}\n", id, id, id);
}

static void add_arc(buffer *out, const figure *f, const layout *l, conllu_id id)
{
    enum { TO_TOP_OF_WORD = 10 }; /* a root's height is measured from the word's centre */
    const figure_word *word = &f->words[id];
    const layout_word *placed = &l->words[id];
    int64_t height = placed->level * (int64_t)LAYOUT_LEVEL;
    if (word->head == 0) {
        add_length(out, "  \\deproot[edge height=", height + TO_TOP_OF_WORD);
    } else {
        int64_t start = placed->start - l->words[word->head].centre;
        int64_t shift = placed->label - (placed->start + placed->end) / 2;
        add_length(out, "  \\depedge[arc, edge height=", height);
        if (start != 0)
            add_length(out, ", edge start x offset=", start);
        if (placed->end != placed->centre)
            add_length(out, ", edge end x offset=", placed->end - placed->centre);
        if (shift != 0)
            add_length(out, ", label shift=", shift * 10 / 7); /* labels are scaled by .7 */
    }
    buffer_add_string(out, word->nonprojective ? ", nonprojective" : "");
    buffer_add_string(out, word->changed ? ", changed]{" : "]{");
    if (word->head != 0) {
        buffer_add_number(out, word->head);
        buffer_add_string(out, "}{");
    }
    buffer_add_number(out, id);
    buffer_add_string(out, "}{");
    tex_add_text(out, word->deprel);
    buffer_add_string(out, "}\n");
}

static void add_styles(buffer *out, const figure *f)
{
    bool nonprojective = false;
    bool changed = false;
    bool matches = false;
    for (conllu_id id = 1; id <= f->count; id++) {
        nonprojective |= f->words[id].nonprojective;
        changed |= f->words[id].changed;
        matches |= f->words[id].matches;
    }
    buffer_add_string(out, "  \\depstyle{arc}{rounded corners=3pt}\n");
    /* The package applies an edge's options three times, so a plain xshift would add up. */
    if (nonprojective)
        buffer_add_string(out,
                          "  \\tikzset{label shift/.store in=\\labelshift, label shift=0pt}\n"
                          "  \\depkeys{label style={xshift=\\labelshift}}\n"
                          "  \\depstyle{nonprojective}{edge style={red!80!black, densely dashed},"
                          " label style={draw=red!80!black, text=red!80!black}}\n");
    if (changed)
        buffer_add_string(out, "  \\depstyle{changed}{edge style={blue!70!black, thick},"
                               " label style={draw=blue!70!black, text=blue!70!black, thick}}\n");
    if (matches)
        buffer_add_string(out,
                          "  \\depstyle{match}{group style={fill=yellow!30, inner sep=0pt}}\n");
}

conllu_status draw_tikz(buffer *out, const figure *f, workspace *work)
{
    layout l;
    if (!layout_make(&l, f, work))
        return CONLLU_NO_MEMORY;
    script_add_comment(out, "% sent_id = ", f->sent_id);
    buffer_add_string(out, "\\begin{dependency}[edge slant=0pt, edge horizontal padding=0pt]\n");
    add_styles(out, f);
    add_words(out, f, &l);
    for (conllu_id id = 1; id <= f->count; id++)
        if (l.words[id].level > 0)
            add_arc(out, f, &l, id);
    buffer_add_string(out, "\\end{dependency}\n\n");
    return CONLLU_OK;
}
