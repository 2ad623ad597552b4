#include "algorithms/heads/survey.h"

#include "algorithms/tree/marks.h"

/* A word has the traits that both its UPOS and its DEPREL allow. */
static uint32_t traits_of_upos(const void *targets, conllu_span upos)
{
    uint32_t traits = targets_of_upos(targets, upos);
    if (span_is(upos, "ADP") || span_is(upos, "SCONJ"))
        traits |= TRAIT_CONJOINED;
    return traits | TRAIT_OWN_LABEL | TRAIT_FLIPPED | TRAIT_MARKED;
}

static uint32_t traits_of_deprel(const void *targets, conllu_span deprel)
{
    static const char *const own[] = {"fixed", "mwe",        "goeswith", "punct",
                                      "cc",    "reparandum", NULL};
    conllu_span label = deprel_label(deprel);
    uint32_t traits = targets_of_deprel(targets, deprel);
    if (span_is(label, "conj"))
        traits |= TRAIT_CONJOINED;
    if (span_is_any(label, own))
        traits |= TRAIT_OWN_LABEL;
    if (span_ends(deprel, "~"))
        traits |= TRAIT_FLIPPED | TRAIT_MARKED;
    if (deprel_has_lift_mark(deprel))
        traits |= TRAIT_MARKED;
    return traits;
}

/* Each list is made in a loop of its own, with no branch: a store whose place depends on a look-up
 * would hold up the next word's look-up. */
bool survey_take(survey *out, funchead *f, workspace *work, const conllu_sentence *sentence)
{
    survey s = {.words = conllu_sentence_words(sentence),
                .dummy = dummy_root(sentence),
                .heads = conllu_sentence_heads(sentence)};
    size_t size = (size_t)s.words + 1;
    s.traits = SCRATCH(work, uint32_t, size);
    s.function_words = SCRATCH(work, conllu_id, size);
    s.new_heads = SCRATCH(work, conllu_id, size);
    if (!s.traits || !s.function_words || !s.new_heads)
        return false;
    memcpy(s.new_heads, s.heads, size * sizeof *s.heads);
    s.traits[0] = 0;
    for (conllu_id id = 1; id <= s.words; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        s.any_traits |= s.traits[id] = memo_get(&f->deprels, deprel, traits_of_deprel, f->targets);
    }

    conllu_id *candidates = s.function_words; /* words whose DEPREL makes their UPOS matter */
    size_t count = 0;
    for (conllu_id id = 1; id <= s.words; id++) {
        candidates[count] = id;
        count += has_trait(&s, id, TRAIT_TARGETS | TRAIT_CONJOINED);
    }
    for (size_t i = 0; i < count; i++) {
        conllu_id id = candidates[i];
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        s.traits[id] &= memo_get(&f->tags, upos, traits_of_upos, f->targets);
        if (is_root(&s, id))
            s.traits[id] &= ~TRAIT_TARGETS;
    }
    for (size_t i = 0; i < count; i++) {
        conllu_id id = candidates[i];
        s.function_words[s.function_count] = id;
        s.function_count += is_function_word(&s, id);
    }
    f->moved = f->marked = 0;
    *out = s;
    return true;
}

conllu_status survey_store_heads(const survey *s, funchead *f, conllu_sentence *sentence)
{
    conllu_id *moved = s->function_words; /* no longer needed, and long enough */
    size_t count = 0;
    for (conllu_id id = 1; id <= s->words; id++) {
        moved[count] = id;
        count += s->new_heads[id] != s->heads[id];
    }
    f->moved = count;
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; i < count && status == CONLLU_OK; i++)
        status = conllu_word_set_head(sentence, moved[i], s->new_heads[moved[i]]);
    return status;
}
