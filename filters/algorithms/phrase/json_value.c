#include "algorithms/phrase/json_value.h"

#include "algorithms/phrase/token.h"

#include <utf8proc.h>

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

static inline bool take(conllu_span *text, const char *prefix)
{
    bool found = text->size > 0 && text->data[0] == prefix[0] && span_starts(*text, prefix);
    if (found)
        *text = span_from(*text, strlen(prefix));
    return found;
}

static inline bool take_mark(parser *p, const char *mark)
{
    return cursor_skip_space(p->c) && take(&p->c->rest, mark);
}

static bool take_digits(conllu_span *text)
{
    size_t size = text->size;
    while (text->size > 0 && text->data[0] >= '0' && text->data[0] <= '9')
        *text = span_from(*text, 1);
    return text->size < size;
}

static bool take_number(conllu_span *text)
{
    take(text, "-");
    if (!(take(text, "0") || take_digits(text)) || (take(text, ".") && !take_digits(text)))
        return false;
    if (!take(text, "e") && !take(text, "E"))
        return true;
    if (!take(text, "+"))
        take(text, "-");
    return take_digits(text);
}

/* The unit of "\uXXXX", or -1. */
static int32_t take_unit(conllu_span *text)
{
    if (!take(text, "\\u") || text->size < 4)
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
    if (take(&rest, "{"))
        value.type = JSON_OBJECT;
    else if (take(&rest, "["))
        value.type = JSON_ARRAY;
    else if (take(&rest, "\""))
        value.type = JSON_STRING;
    else if (take(&rest, "null") || take(&rest, "true") || take(&rest, "false"))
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

conllu_status json_parse(json_value **value, workspace *work, cursor *c)
{
    parser p = {work, c, .first_line = c->line};
    conllu_status status = take_value(&p, 0);
    for (uint32_t open = 0; status == CONLLU_OK && p.values && p.values[open].type <= JSON_ARRAY;) {
        bool is_object = p.values[open].type == JSON_OBJECT;
        if (take_mark(&p, is_object ? "}" : "]")) {
            p.values[open].size = p.count - open;
            if (open == 0)
                break;
            open = p.values[open].parent;
        } else if (p.count > open + 1 && !take_mark(&p, ",")) {
            status = expected(&p, is_object ? "',' or '}'" : "',' or ']'");
        } else {
            status = take_value(&p, open);
            if (p.values[p.count - 1].type <= JSON_ARRAY)
                open = p.count - 1;
        }
    }
    *value = p.values;
    return status;
}

const json_value *json_member(const json_value *object, const char *name, json_type type)
{
    for (const json_value *member = object + 1;
         object->type == JSON_OBJECT && member < object + object->size; member += member->size)
        if (span_is(member->name, name))
            return member->type == type ? member : NULL;
    return NULL;
}
