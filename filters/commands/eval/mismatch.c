/* The message for files whose texts differ. */
#include "commands/eval/eval.h"

#include "algorithms/recognition/signs.h"

/* The token that holds this byte of the text; NULL past the end. */
static const scored_piece *token_at(const scored_text *t, size_t offset)
{
    for (size_t i = 0; i < t->tokens.count; i++)
        if (t->tokens.items[i].text.end > offset)
            return &t->tokens.items[i];
    return NULL;
}

static quotation quoted_text(const scored_text *t, extent text)
{
    return quoted(span_from(span_before(buffer_span(&t->text), text.end), text.start));
}

/* Quote that token, or say that the file has ended. Returns its line. */
static uint64_t describe(buffer *out, mismatch_side side, size_t offset)
{
    const scored_piece *token = token_at(side.scored, offset);
    if (token)
        buffer_printf(out, "'%s'", quoted_text(side.scored, token->text).text);
    else
        buffer_add_string(out, "the end of the file");
    return token ? token->line : side.from->last_line + 1;
}

/* The last word of the last multiword token that starts at or before this offset, or NULL. */
static const scored_word *last_range(const scored_text *t, size_t offset)
{
    for (size_t i = t->word_count; i > 0; i--)
        if (t->words[i - 1].in_multiword && t->words[i - 1].text.start <= offset)
            return &t->words[i - 1];
    return NULL;
}

/* Parsers that drop range lines leave words that do not spell the token, as "zu dem" for "zum".
 * Blame a range of one file that reaches the differing token of the other, which lacks it. */
static bool blame_range(buffer *out, mismatch_side has, mismatch_side lacks, size_t offset)
{
    const scored_word *last = last_range(has.scored, offset);
    const scored_word *other = last_range(lacks.scored, offset);
    const scored_piece *token = token_at(lacks.scored, offset);
    if (!last || !token || last->text.end < token->text.start ||
        (other && other->text.end > last->text.start))
        return false;
    const scored_word *first = last;
    while (first->id > 1 && first[-1].token == last->token)
        first--;
    buffer_printf(out, "; %s lacks the range %u-%u '%s': put it back with conllu-merge --into=%s",
                  lacks.from->in.name, first->id, last->id,
                  quoted_text(has.scored, last->text).text, has.from->in.name);
    return true;
}

void report_mismatch(mismatch_side gold, mismatch_side system, size_t offset)
{
    buffer cause = {0};
    uint64_t line = describe(&cause, system, offset);
    buffer_add_string(&cause, " here, but ");
    uint64_t gold_line = describe(&cause, gold, offset);
    buffer_printf(&cause, " at %s:%ju", gold.from->in.name, (uintmax_t)gold_line);
    const conllu_sentence *last[] = {gold.from->in.sentence, system.from->in.sentence};
    const char *remedy = "";
    if (token_at(gold.scored, offset) && token_at(system.scored, offset)) /* neither has ended */
        remedy = mirror_remedy(last[0], 1, last[1], 1);
    buffer_add_string(&cause, remedy);
    /* A dummy root, which has had its own warning, would be taken for the word of a lost range. */
    bool is_explained = *remedy || (dummy_root(last[0]) > 0) != (dummy_root(last[1]) > 0);
    if (!is_explained && !blame_range(&cause, gold, system, offset))
        blame_range(&cause, system, gold, offset);
    diag_error((place){system.from->in.name, line, NULL}, "the texts differ: %.*s", (int)cause.size,
               buffer_span(&cause).data);
    buffer_free(&cause);
}
