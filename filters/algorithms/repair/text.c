/* Makes the text comment and the tokens agree. On spaces the text is trusted, and on all else the
 * tokens. */
#include "algorithms/repair/repairs.h"

#define TEXT_KEY "# text = "

/* A dummy root is not part of the text. */
static bool is_token(const draft *d, const draft_row *row)
{
    bool outermost = d->words > 1 && (row == d->word_rows[1] || row == d->word_rows[d->words]);
    return row->kind != ID_DECIMAL && !row->covered &&
           !(outermost && span_is(draft_field(d, row, CONLLU_FORM), CONLLU_DUMMY_FORM));
}

static unsigned misc_of(const draft *d, const draft_row *row)
{
    return grammar_misc(draft_field(d, row, CONLLU_MISC));
}

/* Leave at most one item on spacing, in the place of the first. */
static void set_spacing(draft *d, draft_row *row, bool no_space)
{
    conllu_span misc = draft_field(d, row, CONLLU_MISC);
    buffer *text = draft_begin(d);
    bool had_items = !is_unspecified(misc);
    for (conllu_span item; had_items && span_split(&misc, '|', &item);) {
        if (!span_starts(item, "SpaceAfter=") && !span_is(item, OLD_NO_SPACE_AFTER)) {
            draft_add_item(text, item);
        } else if (no_space) {
            draft_add_item(text, span_of(NO_SPACE_AFTER));
            no_space = false;
        }
    }
    if (no_space)
        draft_add_item(text, span_of(NO_SPACE_AFTER));
    draft_change(d, REPAIR_SPACING, row, CONLLU_MISC, unicode_trim(draft_keep(d), SPACE_WIDE));
}

static void tidy_spacing(draft *d)
{
    draft_row *range = NULL;
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        unsigned misc = misc_of(d, row);
        bool no_space = misc & (MISC_NO_SPACE | MISC_OLD_NO_SPACE);
        bool allowed = row->kind != ID_DECIMAL && !row->covered;
        range = row->kind == ID_RANGE ? row : range;
        if (no_space && row->covered && range &&
            draft_id(draft_field(d, range, CONLLU_ID)).minor ==
                draft_id(draft_field(d, row, CONLLU_ID)).major)
            set_spacing(d, range, true);
        if ((no_space && !allowed) || misc & (MISC_OLD_NO_SPACE | MISC_SPACE_VALUE) ||
            (no_space && misc & MISC_REPEATED))
            set_spacing(d, row, no_space && allowed);
    }
}

/* Whether the tokens spell the text. With `adjust`, MISC is made to follow its spaces. */
static bool align(draft *d, conllu_span text, bool adjust)
{
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        conllu_span form = draft_field(d, row, CONLLU_FORM);
        if (!is_token(d, row))
            continue;
        if (form.size > text.size || !span_equal(form, span_before(text, form.size)))
            return false;
        conllu_span rest = span_from(text, form.size);
        text = unicode_trim_start(rest, SPACE_WIDE);
        bool no_space = text.size == rest.size;
        if (adjust && text.size > 0 && no_space != (bool)(misc_of(d, row) & MISC_NO_SPACE))
            set_spacing(d, row, no_space);
    }
    return text.size == 0;
}

/* Could its first character merge with the one before? */
static bool may_combine(draft *d, conllu_span form)
{
    size_t size = form.size > 0;
    while (size < form.size && (form.data[size] & 0xc0) == 0x80)
        size++;
    return !unicode_is_plain(d->unicode, span_before(form, size));
}

static conllu_span spell(draft *d, bool keep_marks_apart)
{
    buffer *text = draft_begin(d);
    buffer_add_string(text, TEXT_KEY);
    size_t start = text->size;
    bool space = false;
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        conllu_span form = draft_field(d, row, CONLLU_FORM);
        if (!is_token(d, row))
            continue;
        if (text->size > start && (space || (keep_marks_apart && may_combine(d, form))))
            buffer_add_char(text, ' ');
        buffer_add(text, form);
        space = !(misc_of(d, row) & MISC_NO_SPACE);
    }
    return buffer_span(text);
}

static void write_text(draft *d, draft_comment *old, conllu_span old_value)
{
    conllu_span text = spell(d, false);
    if (draft_may(d, REPAIR_NFC) && !span_equal(text, unicode_nfc(d->unicode, text)))
        spell(d, true);
    text = draft_keep(d);
    /* Forms that no text can match get one attempt. */
    if (old &&
        span_equal(unicode_trim_end(old->text, SPACE_WIDE), unicode_trim_end(text, SPACE_WIDE)))
        return;
    if (old && old_value.size == 0) {
        old->text = text;
        draft_note(d, REPAIR_TEXT, old->line, "filled in '%s'", quoted(text).text);
        return;
    }
    if (old)
        retire_comment(d, REPAIR_TEXT, old);
    buffer_add(draft_begin(d), text);
    insert_comment(d, REPAIR_TEXT, old);
}

void repair_text(draft *d)
{
    bool spacing = draft_may(d, REPAIR_SPACING) && draft_has(d, CONLLU_MISC);
    if (spacing)
        tidy_spacing(d);
    if (!draft_has(d, CONLLU_FORM))
        return;
    conllu_span value = {"", 0};
    draft_comment *comment = find_comment(d, COMMENT_TEXT, &value);
    conllu_span bare = unicode_trim_end(value, SPACE_WIDE);
    if (!comment || !align(d, bare, false)) {
        if (draft_may(d, REPAIR_TEXT))
            write_text(d, comment, bare);
        return;
    }
    if (spacing)
        align(d, bare, true);
    if (bare.size < value.size && draft_may(d, REPAIR_WHITESPACE)) {
        comment->text.size -= value.size - bare.size;
        draft_note(d, REPAIR_WHITESPACE, comment->line, "took white space off the end of the text");
    }
}
