/* What the targets for exported trees share. */
#ifndef FUZZ_TREES_H
#define FUZZ_TREES_H

#include "algorithms/phrase/bracket.h"
#include "algorithms/phrase/fused.h"
#include "commands/catena/catena.h"
#include "fuzz.h"

/* What was rebuilt must be sound CoNLL-U, and come back through both formats. */
static inline void check_rebuilt(workspace *work, const dependencies *d, const catena_order *order)
{
    buffer text = {0};
    conllu_sentence *sentence = conllu_sentence_new();
    dependencies_write(&text, d, order);
    REQUIRE(conllu_sentence_parse(sentence, buffer_span(&text)) == CONLLU_OK);
    REQUIRE(conllu_sentence_words(sentence) == d->words && conllu_sentence_has_tree(sentence));
    conllu_sentence_free(sentence);

    phrase_tree tree;
    bool matches;
    REQUIRE(fused_build(&tree, work, d, order) == CONLLU_OK);
    text.size = 0;
    bracket_write(&text, &tree, !phrase_is_continuous(&tree));
    REQUIRE(rebuild_matches(&bracket_syntax, work, buffer_span(&text), d, &matches) == CONLLU_OK);
    REQUIRE(matches);
    text.size = 0;
    REQUIRE(json_write(&text, work, &tree, d, order) == CONLLU_OK);
    REQUIRE(rebuild_matches(&json_syntax, work, buffer_span(&text), d, &matches) == CONLLU_OK);
    REQUIRE(matches);
    buffer_free(&text);
}

static inline void fuzz_trees(const tree_syntax *syntax, const uint8_t *data, size_t size)
{
    workspace work;
    REQUIRE(workspace_init(&work));
    conllu_status status = CONLLU_OK;
    for (cursor c = {{(const char *)data, size}, 0};
         status == CONLLU_OK && cursor_skip_space(&c);) {
        phrase_tree tree;
        dependencies d;
        catena_order order;
        status = syntax->parse(&tree, &work, &c);
        if (status == CONLLU_OK)
            status = fused_undo(&tree, &work, &d, &order);
        if (status == CONLLU_OK)
            check_rebuilt(&work, &d, &order);
    }
    REQUIRE(status == CONLLU_OK || (status == CONLLU_MALFORMED && work.line <= size));
    workspace_free(&work);
}

#endif
