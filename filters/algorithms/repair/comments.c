/* The comments that tools read: one of each kind, and a sent_id that no other sentence has. */
#include "algorithms/repair/repairs.h"

/* The sentence's own first, or else the nearest above. */
draft_comment *find_comment(const draft *d, comment_kind kind, conllu_span *value)
{
    draft_comment *found = NULL;
    for (size_t i = 0; i < d->comment_count && (!found || found->place == CARRIED); i++) {
        conllu_span text;
        if (grammar_comment(d->comments[i].text, &text) == kind) {
            found = &d->comments[i];
            *value = text;
        }
    }
    return found;
}

static void rewrite_comment(draft *d, repair kind, draft_comment *comment)
{
    conllu_span text = draft_keep(d);
    draft_note(d, kind, comment->line, "'%s' is now '%s'", quoted(comment->text).text,
               quoted(text).text);
    comment->text = text;
}

void retire_comment(draft *d, repair kind, draft_comment *comment)
{
    buffer *text = draft_begin(d);
    buffer_add_string(text, "# former_");
    buffer_add(text, unicode_trim_start(span_from(comment->text, 1), SPACE_UNICODE));
    rewrite_comment(d, kind, comment);
}

void insert_comment(draft *d, repair kind, const draft_comment *before)
{
    size_t at = 0;
    while (at < d->comment_count && &d->comments[at] != before &&
           d->comments[at].place != AMONG_WORDS)
        at++;
    memmove(d->comments + at + 1, d->comments + at,
            (d->comment_count++ - at) * sizeof *d->comments);
    d->comments[at] = (draft_comment){draft_keep(d), d->line, LEADING};
    draft_note(d, kind, d->line, "added '%s'", quoted(d->comments[at].text).text);
}

/* "# sent_id 12" or "# sent_id = a b", but not "# sent_id_old = 12". */
static bool read_loosely(conllu_span rest, conllu_span *name)
{
    *name = unicode_trim_start(rest, SPACE_UNICODE);
    bool equals = span_starts(*name, "=");
    bool apart = equals || name->size < rest.size;
    *name = unicode_trim(span_from(*name, equals), SPACE_WIDE);
    return apart && name->size > 0;
}

/* A sent_id that is malformed may still name the sentence. */
static draft_comment *find_name(const draft *d, conllu_span *name)
{
    draft_comment *comment = find_comment(d, COMMENT_SENT_ID, name);
    if (comment)
        return comment;
    comment = find_comment(d, COMMENT_BAD_SENT_ID, name);
    return comment && read_loosely(*name, name) ? comment : NULL;
}

void repair_comments(draft *d)
{
    if (!draft_may(d, REPAIR_COMMENTS))
        return;
    conllu_span value;
    const draft_comment *kept[COMMENT_OTHER] = {NULL};
    for (size_t kind = 0; kind < SINGLE_COMMENTS; kind++)
        kept[kind] = find_comment(d, (comment_kind)kind, &value);
    kept[COMMENT_BAD_SENT_ID] = find_name(d, &value);
    for (draft_comment *comment = d->comments; comment < d->comments + d->comment_count;
         comment++) {
        comment_kind kind = grammar_comment(comment->text, &value);
        if (kind != COMMENT_OTHER && comment != kept[kind])
            retire_comment(d, REPAIR_COMMENTS, comment);
    }
}

conllu_span repair_sent_id(draft *d, const symbols *taken, uint64_t number)
{
    static const char key[] = "# sent_id = ";
    conllu_span old = {"", 0};
    draft_comment *comment = find_name(d, &old);
    if (!draft_may(d, REPAIR_SENT_ID))
        return comment ? old : span_of("");
    bool well_formed =
        comment && grammar_comment(comment->text, &(conllu_span){0}) == COMMENT_SENT_ID;
    buffer *text = draft_begin(d);
    buffer_add_string(text, key);
    if (well_formed)
        buffer_add(text, old);
    else if (comment)
        add_squeezed(text, old, "_");
    else
        buffer_printf(text, "auto-%ju", (uintmax_t)number);
    for (size_t at = 0, slashes = 0; at < text->size; at++)
        if (text->data[at] == '/' && slashes++ > 0)
            text->data[at] = '_';
    conllu_span name = old;
    while (!text->failed &&
           symbols_find(taken, name = span_from(buffer_span(text), strlen(key))) != NO_SYMBOL)
        buffer_printf(text, "-%ju", (uintmax_t)number);
    if (text->failed || (well_formed && span_equal(name, old)))
        return old;
    if (comment)
        rewrite_comment(d, REPAIR_SENT_ID, comment);
    else
        insert_comment(d, REPAIR_SENT_ID, find_comment(d, COMMENT_TEXT, &old));
    find_name(d, &name);
    return name;
}
