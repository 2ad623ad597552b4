/* Writing a sentence and its fused tree as JSON. */
#include "algorithms/phrase/json.h"

#include "algorithms/phrase/put.h"
#include "algorithms/phrase/stretch.h"
#include "base/number.h"

/* Room for the names, numbers and signs of one word or node. */
enum { MOST_FIXED = 100 };

static size_t most_size(conllu_span text)
{
    return text.size * strlen("\\u0000");
}

/* Put the first character of the text, or just its first byte, and take that off. */
static char *put_escaped(char *to, conllu_span *text)
{
    char byte = text->data[0];
    size_t taken = 1;
    /* Some readers of JSON Lines end a line at U+0085, U+2028 and U+2029 too. */
    if (span_starts(*text, "\xc2\x85")) {
        to = put_string(to, "\\u0085");
        taken = 2;
    } else if (span_starts(*text, "\xe2\x80\xa8") || span_starts(*text, "\xe2\x80\xa9")) {
        to = put_string(to, text->data[2] == '\xa8' ? "\\u2028" : "\\u2029");
        taken = 3;
    } else if ((unsigned char)byte < ' ' || byte == 0x7f) {
        to = put_hex(put_string(to, "\\u00"), byte, "0123456789abcdef");
    } else {
        if (byte == '"' || byte == '\\')
            *to++ = '\\';
        *to++ = byte;
    }
    *text = span_from(*text, taken);
    return to;
}

/* Most text has only these bytes, which put_escaped would copy. */
static bool is_plain(unsigned char byte)
{
    return byte > '"' && byte != '\\' && byte != 0x7f && byte != 0xc2 && byte != 0xe2;
}

static char *put_quoted(char *to, conllu_span text)
{
    *to++ = '"';
    while (text.size > 0) {
        if (is_plain((unsigned char)text.data[0])) {
            *to++ = text.data[0];
            text = span_from(text, 1);
        } else {
            to = put_escaped(to, &text);
        }
    }
    return put_string(to, "\"");
}

static void add_sent_id(buffer *out, conllu_span sent_id)
{
    char *to = put_begin(out, MOST_FIXED + most_size(sent_id));
    if (!to)
        return;
    to = put_string(to, "{\"sent_id\":");
    put_end(out, sent_id.data ? put_quoted(to, sent_id) : put_string(to, "null"));
}

static void add_word(buffer *out, const dependencies *d, conllu_id id)
{
    char *to = put_begin(out, MOST_FIXED + most_size(d->forms[id]) + most_size(d->tags[id]) +
                                  most_size(d->labels[id]));
    if (!to)
        return;
    if (id > 1)
        *to++ = ',';
    to = put_number(put_string(to, "{\"id\":"), id);
    to = put_quoted(put_string(to, ",\"form\":"), d->forms[id]);
    to = put_quoted(put_string(to, ",\"upos\":"), d->tags[id]);
    to = put_number(put_string(to, ",\"head\":"), d->heads[id]);
    to = put_quoted(put_string(to, ",\"deprel\":"), d->labels[id]);
    put_end(out, put_string(to, "}"));
}

/* The IDs of a node with no gap are a piece of one text, "1,2,3,...". */
typedef struct {
    const uint32_t *leaves;
    word_stretch *stretches; /* by node */
    char *text;
    size_t *starts; /* in the text, by ID, and one past the last */
} id_lists;

enum { MOST_ID_SIZE = sizeof "100001" };

static bool list_ids(id_lists *l, workspace *work, const phrase_tree *tree)
{
    *l = (id_lists){phrase_leaves(tree, work), SCRATCH_ZEROED(work, word_stretch, tree->count),
                    SCRATCH(work, char, (size_t)tree->words *MOST_ID_SIZE),
                    SCRATCH(work, size_t, tree->words + 2)};
    if (!l->leaves || !l->stretches || !l->text || !l->starts)
        return false;
    l->starts[1] = 0;
    for (conllu_id id = 1; id <= tree->words; id++) {
        char *end = put_string(put_number(l->text + l->starts[id], id), ",");
        l->starts[id + 1] = (size_t)(end - l->text);
        l->stretches[l->leaves[id]] = stretch_of(id);
    }
    for (uint32_t at = tree->count; at-- > 1;) {
        word_stretch *parent = &l->stretches[tree->nodes[at].parent];
        *parent = stretch_join(*parent, l->stretches[at]);
    }
    return true;
}

static char *put_id_range(char *to, const id_lists *l, conllu_id first, conllu_id last)
{
    return put_span(
        to, (conllu_span){l->text + l->starts[first], l->starts[last + 1] - l->starts[first]});
}

static char *put_ids(char *to, const id_lists *l, const phrase_tree *tree, uint32_t at)
{
    word_stretch own = l->stretches[at];
    to = put_string(to, ",\"ids\":[");
    if (stretch_is_unbroken(own))
        to = put_id_range(to, l, own.first, own.last);
    else
        for (conllu_id id = own.first; id <= own.last; id++)
            if (phrase_holds(tree, at, l->leaves[id]))
                to = put_id_range(to, l, id, id);
    to[-1] = ']';
    return to;
}

static void add_node(buffer *out, const id_lists *l, const phrase_tree *tree, uint32_t at)
{
    const phrase_node *node = &tree->nodes[at];
    size_t listed =
        node->kind == NODE_WORD || tree->words <= JSON_MOST_LISTED ? l->stretches[at].size : 0;
    size_t closed = phrase_closed(tree, at);
    char *to = put_begin(out, MOST_FIXED + most_size(node->label) + listed * MOST_ID_SIZE +
                                  2 * (closed + PUT_SLACK));
    if (!to)
        return;
    if (at > node->parent + 1)
        *to++ = ',';
    to = put_string(to, "{\"label\":");
    to = node->kind == NODE_REMAINDER ? put_string(to, "\"" REMAINDER_LABEL "\"")
                                      : put_quoted(to, node->label);
    if (node->kind == NODE_PHRASE && span_is(node->label, REMAINDER_LABEL))
        to = put_string(to, ",\"dependent\":true");
    if (listed > 0)
        to = put_ids(to, l, tree, at);
    if (node->kind == NODE_WORD)
        put_end(out, put_repeated(put_string(to, "}"), "]}", closed - 1));
    else
        put_end(out, put_string(to, ",\"children\":["));
}

conllu_status json_write(buffer *out, workspace *work, const phrase_tree *tree,
                         const dependencies *d, const catena_order *order)
{
    id_lists lists;
    if (!list_ids(&lists, work, tree))
        return CONLLU_NO_MEMORY;
    add_sent_id(out, d->sent_id);
    buffer_add_string(out, ",\"order\":\"");
    order_write(out, order);
    buffer_add_string(out, "\",\"words\":[");
    for (conllu_id id = 1; id <= d->words; id++)
        add_word(out, d, id);
    buffer_add_string(out, "],\"tree\":");
    for (uint32_t at = 0; at < tree->count; at++)
        add_node(out, &lists, tree, at);
    buffer_add_char(out, '}');
    return CONLLU_OK;
}
