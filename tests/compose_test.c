/* The converters, stacked. */
#include "algorithms/recognition/signs.h"
#include "algorithms/tree/dummy.h"
#include "support/command.h"

/* In random trees, function words are heads as often as not: -q hides the warnings about that. */
#define ORDERS(heads)                                                                              \
    {heads, "lift", "root"}, {heads, "root --first", "lift"}, {"lift", heads, "root --first"},     \
        {"lift", "root", heads}, {"root", heads, "lift"},                                          \
    {                                                                                              \
        "root --first", "lift", heads                                                              \
    }
enum { PER_SCHEME = 6 };
static const char *const orders[][3] = {ORDERS("funchead -q"), ORDERS("funchead -q --surface")};

/* conllu-root gets -q, as these trees have several roots. */
static const char *stack(buffer *script, const char *const order[3], bool reverse)
{
    script->size = 0;
    for (size_t i = 0; i < 3; i++)
        buffer_printf(script, "%sconllu-%s%s", i > 0 ? " | " : "", order[reverse ? 2 - i : i],
                      !reverse                       ? ""
                      : strstr(order[2 - i], "root") ? " -qr"
                                                     : " -r");
    return terminate(script);
}

/* Undoing in each order gives the input back, or else says that the order is wrong. */
Test(compose, all_orders)
{
    buffer text = random_treebank(1, 400, &(tree_recipe){14, SHAPE_DEEP, true, .extras = true});
    buffer script = {0};
    unsigned refused = 0;
    for (size_t there = 0; there < COUNT_OF(orders); there++) {
        outcome converted = run_command(stack(&script, orders[there], false), buffer_span(&text));
        cr_assert(converted.status == 0 &&
                  !span_equal(buffer_span(&converted.out), buffer_span(&text)));
        assert_prints(stack(&script, orders[there], true), buffer_span(&converted.out),
                      buffer_span(&text));
        size_t first = there - there % PER_SCHEME;
        for (size_t back = first; back < first + PER_SCHEME; back++) {
            outcome result =
                run_command(stack(&script, orders[back], true), buffer_span(&converted.out));
            if (strstr(result.err.data, "wrong order"))
                refused++;
            else
                assert_same_text(buffer_span(&result.out), buffer_span(&text));
            outcome_free(&result);
        }
        outcome_free(&converted);
    }
    cr_assert_eq(refused, 36); /* those that swap funchead and lift */
    buffer_free(&script);
    buffer_free(&text);
}

Test(compose, a_parsers_noise_leaves_trees_and_no_marks)
{
    buffer text = random_treebank(2, 600, &(tree_recipe){14, SHAPE_DEEP, .extras = true});
    buffer script = {0};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        outcome converted = run_command(stack(&script, orders[i], false), buffer_span(&text));
        buffer noisy = with_parser_noise(buffer_span(&converted.out), i);
        outcome result = run_command(stack(&script, orders[i], true), buffer_span(&noisy));
        cr_assert(converted.status == 0 && result.status == 0);
        cr_assert_str_empty(result.err.data);
        size_t sentences = 0;
        for (walk w = walk_start(buffer_span(&result.out)); walk_next(&w); sentences++) {
            bool clean = conllu_sentence_has_tree(w.sentence);
            for (conllu_id id = conllu_sentence_words(w.sentence); id > 0; id--)
                clean &= !forgotten_reverse(w.sentence, id) &&
                         !deprel_is_former_root(conllu_word_field(w.sentence, id, CONLLU_DEPREL));
            cr_assert(clean, "order %zu, sentence %zu", i, sentences);
        }
        cr_assert_eq(sentences, 600);
        outcome_free(&result);
        outcome_free(&converted);
        buffer_free(&noisy);
    }
    buffer_free(&script);
    buffer_free(&text);
}

#define EXTRAPOSED "= a/X/2/nsubj v/X/0/root on/ADP/4/case b/X/1/nmod"
CASE(compose, function_heads_cover_a_lift_mark, .run = "conllu-lift | conllu-funchead",
     .in = EXTRAPOSED, .out = "= a/X/2/nsubj v/X/0/root on/ADP/2/case b/X/3/nmod|~nsubj");
CASE(compose, lowering_too_early, .run = "conllu-lift | conllu-funchead | conllu-lift -r",
     .in = EXTRAPOSED, .status = 2,
     .err = "conllu-lift: -:4: wrong order: DEPREL 'nmod|~nsubj' got function heads after it was "
            "lifted; run 'conllu-funchead -r' first\n");
CASE(compose, lowering_too_late, .run = "conllu-funchead | conllu-lift | conllu-funchead -r",
     .in = EXTRAPOSED, .status = 2,
     .err = "conllu-funchead: -:3: wrong order: DEPREL 'case|nsubj' was lifted after this "
            "conversion; run 'conllu-lift -r' first\n");

Test(compose, the_longest_chain_and_star_come_back)
{
    for (long_shape shape = LONG_CHAIN; shape <= LONG_STAR; shape++) {
        buffer text = long_sentence(CONLLU_MAX_WORDS, shape);
        assert_prints("conllu-proj in && conllu-root --first | conllu-funchead -q | conllu-lift |"
                      "conllu-root | conllu-lift -r | conllu-funchead -qr | conllu-root -r",
                      buffer_span(&text), buffer_span(&text));
        buffer_free(&text);
    }
}

/* As release 1.0 converted some tangled trees. These files must come back in every later release.
 */
CASE(compose, stored_function_heads_first,
     .run = "conllu-root -r | conllu-lift -r | conllu-funchead -r",
     .in = "@stored/funchead-lift-root.conllu", .out = "@stored/original.conllu");
CASE(compose, stored_lifted_first, .run = "conllu-funchead -r | conllu-lift -r | conllu-root -r",
     .in = "@stored/root-lift-funchead.conllu", .out = "@stored/original.conllu");

/* And as release 1.1 did. */
CASE(compose, stored_surface_heads, .run = "conllu-funchead -r --surface",
     .in = "@stored/surface.conllu", .out = "@stored/original.conllu");
CASE(compose, stored_surface_heads_lifted_first,
     .run = "conllu-root -r --form=TOP | conllu-funchead -r --surface | conllu-lift -r",
     .in = "@stored/lift-surface-root.conllu", .out = "@stored/original.conllu");
CASE(compose, stored_mirror, .run = "conllu-mirror -r", .in = "@stored/mirror.conllu",
     .out = "@stored/mirror-original.conllu");
