#include "algorithms/validate/state.h"

bool check_blame_dummy(checker *c, const check_row *row, check_id check)
{
    if (row != c->now.dummy)
        return false;
    if (!c->now.dummy_blamed)
        ROW_FAULT(c, row, check,
                  "the word " CONLLU_DUMMY_FORM " is a dummy root; run 'conllu-root -r'");
    c->now.dummy_blamed = true;
    return true;
}

const conllu_sentence *check_probe(checker *c, conllu_span text)
{
    if (!c->probe)
        c->probe = conllu_sentence_new();
    if (c->probe && conllu_sentence_parse(c->probe, text) != CONLLU_NO_MEMORY)
        return c->probe;
    c->found.text.failed = true;
    return NULL;
}
