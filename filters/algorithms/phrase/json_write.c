/* Writing a sentence and its fused tree as JSON. */
#include "algorithms/phrase/json.h"

static void add_string(buffer *out, const char *before, conllu_span text)
{
    buffer_add_string(out, before);
    buffer_add_char(out, '"');
    for (; text.size > 0; text = span_from(text, 1)) {
        unsigned char byte = (unsigned char)text.data[0];
        /* Some readers of JSON Lines end a line at U+0085, U+2028 and U+2029 too. */
        if (span_starts(text, "\xc2\x85")) {
            buffer_add_string(out, "\\u0085");
            text = span_from(text, 1);
        } else if (span_starts(text, "\xe2\x80\xa8") || span_starts(text, "\xe2\x80\xa9")) {
            buffer_add_string(out, text.data[2] == '\xa8' ? "\\u2028" : "\\u2029");
            text = span_from(text, 2);
        } else if (byte < ' ' || byte == 0x7f) {
            buffer_printf(out, "\\u%04x", byte);
        } else {
            if (byte == '"' || byte == '\\')
                buffer_add_char(out, '\\');
            buffer_add_char(out, text.data[0]);
        }
    }
    buffer_add_char(out, '"');
}

static void add_words(buffer *out, const dependencies *d)
{
    for (conllu_id id = 1; id <= d->words; id++) {
        buffer_add_string(out, id > 1 ? ",{\"id\":" : "{\"id\":");
        buffer_add_number(out, id);
        add_string(out, ",\"form\":", d->forms[id]);
        add_string(out, ",\"upos\":", d->tags[id]);
        buffer_add_string(out, ",\"head\":");
        buffer_add_number(out, d->heads[id]);
        add_string(out, ",\"deprel\":", d->labels[id]);
        buffer_add_char(out, '}');
    }
}

static void add_ids(buffer *out, const phrase_tree *tree, uint32_t at, const uint32_t *leaves)
{
    bool is_word = tree->nodes[at].kind == NODE_WORD;
    if (!is_word && tree->words > JSON_MOST_LISTED)
        return;
    const char *before = ",\"ids\":[";
    conllu_id last = is_word ? tree->nodes[at].word : tree->words;
    for (conllu_id id = is_word ? last : 1; id <= last; id++) {
        if (phrase_holds(tree, at, leaves[id])) {
            buffer_add_string(out, before);
            buffer_add_number(out, id);
            before = ",";
        }
    }
    buffer_add_char(out, ']');
}

conllu_status json_write(buffer *out, workspace *work, const phrase_tree *tree,
                         const dependencies *d, const catena_order *order)
{
    const uint32_t *leaves = phrase_leaves(tree, work);
    if (!leaves)
        return CONLLU_NO_MEMORY;
    if (d->sent_id.data)
        add_string(out, "{\"sent_id\":", d->sent_id);
    else
        buffer_add_string(out, "{\"sent_id\":null");
    buffer_add_string(out, ",\"order\":\"");
    order_write(out, order);
    buffer_add_string(out, "\",\"words\":[");
    add_words(out, d);
    buffer_add_string(out, "],\"tree\":");
    for (uint32_t at = 0; at < tree->count; at++) {
        const phrase_node *node = &tree->nodes[at];
        add_string(out, at > node->parent + 1 ? ",{\"label\":" : "{\"label\":", node->label);
        if (node->kind == NODE_PHRASE && span_is(node->label, REMAINDER_LABEL))
            buffer_add_string(out, ",\"dependent\":true");
        add_ids(out, tree, at, leaves);
        buffer_add_string(out, node->kind == NODE_WORD ? "}" : ",\"children\":[");
        for (uint32_t closed = phrase_closed(tree, at); closed > 1; closed--)
            buffer_add_string(out, "]}");
    }
    buffer_add_char(out, '}');
    return CONLLU_OK;
}
