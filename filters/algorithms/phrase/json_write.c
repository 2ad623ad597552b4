/* Writing a sentence and its fused tree as JSON. */
#include "algorithms/phrase/fused.h"

#include "algorithms/phrase/put.h"
#include "base/number.h"

/* Room for the names, numbers and signs of one word or node. */
enum { MOST_FIXED = 100 + PUT_WIDTH };

static size_t most_size(size_t text_size)
{
    return text_size * strlen("\\u0000");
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

/* The bytes at which put_escaped may do more than copy. It serves for one byte and for a vector. */
#define IS_SUSPECT(b) (((b) <= '"') | ((b) == '\\') | ((b) == 0x7f) | (((b) | 0x20) == 0xe2))

static inline void suspect(byte_vector *bytes, const byte_vector *next)
{
    (void)next;
    *bytes = (byte_vector)IS_SUSPECT(*bytes);
}

static char *put_quoted(char *to, conllu_span text)
{
    *to++ = '"';
    while (text.size > 0) {
        if (IS_SUSPECT((unsigned char)text.data[0])) {
            to = put_escaped(to, &text);
        } else {
            *to++ = text.data[0];
            text = span_from(text, 1);
        }
    }
    return put_string(to, "\"");
}

static inline char *put_value(char *to, conllu_span text, bool is_field)
{
    if (!is_field || !put_plain_long_field(to + 1, text, suspect))
        return put_quoted(to, text);
    to[0] = to[text.size + 1] = '"';
    return to + text.size + 2;
}

/* The IDs of a node with no gap are a piece of one text, "0,1,2,...". */
typedef struct {
    uint32_t *leaves;        /* by ID: the word's node */
    word_stretch *stretches; /* by node */
    char *text;
    size_t *starts; /* in the text, by ID, and one past the last */
    size_t listed;  /* how many IDs all the nodes list */
} id_lists;

enum { MOST_ID_SIZE = sizeof "100001" };

static bool list_ids(id_lists *l, workspace *work, const phrase_tree *tree)
{
    word_stretch *stretches = SCRATCH(work, word_stretch, tree->count);
    *l = (id_lists){SCRATCH(work, uint32_t, tree->words + 1), stretches,
                    SCRATCH(work, char, ((size_t)tree->words + 1) * MOST_ID_SIZE + PUT_WIDTH),
                    SCRATCH(work, size_t, tree->words + 2), 0};
    if (!l->leaves || !stretches || !l->text || !l->starts)
        return false;
    char *end = l->text;
    l->starts[0] = 0;
    for (conllu_id id = 0, words = tree->words; id <= words; id++) {
        end = put_string(put_number(end, id), ",");
        l->starts[id + 1] = (size_t)(end - l->text);
    }
    const phrase_node *const nodes = tree->nodes;
    size_t listed = 0;
    for (uint32_t at = tree->count; at-- > 0;) {
        word_stretch own = stretch_of(nodes[at].word);
        if (nodes[at].kind == NODE_WORD) {
            l->leaves[nodes[at].word] = at;
        } else {
            own = stretches[at + 1];
            for (uint32_t child = nodes[at + 1].end; child < nodes[at].end;
                 child = nodes[child].end)
                own = stretch_join(own, stretches[child]);
        }
        stretches[at] = own;
        listed += own.size;
    }
    l->listed = tree->words <= JSON_MOST_LISTED ? listed : tree->words;
    return true;
}

/* With a comma. */
static inline char *put_id(char *to, const id_lists *l, size_t id)
{
    memcpy(to, l->text + l->starts[id], PUT_WIDTH);
    return to + (l->starts[id + 1] - l->starts[id]);
}

/* The IDs from `first` to `last`, each with a comma. */
static inline char *put_id_range(char *to, const id_lists *l, conllu_id first, conllu_id last)
{
    const char *from = l->text + l->starts[first];
    size_t size = l->starts[last + 1] - l->starts[first];
    size_t done = 0;
    do
        memcpy(to + done, from + done, PUT_WIDTH);
    while ((done += PUT_WIDTH) < size);
    return to + size;
}

static inline char *put_ids(char *to, const id_lists *l, const phrase_tree *tree, uint32_t at)
{
    word_stretch own = l->stretches[at];
    to = put_string(to, ",\"ids\":[");
    if (stretch_is_unbroken(own))
        to = put_id_range(to, l, own.first, own.last);
    else
        for (conllu_id id = own.first; id <= own.last; id++)
            if (phrase_holds(tree, at, l->leaves[id]))
                to = put_id(to, l, id);
    to[-1] = ']';
    return to;
}

/* The tree and the lists come by value, so that the compiler need not load them anew after each
 * byte that is put. */
static char *put_nodes(char *to, const id_lists l, const phrase_tree tree)
{
    const bool lists_phrases = tree.words <= JSON_MOST_LISTED;
    to = put_string(to, "{\"label\":\"" TOP_LABEL "\"");
    for (uint32_t at = 0; at < tree.count; at++) {
        const phrase_node *node = &tree.nodes[at];
        if (node->kind == NODE_REMAINDER)
            to = put_string(to, "{\"label\":\"" REMAINDER_LABEL "\"");
        else if (at > 0)
            to = put_value(put_string(to, "{\"label\":"), node->label, tree.has_fields);
        if (node->kind == NODE_WORD) {
            to = put_id(put_string(to, ",\"ids\":["), &l, node->word) - 1;
            to = put_repeated(to, "]}]}]}]}]}]}]}]}", 2 * (size_t)phrase_closed(&tree, at));
            *to++ = ',';
            continue;
        }
        if (node->kind == NODE_PHRASE && span_is(node->label, REMAINDER_LABEL))
            to = put_string(to, ",\"dependent\":true");
        if (lists_phrases)
            to = put_ids(to, &l, &tree, at);
        to = put_string(to, ",\"children\":[");
    }
    return to - 1;
}

static char *put_words(char *to, const id_lists l, const dependencies d, bool has_fields)
{
    for (conllu_id id = 1; id <= d.words; id++) {
        to = put_id(put_string(to, "{\"id\":"), &l, id);
        to = put_value(put_string(to, "\"form\":"), d.forms[id], has_fields);
        to = put_value(put_string(to, ",\"upos\":"), d.tags[id], has_fields);
        to = put_id(put_string(to, ",\"head\":"), &l, d.heads[id]);
        to = put_value(put_string(to, "\"deprel\":"), d.labels[id], has_fields);
        to = put_string(to, "},");
    }
    return to - 1;
}

conllu_status json_write(buffer *out, workspace *work, const phrase_tree *tree,
                         const dependencies *d, const catena_order *order)
{
    id_lists lists;
    char *to = put_begin(out, MOST_FIXED + most_size(d->sent_id.size));
    if (!to || !list_ids(&lists, work, tree))
        return CONLLU_NO_MEMORY;
    to = put_string(to, "{\"sent_id\":");
    to = d->sent_id.data ? put_quoted(to, d->sent_id) : put_string(to, "null");
    put_end(out, put_string(to, ",\"order\":\""));
    order_write(out, order);

    /* A word's tag and label each stand in the tree too. */
    size_t text_size = 0;
    for (conllu_id id = 1; id <= d->words; id++)
        text_size += d->forms[id].size + 2 * (d->tags[id].size + d->labels[id].size);
    to = put_begin(out, MOST_FIXED * ((size_t)d->words + tree->count) + most_size(text_size) +
                            lists.listed * MOST_ID_SIZE);
    if (!to)
        return CONLLU_NO_MEMORY;
    to = put_words(put_string(to, "\",\"words\":["), lists, *d, tree->has_fields);
    to = put_nodes(put_string(to, "],\"tree\":"), lists, *tree);
    put_end(out, put_string(to, "}"));
    return CONLLU_OK;
}
