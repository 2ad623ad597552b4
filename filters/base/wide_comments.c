#include "base/wide_comments.h"

/* Further declarations stay with their sentences, so that searching a set stays quick. */
enum { MOST_DECLARATIONS = 64 };

static wide_comment read_comment(conllu_span line)
{
    conllu_span rest = span_trimmed(span_from(line, 1));
    size_t equals = span_find(rest, '=');
    wide_comment c = {0, span_trimmed(line), span_trimmed(span_before(rest, equals)),
                      span_trimmed(span_from(rest, equals + (equals < rest.size)))};
    conllu_span word = span_until(c.key, " \t");
    if (span_starts(word, "global.") && equals < rest.size && !span_is(c.key, "global.columns"))
        c.kind = WIDE_GLOBAL;
    else if (span_starts(word, "meta::"))
        c.kind = WIDE_META;
    else if (span_is(word, "newdoc") || span_is(word, "newpar"))
        c.kind = span_is(word, "newdoc") ? WIDE_NEWDOC : WIDE_NEWPAR;
    return c;
}

wide_comment wide_comment_take(conllu_span *text, unsigned kinds)
{
    /* Most comments are passed over by their first letter. */
    static const uint8_t by_letter[256] = {['g'] = WIDE_GLOBAL,
                                           ['m'] = WIDE_META,
                                           ['n'] = WIDE_BOUNDARY,
                                           [' '] = WIDE_ANY,
                                           ['\t'] = WIDE_ANY};
    conllu_span rest = span_from(*text, span_starts(*text, "\xef\xbb\xbf") ? 3 : 0);
    while (rest.size > 1 && rest.data[0] == '#') {
        conllu_span line = span_before(rest, span_find(rest, '\n'));
        unsigned char letter =
            (unsigned char)rest.data[rest.size > 2 && rest.data[1] == ' ' ? 2 : 1];
        rest = span_from(rest, line.size + (line.size < rest.size));
        wide_comment c;
        if (by_letter[letter] & kinds && (c = read_comment(span_until(line, "\r"))).kind & kinds) {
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
        wide_comment old = wide_comment_find(line, ended);
        if (old.kind && (old.kind != WIDE_GLOBAL || span_equal(old.key, next.key)))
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
    for (conllu_span rest = buffer_span(set); found && wide_comment_take(&rest, WIDE_GLOBAL).kind;)
        declarations++;
    kinds &= found & WIDE_NEWDOC ? WIDE_ANY : found;
    for (wide_comment c; kinds && (c = wide_comment_take(&text, kinds)).kind;)
        if (c.kind != WIDE_GLOBAL || ++declarations <= MOST_DECLARATIONS)
            buffer_add_line(set, c.line);
    return found;
}
