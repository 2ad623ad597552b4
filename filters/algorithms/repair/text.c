/* Makes "# text" and the tokens agree. The text decides the spaces, and the tokens all else. */
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/dummy.h"

#define TEXT_KEY "# text = "

static conllu_span view_field(const void *d, conllu_id id, conllu_column column)
{
    return draft_word_field(d, id, column);
}

/* Only heads that are roots are shown: unlike the checker, the repairer takes a former root as a
 * sign of a dummy only under a root. */
static conllu_id view_head(const void *d, conllu_id id)
{
    conllu_id head = head_of(d, id);
    return head == 0 || (head != CONLLU_NO_HEAD && head_of(d, head) == 0) ? head : CONLLU_NO_HEAD;
}

/* A dummy root is not part of the text. NULL if there is none. */
static const draft_row *find_dummy(const draft *d, conllu_span text)
{
    conllu_id id = dummy_in(&(word_view){d, view_field, view_head, d->words, text});
    return id > 0 ? d->word_rows[id] : NULL;
}

void set_spacing(draft *d, draft_row *row, bool no_space)
{
    conllu_span misc = draft_field(d, row, CONLLU_MISC);
    bool had_items = !is_unspecified(misc);
    row->no_space = no_space;
    for (conllu_span rest = misc, item; had_items && span_split(&rest, '|', &item);)
        if (span_starts(item, "SpaceAfter=") && !span_is(item, NO_SPACE_AFTER) &&
            !span_is(item, "SpaceAfter=Yes"))
            draft_backup(d, REPAIR_SPACING, row, "SpaceAfter",
                         span_from(item, strlen("SpaceAfter=")));
    misc = draft_field(d, row, CONLLU_MISC);
    buffer *text = draft_new_text(d);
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
    draft_change(d, REPAIR_SPACING, row, CONLLU_MISC, unicode_trim(draft_copy_text(d), SPACE_WIDE));
}

/* Set each row's `no_space` from MISC. With `tidy`, also correct the items on spacing in MISC. */
static void read_spacing(draft *d, bool tidy)
{
    draft_row *range = NULL;
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        unsigned misc = grammar_misc(draft_field(d, row, CONLLU_MISC));
        row->no_space = misc & MISC_NO_SPACE;
        if (!tidy)
            continue;
        bool no_space = misc & (MISC_NO_SPACE | MISC_OLD_NO_SPACE);
        bool allowed = row->kind != ID_DECIMAL && !row->covered;
        range = row->kind == ID_RANGE ? row : range;
        if (no_space && row->covered && range &&
            draft_id(d, range, CONLLU_ID).minor == draft_id(d, row, CONLLU_ID).major)
            set_spacing(d, range, true);
        if ((no_space && !allowed) || misc & (MISC_OLD_NO_SPACE | MISC_SPACE_VALUE) ||
            (no_space && misc & MISC_REPEATED))
            set_spacing(d, row, no_space && allowed);
    }
}

typedef enum {
    ALIGN_ADJUST = 1,  /* make SpaceAfter=No follow the text's spaces */
    ALIGN_SPACES = 2,  /* it must follow them already */
    ALIGN_MIRRORED = 4 /* read the rows from the last to the first */
} align_option;

/* Do the tokens spell the text? `how` is a set of align_option. */
static bool align(draft *d, conllu_span text, const draft_row *dummy, unsigned how)
{
    for (size_t i = 0; i < d->row_count; i++) {
        draft_row *row = &d->rows[how & ALIGN_MIRRORED ? d->row_count - 1 - i : i];
        conllu_span form = draft_field(d, row, CONLLU_FORM);
        if (!is_token(row, dummy))
            continue;
        if (!span_starts_span(text, form))
            return false;
        conllu_span rest = span_from(text, form.size);
        text = unicode_trim_start(rest, SPACE_WIDE);
        bool no_space = text.size == rest.size;
        if (text.size == 0 || no_space == row->no_space)
            continue;
        if (how & ALIGN_SPACES)
            return false;
        if (how & ALIGN_ADJUST)
            set_spacing(d, row, no_space);
    }
    return text.size == 0;
}

/* Where the tokens spell the text both ways, as in "! !!", the spaces decide. */
static bool is_mirrored(draft *d, conllu_span text, const draft_row *dummy, bool spelled)
{
    return align(d, text, dummy, ALIGN_MIRRORED | (spelled ? ALIGN_SPACES : 0)) &&
           !align(d, text, dummy, ALIGN_SPACES);
}

/* Could NFC merge the form's first character, such as an accent, with the character before? */
static bool may_combine(draft *d, conllu_span form)
{
    size_t size = form.size > 0;
    while (size < form.size && (form.data[size] & 0xc0) == 0x80)
        size++;
    return !unicode_is_plain(d->unicode, span_before(form, size));
}

static conllu_span spell(draft *d, const draft_row *dummy, bool keep_accents_apart)
{
    buffer *text = draft_new_text(d);
    buffer_add_string(text, TEXT_KEY);
    size_t start = text->size;
    bool space = false;
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        conllu_span form = draft_field(d, row, CONLLU_FORM);
        if (!is_token(row, dummy))
            continue;
        if (text->size > start && (space || (keep_accents_apart && may_combine(d, form))))
            buffer_add_char(text, ' ');
        buffer_add(text, form);
        space = !row->no_space;
    }
    return buffer_span(text);
}

static void write_text(draft *d, draft_comment *old, conllu_span old_value, const draft_row *dummy)
{
    conllu_span text = spell(d, dummy, false);
    if (draft_may(d, REPAIR_NFC) && !span_equal(text, unicode_nfc(d->unicode, text)))
        spell(d, dummy, true);
    text = draft_copy_text(d);
    /* Some forms match no text, not even one spelled from them, so do not write that text twice. */
    if (old &&
        span_equal(unicode_trim_end(old->text, SPACE_WIDE), unicode_trim_end(text, SPACE_WIDE)))
        return;
    if (old && old_value.size == 0) {
        old->text = text;
        draft_note(d, REPAIR_TEXT, old->line, "filled in '%s'", quoted(text).text);
        return;
    }
    if (old)
        backup_comment(d, REPAIR_TEXT, old);
    buffer_add(draft_new_text(d), text);
    draft_insert_comment(d, REPAIR_TEXT, old);
}

/* A text may run on in lines that start with a hashtag, and so have passed for comments. */
static bool join_rest_of_text(draft *d, draft_comment *comment, conllu_span *value)
{
    enum { MOST_JOINED = 16 };
    const draft_comment *end = d->comments + d->comment_count;
    size_t start = (size_t)(value->data - comment->text.data);
    buffer *text = draft_new_text(d);
    buffer_add(text, comment->text);
    for (draft_comment *last = comment + 1; last < end && last <= comment + MOST_JOINED; last++) {
        buffer_add_char(text, ' ');
        buffer_add(text, unicode_trim_end(last->text, SPACE_WIDE));
        if (text->failed || !align(d, span_from(buffer_span(text), start), NULL, 0))
            continue;
        rewrite_comment(d, REPAIR_COMMENTS, comment);
        *value = span_from(comment->text, start);
        memmove(comment + 1, last + 1, (size_t)(end - last - 1) * sizeof *last);
        d->comment_count -= (size_t)(last - comment);
        return true;
    }
    return false;
}

void repair_text(draft *d)
{
    bool spacing = draft_may(d, REPAIR_SPACING) && draft_has(d, CONLLU_MISC);
    read_spacing(d, spacing);
    if (!draft_has(d, CONLLU_FORM))
        return;
    conllu_span value = {"", 0};
    draft_comment *comment = find_comment(d, COMMENT_TEXT, &value);
    conllu_span bare = unicode_trim_end(value, SPACE_WIDE);
    /* A word that stands in the text is no dummy root, so try the text with all words first. */
    const draft_row *dummy = NULL;
    bool spelled = comment && align(d, bare, NULL, 0);
    if (!spelled && comment && draft_may(d, REPAIR_COMMENTS) &&
        (spelled = join_rest_of_text(d, comment, &value)))
        bare = value;
    if (!spelled && (dummy = find_dummy(d, bare)))
        spelled = comment && align(d, bare, dummy, 0);
    if (comment && is_mirrored(d, bare, dummy, spelled)) {
        draft_warn(d, CAVEAT_MIRRORED, comment->line,
                   "the words run against the text, which is left as it is; "
                   "run 'conllu-mirror -r' first; this is the first such sentence");
        return;
    }
    if (!spelled) {
        d->unspelled = true;
        if (draft_may(d, REPAIR_TEXT))
            write_text(d, comment, bare, dummy);
        return;
    }
    if (spacing)
        align(d, bare, dummy, ALIGN_ADJUST);
    if (bare.size < value.size && draft_may(d, REPAIR_WHITESPACE)) {
        comment->text.size -= value.size - bare.size;
        draft_note(d, REPAIR_WHITESPACE, comment->line, "took white space off the end of the text");
    }
}
