#include "algorithms/heads/funchead.h"

#include "algorithms/tree/marks.h"

/* What a UPOS and a DEPREL each say of a word. Below these bits are those of the targets. */
#define TARGET_BITS ((1U << MOST_TARGET_DEPRELS) - 1)
#define CONJOINED (1U << 28) /* from both: an ADP or SCONJ, and conj */
#define OWN_LABEL (1U << 29)
#define FLIPPED (1U << 30) /* the DEPREL ends in "~" */
#define ODD (1U << 31)     /* it has any mark at all */

/* A sentence's words, by ID. */
typedef struct {
    conllu_id count;
    conllu_id dummy;
    const conllu_id *heads;
    uint32_t *traits;
    uint32_t any_traits;
    conllu_id *function_words; /* those that are no roots, in word order */
    size_t function_count;
    conllu_id *new_heads;
} words;

static uint32_t traits_of_upos(const void *targets, conllu_span upos)
{
    bool conjoins = span_is(upos, "ADP") || span_is(upos, "SCONJ");
    return targets_of_upos(targets, upos) | (conjoins ? CONJOINED : 0) | OWN_LABEL | FLIPPED | ODD;
}

static uint32_t traits_of_deprel(const void *targets, conllu_span deprel)
{
    static const char *const own[] = {"fixed", "mwe",        "goeswith", "punct",
                                      "cc",    "reparandum", NULL};
    conllu_span label = deprel_label(deprel);
    return targets_of_deprel(targets, deprel) | (span_is(label, "conj") ? CONJOINED : 0) |
           (span_is_any(label, own) ? OWN_LABEL : 0) | (span_ends(deprel, "~") ? FLIPPED : 0) |
           (span_ends(deprel, "~") || deprel_has_lift_mark(deprel) ? ODD : 0);
}

/* The dependents of a dummy root count as roots. So this conversion and conllu-root give the same
 * result in either order. */
static bool is_root(const words *w, conllu_id id)
{
    return (w->heads[id] == 0) | (w->heads[id] == w->dummy) | (id == w->dummy);
}

static bool is_function_word(const words *w, conllu_id id)
{
    return (w->traits[id] & TARGET_BITS) != 0;
}

static bool looks_own(const words *w, conllu_id child, conllu_id function_word)
{
    return (w->traits[child] & (OWN_LABEL | CONJOINED | (TARGET_BITS * (child < function_word)))) !=
           0;
}

/* The lists are made in loops of their own. A store whose place depends on a look-up would hold up
 * the next word's look-up. */
static bool survey(funchead *f, workspace *work, const conllu_sentence *sentence, words *out)
{
    words w = {.count = conllu_sentence_words(sentence),
               .dummy = dummy_root(sentence),
               .heads = conllu_sentence_heads(sentence)};
    size_t size = (size_t)w.count + 1;
    w.traits = SCRATCH(work, uint32_t, size);
    w.function_words = SCRATCH(work, conllu_id, size);
    w.new_heads = SCRATCH(work, conllu_id, size);
    if (!w.traits || !w.function_words || !w.new_heads)
        return false;
    memcpy(w.new_heads, w.heads, size * sizeof *w.heads);
    w.traits[0] = 0;
    for (conllu_id id = 1; id <= w.count; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        w.any_traits |= w.traits[id] = memo_get(&f->deprels, deprel, traits_of_deprel, f->targets);
    }
    size_t candidates = 0; /* words whose DEPREL makes their UPOS matter */
    for (conllu_id id = 1; id <= w.count; id++) {
        w.function_words[candidates] = id;
        candidates += (w.traits[id] & (TARGET_BITS | CONJOINED)) != 0;
    }
    for (size_t i = 0; i < candidates; i++) {
        conllu_id id = w.function_words[i];
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        /* A root neither moves nor has a complement, so it is no function word here. */
        w.traits[id] &= memo_get(&f->tags, upos, traits_of_upos, f->targets) &
                        (is_root(&w, id) ? ~TARGET_BITS : ~0U);
    }
    for (size_t i = 0; i < candidates; i++) {
        conllu_id id = w.function_words[w.function_count] = w.function_words[i];
        w.function_count += is_function_word(&w, id);
    }
    f->moved = f->marked = 0;
    *out = w;
    return true;
}

static conllu_status move_heads(funchead *f, conllu_sentence *sentence, const words *w)
{
    conllu_id *moved = w->function_words; /* no longer needed, and long enough */
    size_t count = 0;
    for (conllu_id id = 1; id <= w->count; id++) {
        moved[count] = id;
        count += w->new_heads[id] != w->heads[id];
    }
    f->moved = count;
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; i < count && status == CONLLU_OK; i++)
        status = conllu_word_set_head(sentence, moved[i], w->new_heads[moved[i]]);
    return status;
}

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

/* Lifting and this conversion cannot be undone in the wrong order, and nothing in the tree tells
 * which came first. So a lift mark that is here already gets a "~" after its bar. */
static conllu_status cover_lift_marks(workspace *work, conllu_sentence *sentence, const words *w,
                                      bool cover)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= w->count && status == CONLLU_OK; id++) {
        if (!(w->traits[id] & ODD))
            continue;
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        if (deprel_has_funchead_mark(deprel))
            return workspace_blame(work, conllu_word_line(sentence, id),
                                   "DEPREL '%s' has the mark '~': the input is already converted",
                                   quoted(deprel).text);
        if (cover)
            status = splice_deprel(work, sentence, id, span_find(deprel, MARK_LIFT) + 1, 0, "~");
    }
    return status;
}

static conllu_status add_mark(funchead *f, workspace *work, conllu_sentence *sentence, conllu_id id)
{
    f->marked++;
    return splice_deprel(work, sentence, id, conllu_word_field(sentence, id, CONLLU_DEPREL).size, 0,
                         "~");
}

conllu_status funchead_forward(funchead *f, workspace *work, conllu_sentence *sentence)
{
    words w;
    if (!survey(f, work, sentence, &w))
        return CONLLU_NO_MEMORY;
    conllu_status status =
        w.any_traits & ODD ? cover_lift_marks(work, sentence, &w, true) : CONLLU_OK;
    if (status != CONLLU_OK || w.function_count == 0)
        return status;

    /* For each host, its leftmost function word on the left and its rightmost on the right. */
    conllu_id(*outermost)[2] = workspace_take_zeroed(work, (size_t)w.count + 1, sizeof *outermost);
    if (!outermost)
        return CONLLU_NO_MEMORY;
    for (size_t i = 0; i < w.function_count; i++) {
        conllu_id id = w.function_words[i];
        bool right = id > w.heads[id];
        conllu_id *found = &outermost[w.heads[id]][right];
        *found = (right | (*found == 0)) ? id : *found;
    }

    /* In word order the left one comes first, so each goes in directly above its host. */
    for (size_t i = 0; i < w.function_count && status == CONLLU_OK; i++) {
        conllu_id id = w.function_words[i];
        conllu_id host = w.heads[id];
        if (outermost[host][id > host] != id || is_root(&w, host) || is_function_word(&w, host))
            continue;
        w.new_heads[id] = w.new_heads[host];
        w.new_heads[host] = id;
        conllu_id complement = outermost[host][1] > id ? outermost[host][1] : host;
        if (looks_own(&w, complement, id))
            status = add_mark(f, work, sentence, complement);
    }

    /* A function word's other children are its old ones, or the tops of their chains. */
    for (conllu_id id = 1; id <= w.count && status == CONLLU_OK; id++) {
        if (!is_function_word(&w, w.heads[id]))
            continue;
        conllu_id child = id;
        while (w.new_heads[child] != w.heads[id])
            child = w.new_heads[child];
        if (!looks_own(&w, child, w.heads[id]))
            status = add_mark(f, work, sentence, child);
    }
    return status == CONLLU_OK ? move_heads(f, sentence, &w) : status;
}

static conllu_status remove_marks(funchead *f, workspace *work, conllu_sentence *sentence, words *w)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= w->count && status == CONLLU_OK; id++) {
        if (!(w->traits[id] & ODD))
            continue;
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        size_t bar = span_find(deprel, MARK_LIFT);
        bool covered = deprel_has_covered_lift_mark(deprel);
        if (bar < deprel.size && !covered && !(w->traits[id] & FLIPPED) && !f->targets->exact)
            return workspace_blame(work, conllu_word_line(sentence, id),
                                   "wrong order: DEPREL '%s' was lifted after this conversion; "
                                   "run 'conllu-lift -r' first",
                                   quoted(deprel).text);
        if (covered && bar + 2 == deprel.size)
            w->traits[id] &= ~FLIPPED;
        f->marked += (w->traits[id] & FLIPPED) != 0;
        size_t end = deprel.size;
        while (end > (covered ? bar + 2 : 0) && deprel.data[end - 1] == MARK_FUNCHEAD)
            end--;
        status = splice_deprel(work, sentence, id, end, deprel.size - end, "");
        if (covered && status == CONLLU_OK)
            status = splice_deprel(work, sentence, id, bar + 1, 1, "");
    }
    return status;
}

/* Follow `next` from `id` to the word that is its own next, and shorten the way for later calls. */
static conllu_id follow(conllu_id *next, conllu_id id)
{
    while (next[id] != id)
        id = next[id] = next[next[id]];
    return id;
}

static conllu_id distance(conllu_id a, conllu_id b)
{
    return a > b ? a - b : b - a;
}

conllu_status funchead_reverse(funchead *f, workspace *work, conllu_sentence *sentence)
{
    words w;
    if (!survey(f, work, sentence, &w))
        return CONLLU_NO_MEMORY;
    conllu_status status = w.any_traits & ODD ? remove_marks(f, work, sentence, &w) : CONLLU_OK;
    if (status != CONLLU_OK || w.function_count == 0)
        return status;

    /* The links of the chains: up from each complement, and down to the nearest complement. */
    conllu_id *up = SCRATCH(work, conllu_id, (size_t)w.count + 1);
    conllu_id *down = SCRATCH(work, conllu_id, (size_t)w.count + 1);
    conllu_id *complements = SCRATCH(work, conllu_id, (size_t)w.count + 1);
    if (!up || !down || !complements)
        return CONLLU_NO_MEMORY;
    size_t count = 0;
    for (conllu_id id = 1; id <= w.count; id++) {
        conllu_id head = w.heads[id];
        up[id] = down[id] = complements[count] = id;
        count += (size_t)((int)is_function_word(&w, head) & (id != w.dummy) &
                          (looks_own(&w, id, head) == ((w.traits[id] & FLIPPED) != 0)));
    }
    for (size_t i = 0; i < count; i++) {
        conllu_id id = complements[i];
        conllu_id head = up[id] = w.heads[id];
        if (down[head] == head || distance(id, head) < distance(down[head], head))
            down[head] = id;
    }

    /* A complement at the bottom takes the head of the top; those on the way attach to it. */
    for (size_t i = 0; i < count; i++) {
        conllu_id id = complements[i];
        if (down[id] == id)
            w.new_heads[id] = w.heads[follow(up, id)];
        w.new_heads[w.heads[id]] = follow(down, w.heads[id]);
    }
    return move_heads(f, sentence, &w);
}

/* A word of the post-order walk, with how many of its children have been visited. */
typedef struct {
    conllu_id id;
    uint32_t visited;
} frame;

static void swap_with_outermost(const words *w, conllu_id id, const conllu_id *children,
                                size_t count, bool rightmost)
{
    for (size_t i = 0; i < count && id != 0 && !is_root(w, id); i++) {
        conllu_id child = children[rightmost ? count - 1 - i : i];
        if (is_function_word(w, child)) {
            w->new_heads[child] = w->new_heads[id];
            w->new_heads[id] = child;
            return;
        }
    }
}

conllu_status funchead_paper(funchead *f, workspace *work, conllu_sentence *sentence)
{
    words w;
    frame *stack = SCRATCH(work, frame, (size_t)conllu_sentence_words(sentence) + 1);
    if (!stack || !survey(f, work, sentence, &w))
        return CONLLU_NO_MEMORY;
    conllu_status status = cover_lift_marks(work, sentence, &w, false);
    if (status == CONLLU_OK)
        status = workspace_index(work, sentence);
    if (status != CONLLU_OK)
        return status;
    stack[0] = (frame){0, 0};
    for (size_t depth = 1; depth > 0;) {
        frame *top = &stack[depth - 1];
        size_t count;
        const conllu_id *children = conllu_tree_children(work->tree, top->id, &count);
        size_t next = top->visited++;
        if (next > 0 && children[next - 1] < top->id && (next == count || children[next] > top->id))
            swap_with_outermost(&w, top->id, children, next, false);
        if (next < count) {
            stack[depth++] = (frame){children[next], 0};
            continue;
        }
        while (next > 0 && children[next - 1] > top->id)
            next--;
        swap_with_outermost(&w, top->id, children + next, count - next, true);
        depth--;
    }
    return move_heads(f, sentence, &w);
}
