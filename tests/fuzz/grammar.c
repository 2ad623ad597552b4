/* Count a grammar from brackets, and parse the words of its last tree backwards. */
#include "algorithms/incremental/transform.h"
#include "algorithms/phrase/bracket.h"
#include "commands/incremental/reading.h"
#include "fuzz.h"

static void parse_backwards(const grammar *g, const phrase_tree *tree)
{
    enum { MOST_WORDS = 20 };
    reading_terms terms = {g, 8, 0.9, ANSWER_BRACKET, .prune = 1e-4};
    reading r = {0};
    buffer out = {0};
    conllu_status status = reading_start(&r, &terms);
    for (uint32_t at = tree->count; at-- > 0 && r.words < MOST_WORDS && status == CONLLU_OK;) {
        const phrase_node *node = &tree->nodes[at];
        if (node->kind != NODE_WORD)
            continue;
        status = reading_word(&r, (token){node->form, at % 2 ? node->label : span_of("_"), 0});
        REQUIRE(status == CONLLU_OK ? reading_trace(&r, &out) == CONLLU_OK : r.words == 1);
    }
    if (status == CONLLU_OK) {
        phrase_tree parsed;
        out.size = 0;
        REQUIRE(reading_finish(&r, &out) == CONLLU_OK);
        REQUIRE(bracket_syntax.parse(&parsed, &r.work, &(cursor){buffer_span(&out), 0}) ==
                CONLLU_OK);
        REQUIRE(parsed.words == r.words);
    }
    buffer_free(&out);
    reading_free(&r);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static grammar g;
    workspace work = {0};
    phrase_tree last = {0};
    g.bare = size % 2;
    phrase_tree source;
    for (cursor c = {{(const char *)data, size}, 0};
         bracket_treebank_syntax.parse(&source, &work, &c) == CONLLU_OK &&
         phrase_is_continuous(&source);) {
        phrase_tree tree;
        REQUIRE(transform_from_treebank(&tree, &work, &source) == CONLLU_OK);
        if (tree.words > 0) {
            REQUIRE(model_learn(&g.model, &work, &tree, NULL) == CONLLU_OK);
            last = tree;
        }
    }
    if (last.words > 0)
        parse_backwards(&g, &last);
    model_clear(&g.model);
    workspace_free(&work);
    return 0;
}
