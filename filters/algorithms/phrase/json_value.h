/* JSON (RFC 8259), parsed into an array of values in preorder. */
#ifndef PHRASE_JSON_VALUE_H
#define PHRASE_JSON_VALUE_H

#include "algorithms/phrase/syntax.h"

typedef enum { JSON_OBJECT, JSON_ARRAY, JSON_STRING, JSON_NUMBER, JSON_LITERAL } json_type;

typedef struct {
    conllu_span name; /* of a member */
    conllu_span text; /* a string without its escapes; a number or literal as written */
    json_type type;
    uint32_t parent;
    uint32_t size; /* it and all inside it: its first item follows it, and each next one a size */
    uint32_t line;
} json_value;

/* Take one value, or blame a line. Either way, `*value` is the caller's to free. */
conllu_status json_parse(json_value **value, workspace *work, cursor *c);

/* The first member of this name, if `object` is one and the member has this type; else NULL. */
const json_value *json_member(const json_value *object, const char *name, json_type type);

#endif
