#include "algorithms/prepare/tokens.h"

#define NO_SPACE "SpaceAfter=No"

bool next_token(const conllu_sentence *sentence, surface_token *t)
{
    conllu_id words = conllu_sentence_words(sentence);
    if (t->last == words)
        return false;
    t->first = ++t->last;
    t->line = conllu_word_line(sentence, t->first);
    size_t before = t->line;
    for (conllu_kind kind = CONLLU_KIND_COMMENT; before > 0 && kind != CONLLU_KIND_WORD;) {
        kind = conllu_line_kind(sentence, --before);
        if (kind != CONLLU_KIND_RANGE)
            continue;
        conllu_span id = conllu_line_field(sentence, before, CONLLU_ID);
        uint64_t last;
        if (span_to_number(span_from(id, span_find(id, '-') + 1), &last) && last >= t->first) {
            t->line = before;
            t->last = last < words ? (conllu_id)last : words;
        }
        break;
    }
    return true;
}

bool has_space_after(const conllu_sentence *sentence, size_t line)
{
    conllu_span misc = conllu_line_field(sentence, line, CONLLU_MISC);
    if (misc.size < strlen(NO_SPACE))
        return true;
    for (conllu_span item; span_split(&misc, '|', &item);)
        if (span_is(item, NO_SPACE))
            return false;
    return true;
}

static void add_item(buffer *misc, conllu_span item)
{
    if (misc->size > 0)
        buffer_add_char(misc, '|');
    buffer_add(misc, item);
}

conllu_status set_space_after(workspace *work, conllu_sentence *sentence, size_t line, bool space)
{
    if (space == has_space_after(sentence, line) ||
        !conllu_sentence_has_column(sentence, CONLLU_MISC))
        return CONLLU_OK;
    conllu_span misc = conllu_line_field(sentence, line, CONLLU_MISC);
    work->text.size = 0;
    for (conllu_span item; span_split(&misc, '|', &item);)
        if (!span_is(item, "_") && !span_starts(item, "SpaceAfter=") &&
            !span_starts(item, "SpacesAfter="))
            add_item(&work->text, item);
    if (!space || work->text.size == 0)
        add_item(&work->text, span_of(space ? "_" : NO_SPACE));
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    return conllu_line_set_field(sentence, line, CONLLU_MISC, buffer_span(&work->text));
}

void add_sentence_text(buffer *out, const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    for (surface_token t = {0}; next_token(sentence, &t);) {
        buffer_add(out, conllu_line_field(sentence, t.line, CONLLU_FORM));
        if (t.last < words && has_space_after(sentence, t.line))
            buffer_add_char(out, ' ');
    }
}

conllu_status refresh_text(workspace *work, conllu_sentence *sentence)
{
    conllu_span old;
    if (!conllu_sentence_has_column(sentence, CONLLU_FORM) ||
        !conllu_sentence_comment(sentence, "text", NULL, &old))
        return CONLLU_OK;
    work->text.size = 0;
    add_sentence_text(&work->text, sentence);
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    if (span_equal(old, buffer_span(&work->text)))
        return CONLLU_OK;
    return conllu_sentence_set_comment(sentence, "text", buffer_span(&work->text));
}
