/* Writing the marks of function heads into DEPREL, and taking them out. */
#include "algorithms/heads/working_sentence.h"
#include "algorithms/tree/marks.h"

/* Replace `size` bytes of a DEPREL, from `offset` on, by `text`. */
static conllu_status splice_deprel(workspace *work, conllu_sentence *sentence, conllu_id id,
                                   size_t offset, size_t size, const char *text)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    work->text.size = 0;
    buffer_add(&work->text, span_before(deprel, offset));
    buffer_add_string(&work->text, text);
    buffer_add(&work->text, span_from(deprel, offset + size));
    return workspace_set_field(work, sentence, id, CONLLU_DEPREL);
}

/* The next word after `id` that has a mark, or 0. Most sentences have none. */
static conllu_id next_marked(const working_sentence *s, conllu_id id)
{
    while (s->any_traits & TRAIT_MARKED && ++id <= s->words)
        if (has_trait(s, id, TRAIT_MARKED))
            return id;
    return 0;
}

static conllu_status refuse_converted(const working_sentence *s, workspace *work,
                                      const conllu_sentence *sentence)
{
    for (conllu_id id = 0; (id = next_marked(s, id)) != 0;) {
        conllu_span deprel = s->deprels[id];
        bool surface = deprel_has_surface_mark(deprel) ||
                       deprel_has_surface_mark(span_before(deprel, span_find(deprel, MARK_LIFT)));
        if (surface || deprel_has_funchead_mark(deprel))
            return workspace_blame(work, conllu_word_line(sentence, id),
                                   "DEPREL '%s' has the mark '%c': the input is already converted",
                                   quoted(deprel).text, surface ? MARK_SURFACE : MARK_FUNCHEAD);
    }
    return CONLLU_OK;
}

conllu_status marking_start(working_sentence *s, funchead *f, workspace *work,
                            conllu_sentence *sentence)
{
    if (!working_sentence_load(s, f, work, sentence))
        return CONLLU_NO_MEMORY;
    conllu_status status = refuse_converted(s, work, sentence);
    if (f->targets->exact)
        return status;
    for (conllu_id id = 0; status == CONLLU_OK && (id = next_marked(s, id)) != 0;) {
        status =
            splice_deprel(work, sentence, id, span_find(s->deprels[id], MARK_LIFT) + 1, 0, "~");
        s->deprels[id] = conllu_word_field(sentence, id, CONLLU_DEPREL);
    }
    return status;
}

conllu_status marking_flip(funchead *f, workspace *work, conllu_sentence *sentence, conllu_id id)
{
    f->marked++;
    size_t end = conllu_word_field(sentence, id, CONLLU_DEPREL).size;
    return splice_deprel(work, sentence, id, end, 0, "~");
}

conllu_status marking_blame_order(workspace *work, const conllu_sentence *sentence, conllu_id id)
{
    return workspace_blame(work, conllu_word_line(sentence, id),
                           "wrong order: DEPREL '%s' was lifted after this conversion; "
                           "run 'conllu-lift -r' first",
                           quoted(conllu_word_field(sentence, id, CONLLU_DEPREL)).text);
}

conllu_status marking_remove(working_sentence *s, funchead *f, workspace *work,
                             conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 0; status == CONLLU_OK && (id = next_marked(s, id)) != 0;) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        size_t bar = span_find(deprel, MARK_LIFT);
        bool covered = deprel_has_covered_lift_mark(deprel);
        if (bar < deprel.size && !covered && !has_trait(s, id, TRAIT_FLIPPED) && !f->targets->exact)
            return marking_blame_order(work, sentence, id);
        if (deprel_has_surface_mark(deprel))
            return workspace_blame(work, conllu_word_line(sentence, id),
                                   "DEPREL '%s' has the mark '^' of surface heads; add --surface",
                                   quoted(deprel).text);
        size_t after_cover = covered ? bar + strlen("|~") : 0;
        if (after_cover == deprel.size) /* its last "~" is the cover */
            s->traits[id] &= ~TRAIT_FLIPPED;
        f->marked += has_trait(s, id, TRAIT_FLIPPED);
        size_t end = deprel.size;
        while (end > after_cover && deprel.data[end - 1] == MARK_FUNCHEAD)
            end--;
        status = splice_deprel(work, sentence, id, end, deprel.size - end, "");
        if (covered && status == CONLLU_OK)
            status = splice_deprel(work, sentence, id, bar + 1, 1, "");
    }
    return status;
}
