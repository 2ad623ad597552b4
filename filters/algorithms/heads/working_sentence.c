#include "algorithms/heads/working_sentence.h"

#include "algorithms/tree/dummy.h"

/* A word has the traits that both its UPOS and its DEPREL allow. */
static uint32_t traits_of_upos(const void *targets, conllu_span upos)
{
    uint32_t traits = targets_of_upos(targets, upos);
    if (span_is(upos, "ADP") || span_is(upos, "SCONJ"))
        traits |= TRAIT_CONJOINED;
    return traits | TRAIT_OWN_LABEL | TRAIT_FLIPPED | TRAIT_MARKED;
}

static uint32_t traits_of_deprel(const void *context, conllu_span deprel)
{
    static const char *const also_own[] = {"punct", "cc", "reparandum", NULL};
    const target_set *targets = context;
    conllu_span label = deprel_label(deprel);
    uint32_t traits = targets_of_deprel(targets, deprel);
    if (!targets->surface && span_is(label, "conj"))
        traits |= TRAIT_CONJOINED;
    if (is_part_of_word(label) || (!targets->surface && span_is_any(label, also_own)))
        traits |= TRAIT_OWN_LABEL;
    if (span_ends(deprel, "~"))
        traits |= TRAIT_FLIPPED | TRAIT_MARKED;
    if (deprel_has_lift_mark(deprel) || deprel_has_surface_mark(deprel))
        traits |= TRAIT_MARKED;
    return traits;
}

/* Of a word that only its UPOS keeps from being a function word. */
static bool lacks_tag(const funchead *f, conllu_span deprel, conllu_span upos)
{
    conllu_span label = deprel_label(deprel);
    return (span_is(label, "case") || span_is(label, "mark")) && targets_miss_tag(f->targets, upos);
}

/* Each list is made in a loop of its own, with no branch: a store whose place depends on a look-up
 * would hold up the next word's look-up. */
bool working_sentence_load(working_sentence *out, funchead *f, workspace *work,
                           const conllu_sentence *sentence)
{
    working_sentence s = {.words = conllu_sentence_words(sentence),
                          .dummy = dummy_root(sentence),
                          .heads = conllu_sentence_heads(sentence)};
    size_t size = (size_t)s.words + 1;
    s.deprels = SCRATCH(work, conllu_span, size);
    s.traits = SCRATCH(work, uint32_t, size);
    s.function_words = SCRATCH(work, conllu_id, size);
    s.new_heads = SCRATCH(work, conllu_id, size);
    if (!s.deprels || !s.traits || !s.function_words || !s.new_heads)
        return false;
    memcpy(s.new_heads, s.heads, size * sizeof *s.heads);
    f->moved = f->marked = f->untagged = 0;
    s.traits[0] = 0;
    conllu_sentence_fields(sentence, CONLLU_DEPREL, s.deprels);
    s.any_traits = memo_get_all(&f->deprels, s.deprels + 1, s.words, s.traits + 1, traits_of_deprel,
                                f->targets);

    conllu_id *candidates = s.function_words; /* words whose DEPREL makes their UPOS matter */
    size_t count = 0;
    for (conllu_id id = 1; id <= s.words; id++) {
        candidates[count] = id;
        count += has_trait(&s, id, TRAIT_TARGETS | TRAIT_CONJOINED);
    }
    for (size_t i = 0; i < count; i++) {
        conllu_id id = candidates[i];
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        bool had_target = is_function_word(&s, id);
        s.traits[id] &= memo_get(&f->tags, upos, traits_of_upos, f->targets);
        if (had_target && !is_function_word(&s, id) && !f->untagged &&
            lacks_tag(f, s.deprels[id], upos))
            f->untagged = id;
        if (is_root(&s, id))
            s.traits[id] &= ~TRAIT_TARGETS;
    }
    for (size_t i = 0; i < count; i++) {
        conllu_id id = candidates[i];
        s.function_words[s.function_count] = id;
        s.function_count += is_function_word(&s, id);
    }
    f->function_words = s.function_count;
    *out = s;
    return true;
}

const outermost_pair *find_outermost(const working_sentence *s, workspace *work)
{
    outermost_pair *outermost = SCRATCH_ZEROED(work, outermost_pair, (size_t)s->words + 1);
    for (size_t i = 0; outermost && i < s->function_count; i++) {
        conllu_id id = s->function_words[i];
        conllu_id head = s->heads[id];
        if (id > head)
            outermost[head].right = id;
        else if (outermost[head].left == 0)
            outermost[head].left = id;
    }
    return outermost;
}

conllu_status store_new_heads(const working_sentence *s, funchead *f, conllu_sentence *sentence)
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
