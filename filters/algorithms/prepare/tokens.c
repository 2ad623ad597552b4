#include "algorithms/prepare/tokens.h"

#include "algorithms/references/references.h"
#include "algorithms/tree/dummy.h"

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
        conllu_id last = conllu_id_parse(conllu_line_field(sentence, before, CONLLU_ID)).second;
        if (last >= t->first) {
            t->line = before;
            t->last = last < words ? last : words;
        }
        break;
    }
    return true;
}

static inline bool leaves_space(conllu_span misc)
{
    return misc.size < strlen(NO_SPACE) ||
           (!span_is(misc, NO_SPACE) && !list_has(misc, '|', span_of(NO_SPACE)));
}

bool has_space_after(const conllu_sentence *sentence, size_t line)
{
    return leaves_space(conllu_line_field(sentence, line, CONLLU_MISC));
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

static bool words_spell_range(const conllu_sentence *sentence, surface_token range)
{
    conllu_span rest = conllu_line_field(sentence, range.line, CONLLU_FORM);
    for (conllu_id id = range.first; id <= range.last; id++) {
        conllu_span form = conllu_word_field(sentence, id, CONLLU_FORM);
        if (!span_starts_span(rest, form))
            return false;
        rest = span_from(rest, form.size);
    }
    return rest.size == 0;
}

static conllu_status space_words(workspace *work, conllu_sentence *sentence, surface_token range)
{
    bool joined = words_spell_range(sentence, range);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = range.first; id <= range.last && status == CONLLU_OK; id++)
        status = set_space_after(work, sentence, conllu_word_line(sentence, id),
                                 id < range.last ? !joined : has_space_after(sentence, range.line));
    return status;
}

conllu_status dissolve_ranges(workspace *work, conllu_sentence *sentence, const bool *gone)
{
    bool *goes = SCRATCH_ZEROED(work, bool, conllu_sentence_lines(sentence));
    conllu_status status = goes ? CONLLU_OK : CONLLU_NO_MEMORY;
    for (surface_token t = {0}; status == CONLLU_OK && next_token(sentence, &t);) {
        if (conllu_line_kind(sentence, t.line) != CONLLU_KIND_RANGE)
            continue;
        goes[t.line] = !gone || memchr(gone + t.first, true, t.last - t.first + 1);
        if (goes[t.line])
            status = space_words(work, sentence, t);
    }
    if (status != CONLLU_OK)
        return status;
    return gone ? conllu_sentence_remove_lines(sentence, goes)
                : references_remove_lines(work, sentence, CONLLU_KIND_RANGE);
}

void add_sentence_text(buffer *out, const conllu_sentence *sentence,
                       void (*add_spaces)(buffer *out, conllu_span value))
{
    conllu_id dummy = dummy_root_named(sentence, CONLLU_DUMMY_FORM);
    bool space = false;
    conllu_span spaces = {NULL, 0};
    for (surface_token t = {0}; next_token(sentence, &t);) {
        if (t.first == dummy)
            continue;
        if (space && spaces.size > 0)
            add_spaces(out, spaces);
        else if (space)
            buffer_add_char(out, ' ');
        buffer_add(out, conllu_line_field(sentence, t.line, CONLLU_FORM));
        conllu_span misc = conllu_line_field(sentence, t.line, CONLLU_MISC);
        space = leaves_space(misc);
        spaces = add_spaces && space && misc.size > strlen("SpacesAfter=")
                     ? item_value(misc, span_of("SpacesAfter"))
                     : span_of("");
    }
}

conllu_status refresh_text(workspace *work, conllu_sentence *sentence)
{
    conllu_span old;
    if (!conllu_sentence_has_column(sentence, CONLLU_FORM) ||
        !conllu_sentence_comment(sentence, "text", NULL, &old))
        return CONLLU_OK;
    work->text.size = 0;
    add_sentence_text(&work->text, sentence, NULL);
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    if (span_equal(old, buffer_span(&work->text)))
        return CONLLU_OK;
    return conllu_sentence_set_comment(sentence, "text", buffer_span(&work->text));
}
