/* Examples from a phrase-structure treebank: a remainder is right if the treebank has that phrase,
 * and wrong if it crosses one. Punctuation, single words, the whole sentence and discontinuous
 * phrases do not count. */
#include "algorithms/ranking/phrasebank.h"

#include <stdlib.h>

typedef struct {
    word_range *phrases; /* those that count, sorted, each once */
    size_t count;
    uint32_t words;
} standard;

static int by_range(const void *a, const void *b)
{
    const word_range *first = a;
    const word_range *second = b;
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    return (first->end > second->end) - (first->end < second->end);
}

static bool size_counts(const standard *s, uint32_t size)
{
    return size > 1 && size < s->words;
}

static standard standard_of(const wanted_phrases *wanted, uint32_t words)
{
    standard s = {wanted->phrases, 0, words};
    qsort(s.phrases, wanted->count, sizeof *s.phrases, by_range);
    for (size_t i = 0; i < wanted->count; i++) {
        word_range range = s.phrases[i];
        if (size_counts(&s, range.end - range.start) &&
            (s.count == 0 || by_range(&range, &s.phrases[s.count - 1]) != 0))
            s.phrases[s.count++] = range;
    }
    return s;
}

static bool crosses(word_range a, word_range b)
{
    return a.start < b.start && b.start < a.end && a.end < b.end;
}

static phrase_verdict judge(const standard *s, word_stretch phrase)
{
    if (!size_counts(s, phrase.size) || !stretch_is_unbroken(phrase))
        return PHRASE_UNCOUNTED;
    word_range ours = {phrase.first - 1, phrase.last};
    for (const word_range *theirs = s->phrases; theirs < s->phrases + s->count; theirs++) {
        if (by_range(&ours, theirs) == 0)
            return PHRASE_FOUND;
        if (crosses(ours, *theirs) || crosses(*theirs, ours))
            return PHRASE_WRONG;
    }
    return PHRASE_HARMLESS;
}

/* A head with some of its dependents. */
typedef struct {
    word_stretch words;
    uint32_t largest; /* the size of the largest dependent's catena */
} gathering;

static gathering gather(gathering so_far, word_stretch catena)
{
    return (gathering){stretch_join(so_far.words, catena),
                       catena.size > so_far.largest ? catena.size : so_far.largest};
}

static void fill_grid(examples *e, const family *f, const standard *s, word_stretch head,
                      const word_stretch *catenae, const conllu_id *members)
{
    gathering with_left = {head, 0};
    for (size_t left = 0; left <= f->counts[ON_LEFT]; left++) {
        if (left > 0)
            with_left = gather(with_left, catenae[members[left - 1]]);
        gathering all = with_left;
        for (size_t right = 0; right <= f->counts[ON_RIGHT]; right++) {
            if (right > 0)
                all = gather(all, catenae[members[f->counts[ON_LEFT] + right - 1]]);
            /* If the head is punctuation, the phrase may be a dependent's over again. */
            phrase_verdict verdict =
                all.words.size > all.largest ? judge(s, all.words) : PHRASE_UNCOUNTED;
            *family_cell(e, f, left, right) =
                (remainder_cell){(uint16_t)all.words.size, (uint8_t)verdict};
        }
    }
}

static word_stretch word_alone(const wanted_phrases *wanted, conllu_id id)
{
    return wanted->counted[id] > wanted->counted[id - 1] ? stretch_of(wanted->counted[id])
                                                         : (word_stretch){0};
}

conllu_status phrases_add(examples *e, workspace *work, const dependencies *d,
                          const wanted_phrases *wanted)
{
    size_t first_family = e->family_count;
    conllu_id *members;
    conllu_status status = examples_add(e, work, d, &members);
    if (status != CONLLU_OK)
        return status;
    word_stretch *catenae = SCRATCH_ZEROED(work, word_stretch, d->words + 1);
    if (!catenae)
        return CONLLU_NO_MEMORY;
    const conllu_id *downwards = conllu_tree_breadth_first(work->tree);
    for (conllu_id at = d->words; at > 0; at--) {
        conllu_id id = downwards[at];
        catenae[id] = stretch_join(catenae[id], word_alone(wanted, id));
        catenae[d->heads[id]] = stretch_join(catenae[d->heads[id]], catenae[id]);
    }

    standard s = standard_of(wanted, wanted->counted[d->words]);
    e->wanted += s.count;
    for (family *f = e->families + first_family; f < e->families + e->family_count; f++) {
        if (!examples_add_cells(e, f))
            return CONLLU_NO_MEMORY;
        fill_grid(e, f, &s, word_alone(wanted, d->heads[*members]), catenae, members);
        e->catenae[family_cell(e, f, f->counts[ON_LEFT], f->counts[ON_RIGHT])->verdict]++;
        members += family_size(f);
    }
    return CONLLU_OK;
}
