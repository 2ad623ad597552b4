/* The checks of a sentence's comments, and of its text against its tokens. */
#include "algorithms/validate/checks.h"

void check_note_comment(checker *c, conllu_span comment, uint64_t line)
{
    static const struct {
        check_id check;
        const char *key;
    } repeats[SINGLE_COMMENTS] = {[COMMENT_SENT_ID] = {MULTIPLE_SENT_ID, "sent_id"},
                                  [COMMENT_PARALLEL_ID] = {MULTIPLE_PARALLEL_ID, "parallel_id"},
                                  [COMMENT_TEXT] = {MULTIPLE_TEXT, "text"},
                                  [COMMENT_NEWDOC] = {MULTIPLE_NEWDOC, "newdoc"},
                                  [COMMENT_NEWPAR] = {MULTIPLE_NEWPAR, "newpar"}};
    conllu_span value;
    comment_kind kind = grammar_comment(comment, &value);
    if (kind == COMMENT_OTHER)
        return;
    comment_tally *tally = &c->now.comments[kind];
    if (tally->count++ == 0)
        *tally = (comment_tally){1, line, value};
    if (c->level < 2)
        return;
    if (kind == COMMENT_BAD_SENT_ID)
        findings_add(&c->found, INVALID_SENT_ID, line,
                     "'%s' is not like '# sent_id = name', with no space in or after the name",
                     quoted(comment).text);
    else if (kind == COMMENT_BAD_PARALLEL_ID)
        findings_add(&c->found, INVALID_PARALLEL_ID, line,
                     "'%s' is not like '# parallel_id = pud/n-01' or '... = pud/n-01/alt1part2'",
                     quoted(comment).text);
    else if (tally->count > 1)
        findings_add(&c->found, repeats[kind].check, line, "the sentence has a %s comment already",
                     repeats[kind].key);
}

static void check_names(checker *c)
{
    const comment_tally *comments = c->now.comments;
    const comment_tally *id = &comments[COMMENT_SENT_ID];
    const comment_tally *parallel = &comments[COMMENT_PARALLEL_ID];
    if (id->count + comments[COMMENT_BAD_SENT_ID].count == 0)
        findings_add(&c->found, MISSING_SENT_ID, c->now.line, "no comment '# sent_id = ...'");
    if (id->count == 1) {
        findings_add_fact(&c->found, FACT_SENT_ID, id->line, id->value);
        if (span_count(id->value, '/') > 1)
            findings_add(&c->found, SLASH_IN_SENT_ID, id->line, "a sent_id may have only one /");
    }
    if (parallel->count == 1)
        findings_add_fact(&c->found, FACT_PARALLEL_ID, parallel->line, parallel->value);
    const comment_tally *opening =
        &comments[comments[COMMENT_NEWDOC].count > 0 ? COMMENT_NEWDOC : COMMENT_NEWPAR];
    if (opening->count > 0)
        findings_add_fact(&c->found, FACT_BREAK, opening->line, span_of(""));
}

static bool is_token(const check_row *row)
{
    return row->id.shape != ID_DECIMAL && !row->covered;
}

/* Returns the first token that the text does not spell, or NULL. `text` is left at that place. */
static const check_row *follow_text(checker *c, conllu_span *text)
{
    for (const check_row *row = c->rows; row < c->rows + c->now.rows; row++) {
        if (!is_token(row))
            continue;
        conllu_span form = row_field(row, CONLLU_FORM);
        if (!span_starts_span(*text, form) || field_is_blamed(row, CONLLU_FORM))
            return row;
        *text = span_from(*text, form.size);
        if (row->misc & MISC_NO_SPACE)
            continue;
        conllu_span next = unicode_trim_start(*text, SPACE_WIDE);
        if (next.size > 0 && next.size == text->size && !field_is_blamed(row, CONLLU_MISC))
            ROW_FAULT(c, row, MISSING_SPACEAFTER,
                      "the text has no space after '%s', but MISC lacks " NO_SPACE_AFTER,
                      quoted(form).text);
        *text = next;
    }
    return NULL;
}

static void check_wording(checker *c)
{
    const comment_tally *comment = &c->now.comments[COMMENT_TEXT];
    if (comment->count == 0)
        findings_add(&c->found, MISSING_TEXT, c->now.line, "no comment '# text = ...'");
    if (comment->count != 1)
        return;
    if (comment->value.size == 0) {
        findings_add(&c->found, EMPTY_TEXT, comment->line, "the text is empty");
        return;
    }
    conllu_span text = unicode_trim_end(comment->value, SPACE_WIDE);
    if (text.size < comment->value.size)
        findings_add(&c->found, TEXT_TRAILING_WHITESPACE, comment->line,
                     "the text ends with white space");
    if (!c->now.word_nodes)
        return;
    const check_row *row = follow_text(c, &text);
    if (row && !field_is_blamed(row, CONLLU_FORM) && !check_blame_dummy(c, row, TEXT_FORM_MISMATCH))
        ROW_FAULT(c, row, TEXT_FORM_MISMATCH, "FORM is '%s', but the text goes on with '%s'%s",
                  quoted(row_field(row, CONLLU_FORM)).text, quoted(text).text,
                  unicode_space(text, SPACE_WIDE) ? "; the token before has " NO_SPACE_AFTER : "");
    else if (!row && text.size > 0)
        findings_add(&c->found, TEXT_EXTRA_CHARS, comment->line,
                     "the text goes on after the last token: '%s'", quoted(text).text);
}

void check_comments(checker *c)
{
    if (!c->now.comments_misplaced) {
        check_names(c);
        check_wording(c);
    }
    if (c->now.dummy)
        check_blame_dummy(c, c->now.dummy, DUMMY_ROOT);
    const check_row *last = &c->rows[c->now.rows - 1];
    while (last > c->rows && !is_token(last))
        last--;
    findings_add_fact(&c->found,
                      last->misc & MISC_NO_SPACE ? FACT_NO_SPACE_AFTER : FACT_SPACE_AFTER,
                      c->now.line + last->line, span_of(""));
}
