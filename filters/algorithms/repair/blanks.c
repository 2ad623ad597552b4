/* Words with a blank FORM. A word that is white space, as spaCy makes them, is taken out. A word
 * whose FORM was lost gets it back from "# text". Writing "_" for either would change the text. */
#include "algorithms/repair/repairs.h"

static conllu_span form_of(const draft *d, const draft_row *row)
{
    return draft_field(d, row, CONLLU_FORM);
}

static bool is_known_space(const draft *d, const draft_row *row)
{
    return form_of(d, row).size > 0 || span_is(draft_field(d, row, CONLLU_UPOS), "SPACE") ||
           span_is(draft_field(d, row, CONLLU_XPOS), "_SP");
}

static bool is_space_word(const draft *d, const draft_row *row)
{
    return row->kind == ID_NUMBER && unicode_trim_start(form_of(d, row), SPACE_WIDE).size == 0 &&
           is_known_space(d, row);
}

/* The lost FORM of `row`: the start of `text`, up to white space or the next token's FORM. */
static conllu_span missing_form(const draft *d, const draft_row *row, conllu_span text)
{
    const draft_row *next = row + 1;
    while (next < d->rows + d->row_count && !is_token(next, NULL))
        next++;
    conllu_span after = next < d->rows + d->row_count ? form_of(d, next) : span_of("");
    size_t size = 0;
    for (size_t end = unicode_find_space(text); size < end; size++)
        if (after.size > 0 && span_starts_span(span_from(text, size), after))
            break;
    return span_before(text, size);
}

/* Do the tokens spell the text, if missing_form() stands in for each empty FORM? With `fill`, the
 * empty FORMs are set so. */
static bool spell_with_gaps(draft *d, conllu_span text, bool fill)
{
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        if (!is_token(row, NULL) || is_space_word(d, row))
            continue;
        text = unicode_trim_start(text, SPACE_WIDE);
        bool lost = form_of(d, row).size == 0;
        conllu_span form = lost ? missing_form(d, row, text) : form_of(d, row);
        if (!span_starts_span(text, form))
            return false;
        if (fill && lost && form.size > 0)
            draft_change(d, REPAIR_EMPTY, row, CONLLU_FORM, form);
        text = span_from(text, form.size);
    }
    return unicode_trim_start(text, SPACE_WIDE).size == 0;
}

static bool has_lost_its_form(const draft *d, const draft_row *row)
{
    return is_token(row, NULL) && form_of(d, row).size == 0 && !is_known_space(d, row);
}

/* Fill in lost FORMs. A word for which the text has nothing left is taken for white space, unless
 * it has a lemma. */
static conllu_status recover_forms(draft *d)
{
    const draft_row *end = d->rows + d->row_count;
    draft_row *row = d->rows;
    while (row < end && !has_lost_its_form(d, row))
        row++;
    conllu_span text;
    bool spelled =
        row < end && find_comment(d, COMMENT_TEXT, &text) && spell_with_gaps(d, text, false);
    if (spelled)
        spell_with_gaps(d, text, true);
    for (; row < end; row++) {
        if (!has_lost_its_form(d, row))
            continue;
        if (!spelled || row->kind != ID_NUMBER ||
            !is_unspecified(draft_field(d, row, CONLLU_LEMMA)))
            return DRAFT_BLAME(d, row->line,
                               "FORM is empty, and no text tells what it was; "
                               "this cannot be repaired");
        row->fields[d->columns.position[CONLLU_FORM]] = span_of(" ");
    }
    return CONLLU_OK;
}

/* The ID in `text`, if it is that of a white-space word; else 0. */
static conllu_id space_word_named(const draft *d, conllu_span text)
{
    node_id id = read_id(text);
    return id.shape == ID_NUMBER && id.major > 0 && id.major <= d->words &&
                   is_space_word(d, d->word_rows[id.major])
               ? id.major
               : 0;
}

static conllu_id space_head(const draft *d, const draft_row *row)
{
    return row->lost_head ? 0 : space_word_named(d, draft_field(d, row, CONLLU_HEAD));
}

/* Give each white-space word its nearest ancestor that stays. Such words may form a long chain, so
 * each pass doubles the distance skipped. */
static void skip_space_heads(draft *d)
{
    for (conllu_id reach = 1; reach < 2 * d->words; reach *= 2) {
        for (conllu_id id = 1; id <= d->words; id++) {
            draft_row *row = d->word_rows[id];
            conllu_id head = is_space_word(d, row) ? space_head(d, row) : 0;
            if (head > 0) {
                row->fields[d->columns.position[CONLLU_HEAD]] =
                    draft_word_field(d, head, CONLLU_HEAD);
                row->lost_head = d->word_rows[head]->lost_head;
            }
        }
    }
}

static bool add_inherited_head(void *d, buffer *out, conllu_span head, conllu_span rest)
{
    conllu_id space = rest.size > 0 ? space_word_named(d, head) : 0;
    buffer_add(out, space > 0 ? draft_word_field(d, space, CONLLU_HEAD) : head);
    return true;
}

static void inherit_heads(draft *d, draft_row *row)
{
    conllu_id space = row->kind == ID_NUMBER ? space_head(d, row) : 0;
    if (space > 0) {
        draft_change(d, REPAIR_WHITESPACE, row, CONLLU_HEAD,
                     draft_word_field(d, space, CONLLU_HEAD));
        row->lost_head = d->word_rows[space]->lost_head;
    }
    renumber_deps(d, REPAIR_WHITESPACE, row, add_inherited_head, d);
}

static conllu_status remove_spaces(draft *d)
{
    skip_space_heads(d);
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++)
        if (!is_space_word(d, row))
            inherit_heads(d, row);
    size_t count = 0;
    draft_row *token = NULL;
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        if (!is_space_word(d, row)) {
            d->rows[count] = *row;
            token = is_token(row, NULL) ? &d->rows[count] : token;
            count++;
            continue;
        }
        draft_note(d, REPAIR_WHITESPACE, row->line, "took out word %s, which is white space",
                   quoted(draft_field(d, row, CONLLU_ID)).text);
        if (token && !row->covered &&
            grammar_misc(draft_field(d, token, CONLLU_MISC)) & MISC_NO_SPACE)
            set_spacing(d, token, false);
    }
    d->row_count = count;
    return count > 0 ? repair_ids(d, true) : CONLLU_OK;
}

conllu_status repair_blank_forms(draft *d)
{
    conllu_status status = draft_may(d, REPAIR_EMPTY) ? recover_forms(d) : CONLLU_OK;
    if (status != CONLLU_OK || !draft_may(d, REPAIR_WHITESPACE) || !draft_may(d, REPAIR_IDS))
        return status;
    for (conllu_id id = 1; id <= d->words; id++)
        if (is_space_word(d, d->word_rows[id]))
            return remove_spaces(d);
    return CONLLU_OK;
}
