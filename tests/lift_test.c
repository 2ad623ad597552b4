#include "algorithms/projectivity/lift.h"
#include "support/command.h"

#define HEARING(head, deprel)                                                                      \
    "= hearing/X/2/nsubj:pass scheduled/X/0/root issue/X/" head "/" deprel " today/X/2/obl"
#define TWO_OBL(head, deprel) "= a/X/3/obl b/X/3/obl v/X/0/root c/X/" head "/" deprel

CASE(lift, lifts, .run = "conllu-lift", .in = HEARING("1", "nmod:on"),
     .out = HEARING("2", "nmod:on|nsubj"));
CASE(lift, lowers, .run = "conllu-lift -r", .in = HEARING("2", "nmod:on|nsubj"),
     .out = HEARING("1", "nmod:on"));
CASE(lift, numbers_a_later_hit, .run = "conllu-lift", .in = TWO_OBL("2", "acl"),
     .out = TWO_OBL("3", "acl|obl|2"));
CASE(lift, no_index, .run = "conllu-lift --no-index --verify", .in = TWO_OBL("2", "acl"),
     .out = TWO_OBL("3", "acl|obl"), .status = 1,
     .err = "conllu-lift: -:4: the sentence does not come back as it was\n");
CASE(lift, too_high_a_number_takes_the_last_hit, .run = "conllu-lift -rv",
     .in = TWO_OBL("3", "acl|obl|7"), .out = TWO_OBL("2", "acl"),
     .err = "conllu-lift: 1 sentences, 4 words, 1 words marked, 1 marks with a number, 1 marks "
            "unmatched\n");
CASE(lift, no_hit_leaves_the_head, .run = "conllu-lift -r", .in = TWO_OBL("3", "acl|obj"),
     .out = TWO_OBL("3", "acl"));
CASE(lift, searches_further_out_but_not_below, .run = "conllu-lift -r",
     .in = "= a/X/2/obj v/X/0/root b/X/2/obl c/X/3/acl|obj d/X/4/obj",
     .out = "= a/X/2/obj v/X/0/root b/X/2/obl c/X/1/acl d/X/4/obj");
CASE(lift, already_lifted, .run = "conllu-lift", .in = TWO_OBL("3", "acl|obl"), .status = 2,
     .err = "conllu-lift: -:4: DEPREL 'acl|obl' has the mark '|': the input is already lifted\n");
CASE(lift, long_nonprojective_sentences_are_refused, .run = "lift-limit.sh", .out = "10000\t0\n",
     .err = "conllu-lift: -:1: the sentence is longer than the limit of 10,000 words for one that "
            "is not projective\n");

/* The definition, word for word. False if no arc is non-projective. */
static bool lift_shortest(conllu_id *heads, conllu_id words)
{
    for (conllu_id length = 2; length < words; length++) {
        for (conllu_id left = 1; left + length <= words; left++) {
            conllu_id dependent = heads[left] == left + length ? left : left + length;
            conllu_id head = 2 * left + length - dependent;
            for (conllu_id id = left + 1; heads[dependent] == head && id < left + length; id++) {
                if (!descends_from(heads, id, head)) {
                    heads[dependent] = heads[head];
                    return true;
                }
            }
        }
    }
    return false;
}

static void check_random_trees(uint64_t seed, size_t count, const tree_recipe *recipe)
{
    buffer text = random_treebank(seed, count, recipe);
    lift_counts counts = {0};
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_id words = conllu_sentence_words(w.sentence);
        size_t size = ((size_t)words + 1) * sizeof(conllu_id);
        conllu_id *heads =
            memcpy(SCRATCH(&w.work, conllu_id, size), conllu_sentence_heads(w.sentence), size);
        while (lift_shortest(heads, words))
            continue;
        cr_assert_eq(lift_forward(&w.work, w.sentence, true, &counts), CONLLU_OK);
        cr_assert(memcmp(heads, conllu_sentence_heads(w.sentence), size) == 0);
        cr_assert_eq(lift_reverse(&w.work, w.sentence, &counts), CONLLU_OK);
        assert_written(w.sentence, conllu_sentence_source(w.sentence));
    }
    cr_assert(counts.indexed > 0 && counts.unmatched == 0);
    buffer_free(&text);
}

Test(lift, random_trees_are_lifted_as_defined_and_come_back)
{
    static const char *const one_label[] = {"x", NULL};
    check_random_trees(1, 1000, &(tree_recipe){16, SHAPE_TANGLED, true, .extras = true});
    check_random_trees(2, 1000, &(tree_recipe){16, SHAPE_DEEP, false, .labels = one_label});
    check_random_trees(3, 12, &(tree_recipe){150, SHAPE_DEEP, true, .labels = one_label});
}
