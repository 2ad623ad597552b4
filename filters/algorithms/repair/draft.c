#include "algorithms/repair/draft.h"

const char *repair_name(repair kind)
{
    static const char *const names[REPAIR_COUNT] = {
        "columns", "whitespace", "nfc",  "empty",    "ids",     "heads", "cycles", "root",
        "labels",  "features",   "deps", "comments", "sent_id", "text",  "spacing"};
    return names[kind];
}

/* Those that stand before this line. */
static void write_comments(const draft *d, size_t *next, uint64_t line, buffer *out)
{
    for (; *next < d->comment_count; ++*next) {
        const draft_comment *comment = &d->comments[*next];
        if (comment->place == AMONG_WORDS && comment->line > line)
            return;
        buffer_add(out, comment->text);
        buffer_add_char(out, '\n');
    }
}

void draft_write(const draft *d, buffer *out)
{
    size_t next = 0;
    for (size_t i = 0; i < d->row_count; i++) {
        write_comments(d, &next, d->rows[i].line, out);
        for (size_t at = 0; at < d->width; at++) {
            buffer_add(out, d->rows[i].fields[at]);
            buffer_add_char(out, at + 1 < d->width ? '\t' : '\n');
        }
    }
    write_comments(d, &next, UINT64_MAX, out);
    if (d->comment_count + d->row_count > 0)
        buffer_add_char(out, '\n');
}

node_id draft_id(conllu_span field)
{
    node_id id = grammar_id(field);
    if (id.shape == ID_BAD)
        id = grammar_id(unicode_trim(field, SPACE_WIDE));
    if (id.shape == ID_DECIMAL && id.minor == 0) /* a spreadsheet writes 3.0 for 3 */
        id.shape = ID_NUMBER;
    return id;
}

buffer *draft_begin(draft *d)
{
    d->work->text.size = 0;
    return &d->work->text;
}

conllu_span draft_keep(draft *d)
{
    conllu_span text = buffer_span(&d->work->text);
    char *copy = SCRATCH(d->work, char, text.size);
    d->failed |= !copy || d->work->text.failed;
    return copy ? (conllu_span){memcpy(copy, text.data, text.size), text.size} : span_of("#");
}

void draft_add_id(buffer *text, id_shape shape, uint32_t major, uint32_t minor)
{
    buffer_add_number(text, major);
    if (shape == ID_NUMBER)
        return;
    buffer_add_char(text, shape == ID_RANGE ? '-' : '.');
    buffer_add_number(text, minor);
}

void draft_add_item(buffer *list, conllu_span item)
{
    if (list->size > 0)
        buffer_add_char(list, '|');
    buffer_add(list, item);
}

void draft_note(draft *d, repair kind, uint64_t line, const char *format, ...)
{
    change_list *list = d->changes;
    struct change *items =
        array_reserve(list->items, &list->capacity, list->count + 1, sizeof *items);
    if (!items) {
        d->failed = true;
        return;
    }
    list->items = items;
    items[list->count++] = (struct change){kind, line, list->text.size};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&list->text, format, arguments);
    va_end(arguments);
    buffer_add_char(&list->text, '\0');
    d->failed |= list->text.failed;
}

void draft_change(draft *d, repair kind, draft_row *row, conllu_column column, conllu_span value)
{
    conllu_span old = draft_field(d, row, column);
    value = value.size > 0 ? value : span_of("_");
    if (!draft_has(d, column) || span_equal(old, value))
        return;
    draft_note(d, kind, row->line, "%s '%s' is now '%s'", conllu_column_name(column),
               quoted(old).text, quoted(value).text);
    row->fields[d->positions[column]] = value;
}

conllu_status draft_refuse(draft *d, repair kind, uint64_t line, const char *cause)
{
    return workspace_blame(d->work, line - d->line, "%s, and the repair '%s' is off", cause,
                           repair_name(kind));
}
