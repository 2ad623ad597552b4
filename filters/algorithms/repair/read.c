/* Makes a draft of an excerpt. Each line becomes a row, a comment or part of one, or is dropped. */
#include "algorithms/repair/draft.h"

typedef struct {
    draft *d;
    conllu_span rest;
    uint64_t line;      /* the number of the line taken last */
    uint64_t blank;     /* the first of the blank lines just passed, or 0 */
    bool after_comment; /* the last line that was not blank was a comment */
    size_t carried;     /* how many comments are known to be from earlier paragraphs */
    uint64_t prose;     /* the number of the first line of prose, or 0 */
} reading;

static void add_comment(reading *r, conllu_span text)
{
    draft *d = r->d;
    bool stays = d->row_count > 0 && !draft_may(d, REPAIR_COMMENTS);
    if (d->row_count > 0 && !stays)
        draft_note(d, REPAIR_COMMENTS, r->line, "moved the comment above the words");
    draft_add_comment(d, d->comment_count,
                      (draft_comment){text, r->line, stays ? AMONG_WORDS : LEADING});
}

static void make_comment(reading *r, conllu_span text)
{
    draft *d = r->d;
    buffer_add_string(draft_new_text(d), "# ");
    buffer_add(&d->work->text, text);
    draft_add_comment(d, d->comment_count, (draft_comment){draft_copy_text(d), r->line, LEADING});
    draft_note(d, REPAIR_COMMENTS, r->line, "made a comment of '%s'", quoted(text).text);
}

static bool has_lost_its_hash(conllu_span text)
{
    static const char *const keys[] = {"sent_id",   "text",   "text_en",   "newdoc",
                                       "newdoc id", "newpar", "newpar id", NULL};
    return span_is_any(unicode_trim(span_before(text, span_find(text, '=')), SPACE_UNICODE),
                       keys) &&
           (span_find(text, '=') < text.size || span_starts(text, "new"));
}

/* Take the next line that is not blank, if it is prose that continues a comment. */
static bool take_more_prose(reading *r, conllu_span *text)
{
    reading ahead = *r;
    line_kind kind = LINE_BLANK;
    for (; kind == LINE_BLANK && conllu_take_line(&ahead.rest, text); ahead.line++)
        kind = line_kind_of(&r->d->columns, *text);
    if (kind != LINE_PROSE || has_lost_its_hash(*text))
        return false;
    *r = ahead;
    return true;
}

static void continue_comment(reading *r, conllu_span text)
{
    draft *d = r->d;
    draft_comment *comment = &d->comments[d->comment_count - 1];
    draft_note(d, REPAIR_COMMENTS, r->line, "joined '%s' to the comment above", quoted(text).text);
    buffer *joined = draft_new_text(d);
    buffer_add(joined, unicode_trim_end(comment->text, SPACE_UNICODE));
    do {
        buffer_add_char(joined, ' ');
        buffer_add(joined, unicode_trim(text, SPACE_UNICODE));
    } while (take_more_prose(r, &text));
    comment->text = draft_copy_text(d);
}

static conllu_status read_stray_line(reading *r, line_kind kind, conllu_span text)
{
    draft *d = r->d;
    bool tag = kind == LINE_OPENING_TAG || kind == LINE_CLOSING_TAG;
    if (!tag && d->row_count > 0 && !r->after_comment)
        return refuse_line(d, r->line, "the columns of this line cannot be told apart");
    if (!draft_may(d, REPAIR_COMMENTS))
        return draft_refuse(d, REPAIR_COMMENTS, r->line,
                            "the line is neither a word nor a comment");
    if (!tag && r->prose == 0)
        r->prose = r->line;
    if (!tag && r->after_comment && !has_lost_its_hash(text))
        continue_comment(r, text);
    else
        make_comment(r, unicode_trim(text, SPACE_UNICODE));
    return CONLLU_OK;
}

/* Read a row whose token is a line break or a tab: an ID, then white space with line breaks or too
 * many tabs in it, then the other columns. False if the line starts no such row. */
static bool read_broken_row(reading *r, line_kind kind, conllu_span text)
{
    draft *d = r->d;
    conllu_span id = span_before(text, span_find(text, '\t'));
    conllu_span after = span_from(text, id.size);
    reading ahead = *r;
    if (kind == LINE_ROW && (after.size < 2 || !unicode_space(span_from(after, 1), SPACE_UNICODE) ||
                             span_count(text, '\t') < d->columns.width))
        return false;
    for (; unicode_trim_start(after, SPACE_UNICODE).size == 0; ahead.line++)
        if (!conllu_take_line(&ahead.rest, &after))
            return false;
    if (!draft_may(d, REPAIR_WHITESPACE) || !draft_may(d, REPAIR_IDS) ||
        grammar_id(id).shape != ID_NUMBER || !unicode_space(after, SPACE_UNICODE) ||
        !read_space_row(d, id, after, r->line))
        return false;
    *r = ahead;
    return true;
}

static void follow_blank_line(reading *r, bool continues_comment)
{
    draft *d = r->d;
    if (r->blank > 0 && d->row_count > 0)
        draft_note(d, REPAIR_WHITESPACE, r->blank, "took out a blank line inside the sentence");
    for (; r->blank > 0 && d->row_count == 0 && !continues_comment && r->carried < d->comment_count;
         r->carried++)
        d->comments[r->carried].place = CARRIED;
    r->blank = 0;
}

static conllu_status read_line(reading *r, conllu_span text)
{
    draft *d = r->d;
    line_kind kind = line_kind_of(&d->columns, text);
    conllu_span bare = unicode_trim_start(text, SPACE_UNICODE);
    bool indented = kind <= LINE_COMMENT && bare.size < text.size;
    if (indented && !draft_may(d, REPAIR_WHITESPACE))
        return draft_refuse(d, REPAIR_WHITESPACE, r->line, "the line starts with white space");
    if (indented)
        draft_note(d, REPAIR_WHITESPACE, r->line,
                   bare.size > 0 ? "took the indent off the comment" : "took out a line of spaces");
    if (text.size == 0 && r->blank == 0)
        r->blank = r->line;
    if (kind == LINE_BLANK)
        return CONLLU_OK;
    follow_blank_line(r, kind == LINE_PROSE);

    conllu_status status = CONLLU_OK;
    size_t rows = d->row_count;
    if (kind == LINE_COMMENT)
        add_comment(r, bare);
    else if (kind < LINE_NUMBER || !read_broken_row(r, kind, text))
        status = kind == LINE_ROW ? read_row(d, text, r->line) : read_stray_line(r, kind, text);
    r->after_comment = d->row_count == rows && kind != LINE_OPENING_TAG && kind != LINE_CLOSING_TAG;
    return workspace_failed(d->work) ? CONLLU_NO_MEMORY : status;
}

/* Prose above the rows counts as a comment only if it cannot be the missing first rows. */
static bool starts_at_its_start(const draft *d)
{
    return d->row_count > 0 && draft_id(d, &d->rows[0], CONLLU_ID).major <= 1;
}

typedef struct {
    size_t filled;
    size_t rows;    /* an upper bound */
    uint64_t prose; /* the number of the first line of prose, or 0 */
    uint64_t tag;
} line_counts;

static line_counts count_lines(const draft *d, conllu_span text)
{
    line_counts seen = {0};
    uint64_t number = d->line;
    for (conllu_span line; conllu_take_line(&text, &line); number++) {
        line_kind kind = line_kind_of(&d->columns, line);
        seen.filled += kind != LINE_BLANK;
        seen.rows += kind >= LINE_NUMBER;
        if (kind == LINE_PROSE && seen.prose == 0)
            seen.prose = number;
        if ((kind == LINE_OPENING_TAG || kind == LINE_CLOSING_TAG) && seen.tag == 0)
            seen.tag = number;
    }
    return seen;
}

conllu_status draft_read(draft *d, conllu_span carried)
{
    static const char plain_text[] = "plain text where CoNLL-U was expected";
    const excerpt *p = d->input;
    d->line = p->line;
    d->columns = layout_named(p->columns);
    if (p->conllx && !draft_may(d, REPAIR_COLUMNS))
        d->columns.width = CONLLU_NARROW;
    if (p->error.hopeless)
        return DRAFT_BLAME(d, p->error.line, "%.*s", (int)p->error.cause.size, p->error.cause.data);
    line_counts seen = count_lines(d, p->text);
    if (seen.rows == 0 && seen.tag > 0 && (seen.prose > 0 || !draft_has_seen(d, SEEN_WORDS)))
        return refuse_line(d, seen.tag, "HTML or XML where CoNLL-U was expected");
    if (seen.rows == 0 && seen.prose > 0)
        return refuse_line(d, seen.prose, plain_text);
    if (seen.filled + span_count(carried, '\n') > MOST_LINES)
        return workspace_blame(d->work, 0, TOO_MANY_LINES);
    d->rows = SCRATCH(d->work, draft_row, seen.rows + 1);
    d->comment_capacity = 8;
    d->comments = SCRATCH(d->work, draft_comment, d->comment_capacity);
    if (!d->rows || !d->comments)
        return CONLLU_NO_MEMORY;

    reading r = {d, p->text, .line = d->line};
    for (conllu_span text; conllu_take_line(&carried, &text);)
        if (text.size > 0)
            add_comment(&r, text);
    r.blank = d->comment_count > 0;
    conllu_status status = CONLLU_OK;
    for (conllu_span text; status == CONLLU_OK && conllu_take_line(&r.rest, &text); r.line++)
        status = read_line(&r, text);
    if (status == CONLLU_OK && r.prose > 0 && !starts_at_its_start(d))
        return refuse_line(d, r.prose, plain_text);
    if (r.carried > 0 && d->row_count > 0)
        draft_note(d, REPAIR_COMMENTS, d->line, "joined the comments above to this sentence");
    return status;
}
