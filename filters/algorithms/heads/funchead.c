/* Function heads after Kohita, Noji and Matsumoto (2017), with a way back that loses nothing.
 *
 *       content heads              function heads
 *
 *       left                       left
 *        └─ rain     obl            └─ because     case
 *            ├─ because  case           ├─ of      fixed
 *            │   └─ of   fixed          └─ rain    obl
 *            └─ the      det                └─ the det
 *
 * A function word ("because") is one whose UPOS and DEPREL are a target, and that is no root.
 * A host ("rain") is a word that is neither a root nor a function word.
 *
 * A host's outermost function word on the left, and then that on the right, go in between the host
 * and its head. They and the host are a chain, and the next word down the chain is a function
 * word's complement. Nothing else moves, and labels stay.
 *
 * The way back must tell the complement from the dependents that a function word had before, its
 * own ("of"). It guesses by looks_own(), and the way there marks each wrong guess with "~". */
#include "algorithms/heads/working_sentence.h"

static bool is_host(const working_sentence *s, conllu_id id)
{
    return !is_root(s, id) && !is_function_word(s, id);
}

static bool looks_own(const working_sentence *s, conllu_id dependent, conllu_id function_word)
{
    if (has_trait(s, dependent, TRAIT_OWN_LABEL)) /* "because OF" */
        return true;
    if (has_trait(s, dependent, TRAIT_CONJOINED)) /* "in and OUT" */
        return true;
    return is_function_word(s, dependent) && dependent < function_word; /* "FROM under" */
}

/* The way there */

static conllu_status build_chains(const working_sentence *s, funchead *f, workspace *work,
                                  conllu_sentence *sentence)
{
    const outermost_pair *outermost = find_outermost(s, work);
    conllu_status status = outermost ? CONLLU_OK : CONLLU_NO_MEMORY;
    /* In word order the left one comes first, so each goes in directly above its host. */
    for (size_t i = 0; i < s->function_count && status == CONLLU_OK; i++) {
        conllu_id id = s->function_words[i];
        conllu_id host = s->heads[id];
        outermost_pair pair = outermost[host];
        if (!is_host(s, host) || (id != pair.left && id != pair.right))
            continue;
        s->new_heads[id] = s->new_heads[host];
        s->new_heads[host] = id;
        conllu_id complement = id < pair.right ? pair.right : host;
        if (looks_own(s, complement, id))
            status = marking_flip(f, work, sentence, complement);
    }
    return status;
}

/* The word that took this one's place under its old head: itself, unless it is a host. */
static conllu_id top_of_chain(const working_sentence *s, conllu_id id)
{
    conllu_id top = id;
    while (s->new_heads[top] != s->heads[id])
        top = s->new_heads[top];
    return top;
}

static conllu_status mark_own_dependents(const working_sentence *s, funchead *f, workspace *work,
                                         conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= s->words && status == CONLLU_OK; id++) {
        if (!is_function_word(s, s->heads[id]))
            continue;
        conllu_id own = top_of_chain(s, id);
        if (!looks_own(s, own, s->heads[id]))
            status = marking_flip(f, work, sentence, own);
    }
    return status;
}

conllu_status funchead_forward(funchead *f, workspace *work, conllu_sentence *sentence)
{
    working_sentence s;
    conllu_status status = marking_start(&s, f, work, sentence);
    if (status != CONLLU_OK || s.function_count == 0)
        return status;
    status = build_chains(&s, f, work, sentence);
    if (status == CONLLU_OK)
        status = mark_own_dependents(&s, f, work, sentence);
    return status == CONLLU_OK ? store_new_heads(&s, f, sentence) : status;
}

/* The way back */

/* Of a word whose head is a function word. */
static bool is_complement(const working_sentence *s, conllu_id id)
{
    if (id == s->dummy)
        return false;
    if (has_trait(s, id, TRAIT_FLIPPED))
        return looks_own(s, id, s->heads[id]);
    return !looks_own(s, id, s->heads[id]);
}

/* Fill `list` with the complements in word order, and return how many. Only the first loop sees
 * every word, so it has no branch. */
static size_t list_complements(const working_sentence *s, conllu_id *list)
{
    size_t dependents = 0;
    for (conllu_id id = 1; id <= s->words; id++) {
        list[dependents] = id;
        dependents += is_function_word(s, s->heads[id]);
    }
    size_t count = 0;
    for (size_t i = 0; i < dependents; i++)
        if (is_complement(s, list[i]))
            list[count++] = list[i];
    return count;
}

/* Follow `next` from `id` to the word that is its own next, and shorten the way for later calls. */
static conllu_id follow(conllu_id *next, conllu_id id)
{
    while (next[id] != id)
        id = next[id] = next[next[id]];
    return id;
}

conllu_status funchead_reverse(funchead *f, workspace *work, conllu_sentence *sentence)
{
    working_sentence s;
    if (!working_sentence_load(&s, f, work, sentence))
        return CONLLU_NO_MEMORY;
    conllu_status status = marking_remove(&s, f, work, sentence);
    if (status != CONLLU_OK || s.function_count == 0)
        return status;

    /* The links of the chains. A parser may give a function word several complements: each leads
     * up to it, and it leads down to the nearest, the left one on a tie. */
    conllu_id *up = SCRATCH(work, conllu_id, (size_t)s.words + 1);
    conllu_id *down = SCRATCH(work, conllu_id, (size_t)s.words + 1);
    conllu_id *complements = SCRATCH(work, conllu_id, s.words);
    if (!up || !down || !complements)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= s.words; id++)
        up[id] = down[id] = id;
    size_t count = list_complements(&s, complements);
    for (size_t i = 0; i < count; i++) {
        conllu_id id = complements[i];
        conllu_id head = up[id] = s.heads[id];
        if (down[head] == head || word_distance(id, head) < word_distance(down[head], head))
            down[head] = id;
    }

    /* The host, at the bottom, takes the head of the top; the function words attach to it. */
    for (size_t i = 0; i < count; i++) {
        conllu_id id = complements[i];
        conllu_id function_word = s.heads[id];
        if (down[id] == id)
            s.new_heads[id] = s.heads[follow(up, id)];
        s.new_heads[function_word] = follow(down, function_word);
    }
    return store_new_heads(&s, f, sentence);
}
