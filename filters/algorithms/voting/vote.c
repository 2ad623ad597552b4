#include "algorithms/voting/vote.h"

#include "algorithms/references/references.h"
#include "algorithms/tree/one_root.h"

/* A parse, once it has one root. A partial one stays as it is. */
typedef struct {
    const voter *from;
    conllu_id *heads;
    bool *attached;   /* by ID: it was one of several roots, and is not the one that stayed */
    bool had_several; /* roots */
} ballot;

static conllu_status fill_ballot(ballot *b, workspace *work, const voter *from, conllu_id words)
{
    size_t size = (size_t)words + 1;
    *b = (ballot){from, SCRATCH(work, conllu_id, size), SCRATCH_ZEROED(work, bool, size), false};
    if (!b->heads || !b->attached)
        return CONLLU_NO_MEMORY;
    memcpy(b->heads, conllu_sentence_heads(from->parse), size * sizeof *b->heads);
    conllu_status status = conllu_sentence_has_tree(from->parse)
                               ? one_root_make(work, b->heads, words, b->attached)
                               : CONLLU_OK;
    for (conllu_id id = 1; id <= words; id++)
        b->had_several |= b->attached[id];
    return status;
}

static conllu_span label_on(const ballot *b, conllu_id id)
{
    if (b->attached[id])
        return span_of("dep");
    conllu_span deprel = conllu_word_field(b->from->parse, id, CONLLU_DEPREL);
    if (!b->had_several || b->heads[id] != 0)
        return deprel;
    label_sample labels = {0};
    label_sample_add_sentence(&labels, b->from->parse);
    return one_root_label(labels, deprel);
}

/* Of trees with as many votes, the one that has more arcs of the first parse wins, then of the
 * second, then of the third: a count of arcs fits in 20 bits. After that, an arc counts for more
 * the earlier the first parse that has it. */
enum { VOTES, LEADERS, EARLINESS };
enum { LEADER_COUNT = 3, LEADER_BITS = 20 };

/* Add the arcs into one word. Returns how many. */
static size_t count_votes(scored_arc *arcs, const ballot *ballots, size_t count, conllu_id id)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        if (ballots[i].heads[id] == CONLLU_NO_HEAD)
            continue;
        scored_arc *arc = arcs;
        while (arc < arcs + found && arc->head != ballots[i].heads[id])
            arc++;
        if (arc == arcs + found)
            arcs[found++] =
                (scored_arc){ballots[i].heads[id], id, {[EARLINESS] = (int64_t)(count - i)}};
        arc->score[VOTES] += ballots[i].from->weight;
        if (i < LEADER_COUNT)
            arc->score[LEADERS] += (int64_t)1 << LEADER_BITS * (LEADER_COUNT - 1 - i);
    }
    return found;
}

/* With CONLLU_NO_HEAD for `head`, each parse in which the word is no root has a vote. */
static bool labels_arc(const ballot *b, conllu_id id, conllu_id head)
{
    return head == CONLLU_NO_HEAD ? b->heads[id] != 0 : b->heads[id] == head;
}

static conllu_span most_voted(const ballot *ballots, size_t count, conllu_id id, conllu_id head)
{
    conllu_span best = span_of("_");
    int64_t most = -1;
    for (size_t i = 0; i < count; i++) {
        conllu_span label = label_on(&ballots[i], id);
        if (!labels_arc(&ballots[i], id, head) || span_equal(label, best) || span_is(label, "_"))
            continue;
        int64_t votes = 0;
        for (size_t k = i; k < count; k++)
            if (labels_arc(&ballots[k], id, head) && span_equal(label_on(&ballots[k], id), label))
                votes += ballots[k].from->weight;
        if (votes > most) {
            most = votes;
            best = label;
        }
    }
    return best;
}

/* If no parse that gave the word this head has a label for it, the labels of the others count. */
static conllu_span elect_label(const ballot *ballots, size_t count, conllu_id id, conllu_id head)
{
    conllu_span label = most_voted(ballots, count, id, head);
    return head != 0 && span_is(label, "_") ? most_voted(ballots, count, id, CONLLU_NO_HEAD)
                                            : label;
}

static conllu_status mark_agreement(workspace *work, const ballot *ballots, size_t count,
                                    conllu_sentence *result, conllu_id id, conllu_id head)
{
    conllu_span label = elect_label(ballots, count, id, head);
    size_t agreed = 0;
    for (size_t i = 0; i < count; i++)
        agreed += ballots[i].heads[id] == head && span_equal(label_on(&ballots[i], id), label);
    conllu_span misc = conllu_word_field(result, id, CONLLU_MISC);
    if (agreed == count && !span_contains(misc, span_of("Votes=")))
        return CONLLU_OK;
    buffer *text = &work->text;
    text->size = 0;
    for (conllu_span item; span_split(&misc, '|', &item);)
        if (item.size > 0 && !span_is(item, "_") && !span_starts(item, "Votes="))
            buffer_printf(text, "%s%.*s", text->size > 0 ? "|" : "", (int)item.size, item.data);
    if (agreed < count)
        buffer_printf(text, "%sVotes=%zu/%zu", text->size > 0 ? "|" : "", agreed, count);
    else if (text->size == 0)
        buffer_add_char(text, '_');
    return workspace_set_field(work, result, id, CONLLU_MISC);
}

conllu_status vote_sentence(workspace *work, const voter *voters, size_t count,
                            conllu_sentence *result, bool marks_agreement, uint64_t *changed)
{
    conllu_id words = conllu_sentence_words(result);
    ballot *ballots = SCRATCH(work, ballot, count);
    scored_arc *arcs = SCRATCH(work, scored_arc, count * words);
    conllu_id *heads = SCRATCH(work, conllu_id, (size_t)words + 1);
    conllu_status status = ballots && arcs && heads ? CONLLU_OK : CONLLU_NO_MEMORY;
    for (size_t i = 0; i < count && status == CONLLU_OK; i++)
        status = fill_ballot(&ballots[i], work, &voters[i], words);
    if (status != CONLLU_OK)
        return status;

    size_t arc_count = 0;
    for (conllu_id id = 1; id <= words; id++)
        arc_count += count_votes(arcs + arc_count, ballots, count, id);
    status = arborescence_find(work, arcs, arc_count, words, heads);

    for (conllu_id id = 1; marks_agreement && id <= words && status == CONLLU_OK; id++)
        status = mark_agreement(work, ballots, count, result, id, heads[id]);

    *changed = 0;
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++) {
        conllu_span label = elect_label(ballots, count, id, heads[id]);
        bool same_label = span_equal(label, conllu_word_field(result, id, CONLLU_DEPREL));
        *changed += !same_label || heads[id] != conllu_sentence_heads(result)[id];
        status = conllu_word_set_head(result, id, heads[id]);
        if (status == CONLLU_OK && !same_label)
            status = conllu_word_set_field(result, id, CONLLU_DEPREL, label);
    }
    return status == CONLLU_OK ? references_tree_replaced(work, result, REPLACED_HEADS) : status;
}
