#include "algorithms/drawing/rows.h"

#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"

bool rows_make(word_rows *r, const word_query *q, field_scope *scope, workspace *work)
{
    static const word_field defaults[] = {{.column.standard = CONLLU_FORM},
                                          {.column.standard = CONLLU_UPOS}};
    *r = (word_rows){q->field_count > 0 ? q->field_count : COUNT_OF(defaults),
                     conllu_sentence_words(scope->sentence), .is_default = q->field_count == 0};
    const word_field *fields = r->is_default ? defaults : q->fields;
    field_digits *digits = SCRATCH(work, field_digits, r->words * r->count);
    if (!digits || !(r->cells = SCRATCH(work, conllu_span, r->words * r->count)))
        return false;
    for (size_t row = 0; row < r->count; row++) {
        for (conllu_id id = 1; id <= r->words; id++) {
            conllu_span *cell = &rows_at(r, id)[row];
            *cell = field_value(&fields[row], scope, id, digits++);
            if (span_is(*cell, "_") && (row > 0 || !r->is_default))
                cell->size = 0;
            if (!script_make_visible(cell, work))
                return false;
        }
        if (!r->is_default && row_is_blank(r, row)) {
            mistake_is(&r->warning,
                       "in some sentences no word has %s, so its row is blank; "
                       "this is the first",
                       quoted(q->names[row]).text);
            scope->warning = r->warning.text;
        }
    }
    return true;
}

int64_t rows_width(const word_rows *r, conllu_id id)
{
    /* The default picture keeps room for the "_" of a word with no tag. */
    bool is_untagged = r->is_default && rows_at(r, id)[1].size == 0;
    int64_t width = is_untagged ? script_guess_width(span_of("_")) * LAYOUT_SMALL_EM : 0;
    for (size_t row = 0; row < r->count; row++)
        width = larger(width, script_guess_width(rows_at(r, id)[row]) *
                                  (row == 0 ? LAYOUT_EM : LAYOUT_SMALL_EM));
    return width;
}

bool row_is_blank(const word_rows *r, size_t row)
{
    conllu_id id = r->words;
    while (id > 0 && rows_at(r, id)[row].size == 0)
        id--;
    return id == 0;
}

bool rows_run_right_to_left(const word_rows *r)
{
    script_directions directions = {0, 0};
    for (conllu_id id = 1; id <= r->words; id++)
        script_count_directions(rows_at(r, id)[0], &directions);
    return directions.right_to_left > directions.left_to_right;
}
