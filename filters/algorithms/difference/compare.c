/* The differences between two versions of one sentence. */
#include "algorithms/difference/difference.h"

#include "base/columns.h"

/* How far on a comment is looked for among the other side's. */
enum { COMMENT_WINDOW = 64 };

typedef struct {
    const comparison *how;
    const conllu_sentence *const *pair;
    size_t line[SIDES];
    conllu_id words[SIDES]; /* passed so far */
} cursor;

static bool is_wanted(const cursor *c, conllu_span column)
{
    return !c->how->columns || list_has_any_case(span_of(c->how->columns), ',', column);
}

static bool has_line(const cursor *c, size_t side, size_t ahead)
{
    return c->line[side] + ahead < conllu_sentence_lines(c->pair[side]);
}

static conllu_kind kind(const cursor *c, size_t side, size_t ahead)
{
    return conllu_line_kind(c->pair[side], c->line[side] + ahead);
}

static bool at_comment(const cursor *c, size_t side, size_t ahead)
{
    return has_line(c, side, ahead) && kind(c, side, ahead) == CONLLU_KIND_COMMENT;
}

static conllu_span text(const cursor *c, size_t side, size_t ahead)
{
    return conllu_line_text(c->pair[side], c->line[side] + ahead);
}

static void advance(cursor *c, size_t side)
{
    c->words[side] += kind(c, side, 0) == CONLLU_KIND_WORD;
    c->line[side]++;
}

static void compare_values(const cursor *c, conllu_span what, bool is_column, conllu_span a,
                           conllu_span b)
{
    if (!span_equal(a, b) && is_wanted(c, what))
        c->how->report(
            c->how->context,
            &(difference){
                what, is_column, {c->line[SIDE_A], c->line[SIDE_B]}, {true, true}, {a, b}});
}

static bool find_field(const cursor *c, size_t side, const char *name, conllu_span *field)
{
    conllu_span fields = text(c, side, 0);
    for (size_t position = 0; span_split(&fields, '\t', field); position++)
        if (strcmp(heading_at(c->pair[side], position).name, name) == 0)
            return true;
    *field = span_of("_");
    return false;
}

/* Columns are matched by name, and one that a side lacks counts as "_". */
static void compare_added_columns(const cursor *c, size_t side)
{
    if (conllu_sentence_columns(c->pair[side]).size == 0)
        return;
    conllu_span fields = text(c, side, 0);
    conllu_span values[SIDES];
    for (size_t position = 0; span_split(&fields, '\t', &values[side]); position++) {
        column_heading heading = heading_at(c->pair[side], position);
        if (heading.column == OTHER_COLUMN &&
            (!find_field(c, !side, heading.name, &values[!side]) || side == SIDE_A))
            compare_values(c, span_of(heading.name), true, values[SIDE_A], values[SIDE_B]);
    }
}

/* Where both have the same columns, two may even have the same name. */
static void compare_added_by_position(const cursor *c)
{
    conllu_span fields[SIDES] = {text(c, SIDE_A, 0), text(c, SIDE_B, 0)};
    for (size_t position = 0; fields[SIDE_A].data || fields[SIDE_B].data; position++) {
        conllu_span values[SIDES] = {span_of("_"), span_of("_")};
        for (size_t side = 0; side < SIDES; side++)
            span_split(&fields[side], '\t', &values[side]);
        if (span_equal(values[SIDE_A], values[SIDE_B]))
            continue;
        column_heading heading = heading_at(c->pair[SIDE_A], position);
        if (heading.column == OTHER_COLUMN)
            compare_values(c, span_of(heading.name), true, values[SIDE_A], values[SIDE_B]);
    }
}

static void compare_fields(const cursor *c, bool alike)
{
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++)
        compare_values(c, span_of(conllu_column_name(column)), true,
                       conllu_line_field(c->pair[SIDE_A], c->line[SIDE_A], column),
                       conllu_line_field(c->pair[SIDE_B], c->line[SIDE_B], column));
    if (!alike) {
        compare_added_columns(c, SIDE_A);
        compare_added_columns(c, SIDE_B);
    } else if (conllu_sentence_columns(c->pair[SIDE_A]).size > 0) {
        compare_added_by_position(c);
    }
}

static void report_lone_line(const cursor *c, size_t side)
{
    static const char *const names[] = {[CONLLU_KIND_WORD] = "word",
                                        [CONLLU_KIND_RANGE] = "range",
                                        [CONLLU_KIND_EMPTY_NODE] = "empty_node",
                                        [CONLLU_KIND_COMMENT] = "comment"};
    conllu_kind lone = kind(c, side, 0);
    bool comment = lone == CONLLU_KIND_COMMENT;
    if (lone != CONLLU_KIND_WORD && !is_wanted(c, span_of(comment ? "comment" : "ID")))
        return;
    difference found = {.what = span_of(names[lone]), .line = {c->line[SIDE_A], c->line[SIDE_B]}};
    found.present[side] = true;
    found.value[side] =
        comment ? text(c, side, 0) : conllu_line_field(c->pair[side], c->line[side], CONLLU_FORM);
    c->how->report(c->how->context, &found);
}

static conllu_span comment_key(conllu_span comment)
{
    return span_before(comment, span_find(comment, '='));
}

/* Does the other side's run of comments hold this side's comment further on? */
static bool comes_later(const cursor *c, size_t side)
{
    for (size_t ahead = 1; ahead < COMMENT_WINDOW && at_comment(c, !side, ahead); ahead++)
        if (span_equal(comment_key(text(c, side, 0)), comment_key(text(c, !side, ahead))))
            return true;
    return false;
}

/* Lines come in this order: a word's range, the word, its empty nodes. */
static uint64_t rank(const cursor *c, size_t side)
{
    if (!has_line(c, side, 0))
        return UINT64_MAX;
    conllu_kind next = kind(c, side, 0);
    return 3 * (uint64_t)c->words[side] +
           (next == CONLLU_KIND_WORD ? 2 : next == CONLLU_KIND_RANGE);
}

/* The side whose next line has no counterpart, or SIDES. */
static size_t lone_side(const cursor *c)
{
    if (at_comment(c, SIDE_A, 0) && at_comment(c, SIDE_B, 0)) {
        if (span_equal(comment_key(text(c, SIDE_A, 0)), comment_key(text(c, SIDE_B, 0))))
            return SIDES;
        return comes_later(c, SIDE_B) ? SIDE_A : comes_later(c, SIDE_A) ? SIDE_B : SIDES;
    }
    if (at_comment(c, SIDE_A, 0) || at_comment(c, SIDE_B, 0))
        return at_comment(c, SIDE_A, 0) ? SIDE_A : SIDE_B;
    uint64_t a = rank(c, SIDE_A);
    uint64_t b = rank(c, SIDE_B);
    return a < b ? SIDE_A : b < a ? SIDE_B : SIDES;
}

void compare_sentences(const comparison *how, const conllu_sentence *const pair[SIDES])
{
    cursor c = {.how = how, .pair = pair};
    bool alike =
        span_equal(conllu_sentence_columns(pair[SIDE_A]), conllu_sentence_columns(pair[SIDE_B]));
    if (alike &&
        span_equal(conllu_sentence_source(pair[SIDE_A]), conllu_sentence_source(pair[SIDE_B])))
        return;
    while (has_line(&c, SIDE_A, 0) || has_line(&c, SIDE_B, 0)) {
        size_t lone = lone_side(&c);
        if (lone != SIDES) {
            report_lone_line(&c, lone);
            advance(&c, lone);
            continue;
        }
        if (at_comment(&c, SIDE_A, 0))
            compare_values(&c, span_of("comment"), false, text(&c, SIDE_A, 0), text(&c, SIDE_B, 0));
        else if (!alike || !span_equal(text(&c, SIDE_A, 0), text(&c, SIDE_B, 0)))
            compare_fields(&c, alike);
        advance(&c, SIDE_A);
        advance(&c, SIDE_B);
    }
}
