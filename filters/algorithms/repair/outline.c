#include "algorithms/repair/outline.h"

#include "algorithms/repair/lines.h"

enum { MOST_ROWS_LOST = 2 }; /* how many rows a stray blank line may have replaced */

static bool is_stop(conllu_span form)
{
    static const char *const stops[] = {".", "!", "?", "...", "。", "！", "？", "।", "؟", NULL};
    return span_is_any(form, stops);
}

static void add_head(outline *o, const conllu_layout *columns, conllu_span row)
{
    conllu_span text = line_field(columns, row, CONLLU_HEAD);
    node_id head = read_id(text);
    bool zero = head.shape == ID_NUMBER && head.major == 0;
    o->headed |= !is_unspecified(text);
    /* If words count from 0, HEAD 0 under one of UD's other relations is the first word. */
    if (!o->rooted) {
        conllu_span deprel = line_field(columns, row, CONLLU_DEPREL);
        o->rooted = is_root_label(deprel) ||
                    ((zero || is_negative(text)) && grammar_deprel(deprel) != LABEL_FINE);
    }
    if (head.shape != ID_NUMBER || zero)
        return;
    o->lowest_head = head.major < o->lowest_head ? head.major : o->lowest_head;
    o->highest_head = head.major > o->highest_head ? head.major : o->highest_head;
}

static void add_id(outline *o, node_id id)
{
    if (o->first == NO_ID && id.shape != ID_BAD)
        o->first = id.major + (id.shape == ID_DECIMAL);
    if (id.shape != ID_NUMBER)
        return;
    if (o->last != NO_ID && o->second == NO_ID)
        o->second = id.major;
    o->last = id.major;
}

static void add_opening(outline *o, line_kind kind, conllu_span line)
{
    conllu_span value;
    comment_kind key = span_starts(line, "#") ? grammar_comment(line, &value) : COMMENT_OTHER;
    o->commented |= kind == LINE_COMMENT || kind == LINE_OPENING_TAG;
    o->named |= key == COMMENT_SENT_ID || key == COMMENT_TEXT;
    o->has_prose |= kind == LINE_PROSE || kind == LINE_NUMBER;
    o->has_tags |= kind == LINE_OPENING_TAG || kind == LINE_CLOSING_TAG;
    o->only_closes &= kind == LINE_CLOSING_TAG;
}

/* The ID of the first word among these lines, or NO_ID. */
static uint32_t first_word(const conllu_layout *columns, conllu_span text)
{
    for (conllu_span line; conllu_take_line(&text, &line);) {
        node_id id = read_id(line_field(columns, line, CONLLU_ID));
        if (id.shape == ID_NUMBER && line_kind_of(columns, line) >= LINE_NUMBER)
            return id.major;
    }
    return NO_ID;
}

/* Does this row start a sentence with ID 0? In 1 2 0 4, the 0 is only a slip. The excerpt has no
 * later word 1, since the reader cuts before each. */
static bool restarts_at_zero(const conllu_layout *columns, conllu_span row, conllu_span rest,
                             bool closed)
{
    node_id id = read_id(line_field(columns, row, CONLLU_ID));
    if (id.major != 0 || (id.shape != ID_NUMBER && id.shape != ID_RANGE))
        return false;
    uint32_t next = first_word(columns, rest);
    return next == 0 ||
           (next == NO_ID && (!closed || is_root_label(line_field(columns, row, CONLLU_DEPREL))));
}

/* The offset at which a second sentence starts in the excerpt, or its size. Where a blank line is
 * missing, the reader cuts before the next word 1 and its comments. A tag, prose or a word 0 above
 * that word is then left at the end of the wrong sentence. */
static size_t find_next_sentence(const conllu_layout *columns, const excerpt *p)
{
    size_t opening = p->text.size; /* the first comment or opening tag since the last row */
    bool after_words = false;
    bool after_closing = false;
    bool strange = false;
    for (conllu_span rest = p->text, line; conllu_take_line(&rest, &line);) {
        line_kind kind = line_kind_of(columns, line);
        size_t here = (size_t)(line.data - p->text.data);
        if (after_words && (kind == LINE_ROW ? restarts_at_zero(columns, line, rest, p->closed)
                                             : kind == LINE_OPENING_TAG && after_closing))
            return opening < here ? opening : here;
        if (kind == LINE_ROW) {
            after_words |= read_id(line_field(columns, line, CONLLU_ID)).shape <= ID_NUMBER;
            after_closing = strange = false;
            opening = p->text.size;
        } else if (after_words && (kind == LINE_COMMENT || kind == LINE_OPENING_TAG)) {
            opening = opening < here ? opening : here;
        }
        after_closing |= kind == LINE_CLOSING_TAG;
        strange |= opening <= here && kind != LINE_COMMENT;
    }
    return strange && !p->closed ? opening : p->text.size;
}

static conllu_span last_line(conllu_span text)
{
    while (span_ends(text, "\n"))
        text.size--;
    size_t start = text.size;
    while (start > 0 && text.data[start - 1] != '\n')
        start--;
    return span_from(text, start);
}

outline outline_of(const excerpt *p)
{
    conllu_layout columns = layout_named(p->columns);
    outline o = {
        NO_ID, NO_ID, NO_ID, NO_ID, .lone_id = NO_ID, .only_closes = true, .next = p->text.size};
    if (p->words == 0 && !p->error.hopeless && !p->in_sequence)
        o.next = find_next_sentence(&columns, p);
    conllu_span text = span_before(p->text, o.next);
    for (conllu_span rest = text, line; conllu_take_line(&rest, &line);) {
        line_kind kind = line_kind_of(&columns, line);
        uint32_t lone_id = o.lone_id;
        if (kind != LINE_BLANK)
            o.lone_id = kind == LINE_NUMBER ? read_id(line).major : NO_ID;
        if (kind != LINE_ROW && kind != LINE_BLANK && !o.has_rows)
            add_opening(&o, kind, line);
        if (kind == LINE_NUMBER && (o.has_rows || line.data == text.data))
            add_id(&o, read_id(line));
        if (kind != LINE_ROW)
            continue;
        bool indented = line.data[0] == '\t' || line.data[0] == ' ';
        o.starts_in_row |= indented && line.data == text.data;
        if (indented && o.first == NO_ID)
            o.first = o.last = lone_id;
        o.has_rows = true;
        o.only_closes = false;
        if (p->words > 0) /* the reader has found a tree, so the other rows are known */
            break;
        node_id id = read_id(line_field(&columns, line, CONLLU_ID));
        add_id(&o, id);
        if (id.shape == ID_NUMBER)
            add_head(&o, &columns, line);
    }
    if (p->words > 0) {
        o.first = o.lowest_head = 1;
        o.second = p->words > 1 ? 2 : NO_ID;
        o.last = p->words;
        o.headed = o.rooted = true;
    }
    o.ends_in_stop = o.has_rows && is_stop(line_field(&columns, last_line(text), CONLLU_FORM));
    return o;
}

void outline_extend(outline *before, const outline *after)
{
    before->first = before->first != NO_ID ? before->first : after->first;
    before->last = after->last != NO_ID ? after->last : before->last;
    if (after->highest_head > before->highest_head)
        before->highest_head = after->highest_head;
    before->headed |= after->headed;
    before->rooted |= after->rooted;
    before->commented |= after->commented;
    before->named |= after->named;
    before->has_prose |= after->has_prose;
    before->has_tags |= after->has_tags;
    before->ends_in_stop = after->ends_in_stop;
    before->lone_id = after->lone_id;
}

/* Is the ID 1 at which the reader cut only a slip, as in 1 2 1 4 or 1 1 2? */
static bool has_stray_one(const outline *before, const outline *after)
{
    if (after->commented || after->first != 1)
        return false;
    if (after->second == before->last + 2)
        return true;
    if (!before->headed || !after->headed)
        return false;
    if (after->second == NO_ID)
        return before->rooted ? !after->rooted : before->highest_head == before->last + 1;
    return before->last == 1 && !before->rooted;
}

bool outline_continues(const outline *before, const outline *after, bool apart)
{
    if (outline_mends_row(before, after))
        return true;
    if (before->first == NO_ID || after->first == NO_ID)
        return false;
    if (before->last == NO_ID) /* a range or an empty node, and no word yet */
        return !after->commented;
    if (after->first <= before->last)
        return !apart && has_stray_one(before, after);

    bool both_rooted = before->rooted && after->rooted;
    bool counts_on = after->second == NO_ID || after->second == after->first + 1;
    bool follows = after->first == before->last + 1;
    bool reaches = before->highest_head > before->last && before->highest_head <= after->last;
    bool linked =
        reaches || after->lowest_head < after->first || (before->named && !after->commented);
    if (after->named)
        return follows && reaches && !both_rooted;
    if (before->last == 0 && follows)
        return !apart || !both_rooted;
    /* Some files number their words straight through. */
    if (both_rooted)
        return follows && counts_on && linked;
    if (!before->headed && !after->headed)
        return follows && (before->commented || !before->ends_in_stop || after->last == NO_ID);
    return follows || (counts_on && linked && after->first <= before->last + 1 + MOST_ROWS_LOST);
}

bool outline_surely_restarts(const outline *before, const outline *after, bool apart)
{
    return before->last != NO_ID && after->first <= before->last && !after->starts_in_row &&
           (apart || after->commented);
}
