#include "base/wide_comments.h"

/* Further declarations stay with their sentences, so that searching a set stays quick. */
enum { MOST_DECLARATIONS = 64 };

unsigned likely_kinds(const conllu_sentence *sentence)
{
    unsigned kinds = 0;
    size_t lines = conllu_sentence_lines(sentence);
    for (size_t at = 0; at < lines && conllu_line_kind(sentence, at) == CONLLU_KIND_COMMENT; at++)
        kinds |= likely_kind(conllu_line_text(sentence, at));
    return kinds;
}

/* "# newdocs" and "# global.warming is here" look like wide comments, but are none. */
static wide_comment read_comment(conllu_span line, unsigned kind)
{
    line = span_trimmed(span_before(line, line.size - span_ends(line, "\r")));
    size_t equals = span_find(line, '=');
    wide_comment c = {kind, line, span_trimmed(span_from(span_before(line, equals), 1)),
                      span_trimmed(span_from(line, equals + (equals < line.size)))};
    size_t word = strlen("newdoc");
    if (kind == WIDE_GLOBAL
            ? equals == line.size || span_is(c.key, "global.columns")
            : kind & WIDE_BOUNDARY && c.key.size > word && !is_one_of(c.key.data[word], " \t"))
        c.kind = 0;
    return c;
}

wide_comment wide_comment_take(conllu_span *text, unsigned kinds)
{
    conllu_span rest = span_from(*text, span_starts(*text, "\xef\xbb\xbf") ? 3 : 0);
    while (span_starts(rest, "#")) {
        conllu_span line = span_before(rest, span_find(rest, '\n'));
        rest = span_from(rest, line.size + (line.size < rest.size));
        unsigned kind = likely_kind(line) & kinds;
        wide_comment c;
        if (kind && (c = read_comment(line, kind)).kind) {
            *text = rest;
            return c;
        }
    }
    return (wide_comment){0};
}

bool forbids_no_space(conllu_span text)
{
    for (wide_comment c; (c = wide_comment_take(&text, WIDE_BOUNDARY)).kind;) {
        size_t start = (size_t)(c.key.data - c.line.data) + strlen("newpar");
        conllu_span name = span_trimmed(span_from(c.line, start));
        if (span_until(name, " \t").size == name.size)
            return true;
    }
    return false;
}

conllu_span declared_value(conllu_span text, conllu_span key)
{
    conllu_span value = {NULL, 0};
    for (wide_comment c; (c = wide_comment_take(&text, WIDE_GLOBAL)).kind;)
        value = span_equal(c.key, key) ? c.value : value;
    return value;
}

static void end_comments(buffer *set, wide_comment next)
{
    unsigned ended = next.kind == WIDE_NEWDOC ? WIDE_BOUNDARY | WIDE_META : next.kind;
    conllu_span rest = buffer_span(set);
    set->size = 0;
    for (conllu_span line; rest.size > 0 && span_split(&rest, '\n', &line);) {
        unsigned kind = likely_kind(line) & ended;
        if (kind && (kind != WIDE_GLOBAL || span_equal(read_comment(line, kind).key, next.key)))
            continue;
        memmove(set->data + set->size, line.data, line.size + 1);
        set->size += line.size + 1;
    }
}

unsigned wide_comments_end(buffer *set, conllu_span text, unsigned kinds)
{
    unsigned found = 0;
    for (wide_comment c; (c = wide_comment_take(&text, kinds & ~(unsigned)WIDE_META)).kind;) {
        found |= c.kind;
        if (!set->failed)
            end_comments(set, c);
    }
    return found;
}

unsigned wide_comments_note(buffer *set, conllu_span text, unsigned kinds)
{
    unsigned found = wide_comments_end(set, text, kinds);
    size_t declarations = 0;
    for (conllu_span rest = buffer_span(set);
         found & WIDE_GLOBAL && wide_comment_take(&rest, WIDE_GLOBAL).kind;)
        declarations++;
    kinds &= found & WIDE_NEWDOC ? WIDE_ANY : found;
    for (wide_comment c; kinds && (c = wide_comment_take(&text, kinds)).kind;)
        if (c.kind != WIDE_GLOBAL || ++declarations <= MOST_DECLARATIONS)
            buffer_add_line(set, c.line);
    return found;
}
