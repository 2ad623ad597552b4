/* Surface heads: every function word becomes a head, no arc comes to cross another, and the way
 * back reads only HEAD and DEPREL.
 *
 *       content heads              surface heads
 *
 *       gone       root            has              root
 *        ├─ She    nsubj            ├─ She          nsubj
 *        ├─ has    aux              └─ gone         aux^
 *        └─ Rome   obl                  └─ to       obl
 *            └─ to case                     └─ Rome case^
 *
 * Here every word but a function word is a host, roots too. Its function words form a chain above
 * it: the left ones from the outermost in, then the right ones from the outermost in. The top of
 * the chain takes the host's label and place. Each word below is the complement of the one above,
 * and gets that one's label with "^". A dependent of the host that has function words of the host
 * in its way ("She") is adopted by the outermost of them.
 *
 * Under a chain's function word, the way back takes fixed, mwe and goeswith for its own dependents
 * and all else for adopted. The way there marks each wrong guess with "~". */
#include "algorithms/heads/working_sentence.h"
#include "algorithms/tree/marks.h"

/* What becomes of a word. */
typedef struct {
    conllu_id top;    /* of a host: the top of its chain; 0 if it has no function word */
    conllu_id bottom; /* and the lowest function word so far */
    conllu_id left;   /* and on each side, the outermost that a sweep has passed */
    conllu_id right;
    conllu_id label_from; /* the word whose label it gets; 0 if it keeps its own */
    char mark;            /* to append, or 0 */
} plan;

static bool is_in_chain(const working_sentence *s, conllu_id id)
{
    return is_function_word(s, id) && !is_function_word(s, s->heads[id]);
}

/* Put `id`, a function word or the host itself, below what there is of the host's chain. */
static void extend_chain(const working_sentence *s, plan *plans, conllu_id host, conllu_id id)
{
    conllu_id above = plans[host].bottom;
    plans[host].bottom = id;
    if (above) {
        s->new_heads[id] = plans[id].label_from = above;
        plans[id].mark = MARK_SURFACE;
    } else {
        plans[host].top = id;
        plans[id].label_from = host;
    }
}

static void build_chains(const working_sentence *s, plan *plans)
{
    for (size_t i = 0; i < s->function_count; i++) {
        conllu_id id = s->function_words[i];
        if (is_in_chain(s, id) && id < s->heads[id])
            extend_chain(s, plans, s->heads[id], id);
    }
    for (size_t i = s->function_count; i > 0; i--) {
        conllu_id id = s->function_words[i - 1];
        if (is_in_chain(s, id) && id > s->heads[id])
            extend_chain(s, plans, s->heads[id], id);
    }
    for (size_t i = 0; i < s->function_count; i++) {
        conllu_id host = s->heads[s->function_words[i]];
        if (plans[host].top == s->function_words[i])
            extend_chain(s, plans, host, host);
    }
}

/* Attach a word that is in no chain but its own, or else the top that stands in for it. */
static void place(const working_sentence *s, plan *plans, conllu_id id, conllu_id adopter)
{
    conllu_id head = s->heads[id];
    conllu_id top = plans[id].top ? plans[id].top : id;
    s->new_heads[top] = adopter ? adopter : head;
    bool looks_own = has_trait(s, id, TRAIT_OWN_LABEL);
    if (adopter ? looks_own : is_in_chain(s, head) && !looks_own)
        plans[top].mark = MARK_FUNCHEAD;
}

/* Going outwards from each head, the last function word passed is the outermost in between. */
static void place_dependents(const working_sentence *s, plan *plans)
{
    for (conllu_id id = s->words; id > 0; id--) {
        conllu_id head = s->heads[id];
        if (id < head && is_in_chain(s, id))
            plans[head].left = id;
        else if (id < head)
            place(s, plans, id, plans[head].left);
    }
    for (conllu_id id = 1; id <= s->words; id++) {
        conllu_id head = s->heads[id];
        if (id > head && is_in_chain(s, id))
            plans[head].right = id;
        else if (id > head)
            place(s, plans, id, plans[head].right);
    }
}

static conllu_status store(const working_sentence *s, const plan *plans, funchead *f,
                           workspace *work, conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= s->words && status == CONLLU_OK; id++) {
        if (s->new_heads[id] != s->heads[id]) {
            f->moved++;
            status = conllu_word_set_head(sentence, id, s->new_heads[id]);
        }
        if (status != CONLLU_OK || (!plans[id].label_from && !plans[id].mark))
            continue;
        work->text.size = 0;
        buffer_add(&work->text, s->deprels[plans[id].label_from ? plans[id].label_from : id]);
        if (plans[id].mark) {
            f->marked++;
            buffer_add_char(&work->text, plans[id].mark);
        }
        status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
    }
    return status;
}

conllu_status surface_forward(funchead *f, workspace *work, conllu_sentence *sentence)
{
    working_sentence s;
    conllu_status status = marking_start(&s, f, work, sentence);
    if (status != CONLLU_OK || s.function_count == 0)
        return status;
    plan *plans = SCRATCH_ZEROED(work, plan, (size_t)s.words + 1);
    if (!plans)
        return CONLLU_NO_MEMORY;
    build_chains(&s, plans);
    place_dependents(&s, plans);
    return store(&s, plans, f, work, sentence);
}
