#include "algorithms/phrase/bracket.h"

#include "algorithms/phrase/put.h"
#include "algorithms/phrase/token.h"
#include "base/number.h"

/* The offset of the "=" in "12=word", or the size. */
static size_t position_end(conllu_span token)
{
    size_t at = span_digits(token).size;
    return at > 0 && at < token.size && token.data[at] == '=' ? at : token.size;
}

/* Nearly all labels and tags have only bytes from "." to "z", and no backslash. */
static inline void suspect_in_label(byte_vector *bytes, const byte_vector *next)
{
    (void)next;
    *bytes = (byte_vector)((*bytes - '.' > 'z' - '.') | (*bytes == '\\'));
}

/* Beyond ASCII, token_put escapes only spaces and controls. In UTF-8 those start with C2, E2, E1 9A
 * or E3 80. */
static inline void suspect_in_form(byte_vector *bytes, const byte_vector *next)
{
    byte_vector b = *bytes;
    *bytes =
        (byte_vector)((b <= ')') | (b == '-') | (b == '\\') | (b == 0x7f) | ((b | 0x20) == 0xe2) |
                      ((b == 0xe1) & (*next == 0x9a)) | ((b == 0xe3) & (*next == 0x80)));
}

static inline char *put_label(char *to, const phrase_node *node, bool is_field)
{
    conllu_span label = node->label;
    bool misleads = node->kind == NODE_PHRASE && span_is(label, REMAINDER_LABEL);
    if (is_field && !misleads && put_plain_field(to, label, suspect_in_label))
        return to + label.size;
    return token_put(to, label, TOKEN_BRACKET, misleads ? 0 : label.size);
}

static char *put_word(char *to, const phrase_node *node, bool positions, bool is_field)
{
    conllu_span form = node->form;
    *to++ = ' ';
    if (positions)
        to = put_string(put_number(to, node->word - 1), "=");
    size_t hidden = positions ? form.size : position_end(form);
    if (is_field && hidden == form.size && put_plain_long_field(to, form, suspect_in_form))
        return to + form.size;
    return token_put(to, form, TOKEN_BRACKET, hidden);
}

void bracket_write(buffer *out, const phrase_tree *tree, bool positions)
{
    const phrase_node *const nodes = tree->nodes;
    const uint32_t count = tree->count;
    const bool has_fields = tree->has_fields;
    size_t text_size = 0;
    for (const phrase_node *node = nodes; node < nodes + count; node++)
        text_size += node->label.size + node->form.size;
    char *to = put_begin(out, token_most_size((conllu_span){NULL, text_size + 2 * (size_t)count}) +
                                  count * strlen(" ( 100000=)") + PUT_WIDTH);
    if (!to || count == 0)
        return;
    to = put_string(to, "(");
    to = nodes->kind == NODE_REMAINDER ? put_string(to, REMAINDER_LABEL)
                                       : put_label(to, nodes, false);
    for (const phrase_node *node = nodes;;) {
        if (node->kind == NODE_WORD)
            to = put_word(to, node, positions, has_fields);
        uint32_t depth = node->depth;
        uint32_t next_depth = ++node < nodes + count ? node->depth : 0;
        if (next_depth <= depth)
            to = put_repeated(to, "))))))))))))))))", depth + 1 - next_depth);
        if (next_depth == 0)
            break;
        to = node->kind == NODE_REMAINDER ? put_string(to, " (" REMAINDER_LABEL)
                                          : put_label(put_string(to, " ("), node, has_fields);
    }
    put_end(out, to);
}

/* Empty at a bracket and at the end. */
static conllu_span take_token(cursor *c)
{
    cursor_skip_space(c);
    size_t size = 0;
    for (; size < c->rest.size; size++) {
        char byte = c->rest.data[size];
        if (byte == '(' || byte == ')' || byte == ' ' || (byte >= '\t' && byte <= '\r'))
            break;
    }
    conllu_span token = span_before(c->rest, size);
    c->rest = span_from(c->rest, size);
    return token;
}

/* What follows a "(": a label, and a word unless brackets follow. */
static conllu_status open_node(phrase_tree *tree, workspace *work, cursor *c, uint32_t parent)
{
    phrase_node node = {.parent = parent, .line = c->line};
    node.label = take_token(c);
    node.form = take_token(c);
    if (node.form.size > 0) {
        node.kind = NODE_WORD;
        node.word = tree->words + 1;
    } else if (span_starts(c->rest, ")")) {
        return workspace_blame(work, node.line, "the bracket '(%s)' holds nothing",
                               quoted(node.label).text);
    } else if (node.label.size == 0 && tree->count > 0 && c->rest.size > 0) {
        return workspace_blame(work, node.line,
                               "a bracket inside a tree has no label; is the tree before closed?");
    } else if (span_is(node.label, REMAINDER_LABEL)) {
        node.kind = NODE_REMAINDER;
    }
    conllu_status status = token_read(&node.label, work);
    return status == CONLLU_OK ? phrase_add(tree, work, node) : status;
}

static conllu_status read_nodes(phrase_tree *tree, workspace *work, cursor *c)
{
    uint32_t first_line = c->line;
    uint32_t open = 0;
    while (cursor_skip_space(c)) {
        conllu_span stray = take_token(c);
        if (stray.size > 0)
            return workspace_blame(work, c->line,
                                   tree->count > 0
                                       ? "the word '%s' needs a bracket of its own, as (TAG word)"
                                       : "expected '(' to start a tree, not '%s'",
                                   quoted(stray).text);
        bool opens = c->rest.data[0] == '(';
        c->rest = span_from(c->rest, 1);
        if (opens && tree->count > 0 && tree->nodes[open].kind == NODE_WORD)
            return workspace_blame(work, c->line, "expected ')' after the word '%s'",
                                   quoted(tree->nodes[open].form).text);
        if (opens) {
            conllu_status status = open_node(tree, work, c, open);
            if (status != CONLLU_OK)
                return status;
            open = tree->count - 1;
        } else if (tree->count == 0) {
            return workspace_blame(work, c->line, "a ')' closes no bracket");
        } else if (open == 0) {
            c->rest = span_from(c->rest, cursor_comment(c->rest).size);
            phrase_finish(tree);
            return CONLLU_OK;
        } else {
            open = tree->nodes[open].parent;
        }
    }
    return workspace_blame(work, first_line,
                           "the tree that starts here is not closed: a ')' is missing, or the "
                           "text is cut off");
}

static conllu_status read_words(phrase_tree *tree, workspace *work, bool strict)
{
    conllu_id numbered = 0;
    phrase_node *end = tree->nodes + tree->count;
    for (const phrase_node *node = tree->nodes; node < end; node++)
        numbered += position_end(node->form) < node->form.size;
    for (phrase_node *node = tree->nodes; node < end; node++) {
        if (node->kind != NODE_WORD)
            continue;
        size_t digits = position_end(node->form);
        if (strict && numbered > 0 && digits + 1 >= node->form.size)
            return workspace_blame(work, node->line, "expected POSITION=WORD, not '%s'",
                                   quoted(node->form).text);
        if (numbered == tree->words) {
            uint64_t position;
            bool fits = span_to_number(span_before(node->form, digits), &position);
            node->word = fits && position < tree->words ? (conllu_id)position + 1 : 0;
            node->form = span_from(node->form, digits + 1);
        }
        if (token_read(&node->form, work) != CONLLU_OK)
            return CONLLU_NO_MEMORY;
    }
    return phrase_check_words(tree, work, 0);
}

static conllu_status parse(phrase_tree *tree, workspace *work, cursor *c, bool strict)
{
    *tree = (phrase_tree){0};
    conllu_status status = read_nodes(tree, work, c);
    return status == CONLLU_OK ? read_words(tree, work, strict) : status;
}

static conllu_status parse_strictly(phrase_tree *tree, workspace *work, cursor *c)
{
    return parse(tree, work, c, true);
}

static conllu_status parse_treebank(phrase_tree *tree, workspace *work, cursor *c)
{
    return parse(tree, work, c, false);
}

const tree_syntax bracket_syntax = {parse_strictly, {'(', ')', false, true, "(" TOP_LABEL " "}};
const tree_syntax bracket_treebank_syntax = {parse_treebank,
                                             {'(', ')', false, true, "(" TOP_LABEL " "}};
