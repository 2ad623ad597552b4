#include "base/cursor.h"

bool cursor_skip_space(cursor *c)
{
    for (; c->rest.size > 0; c->rest = span_from(c->rest, 1)) {
        char byte = c->rest.data[0];
        if (byte != ' ' && (byte < '\t' || byte > '\r'))
            return true;
        c->line += byte == '\n';
    }
    return false;
}

/* A tree opens a second bracket, after at most a label, or goes on in the next line. */
static bool starts_tree(conllu_span text)
{
    if (!span_starts(text, "("))
        return false;
    cursor c = {span_from(text, 1), 0};
    cursor_skip_space(&c);
    while (c.rest.size > 0 && !strchr("() \t\r\n", c.rest.data[0]))
        c.rest = span_from(c.rest, 1);
    return !cursor_skip_space(&c) || c.line > 0 || span_starts(c.rest, "(");
}

conllu_span cursor_comment(conllu_span rest)
{
    cursor c = {rest, 0};
    if (!span_starts(rest, "\t") || !cursor_skip_space(&c) || c.line > 0 || starts_tree(c.rest))
        return span_before(rest, 0);
    return span_before(rest, span_find(rest, '\n'));
}
