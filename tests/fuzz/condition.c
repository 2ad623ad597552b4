/* Any bytes as the condition of --where, and as the fields of --by. */
#include "algorithms/query/query.h"
#include "fuzz.h"

/* A tree, a sentence with no tree, and one that declares its columns. */
static const char *const sentence_texts[] = {
    "1\tÉté\tété\tNOUN\t_\tCase=Nom|Number=Sing\t2\tnsubj\t_\tP=-0.5\n"
    "2\ta&b\t之\tVERB\tv\t_\t0\troot\t0:root\tSpaceAfter=No|x\n"
    "3\t(\t1e3\tPUNCT\t_\t_\t1\tpunct\t_\t_\n\n",
    "1\ta\ta\tX\t_\t_\t_\t_\t_\t_\n2\tb\tb\tX\t_\t_\t1\t_\t_\t_\n\n",
    "# global.columns = ID FORM HEAD DEPTH NER\n1\ta\t0\t7\tO\n\n",
};

/* Bytes that start with a control character take one of these for each byte that is one too. That
 * finds the notation's words sooner than guessing their letters does. */
static const char *const pieces[] = {
    "children(", ")",    "head.", "next.", "prev.",  "self.",      "distance", "depth",
    "ID",        "HEAD", "FORM",  "LEMMA", "MISC.P", "FEATS.Case", "NER",      "children()",
    "=",         "!=",   "~",     "<",     ">",      "&",          "1",        "[[:alpha:]]",
};

static buffer expand(conllu_span bytes)
{
    buffer text = {0};
    bool expands = bytes.size > 0 && (unsigned char)bytes.data[0] < COUNT_OF(pieces);
    for (size_t at = 0; at < bytes.size; at++) {
        unsigned char byte = (unsigned char)bytes.data[at];
        if (expands && byte < COUNT_OF(pieces))
            buffer_add_string(&text, pieces[byte]);
        else
            buffer_add_char(&text, bytes.data[at]);
    }
    return text;
}

/* A word meets a condition if it passes every term; "!" turns a term round; and nothing is both
 * less and greater. */
static void check_word(const condition *c, const field_scope *scope, conllu_id id)
{
    bool all = true;
    for (size_t i = 0; i < c->count; i++) {
        condition_term term = c->terms[i];
        const condition alone = {.terms = &term, .count = 1};
        bool passes = word_meets(&alone, scope, id);
        if (term.kind == TERM_LESS || term.kind == TERM_GREATER) {
            term.kind = term.kind == TERM_LESS ? TERM_GREATER : TERM_LESS;
            REQUIRE(!passes || !word_meets(&alone, scope, id));
        } else {
            term.test.negated = !term.test.negated;
            REQUIRE(passes != word_meets(&alone, scope, id));
        }
        all &= passes;
    }
    REQUIRE(word_meets(c, scope, id) == all);
}

static void check_sentence(const word_query *q, const char *text)
{
    workspace work;
    conllu_sentence *sentence = conllu_sentence_new();
    REQUIRE(workspace_init(&work) && sentence);
    REQUIRE(conllu_sentence_parse(sentence, span_of(text)) == CONLLU_OK);
    field_scope scope;
    conllu_status status = query_scope(&work, q, sentence, &scope);
    REQUIRE(status == CONLLU_OK || work.refused);
    for (conllu_id id = 1; status == CONLLU_OK && id <= conllu_sentence_words(sentence); id++) {
        field_digits digits;
        for (size_t i = 0; i < q->condition_count; i++)
            check_word(&q->conditions[i], &scope, id);
        for (size_t i = 0; i < q->field_count; i++)
            REQUIRE(field_value(&q->fields[i], &scope, id, &digits).size > 0);
    }
    workspace_free(&work);
    conllu_sentence_free(sentence);
}

static void check_text(bool (*add)(void *, conllu_span, mistake *), conllu_span text)
{
    word_query q = {0};
    mistake why = {""};
    bool fine = add(&q, text, &why);
    REQUIRE(fine || why.text[0] != '\0');
    for (size_t i = 0; fine && i < COUNT_OF(sentence_texts); i++)
        check_sentence(&q, sentence_texts[i]);
    query_free(&q);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    conllu_span bytes = {(const char *)data, size};
    buffer text = expand(bytes);
    /* Unexpanded, the fuzzer's own bytes are used: AddressSanitizer knows where they end. */
    conllu_span used = text.size == size ? bytes : buffer_span(&text);
    check_text(query_add_condition, used);
    check_text(query_add_fields, used);
    buffer_free(&text);
    return 0;
}
