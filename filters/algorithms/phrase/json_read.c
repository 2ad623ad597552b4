/* Reading JSON (RFC 8259): first into an array of values in preorder, then into a phrase tree. */
#include "algorithms/phrase/fused.h"
#include "algorithms/phrase/token.h"

#include <stdlib.h>
#include <utf8proc.h>

typedef enum { JSON_OBJECT, JSON_ARRAY, JSON_STRING, JSON_NUMBER, JSON_LITERAL } json_type;

typedef struct {
    conllu_span name; /* of a member */
    conllu_span text; /* a string without its escapes; a number or literal as written */
    json_type type;
    uint32_t parent;
    uint32_t size; /* it and all inside it: its first item follows it, and each next one a size */
    uint32_t line;
} json_value;

/* Twice what json_write gives for the longest sentence. */
enum { MOST_VALUES = 40 * CONLLU_MAX_WORDS };

typedef struct {
    workspace *work;
    cursor *c;
    uint32_t first_line;
    json_value *values;
    uint32_t count;
    size_t capacity;
} parser;

static conllu_status expected(parser *p, const char *what)
{
    conllu_span found = p->c->rest;
    if (found.size == 0)
        return workspace_blame(p->work, p->first_line,
                               "the JSON that starts here is cut off: expected %s", what);
    found = span_before(found, span_find(found, '\n'));
    return workspace_blame(p->work, p->c->line, "broken JSON: expected %s at '%s'", what,
                           quoted(found).text);
}

static inline bool take_mark(parser *p, const char *mark)
{
    return cursor_skip_space(p->c) && span_take(&p->c->rest, mark);
}

static bool take_number(conllu_span *text)
{
    span_take(text, "-");
    if (!(span_take(text, "0") || span_take_digits(text)) ||
        (span_take(text, ".") && !span_take_digits(text)))
        return false;
    if (!span_take(text, "e") && !span_take(text, "E"))
        return true;
    if (!span_take(text, "+"))
        span_take(text, "-");
    return span_take_digits(text);
}

/* The unit of "\uXXXX", or -1. */
static int32_t take_unit(conllu_span *text)
{
    if (!span_take(text, "\\u") || text->size < 4)
        return -1;
    int32_t unit = 0;
    for (size_t i = 0; i < 4; i++) {
        int digit = hex_digit(text->data[i]);
        if (digit < 0)
            return -1;
        unit = 16 * unit + digit;
    }
    *text = span_from(*text, 4);
    return unit;
}

/* The character of the escape at the start, or -1. */
static int32_t take_escape(conllu_span *text)
{
    static const char letters[] = "\"\\/bfnrt";
    size_t letter = span_find(span_of(letters), text->data[1]);
    if (letter < strlen(letters)) {
        *text = span_from(*text, 2);
        return "\"\\/\b\f\n\r\t"[letter];
    }
    int32_t high = take_unit(text);
    if (high < 0xd800 || high > 0xdfff)
        return high;
    int32_t low = take_unit(text);
    if (high > 0xdbff || low < 0xdc00 || low > 0xdfff)
        return -1;
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

static conllu_status unescape(parser *p, conllu_span *string)
{
    char *text = SCRATCH(p->work, char, string->size);
    if (!text)
        return CONLLU_NO_MEMORY;
    size_t size = 0;
    for (conllu_span rest = *string; rest.size > 0;) {
        if (rest.data[0] != '\\') {
            text[size++] = rest.data[0];
            rest = span_from(rest, 1);
            continue;
        }
        conllu_span escape = rest;
        int32_t character = take_escape(&rest);
        if (character < 0)
            return workspace_blame(p->work, p->c->line, "broken JSON: a wrong escape at '%s'",
                                   quoted(escape).text);
        size += (size_t)utf8proc_encode_char(character, (utf8proc_uint8_t *)text + size);
    }
    *string = (conllu_span){text, size};
    return CONLLU_OK;
}

/* After its opening quote. */
static conllu_status take_string(parser *p, conllu_span *string)
{
    conllu_span rest = p->c->rest;
    bool has_escapes = false;
    size_t size = 0;
    for (; size < rest.size && rest.data[size] != '"' && (unsigned char)rest.data[size] >= ' ';
         size++) {
        if (rest.data[size] == '\\') {
            has_escapes = true;
            size++;
        }
    }
    if (size >= rest.size || rest.data[size] != '"')
        return workspace_blame(p->work, p->c->line,
                               "broken JSON: a string is cut off, or has a control character");
    *string = span_before(rest, size);
    p->c->rest = span_from(rest, size + 1);
    return has_escapes ? unescape(p, string) : CONLLU_OK;
}

static conllu_status add_value(parser *p, json_value value)
{
    if (p->count == MOST_VALUES)
        return workspace_blame(p->work, value.line, "the JSON is past the limit of %d values",
                               MOST_VALUES);
    if (!RESERVE(p->values, p->capacity, p->count + 1))
        return CONLLU_NO_MEMORY;
    p->values[p->count++] = value;
    return CONLLU_OK;
}

/* A whole scalar, or the opening of an object or array; in an object, with its name. */
static conllu_status take_value(parser *p, uint32_t parent)
{
    json_value value = {.parent = parent, .size = 1};
    conllu_status status = CONLLU_OK;
    if (p->count > 0 && p->values[parent].type == JSON_OBJECT) {
        status = take_mark(p, "\"") ? take_string(p, &value.name) : expected(p, "a name");
        if (status != CONLLU_OK)
            return status;
        if (!take_mark(p, ":"))
            return expected(p, "':'");
    }
    cursor_skip_space(p->c);
    value.line = p->c->line;
    conllu_span rest = p->c->rest;
    if (span_take(&rest, "{"))
        value.type = JSON_OBJECT;
    else if (span_take(&rest, "["))
        value.type = JSON_ARRAY;
    else if (span_take(&rest, "\""))
        value.type = JSON_STRING;
    else if (span_take(&rest, "null") || span_take(&rest, "true") || span_take(&rest, "false"))
        value.type = JSON_LITERAL;
    else if (take_number(&rest))
        value.type = JSON_NUMBER;
    else
        return expected(p, "a value");
    value.text = span_before(p->c->rest, p->c->rest.size - rest.size);
    p->c->rest = rest;
    if (value.type == JSON_STRING)
        status = take_string(p, &value.text);
    return status == CONLLU_OK ? add_value(p, value) : status;
}

/* One whole value, with all that is inside it. */
static conllu_status take_values(parser *p)
{
    conllu_status status = take_value(p, 0);
    for (uint32_t open = 0;
         status == CONLLU_OK && p->values && p->values[open].type <= JSON_ARRAY;) {
        bool is_object = p->values[open].type == JSON_OBJECT;
        if (take_mark(p, is_object ? "}" : "]")) {
            p->values[open].size = p->count - open;
            if (open == 0)
                break;
            open = p->values[open].parent;
        } else if (p->count > open + 1 && !take_mark(p, ",")) {
            status = expected(p, is_object ? "',' or '}'" : "',' or ']'");
        } else {
            status = take_value(p, open);
            if (p->values[p->count - 1].type <= JSON_ARRAY)
                open = p->count - 1;
        }
    }
    return status;
}

/* The first member of this name, if `object` is one and the member has this type; else NULL. */
static const json_value *json_member(const json_value *object, const char *name, json_type type)
{
    for (const json_value *member = object + 1;
         object->type == JSON_OBJECT && member < object + object->size; member += member->size)
        if (span_is(member->name, name))
            return member->type == type ? member : NULL;
    return NULL;
}

/* 0 if it is no possible ID. */
static conllu_id id_of(const json_value *value)
{
    uint64_t id;
    return value && value->type == JSON_NUMBER && span_to_number(value->text, &id) &&
                   id <= CONLLU_MAX_WORDS + 1
               ? (conllu_id)id
               : 0;
}

static conllu_status read_node(phrase_tree *tree, workspace *work, const json_value *object,
                               const json_value *children, uint32_t parent)
{
    const json_value *label = json_member(object, "label", JSON_STRING);
    const json_value *ids = json_member(object, "ids", JSON_ARRAY);
    const json_value *dependent = json_member(object, "dependent", JSON_LITERAL);
    if (!label || !(children || (ids && ids->size == 2)))
        return workspace_blame(work, object->line,
                               "a node must have a \"label\", and \"children\" or one of \"ids\"");
    phrase_node node = {label->text, .parent = parent, .line = object->line};
    if (!children) {
        node.kind = NODE_WORD;
        node.word = id_of(ids + 1);
    } else if (span_is(node.label, REMAINDER_LABEL) &&
               !(dependent && span_is(dependent->text, "true"))) {
        node.kind = NODE_REMAINDER;
    }
    return phrase_add(tree, work, node);
}

static conllu_status read_nodes(phrase_tree *tree, workspace *work, const json_value *root)
{
    /* For each value that is a node, its parent plus 1. */
    uint32_t *parents = SCRATCH_ZEROED(work, uint32_t, root->size);
    if (!parents)
        return CONLLU_NO_MEMORY;
    parents[0] = 1;
    for (uint32_t at = 0; at < root->size; at++) {
        if (!parents[at])
            continue;
        const json_value *children = json_member(root + at, "children", JSON_ARRAY);
        if (children && children->size == 1)
            children = NULL;
        conllu_status status = read_node(tree, work, root + at, children, parents[at] - 1);
        if (status != CONLLU_OK)
            return status;
        for (uint32_t item = 1; children && item < children->size; item += children[item].size)
            parents[children + item - root] = tree->count;
    }
    phrase_finish(tree);
    return phrase_check_words(tree, work, 1);
}

static conllu_status read_words(phrase_tree *tree, workspace *work, const json_value *words)
{
    const uint32_t *leaves = phrase_leaves(tree, work);
    if (!leaves)
        return CONLLU_NO_MEMORY;
    conllu_id id = 0;
    for (const json_value *word = words + 1; word < words + words->size; word += word->size) {
        const json_value *form = json_member(word, "form", JSON_STRING);
        const json_value *upos = json_member(word, "upos", JSON_STRING);
        if (id_of(json_member(word, "id", JSON_NUMBER)) != ++id || !form || !upos)
            return workspace_blame(work, word->line,
                                   "word %u must have that \"id\", a \"form\" and a \"upos\"", id);
        if (id <= tree->words) {
            tree->nodes[leaves[id]].form = form->text;
            tree->nodes[leaves[id]].label = upos->text;
        }
    }
    if (id != tree->words)
        return workspace_blame(work, words->line, "\"words\" has %u words, but \"tree\" has %u", id,
                               tree->words);
    return CONLLU_OK;
}

static conllu_status read_sentence(phrase_tree *tree, workspace *work, const json_value *sentence)
{
    const json_value *root = json_member(sentence, "tree", JSON_OBJECT);
    const json_value *words = json_member(sentence, "words", JSON_ARRAY);
    if (!root || !words)
        return workspace_blame(work, sentence->line,
                               "expected an object with an array \"words\" and an object \"tree\"");
    const json_value *sent_id = json_member(sentence, "sent_id", JSON_STRING);
    if (!sent_id)
        sent_id = json_member(sentence, "sent_id", JSON_NUMBER);
    *tree = (phrase_tree){.sent_id = sent_id ? sent_id->text : (conllu_span){NULL, 0}};
    conllu_status status = read_nodes(tree, work, root);
    return status == CONLLU_OK ? read_words(tree, work, words) : status;
}

static conllu_status parse(phrase_tree *tree, workspace *work, cursor *c)
{
    parser p = {work, c, .first_line = c->line};
    conllu_status status = take_values(&p);
    if (status == CONLLU_OK && p.values)
        status = read_sentence(tree, work, p.values);
    free(p.values);
    return status;
}

const tree_syntax json_syntax = {parse, {'{', '}', true, false, "{\""}};
