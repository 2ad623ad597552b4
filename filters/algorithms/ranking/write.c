/* A ranking as a file of rules. */
#include "algorithms/ranking/ranking.h"

#include "base/utf8.h"

enum { COMMENT_COLUMN = 44, RANK_STEP = 10 };

/* Neighbours in the order can share a rank, unless the upper is on the right and the lower on the
 * left, which wins a tie. Returns the highest. */
static uint32_t number_ranks(const ranking *r, uint32_t *ranks)
{
    uint32_t rank = ranks[0] = 1;
    for (uint32_t place = 1; place < r->chosen_count; place++)
        ranks[place] = rank += r->candidates[r->chosen[place]].side == ON_RIGHT &&
                               r->candidates[r->chosen[place - 1]].side == ON_LEFT;
    return rank;
}

static void add_line(buffer *out, const ranking *r, const candidate *c, uint32_t rank)
{
    size_t start = out->size;
    buffer_printf(out, "%-6s", side_name(c->side));
    buffer_add(out, symbols_text(&r->patterns, c->label));
    if (c->level == LEVEL_NARROWED) {
        buffer_add_string(out, " with ");
        buffer_add(out, symbols_text(&r->patterns, c->dependent));
    }
    buffer_printf(out, " = %u", rank);
    uint64_t words = 0;
    const examples *e = r->examples;
    for (size_t at = 0; at < c->families.count; at++) {
        const family *f = &e->families[c->families.items[at]];
        for (size_t i = 0; i < family_size(f); i++)
            words += r->states[e->members[f->members + i].kind].winner == c;
    }
    size_t width = span_width(span_from(buffer_span(out), start));
    buffer_printf(out, "%*s # %ju\n", width < COMMENT_COLUMN ? (int)(COMMENT_COLUMN - width) : 0,
                  "", (uintmax_t)words);
}

static void add_item(buffer *out, conllu_span label)
{
    if (!span_ends(buffer_span(out), "["))
        buffer_add_char(out, ' ');
    buffer_add(out, label);
}

static void add_sets(buffer *out, const ranking *r)
{
    const examples *e = r->examples;
    buffer_add_string(out, "\n# Neighbouring siblings with the same one of these labels are split "
                           "off together.\n");
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++) {
        buffer_printf(out, "tie-%s = [", side_name(side));
        for (const candidate *c = r->candidates; c < r->candidates + r->candidate_count; c++)
            if (c->tied && c->side == side)
                add_item(out, symbols_text(&r->patterns, c->label));
        buffer_add_string(out, "]\n");
    }
    buffer_add_string(out, "\n# These are split off last, whatever their place.\nlast = [");
    for (uint32_t label = 0; e->last && label < e->labels.count; label++)
        if (e->last[label])
            add_item(out, symbols_text(&e->labels, label));
    buffer_add_string(out, "]\n");
}

/* The sets come last, so that a file that is cut off anywhere is refused. */
void ranking_add_rules(buffer *out, const ranking *r)
{
    uint32_t ranks[RANKING_MOST_LINES];
    uint32_t step = number_ranks(r, ranks) * RANK_STEP <= RANKS_HIGHEST ? RANK_STEP : 1;
    buffer_add_string(
        out,
        "# The side of a head that holds the higher rank loses its outermost dependent, the\n"
        "# left on a tie. The most specific line ranks a word: \"a with b\" is an a that has a\n"
        "# dependent b, a:* is a with its subtypes, and * is any other label.\n"
        "# After each line stands the number of words that it ranked in learning.\n");
    for (uint32_t place = r->chosen_count; place-- > 0;)
        add_line(out, r, &r->candidates[r->chosen[place]], ranks[place] * step);
    add_sets(out, r);
}
