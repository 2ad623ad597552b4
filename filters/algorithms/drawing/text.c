/* A tree for the terminal: a word a line. All arcs from one head share a vertical trunk. */
#include "algorithms/drawing/draw.h"

#include "algorithms/drawing/script.h"
#include "base/utf8.h"

/* So that one monstrous field does not pad every row. */
enum { WIDEST_COLUMN = 1000 };

typedef enum { PLAIN, NONPROJECTIVE, CHANGED, MATCHING, LOOKS } look;
typedef enum { TOP, MIDDLE, BOTTOM, ACROSS, ARROW, DOWN, STROKES } stroke;

static const char *const strokes[2][LOOKS][STROKES] = {
    {{"┌", "├", "└", "─", "►", "│"}, {"╒", "╞", "╘", "═", "►"}, {"┍", "┝", "┕", "━", "►"}},
    {{",", "+", "`", "-", ">", "|"}, {",", "+", "`", "=", ">"}, {",", "+", "`", "#", ">"}},
};
static const char *const colours[LOOKS] = {"\033[m", "\033[31m", "\033[1;34m", "\033[7m"};

/* Levels count from 1, leftwards from the words. A word with no dependents has level 0. */
typedef struct {
    conllu_id first;
    conllu_id last;
    uint32_t level;
} trunk;

typedef struct {
    buffer *out;
    const figure *figure;
    text_style style;
    look ink;
    trunk *trunks;               /* by head; that of the roots is the margin */
    conllu_id *ends;             /* by level: the last row of the latest trunk there */
    size_t columns[MOST_FIELDS]; /* the width for each of the figure's rows */
} canvas;

/* From the leaves up, each trunk goes just outside those that share a row with it. */
static bool place_trunks(canvas *c, workspace *work)
{
    conllu_id count = c->figure->count;
    uint32_t *taken = SCRATCH_ZEROED(work, uint32_t, (size_t)count + 1);
    if (!taken)
        return false;
    const conllu_id *order = conllu_tree_breadth_first(work->tree);
    uint32_t highest = 0;
    for (conllu_id i = count; i > 0; i--) {
        conllu_id head = order[i];
        size_t dependents;
        const conllu_id *ids = conllu_tree_children(work->tree, head, &dependents);
        if (dependents == 0)
            continue;
        trunk *t = &c->trunks[head];
        t->first = ids[0] < head ? ids[0] : head;
        t->last = ids[dependents - 1] > head ? ids[dependents - 1] : head;
        for (conllu_id row = t->first; row <= t->last; row++)
            t->level = taken[row] >= t->level ? taken[row] + 1 : t->level;
        for (conllu_id row = t->first; row <= t->last; row++)
            taken[row] = t->level;
        highest = t->level > highest ? t->level : highest;
    }
    c->trunks[0].level = highest + 1;
    return true;
}

static void dip(canvas *c, look ink)
{
    if (c->style.colour && ink != c->ink)
        buffer_add_string(c->out, colours[ink]);
    c->ink = ink;
}

static void add_stroke(canvas *c, look ink, stroke kind)
{
    dip(c, ink);
    for (const char *byte = strokes[c->style.ascii][ink][kind]; *byte; byte++)
        buffer_add_char(c->out, *byte);
}

static stroke junction(const trunk *t, conllu_id row)
{
    if (row == t->first)
        return TOP;
    return row == t->last ? BOTTOM : MIDDLE;
}

static look look_of(const figure_word *word)
{
    if (word->changed)
        return CHANGED;
    return word->nonprojective ? NONPROJECTIVE : PLAIN;
}

/* An arrow from the head's trunk to the word's own, and a line from there to the word. */
static void add_arcs(canvas *c, conllu_id id)
{
    const figure_word *word = &c->figure->words[id];
    const trunk *from = &c->trunks[word->head];
    const trunk *own = &c->trunks[id];
    uint32_t margin = c->trunks[0].level;
    c->ends[from->level] = from->last;
    c->ends[own->level] = own->last;
    for (uint32_t level = margin; level > 0; level--) {
        look ink = level > own->level ? look_of(word) : PLAIN;
        if (level < margin) {
            if (level == from->level || level == own->level)
                add_stroke(c, ink, junction(level == own->level ? own : from, id));
            else if (c->ends[level] > id)
                add_stroke(c, PLAIN, DOWN);
            else if (level < from->level)
                add_stroke(c, ink, ACROSS);
            else
                buffer_add_char(c->out, ' ');
        }
        if (level <= from->level)
            add_stroke(c, ink, level == own->level + 1 ? ARROW : ACROSS);
        else
            buffer_add_char(c->out, ' ');
    }
    dip(c, PLAIN);
    buffer_add_char(c->out, ' ');
}

/* A U+200E on each side keeps Arabic or Hebrew from turning its neighbours right to left. */
static void add_field(buffer *out, conllu_span text)
{
    script_directions directions = {0, 0};
    script_count_directions(text, &directions);
    conllu_span fence = span_of(directions.right_to_left > 0 ? "\u200e" : "");
    buffer_add(out, fence);
    buffer_add(out, text);
    buffer_add(out, fence);
}

/* Unlike the pictures, the default text shows an empty UPOS as "_". */
static conllu_span cell_of(const word_rows *rows, conllu_id id, size_t column)
{
    conllu_span cell = rows_at(rows, id)[column];
    return cell.size == 0 && rows->is_default ? span_of("_") : cell;
}

static void add_notes(buffer *out, const figure_word *word)
{
    if (word->nonprojective)
        buffer_add_string(out, "  (non-projective)");
    if (!word->changed)
        return;
    if (!word->other_deprel.data) {
        buffer_add_string(out, "  (new)");
        return;
    }
    buffer_add_string(out, "  (was ");
    if (word->other_head == CONLLU_NO_HEAD)
        buffer_add_char(out, '_');
    else
        buffer_add_number(out, word->other_head);
    buffer_add_char(out, ' ');
    add_field(out, word->other_deprel);
    buffer_add_char(out, ')');
}

static void add_row(canvas *c, conllu_id id)
{
    const figure_word *word = &c->figure->words[id];
    if (word->head != CONLLU_NO_HEAD)
        add_arcs(c, id);
    for (conllu_id power = 10; power <= c->figure->count; power *= 10)
        buffer_add_string(c->out, id < power ? " " : "");
    buffer_add_number(c->out, id);
    buffer_add_char(c->out, ' ');
    for (size_t i = 0; i < c->figure->rows.count; i++) {
        conllu_span cell = cell_of(&c->figure->rows, id, i);
        dip(c, word->matches && i == 0 ? MATCHING : PLAIN);
        add_field(c->out, cell);
        dip(c, PLAIN);
        for (size_t width = span_width(cell); width < c->columns[i]; width++)
            buffer_add_char(c->out, ' ');
        buffer_add_string(c->out, "  ");
    }
    dip(c, look_of(word));
    add_field(c->out, word->deprel);
    add_notes(c->out, word);
    dip(c, PLAIN);
    buffer_add_string(c->out, word->matches ? "  (matches)\n" : "\n");
}

static void widen(size_t *column, conllu_span text)
{
    size_t width = span_width(text);
    if (width > *column && width <= WIDEST_COLUMN)
        *column = width;
}

conllu_status draw_text(buffer *out, const figure *f, text_style style, workspace *work)
{
    canvas c = {.out = out,
                .figure = f,
                .style = style,
                .trunks = SCRATCH_ZEROED(work, trunk, (size_t)f->count + 1),
                .ends = SCRATCH_ZEROED(work, conllu_id, (size_t)f->count + 1)};
    if (!c.trunks || !c.ends || (f->words[1].head != CONLLU_NO_HEAD && !place_trunks(&c, work)))
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= f->count; id++)
        for (size_t i = 0; i < f->rows.count; i++)
            widen(&c.columns[i], cell_of(&f->rows, id, i));
    script_add_comment(out, "# sent_id = ", f->sent_id);
    script_add_comment(out, "# text = ", f->text);
    for (conllu_id id = 1; id <= f->count; id++)
        add_row(&c, id);
    buffer_add_char(out, '\n');
    return CONLLU_OK;
}
