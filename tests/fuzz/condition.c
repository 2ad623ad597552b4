/* Any bytes as the condition of --where. */
#include "algorithms/query/condition.h"
#include "fuzz.h"

static const char sentence_text[] = "1\tÉté\tété\tNOUN\t_\tCase=Nom|Number=Sing\t2\tnsubj\t_\t_\n"
                                    "2\ta&b\t之\tVERB\tv\t_\t0\troot\t0:root\tSpaceAfter=No|x\n\n";

/* A word meets a condition if it passes every term, and "!" turns a term round. */
static void check_word(const condition *c, const conllu_sentence *sentence, conllu_id id)
{
    bool all = true;
    for (size_t i = 0; i < c->count; i++) {
        conllu_span value = field_value(&c->terms[i].field, sentence, id);
        value_test opposite = c->terms[i].test;
        opposite.negated = !opposite.negated;
        bool passes = value_passes(&c->terms[i].test, value);
        REQUIRE(passes != value_passes(&opposite, value));
        all &= passes;
    }
    REQUIRE(word_meets(c, sentence, id) == all);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    conllu_sentence *sentence = conllu_sentence_new();
    REQUIRE(sentence && conllu_sentence_parse(sentence, span_of(sentence_text)) == CONLLU_OK);
    condition_list list = {0};
    mistake why = {""};
    if (conditions_add(&list, (conllu_span){(const char *)data, size}, &why)) {
        for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++)
            check_word(&list.items[0], sentence, id);
    } else {
        REQUIRE(why.text[0] != '\0');
    }
    conditions_free(&list);
    conllu_sentence_free(sentence);
    return 0;
}
