/* From a JSON object to the phrase tree that it holds. */
#include "algorithms/phrase/json.h"
#include "algorithms/phrase/json_value.h"

#include <stdlib.h>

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
    json_value *sentence;
    conllu_status status = json_parse(&sentence, work, c);
    if (status == CONLLU_OK)
        status = read_sentence(tree, work, sentence);
    free(sentence);
    return status;
}

const tree_syntax json_syntax = {parse, {'{', '}', true, false, "{\""}};
