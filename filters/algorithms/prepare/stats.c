#include "algorithms/prepare/stats.h"

#include "algorithms/prepare/tokens.h"

static uint64_t greater(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

/* depths[id] is always the number of arcs from the word up to ancestors[id], and each round at
 * least doubles it. Unlike a walk, this has no branch that depends on the tree. */
static void find_depths(const conllu_id *heads, conllu_id words, conllu_id *ancestors,
                        uint32_t *depths)
{
    for (conllu_id id = 0; id <= words; id++) {
        ancestors[id] = heads[heads[id]];
        depths[id] = (uint32_t)(id > 0) + (heads[id] > 0);
    }
    for (conllu_id unrooted = 1; unrooted;) {
        unrooted = 0;
        for (conllu_id id = 1; id <= words; id++) {
            depths[id] += depths[ancestors[id]];
            unrooted |= ancestors[id] = ancestors[ancestors[id]];
        }
    }
}

static conllu_status count_tree(workspace *work, corpus_stats *c, const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id *ancestors = SCRATCH(work, conllu_id, words + 1);
    uint32_t *depths = SCRATCH(work, uint32_t, words + 1);
    if (!ancestors || !depths)
        return CONLLU_NO_MEMORY;
    find_depths(heads, words, ancestors, depths);
    corpus_stats tree = {.tree_words = words};
    for (conllu_id id = 1; id <= words; id++) {
        uint64_t is_arc = heads[id] > 0;
        tree.arcs += is_arc;
        tree.distance_sum += is_arc * (heads[id] > id ? heads[id] - id : id - heads[id]);
        tree.depth_sum += depths[id];
        tree.deepest = greater(tree.deepest, depths[id]);
    }
    corpus_stats_merge(c, &tree);
    return CONLLU_OK;
}

conllu_status corpus_stats_count(workspace *work, corpus_stats *c, const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    size_t ranges = 0;
    /* Most sentences have only comments beside their words, and those come first. */
    size_t others = conllu_sentence_lines(sentence) - words;
    for (size_t line = 0; others > 0; line++) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        others -= kind != CONLLU_KIND_WORD;
        ranges += kind == CONLLU_KIND_RANGE;
        c->empty_nodes += kind == CONLLU_KIND_EMPTY_NODE;
    }
    c->sentences++;
    c->words += words;
    c->ranges += ranges;
    c->longest = greater(c->longest, words);
    if (ranges == 0)
        c->tokens += words;
    for (surface_token t = {0}; ranges > 0 && next_token(sentence, &t);)
        c->tokens++;
    return conllu_sentence_has_tree(sentence) ? count_tree(work, c, sentence) : CONLLU_OK;
}

void corpus_stats_merge(corpus_stats *c, const corpus_stats *more)
{
    c->sentences += more->sentences;
    c->tokens += more->tokens;
    c->words += more->words;
    c->ranges += more->ranges;
    c->empty_nodes += more->empty_nodes;
    c->longest = greater(c->longest, more->longest);
    c->arcs += more->arcs;
    c->distance_sum += more->distance_sum;
    c->tree_words += more->tree_words;
    c->depth_sum += more->depth_sum;
    c->deepest = greater(c->deepest, more->deepest);
}
