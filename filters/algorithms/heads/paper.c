/* Algorithm 1 of Kohita, Noji and Matsumoto (2017), to the letter. At each word, in post-order:
 *
 *     visit the left dependents; swap the word with the leftmost function word among them;
 *     visit the right dependents; swap the word with the rightmost function word among them.
 *
 * The dependents are those of the input tree, and a root is never swapped. Unlike in funchead.c, a
 * function word can be a host too, and nothing is marked. */
#include "algorithms/heads/marking.h"

/* A word on the walk's stack, with how many of its dependents have been visited. */
typedef struct {
    conllu_id id;
    uint32_t visited;
} frame;

static void swap(const working_sentence *s, conllu_id host, conllu_id function_word)
{
    if (function_word == 0 || host == 0 || is_root(s, host))
        return;
    s->new_heads[function_word] = s->new_heads[host];
    s->new_heads[host] = function_word;
}

/* Of the function words on that side of `host` among its dependents; 0 if there is none. */
static conllu_id leftmost(const working_sentence *s, conllu_id host, const conllu_id *dependents,
                          size_t count)
{
    for (size_t i = 0; i < count && dependents[i] < host; i++)
        if (is_function_word(s, dependents[i]))
            return dependents[i];
    return 0;
}

static conllu_id rightmost(const working_sentence *s, conllu_id host, const conllu_id *dependents,
                           size_t count)
{
    for (size_t i = count; i > 0 && dependents[i - 1] > host; i--)
        if (is_function_word(s, dependents[i - 1]))
            return dependents[i - 1];
    return 0;
}

static void walk(const working_sentence *s, const conllu_tree *tree, frame *stack)
{
    stack[0] = (frame){0, 0};
    for (size_t depth = 1; depth > 0;) {
        conllu_id id = stack[depth - 1].id;
        size_t next = stack[depth - 1].visited++;
        size_t count;
        const conllu_id *dependents = conllu_tree_children(tree, id, &count);
        bool came_from_left = next > 0 && dependents[next - 1] < id;
        bool more_on_left = next < count && dependents[next] < id;
        if (came_from_left && !more_on_left)
            swap(s, id, leftmost(s, id, dependents, count));
        if (next < count) {
            stack[depth++] = (frame){dependents[next], 0};
        } else {
            swap(s, id, rightmost(s, id, dependents, count));
            depth--;
        }
    }
}

conllu_status funchead_paper(funchead *f, workspace *work, conllu_sentence *sentence)
{
    working_sentence s;
    frame *stack = SCRATCH(work, frame, (size_t)conllu_sentence_words(sentence) + 1);
    if (!stack || !working_sentence_load(&s, f, work, sentence))
        return CONLLU_NO_MEMORY;
    conllu_status status = marking_refuse_converted(&s, work, sentence);
    if (status == CONLLU_OK)
        status = workspace_index(work, sentence);
    if (status != CONLLU_OK)
        return status;
    walk(&s, work->tree, stack);
    return store_new_heads(&s, f, sentence);
}
