#include "algorithms/heads/style.h"

#include "algorithms/tree/marks.h"

enum { FEWEST = 20, ENOUGH = 1000 }; /* case words */

static conllu_span label_of(const conllu_sentence *sentence, conllu_id id)
{
    return deprel_label(conllu_word_field(sentence, id, CONLLU_DEPREL));
}

void head_style_add(head_style *style, const conllu_sentence *sentence)
{
    static const char *const own[] = {"fixed", "mwe", "goeswith", "conj", "cc", "punct", NULL};
    if (style->case_words >= ENOUGH)
        return;
    const conllu_id *heads = conllu_sentence_heads(sentence);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        if (span_is(label_of(sentence, id), "case"))
            style->case_words++;
        else if (heads[id] != 0 && heads[id] != CONLLU_NO_HEAD &&
                 span_is(label_of(sentence, heads[id]), "case"))
            style->complements += !span_is_any(label_of(sentence, id), own);
    }
}

bool head_style_is_converted(const head_style *style, const head_style *other)
{
    return style->case_words >= FEWEST && 2 * style->complements > style->case_words &&
           10 * other->complements < other->case_words;
}
