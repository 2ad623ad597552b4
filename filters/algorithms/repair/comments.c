/* The comments that tools read: one of each kind, and a well-formed sent_id. */
#include "algorithms/repair/repairs.h"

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

void rewrite_comment(draft *d, repair kind, draft_comment *comment)
{
    conllu_span text = draft_copy_text(d);
    draft_note(d, kind, comment->line, "'%s' is now '%s'",
               quoted_difference(comment->text, text).text,
               quoted_difference(text, comment->text).text);
    comment->text = text;
}

void backup_comment(draft *d, repair kind, draft_comment *comment)
{
    buffer *text = draft_new_text(d);
    buffer_add_string(text, "# former_");
    buffer_add(text, unicode_trim_start(span_from(comment->text, 1), SPACE_UNICODE));
    rewrite_comment(d, kind, comment);
}

/* Read the name from what follows the key in "# sent_id 12" or "# sent_id = a b". False for "#
 * sent_id_old = 12". */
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
    kept[COMMENT_BAD_SENT_ID] = find_name(d, &value);
    for (draft_comment *comment = d->comments; comment < d->comments + d->comment_count;
         comment++) {
        comment_kind kind = grammar_comment(comment->text, &value);
        if ((size_t)kind < SINGLE_COMMENTS && !kept[kind])
            kept[kind] = comment->place == CARRIED ? find_comment(d, kind, &value) : comment;
        if (kind != COMMENT_OTHER && comment != kept[kind])
            backup_comment(d, REPAIR_COMMENTS, comment);
    }
}

void repair_sent_id(draft *d)
{
    if (!draft_may(d, REPAIR_SENT_ID))
        return;
    conllu_span old = {"", 0};
    draft_comment *comment = find_name(d, &old);
    bool well_formed =
        comment && grammar_comment(comment->text, &(conllu_span){0}) == COMMENT_SENT_ID;
    if (well_formed && span_count(old, '/') < 2)
        return;
    buffer *text = draft_new_text(d);
    buffer_add_string(text, "# sent_id = ");
    if (well_formed)
        buffer_add(text, old);
    else if (comment)
        add_squeezed(text, old, "_");
    else
        buffer_add_string(text, "auto");
    for (size_t at = 0, slashes = 0; at < text->size; at++)
        if (text->data[at] == '/' && slashes++ > 0)
            text->data[at] = '_';
    d->unnamed |= !comment;
    if (comment)
        rewrite_comment(d, REPAIR_SENT_ID, comment);
    else
        draft_insert_comment(d, UNNOTED, find_comment(d, COMMENT_TEXT, &old));
}
