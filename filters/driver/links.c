/* Watching the output for a Bridge or SplitAnte whose entity has lost all its mentions. */
#include "driver/carrier.h"

void links_end_document(link_watch *w)
{
    for (uint32_t i = 0; i < w->named.count && !w->warned; i++)
        if ((w->warned = symbols_find(&w->mentioned, symbols_text(&w->named, i)) == NO_SYMBOL))
            diag_warning((place){w->file, 0, NULL},
                         "a Bridge or SplitAnte refers to the entity '%s', which has no mention "
                         "left; this is the first",
                         quoted(symbols_text(&w->named, i)).text);
    symbols_free(&w->mentioned);
    symbols_free(&w->named);
}

/* Take the next item of MISC that has this byte off the text; it is empty if there is none. */
static conllu_span take_item(conllu_span *text, char byte)
{
    size_t start = span_find(*text, byte);
    size_t end = start;
    while (start > 0 && start < text->size && text->data[start - 1] != '|' &&
           text->data[start - 1] > ' ')
        start--;
    while (end < text->size && text->data[end] != '|' && text->data[end] != '\n')
        end++;
    conllu_span item = span_from(span_before(*text, end), start);
    *text = span_from(*text, end);
    return item;
}

/* Add the entities that start the pieces of `list`: of "e1-x(e2-y" or of "e1<e3,e2<e3". */
static bool add_entities(symbols *set, conllu_span list, char separator, const char *ends)
{
    for (conllu_span piece; span_split(&list, separator, &piece);)
        if (symbols_add(set, span_until(piece, ends)) == NO_SYMBOL)
            return false;
    return true;
}

bool links_watch(link_watch *w, const char *file, conllu_span text)
{
    if (file != w->file || wide_comment_find(text, WIDE_NEWDOC).kind)
        links_end_document(w);
    w->file = file;
    bool fine = true;
    for (conllu_span rest = text, item; (item = take_item(&rest, '(')).size > 0;)
        if (span_starts(item, "Entity="))
            fine &=
                add_entities(&w->mentioned, span_from(item, span_find(item, '(') + 1), '(', "-[)");
    for (conllu_span rest = text, item; (item = take_item(&rest, '<')).size > 0;)
        if (span_starts(item, "Bridge=") || span_starts(item, "SplitAnte="))
            fine &= add_entities(&w->named, span_from(item, span_find(item, '=') + 1), ',', "<");
    return fine;
}
