/* Algorithm 1 of Kohita, Noji and Matsumoto (2017), to the letter. At each word, in post-order:
 *
 *     visit the left dependents; swap the word with the leftmost function word among them;
 *     visit the right dependents; swap the word with the rightmost function word among them.
 *
 * The dependents are those of the input tree, and a root is never swapped. Unlike in funchead.c, a
 * function word can be a host too, and nothing is marked.
 *
 * A swap moves only the word and one of its dependents. So the result is the same in any order that
 * takes a word after its dependents, and no stack is needed. */
#include "algorithms/heads/working_sentence.h"

static void swap(const working_sentence *s, conllu_id host, conllu_id function_word)
{
    if (function_word == 0 || is_root(s, host))
        return;
    s->new_heads[function_word] = s->new_heads[host];
    s->new_heads[host] = function_word;
}

conllu_status funchead_paper(funchead *f, workspace *work, conllu_sentence *sentence)
{
    working_sentence s;
    conllu_status status = marking_start(&s, f, work, sentence);
    if (status == CONLLU_OK)
        status = workspace_index(work, sentence);
    if (status != CONLLU_OK)
        return status;
    const outermost_pair *outermost = find_outermost(&s, work);
    if (!outermost)
        return CONLLU_NO_MEMORY;
    const conllu_id *downwards = conllu_tree_breadth_first(work->tree);
    for (conllu_id at = s.words; at > 0; at--) {
        conllu_id id = downwards[at];
        swap(&s, id, outermost[id].left);
        swap(&s, id, outermost[id].right);
    }
    return store_new_heads(&s, f, sentence);
}
