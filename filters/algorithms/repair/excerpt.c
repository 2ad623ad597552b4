#include "algorithms/repair/excerpt.h"

#include "algorithms/repair/lines.h"
#include "algorithms/validate/rearrange.h"
#include "algorithms/validate/unicode.h"
#include "base/advice.h"
#include "base/columns.h"

#include <stdlib.h>

static void add_misc(buffer *out, const conllu_sentence *sentence, conllu_span row,
                     conllu_span misc)
{
    size_t start = out->size;
    if (!is_unspecified(unicode_trim(misc, SPACE_WIDE)))
        buffer_add(out, unicode_trim(misc, SPACE_WIDE));
    conllu_span value;
    for (size_t position = 0; span_split(&row, '\t', &value); position++) {
        if (is_unspecified(value))
            continue;
        column_heading heading = heading_at(sentence, position);
        if (heading.column != OTHER_COLUMN)
            continue;
        if (out->size > start)
            buffer_add_char(out, '|');
        if (strcmp(heading.name, "_") == 0)
            buffer_printf(out, "COLUMN%zu", position + 1);
        else
            add_for_misc(out, span_of(heading.name));
        buffer_add_char(out, '=');
        add_for_misc(out, value);
    }
    if (out->size == start)
        buffer_add_char(out, '_');
}

/* The columns change, so "# global.columns" becomes "# former_global.columns". */
static void add_comment(buffer *out, conllu_span comment)
{
    conllu_span key = unicode_trim_start(span_from(comment, 1), SPACE_UNICODE);
    bool declares = span_starts(key, CONLLU_DECLARATION);
    buffer_add_string(out, declares ? "# former_" : "");
    buffer_add(out, declares ? key : comment);
}

/* Add the sentence, which may be malformed, line for line. Each other column goes to MISC under its
 * name, as NER=PERSON. False if some row does not have the columns of the layout. */
static bool add_in_usual_layout(buffer *out, const conllu_sentence *sentence)
{
    conllu_layout columns = *conllu_layout_of(sentence);
    columns.width = columns.named;
    columns.numbered = false; /* the reader has put the IDs in */
    const conllu_error *error = conllu_sentence_error(sentence);
    bool miscounted = error && conllu_sentence_words(sentence) == 0 &&
                      (error->fault == CONLLU_FAULT_LAYOUT || error->fault == CONLLU_FAULT_SPACES);
    for (size_t line = 0; line < conllu_sentence_lines(sentence); line++) {
        conllu_span text = conllu_line_text(sentence, line);
        size_t width = span_count(text, '\t') + 1;
        if (conllu_line_kind(sentence, line) == CONLLU_KIND_COMMENT) {
            add_comment(out, text);
        } else if (width >= columns.width) {
            add_misc(out, sentence, text, add_fields_before_misc(out, text, &columns));
        } else {
            miscounted |= line_kind_of(&columns, text) == LINE_ROW;
            buffer_add(out, text);
        }
        buffer_add_char(out, '\n');
    }
    buffer_add_char(out, '\n');
    return !miscounted;
}

/* Are the roots, and no other words, labelled "root"? The official validator checks this only at
 * level 3, so a sentence that passes our checker may still need this repair. */
static bool root_labels_match_roots(const conllu_sentence *sentence)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    bool rooted = false;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        if (is_root_label(conllu_word_field(sentence, id, CONLLU_DEPREL)) != (heads[id] == 0))
            return false;
        rooted |= heads[id] == 0;
    }
    return rooted;
}

static bool ends_with_blank_line(conllu_span source)
{
    source.size -= span_ends(source, "\n");
    while (source.size > 0 && strchr(" \t\r\xef\xbb\xbf", source.data[source.size - 1]))
        source.size--;
    return span_ends(source, "\n");
}

static void take_error(excerpt *p, const conllu_sentence *sentence, const conllu_error *error)
{
    conllu_span source = conllu_sentence_source(sentence);
    bool cut = error->fault == CONLLU_FAULT_CUT_OFF;
    p->error.cause = span_of(reading_cause(sentence));
    p->error.line = error->line;
    /* Where a column is blamed, the lines are whole and the cut is only a suspicion. */
    p->error.cut_off = cut && error->column;
    p->error.hopeless =
        (cut && !error->column) || error->fault == CONLLU_FAULT_LIMIT ||
        error->fault == CONLLU_FAULT_ENCODING ||
        (error->fault == CONLLU_FAULT_FORMAT && span_find(source, '\0') < source.size);
}

/* Without IDs, one head past the end throws doubt on all the others. */
static bool has_lost_count(const conllu_sentence *sentence)
{
    return conllu_sentence_layout(sentence) == CONLLU_LAYOUT_NUMBERED &&
           conllu_sentence_symptom(sentence) == CONLLU_SYMPTOM_PAST_END;
}

/* Make the excerpt one that must be refused, and add `ending` to its cause. */
static void give_up(excerpt *p, const char *ending, buffer *room)
{
    size_t size = room->size;
    bool own = p->text.data == room->data;
    buffer_add(room, p->error.cause);
    buffer_add_string(room, ending);
    p->error.cause = span_from(buffer_span(room), size);
    p->text.data = own ? room->data : p->text.data;
    p->error.hopeless = true;
}

/* The reader's tidying would leave "SpacesAfter=" of this, so the repairs get the source itself. */
static bool has_spaces_as_value(conllu_span source)
{
    return span_contains(source, span_of("SpacesAfter= ")) &&
           !span_contains(source, span_of("\xef\xbb\xbf"));
}

excerpt excerpt_of(const conllu_sentence *sentence, bool with_source, buffer *room)
{
    conllu_span source = conllu_sentence_source(sentence);
    const conllu_error *error = conllu_sentence_error(sentence);
    excerpt p = {.text = source,
                 .source = span_before(source, with_source ? source.size : 0),
                 .columns = conllu_sentence_columns(sentence),
                 .error = {.cause = span_of("")},
                 .line = conllu_line_number(sentence, 0),
                 .closed = ends_with_blank_line(source)};
    p.conllx = p.columns.size == 0 && !conllu_sentence_has_column(sentence, CONLLU_MISC);
    if (error && conllu_sentence_words(sentence) == 0)
        take_error(&p, sentence, error);
    p.in_sequence =
        !error || conllu_sentence_words(sentence) > 0 || error->fault == CONLLU_FAULT_HEAD;
    if (conllu_sentence_has_tree(sentence) && root_labels_match_roots(sentence))
        p.words = conllu_sentence_words(sentence);

    room->size = 0;
    if (p.words == 0 && !p.error.hopeless && conllu_sentence_lines(sentence) > MOST_LINES) {
        p.error = (excerpt_error){span_of(TOO_MANY_LINES), p.line, .hopeless = true};
        p.text.size = 0;
        return p;
    }
    if (conllu_sentence_layout(sentence) != CONLLU_LAYOUT_NONE) {
        p.error.hopeless |= !add_in_usual_layout(room, sentence);
        p.columns.size = 0;
        p.text = buffer_span(room);
    } else if (!span_ends(source, "\n\n") ||
               (conllu_sentence_format(sentence, NULL, 0) != source.size &&
                !has_spaces_as_value(source))) {
        buffer_add_sentence(room, sentence);
        p.text = buffer_span(room);
    }
    if (!p.closed && span_ends(p.text, "\n\n"))
        p.text.size--;
    if (error && error->fault == CONLLU_FAULT_ENCODING)
        give_up(&p, ENCODING_REMEDY, room);
    else if (error && has_lost_count(sentence))
        give_up(
            &p,
            "; with no IDs to show if a line is lost or a blank one stray, this cannot be repaired",
            room);
    return p;
}

void excerpts_free(excerpt_list *list)
{
    buffer_free(&list->bytes);
    free(list->items);
}

void excerpts_clear(excerpt_list *list)
{
    list->bytes.size = list->count = 0;
}

/* The excerpt's text and source are already in list->bytes, from `start` on. */
static void enter(excerpt_list *list, const excerpt *p, size_t start)
{
    buffer_add(&list->bytes, p->columns);
    buffer_add(&list->bytes, p->error.cause);
    list->bytes.failed |= !RESERVE(list->items, list->capacity, list->count + 1) ||
                          !buffer_reserve(&list->bytes, CONLLU_PADDING);
    if (!list->bytes.failed)
        list->items[list->count++] = (struct kept_excerpt){*p, start};
}

void excerpts_add(excerpt_list *list, const excerpt *p)
{
    size_t start = list->bytes.size;
    buffer_add(&list->bytes, p->text);
    buffer_add(&list->bytes, p->source);
    enter(list, p, start);
}

excerpt excerpts_get(const excerpt_list *list, size_t index)
{
    excerpt p = list->items[index].rest;
    p.text.data = list->bytes.data + list->items[index].start;
    p.source.data = p.text.data + p.text.size;
    p.columns.data = p.source.data + p.source.size;
    p.error.cause.data = p.columns.data + p.columns.size;
    return p;
}

void excerpts_add_joined(excerpt_list *list, const excerpt_list *parts, size_t main)
{
    excerpt whole = excerpts_get(parts, main);
    if (parts->count == 1) {
        excerpts_add(list, &whole);
        return;
    }
    size_t start = list->bytes.size;
    uint64_t line = whole.line = parts->items[0].rest.line;
    whole.words = 0;
    whole.in_sequence = false;
    for (size_t i = 0; i < parts->count; i++) {
        excerpt part = excerpts_get(parts, i);
        for (; line < part.line; line++)
            buffer_add_char(&list->bytes, '\n');
        buffer_add(&list->bytes, part.text);
        line += span_count(part.text, '\n');
        whole.conllx |= part.conllx;
        whole.closed = part.closed;
        if (!whole.error.hopeless && (part.error.hopeless || part.error.cut_off))
            whole.error = part.error;
    }
    whole.text.size = list->bytes.size - start;
    for (size_t i = 0; i < parts->count; i++)
        buffer_add(&list->bytes, excerpts_get(parts, i).source);
    whole.source.size = list->bytes.size - start - whole.text.size;
    enter(list, &whole, start);
}
