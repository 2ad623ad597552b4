#include "driver/carrier.h"

unsigned carrier_kinds(const carrier *c)
{
    static const unsigned kinds[] = {[BOUNDARIES_UNTOUCHED] = WIDE_GLOBAL,
                                     [BOUNDARIES_CARRIED] = WIDE_ANY,
                                     [BOUNDARIES_WATCHED] = WIDE_GLOBAL | WIDE_BOUNDARY,
                                     [BOUNDARIES_LOST] = WIDE_GLOBAL,
                                     [BOUNDARIES_UNWRITTEN] = 0};
    return kinds[c->policy];
}

/* Any "# global.columns" line that follows the sentence is a part of the result. */
conllu_span last_sentence(conllu_span text)
{
    size_t start = text.size;
    for (int blank_lines = 0; start > 0; start--)
        if (start > 1 && text.data[start - 1] == '\n' && text.data[start - 2] == '\n' &&
            ++blank_lines == 2)
            break;
    return span_from(text, start);
}

/* The SpaceAfter=No of the sentence's last token; empty if there is none. */
static conllu_span final_no_space(conllu_span sentence)
{
    conllu_span token = span_of("");
    conllu_id range_end = 0;
    for (conllu_span line; span_split(&sentence, '\n', &line);) {
        conllu_node id = conllu_id_parse(span_before(line, span_find(line, '\t')));
        if (id.kind == CONLLU_KIND_RANGE || (id.kind == CONLLU_KIND_WORD && id.word > range_end))
            token = line;
        range_end = id.kind == CONLLU_KIND_RANGE ? id.second : range_end;
    }
    /* With ten columns or more, the text in FORM or LEMMA is not taken for MISC. */
    if (span_count(token, '\t') >= CONLLU_MISC)
        for (conllu_column column = CONLLU_ID; column <= CONLLU_LEMMA; column++)
            token = span_from(token, span_find(token, '\t') + 1);
    for (conllu_span field; span_split(&token, '\t', &field);)
        for (conllu_span item; span_split(&field, '|', &item);)
            if (span_is(item, "SpaceAfter=No"))
                return item;
    return span_of("");
}

size_t carrier_release(carrier *c, conllu_span sentence)
{
    if (sentence.size == 0 || !(carrier_kinds(c) & WIDE_BOUNDARY))
        return 0;
    c->ends_unspaced = final_no_space(sentence).size > 0;
    return c->ends_unspaced && c->waits ? sentence.size : 0;
}

/* Take the final SpaceAfter=No off, if `out` still has it. It goes with one "|" or leaves "_". */
static void end_paragraph(carrier *c, buffer *out)
{
    conllu_span item = final_no_space(last_sentence(buffer_span(out)));
    if (item.size == 0)
        return;
    size_t start = (size_t)(item.data - out->data);
    size_t end = start + item.size;
    if (out->data[start - 1] == '|')
        start--;
    else if (out->data[end] == '|')
        end++;
    else
        out->data[start++] = '_';
    memmove(out->data + start, out->data + end, out->size - end);
    out->size -= end - start;
    c->ends_unspaced = false;
}

/* Mend or report the harm that the gap before `text` does. `own` are the kinds that it has. */
static void close_gap(carrier *c, buffer *out, conllu_span text, unsigned own, place where)
{
    bool carries = c->policy == BOUNDARIES_CARRIED;
    conllu_span skipped = buffer_span(&c->skipped);
    bool strays = !carries && wide_comment_find(skipped, WIDE_NEWDOC).kind;
    bool forbids = forbids_no_space(text) || (carries && forbids_no_space(skipped));
    if (forbids)
        carrier_release(c, last_sentence(buffer_span(out)));
    if (carries && (own & WIDE_BOUNDARY || wide_comment_find(skipped, WIDE_BOUNDARY).kind))
        end_paragraph(c, out);
    if (!strays && !(forbids && c->ends_unspaced))
        return;
    diag_warning(where, "%s%s",
                 strays ? "this sentence is no longer under its own # newdoc"
                        : "this paragraph now follows SpaceAfter=No, which is not valid",
                 carries ? ""
                         : "; this is the first; use --boundaries, or conllu-select --documents");
    c->policy = carries ? BOUNDARIES_CARRIED : BOUNDARIES_LOST;
}

/* A declaration that is in force is repeated only where it stood after a carried "# newdoc". */
static void add_skipped(carrier *c, buffer *out)
{
    conllu_span rest = buffer_span(&c->skipped);
    unsigned kinds = c->policy == BOUNDARIES_CARRIED ? WIDE_ANY : WIDE_GLOBAL;
    bool starts_document = false;
    for (wide_comment w; (w = wide_comment_take(&rest, kinds)).kind;) {
        conllu_span old = declared_value(buffer_span(&c->declarations), w.key);
        starts_document |= w.kind == WIDE_NEWDOC;
        if (starts_document || !old.data || !span_equal(old, w.value)) {
            buffer_add_line(out, w.line);
            wide_comments_note(&c->declarations, w.line, WIDE_GLOBAL);
        }
    }
}

size_t carrier_join(carrier *c, buffer *out, conllu_span text, const seam *s)
{
    unsigned kinds = carrier_kinds(c);
    if (s->skipped.size > 0)
        wide_comments_note(&c->skipped, s->skipped, kinds & ~s->repeated);
    c->in_gap |= s->follows_gap;
    out->failed |= c->declarations.failed || c->skipped.failed;
    if (text.size == 0)
        return 0;
    unsigned own = s->is_plain ? 0 : wide_comments_end(&c->skipped, text, kinds);
    if (c->in_gap && kinds & WIDE_BOUNDARY && (own || c->skipped.size > 0))
        close_gap(c, out, text, own, s->where);
    size_t first = 0;
    if (c->skipped.size > 0) {
        first = span_starts(text, "# global.columns") ? span_find(text, '\n') + 1 : 0;
        buffer_add(out, span_before(text, first)); /* CoNLL-U Plus wants that line first */
        add_skipped(c, out);
    }
    if (own & WIDE_GLOBAL)
        wide_comments_note(&c->declarations, text, WIDE_GLOBAL);
    if (c->links.is_on &&
        declared_value(buffer_span(&c->declarations), span_of(ENTITY_DECLARATION)).data)
        out->failed |= !links_watch(&c->links, s->where.file, text);
    c->skipped.size = 0;
    c->in_gap = false;
    return first;
}
