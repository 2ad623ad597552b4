#include "algorithms/validate/state.h"

bool check_blame_dummy(checker *c, const check_row *row, check_id check)
{
    if (row != c->now.dummy)
        return false;
    quotation form = quoted(row_field(row, CONLLU_FORM));
    bool renamed = strcmp(form.text, CONLLU_DUMMY_FORM) != 0;
    if (!c->now.dummy_blamed)
        ROW_FAULT(c, row, check, "the word %s is a dummy root; run 'conllu-root -r%s%s'", form.text,
                  renamed ? " --form=" : "", renamed ? form.text : "");
    c->now.dummy_blamed = true;
    return true;
}

const conllu_sentence *check_parse(checker *c, conllu_span text)
{
    if (!c->parsed)
        c->parsed = conllu_sentence_new();
    if (c->parsed && conllu_sentence_parse(c->parsed, text) != CONLLU_NO_MEMORY)
        return c->parsed;
    c->found.text.failed = true;
    return NULL;
}
