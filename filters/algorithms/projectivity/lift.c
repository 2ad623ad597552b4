/* Writing and following the marks, DEPREL|HEADLABEL or DEPREL|HEADLABEL|N.
 *
 * Words are lowered from right to left. On UD treebanks that needs fewer numbers than left to
 * right or top down, and as few as bottom up. Stored marks depend on this order. */
#include "algorithms/projectivity/lift.h"

#include "algorithms/projectivity/lower.h"
#include "algorithms/projectivity/projectivity.h"
#include "algorithms/tree/dummy.h"

/* The next word from `id` on whose DEPREL has a bar, or 0. Most sentences have none, so this is
 * what they cost. */
static conllu_id next_marked(const conllu_sentence *sentence, conllu_id id)
{
    for (conllu_id words = conllu_sentence_words(sentence); id <= words; id++)
        if (deprel_has_lift_mark(conllu_word_field(sentence, id, CONLLU_DEPREL)))
            return id;
    return 0;
}

/* A dummy root that is the only root stands in for 0: it is nobody's true head, and its dependents
 * have the prefix of conllu-root. So the two conversions give the same result in either order. */
static conllu_id sole_dummy(const conllu_sentence *sentence)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id dummy = dummy_root(sentence);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && dummy; id--)
        if (heads[id] == 0 && id != dummy)
            return 0;
    return dummy;
}

static conllu_span unprefixed_deprel(const conllu_sentence *sentence, conllu_id id, conllu_id dummy)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    bool prefixed =
        dummy && conllu_sentence_heads(sentence)[id] == dummy && span_starts(deprel, MARK_ROOT);
    return span_from(deprel, prefixed ? strlen(MARK_ROOT) : 0);
}

static conllu_status start_lowering(lowering *l, workspace *work, const conllu_sentence *sentence,
                                    const conllu_id *heads, conllu_id dummy)
{
    conllu_id words = conllu_sentence_words(sentence);
    conllu_span *labels = SCRATCH(work, conllu_span, (size_t)words + 1);
    if (!labels)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= words; id++) {
        conllu_span deprel = unprefixed_deprel(sentence, id, dummy);
        labels[id] =
            deprel_label(span_from(deprel, deprel_is_former_root(deprel) ? strlen(MARK_ROOT) : 0));
    }
    return lowering_start(l, work, heads, words, labels, dummy);
}

static conllu_status check_length(workspace *work, const conllu_sentence *sentence)
{
    if (conllu_sentence_words(sentence) <= LIFT_MOST_WORDS + (dummy_root(sentence) ? 1U : 0U))
        return CONLLU_OK;
    return workspace_blame(work, 0,
                           "the sentence is longer than the limit of 10,000 words for one "
                           "that is not projective");
}

static conllu_status reattach(workspace *work, conllu_sentence *sentence, conllu_id id,
                              conllu_id head)
{
    conllu_status status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
    return status == CONLLU_OK ? conllu_word_set_head(sentence, id, head) : status;
}

static conllu_status write_marks(workspace *work, conllu_sentence *sentence,
                                 const conllu_id *raised, bool index, lift_counts *counts)
{
    conllu_id dummy = sole_dummy(sentence);
    lowering l;
    conllu_status status = start_lowering(&l, work, sentence, raised, dummy);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && status == CONLLU_OK; id--) {
        conllu_id head = conllu_sentence_heads(sentence)[id];
        if (raised[id] == head)
            continue;
        uint64_t hit = 1;
        for (lowering_search(&l, id, l.labels[head]); index && lowering_next_hit(&l) != head;)
            hit++;
        lowering_attach(&l, id, head);

        buffer *deprel = &work->text;
        deprel->size = 0;
        if (dummy && raised[id] == dummy)
            buffer_add_string(deprel, MARK_ROOT);
        buffer_add(deprel, conllu_word_field(sentence, id, CONLLU_DEPREL));
        buffer_add_char(deprel, MARK_LIFT);
        buffer_add(deprel, l.labels[head]);
        if (hit > 1) {
            buffer_add_char(deprel, MARK_LIFT);
            buffer_add_number(deprel, hit);
        }
        status = reattach(work, sentence, id, raised[id]);
        counts->lifted++;
        counts->indexed += hit > 1;
    }
    return status;
}

conllu_status lift_forward(workspace *work, conllu_sentence *sentence, bool index,
                           lift_counts *counts)
{
    conllu_id marked = next_marked(sentence, 1);
    if (marked)
        return workspace_blame(work, conllu_word_line(sentence, marked),
                               "DEPREL '%s' has the mark '|': the input is already lifted",
                               quoted(conllu_word_field(sentence, marked, CONLLU_DEPREL)).text);
    projectivity p;
    conllu_status status = projectivity_find(&p, work, conllu_sentence_heads(sentence),
                                             conllu_sentence_words(sentence));
    if (status != CONLLU_OK || p.nonprojective_arcs == 0)
        return status;
    status = check_length(work, sentence);
    if (status != CONLLU_OK)
        return status;
    const conllu_id *raised = lift_raise_arcs(work, &p);
    return raised ? write_marks(work, sentence, raised, index, counts) : CONLLU_NO_MEMORY;
}

/* The hit that a mark names, else the last hit, else 0. spaCy writes two bars and the head's whole
 * DEPREL, as in "acl||obl:tmod": there the first hit with that DEPREL counts, else the first hit.
 */
static conllu_id follow_mark(lowering *l, const conllu_sentence *sentence, conllu_id id,
                             conllu_span mark, lift_counts *counts)
{
    bool is_spacys =
        mark.size > 1 && mark.data[0] == MARK_LIFT && !is_one_of(mark.data[1], "0123456789");
    mark = span_from(mark, is_spacys);
    conllu_span label = deprel_without_marks(mark);
    size_t bar = span_find(mark, MARK_LIFT);
    uint64_t wanted = 1;
    if (bar < mark.size &&
        (!span_to_number(deprel_without_marks(span_from(mark, bar + 1)), &wanted) || wanted == 0))
        wanted = 1;
    counts->lifted++;
    counts->indexed += bar < mark.size;
    conllu_id last = 0;
    lowering_search(l, id, is_spacys ? deprel_label(label) : label);
    for (conllu_id hit; wanted > 0 && (hit = lowering_next_hit(l)) != 0;) {
        bool fits =
            !is_spacys ||
            span_equal(label, deprel_without_marks(unprefixed_deprel(sentence, hit, l->excluded)));
        last = fits || last == 0 ? hit : last;
        wanted -= fits;
    }
    counts->unmatched += wanted > 0;
    return last;
}

static conllu_status lower_word(lowering *l, workspace *work, conllu_sentence *sentence,
                                conllu_id id, lift_counts *counts)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    size_t bar = span_find(deprel, MARK_LIFT);
    if (bar == deprel.size)
        return CONLLU_OK;
    conllu_span mark = span_from(deprel, bar + 1);
    if (deprel_has_covered_lift_mark(deprel))
        return workspace_blame(work, conllu_word_line(sentence, id),
                               "wrong order: DEPREL '%s' got function heads after it was lifted; "
                               "run 'conllu-funchead -r' first",
                               quoted(deprel).text);
    conllu_id head = follow_mark(l, sentence, id, mark, counts);
    if (head) {
        deprel = unprefixed_deprel(sentence, id, l->excluded);
        lowering_attach(l, id, head);
    }
    work->text.size = 0;
    buffer_add(&work->text, span_before(deprel, deprel.size - mark.size - 1));
    if (span_ends(mark, "~"))
        buffer_add_char(&work->text, MARK_FUNCHEAD);
    return reattach(work, sentence, id, l->heads[id]);
}

conllu_status lift_reverse(workspace *work, conllu_sentence *sentence, lift_counts *counts)
{
    uint64_t marks = 0;
    for (conllu_id id = next_marked(sentence, 1); id; id = next_marked(sentence, id + 1))
        marks++;
    if (marks == 0)
        return CONLLU_OK;

    /* Each mark costs one search, so a sentence past the limit may have a few. */
    conllu_id words = conllu_sentence_words(sentence);
    conllu_status status = CONLLU_OK;
    if (marks * words > (uint64_t)LIFT_MOST_WORDS * LIFT_MOST_WORDS)
        status = check_length(work, sentence);
    lowering l;
    if (status == CONLLU_OK)
        status = start_lowering(&l, work, sentence, conllu_sentence_heads(sentence),
                                sole_dummy(sentence));
    for (conllu_id id = words; id > 0 && status == CONLLU_OK; id--)
        status = lower_word(&l, work, sentence, id, counts);
    return status;
}
