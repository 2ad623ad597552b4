#include "algorithms/repair/draft.h"

const char *repair_name(repair kind)
{
    static const char *const names[REPAIR_COUNT] = {
        "columns", "whitespace", "nfc",  "empty",    "ids",     "heads", "cycles", "root",
        "labels",  "features",   "deps", "comments", "sent_id", "text",  "spacing"};
    return names[kind];
}

/* Write the comments, from index `*next` on, that stand before this line of the input. */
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

static bool is_next_in(conllu_span input, conllu_span run, conllu_span field)
{
    return (uintptr_t)field.data == (uintptr_t)run.data + run.size + 1 &&
           (uintptr_t)run.data - (uintptr_t)input.data < input.size && run.data[run.size] == '\t';
}

static void write_row(const draft *d, const draft_row *row, buffer *out)
{
    const conllu_span input = d->input->text;
    size_t size = d->columns.width;
    for (size_t at = 0; at < d->columns.width; at++)
        size += row->fields[at].size;
    if (!buffer_reserve(out, size))
        return;
    char *end = out->data + out->size;
    for (const conllu_span *field = row->fields; field < row->fields + d->columns.width;) {
        /* Fields that still stand side by side go in one piece. */
        conllu_span run = *field++;
        for (; field < row->fields + d->columns.width && is_next_in(input, run, *field); field++)
            run.size += field->size + 1;
        memcpy(end, run.data, run.size);
        end += run.size;
        *end++ = '\t';
    }
    end[-1] = '\n';
    out->size += size;
}

void draft_write(const draft *d, buffer *out)
{
    size_t next = 0;
    for (size_t i = 0; i < d->row_count; i++) {
        write_comments(d, &next, d->rows[i].line, out);
        write_row(d, &d->rows[i], out);
    }
    write_comments(d, &next, UINT64_MAX, out);
    if (d->comment_count + d->row_count > 0)
        buffer_add_char(out, '\n');
}

void draft_add_comment(draft *d, size_t index, draft_comment comment)
{
    if (d->comment_count == d->comment_capacity) {
        draft_comment *more = SCRATCH(d->work, draft_comment, 2 * d->comment_count);
        if (!more)
            return;
        memcpy(more, d->comments, d->comment_count * sizeof *more);
        d->comments = more;
        d->comment_capacity = 2 * d->comment_count;
    }
    memmove(d->comments + index + 1, d->comments + index,
            (d->comment_count++ - index) * sizeof *d->comments);
    d->comments[index] = comment;
}

buffer *draft_new_text(draft *d)
{
    d->work->text.size = 0;
    return &d->work->text;
}

conllu_span draft_copy_text(draft *d)
{
    conllu_span text = buffer_span(&d->work->text);
    char *copy = SCRATCH(d->work, char, text.size);
    return copy ? (conllu_span){memcpy(copy, text.data, text.size), text.size} : span_of("#");
}

void draft_add_id(buffer *text, node_id id)
{
    buffer_add_number(text, id.major);
    if (id.shape == ID_NUMBER)
        return;
    buffer_add_char(text, id.shape == ID_RANGE ? '-' : '.');
    buffer_add_number(text, id.minor);
}

conllu_span draft_spell_id(draft *d, node_id id)
{
    draft_add_id(draft_new_text(d), id);
    return draft_copy_text(d);
}

void draft_add_item(buffer *list, conllu_span item)
{
    if (list->size > 0)
        buffer_add_char(list, '|');
    buffer_add(list, item);
}

/* The note's text is already in list->text, from `start` on. */
static void enter_note(note_list *list, note_kind kind, unsigned code, uint64_t line, size_t start)
{
    list->text.failed |= !RESERVE(list->items, list->capacity, list->count + 1);
    if (!list->text.failed)
        list->items[list->count++] =
            (struct note){kind, code, line, {start, list->text.size - start}};
}

void notes_add(note_list *list, note_kind kind, unsigned code, uint64_t line, conllu_span text)
{
    size_t start = list->text.size;
    buffer_add(&list->text, text);
    enter_note(list, kind, code, line, start);
}

void draft_note(draft *d, repair kind, uint64_t line, const char *format, ...)
{
    d->changes++;
    if (d->quiet)
        return;
    size_t start = d->notes->text.size;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&d->notes->text, format, arguments);
    va_end(arguments);
    enter_note(d->notes, NOTE_CHANGE, kind, line, start);
}

void draft_warn(draft *d, caveat which, uint64_t line, const char *text)
{
    notes_add(d->notes, NOTE_CAVEAT, which, line, span_of(text));
}

quotation quoted_difference(conllu_span text, conllu_span other)
{
    enum { CONTEXT = 16 };
    quotation quote;
    size_t same = 0;
    while (same < text.size && same < other.size && text.data[same] == other.data[same])
        same++;
    if ((text.size < sizeof quote.text && other.size < sizeof quote.text) || same < 2 * CONTEXT)
        return quoted(text);
    size_t start = same - CONTEXT;
    while (start < same && (text.data[start] & 0xc0) == 0x80)
        start++;
    char rest[sizeof quote.text] = "...";
    size_t size = text.size - start < sizeof rest - 3 ? text.size - start : sizeof rest - 3;
    memcpy(rest + 3, text.data + start, size);
    return quoted((conllu_span){rest, 3 + size});
}

/* Nearly every note says "HEAD '2' is now '1'" or the like, so this avoids printf for speed. */
static void note_change(draft *d, repair kind, uint64_t line, conllu_column column, conllu_span old,
                        conllu_span value)
{
    buffer *text = &d->notes->text;
    size_t start = text->size;
    bool brief = old.size < sizeof(quotation) && value.size < sizeof(quotation);
    buffer_add_string(text, conllu_column_name(column));
    buffer_add_string(text, " '");
    buffer_add(text, brief ? old : span_of(quoted_difference(old, value).text));
    buffer_add_string(text, "' is now '");
    buffer_add(text, brief ? value : span_of(quoted_difference(value, old).text));
    buffer_add_char(text, '\'');
    enter_note(d->notes, NOTE_CHANGE, kind, line, start);
}

void draft_change(draft *d, repair kind, draft_row *row, conllu_column column, conllu_span value)
{
    conllu_span old = draft_field(d, row, column);
    value = value.size > 0 ? value : span_of("_");
    if (!draft_has(d, column) || span_equal(old, value))
        return;
    d->changes += kind != UNNOTED;
    if (!d->quiet && kind != UNNOTED)
        note_change(d, kind, row->line, column, old, value);
    row->fields[d->columns.position[column]] = value;
}

void draft_backup(draft *d, repair kind, draft_row *row, const char *name, conllu_span value)
{
    if (is_unspecified(unicode_trim(value, SPACE_WIDE)))
        return;
    conllu_span misc = unicode_trim(draft_field(d, row, CONLLU_MISC), SPACE_WIDE);
    buffer *text = draft_new_text(d);
    if (!draft_has(d, CONLLU_MISC)) {
        buffer_add_string(text, "# former_misc = ");
        add_for_misc(text, draft_field(d, row, CONLLU_ID));
        buffer_add_string(text, " Former");
    } else {
        buffer_add(text, span_before(misc, is_unspecified(misc) ? 0 : misc.size));
        draft_add_item(text, span_of("Former"));
    }
    buffer_add_string(text, name);
    buffer_add_char(text, '=');
    add_for_misc(text, value);
    if (draft_has(d, CONLLU_MISC))
        draft_change(d, kind, row, CONLLU_MISC, draft_copy_text(d));
    else
        draft_insert_comment(d, kind, NULL);
}

void draft_backup_field(draft *d, repair kind, draft_row *keeper, const draft_row *row,
                        conllu_column column)
{
    static const char *const names[CONLLU_COLUMNS] = {"Id",    "Form", "Lemma",  "Upos", "Xpos",
                                                      "Feats", "Head", "Deprel", "Deps", "Misc"};
    draft_backup(d, kind, keeper, names[column], draft_field(d, row, column));
}

void draft_backup_and_change(draft *d, repair kind, draft_row *row, conllu_column column,
                             conllu_span value)
{
    draft_backup_field(d, kind, row, row, column);
    draft_change(d, kind, row, column, value);
}

void draft_insert_comment(draft *d, repair kind, const draft_comment *before)
{
    size_t at = before ? (size_t)(before - d->comments) : d->comment_count;
    while (at > 0 && d->comments[at - 1].place == AMONG_WORDS)
        at--;
    conllu_span text = draft_copy_text(d);
    draft_add_comment(d, at, (draft_comment){text, d->line, LEADING});
    if (kind != UNNOTED)
        draft_note(d, kind, d->line, "added '%s'", quoted(text).text);
}

conllu_status draft_refuse(draft *d, repair kind, uint64_t line, const char *cause)
{
    return DRAFT_BLAME(d, line, "%s, and the repair '%s' is off", cause, repair_name(kind));
}
