#include "algorithms/projectivity/projectivity.h"
#include "algorithms/transition/system.h"
#include "support/command.h"

#define TUTORIAL                                                                                   \
    "= Economic/ADJ/2/amod news/NOUN/3/nsubj had/VERB/0/root little/ADJ/5/amod effect/NOUN/3/obj " \
    "on/ADP/5/prep financial/ADJ/8/amod markets/NOUN/6/pobj"
#define THREE "= a/X/2/l b/X/0/root c/X/2/r"
#define CROSSING "a/X/3/x b/X/0/root c/X/2/y"
#define MEMORY "system\tcost\tconfigurations\tcumulative_percent\n"
#define TRACE "sentence\tstep\ttransition\tstack\tbuffer\tarc\n"

CASE(oracle, the_tutorials_16_steps, .run = "conllu-oracle --root=none", .in = TUTORIAL,
     .out = "SHIFT LEFT-ARC:amod SHIFT LEFT-ARC:nsubj SHIFT SHIFT LEFT-ARC:amod RIGHT-ARC:obj "
            "RIGHT-ARC:prep SHIFT LEFT-ARC:amod RIGHT-ARC:pobj REDUCE REDUCE REDUCE REDUCE\n");
CASE(oracle, arc_eager, .run = "conllu-oracle in; conllu-oracle --root=first in", .in = THREE,
     .out = "SHIFT LEFT-ARC:l SHIFT RIGHT-ARC:r REDUCE LEFT-ARC:root\n"
            "SHIFT SHIFT LEFT-ARC:l RIGHT-ARC:root RIGHT-ARC:r REDUCE REDUCE\n");
CASE(oracle, arc_standard,
     .run = "for r in last first none; do conllu-oracle --system=arc-standard --root=$r in; done",
     .in = THREE,
     .out = "SHIFT SHIFT LEFT-ARC:l SHIFT RIGHT-ARC:r SHIFT LEFT-ARC:root\n"
            "SHIFT SHIFT SHIFT LEFT-ARC:l SHIFT RIGHT-ARC:r RIGHT-ARC:root\n"
            "SHIFT SHIFT LEFT-ARC:l SHIFT RIGHT-ARC:r\n");
CASE(oracle, left_corner,
     .run = "for r in last first none; do conllu-oracle --system=left-corner --root=$r in; done",
     .in = THREE,
     .out = "SHIFT LEFT-PRED INSERT RIGHT-PRED INSERT LEFT-PRED INSERT\n"
            "SHIFT RIGHT-PRED SHIFT LEFT-COMP SHIFT RIGHT-COMP INSERT\n"
            "SHIFT LEFT-PRED INSERT RIGHT-PRED INSERT\n");
CASE(oracle, lines_stay_aligned, .run = "conllu-oracle",
     .in = "= " CROSSING "\na/X/_/_\na/X/0/root", .out = "\n\nSHIFT LEFT-ARC:root\n",
     .err = "conllu-oracle: warning: sentences given an empty line: 1 non-projective, 1 with no "
            "tree; conllu-lift makes trees projective\n");
CASE(oracle, text_cannot_split_an_item, .run = "conllu-oracle --trace",
     .in = "# sent_id = s\n1\ta b\t_\t_\t_\t_\t0\tc d\x1b\t_\t_\n\n",
     .out = TRACE "s\t1\tSHIFT\ta_b\t<ROOT>\t\n"
                  "s\t2\tLEFT-ARC:c_d\\x1b\t\t<ROOT>\tc_d\\x1b(<ROOT>-2,a_b-1)\n");
CASE(oracle, trace_of_left_corner, .run = "conllu-oracle --trace --system=left-corner --root=first",
     .in = THREE,
     .out = TRACE "-:1\t1\tSHIFT\t[<ROOT>]\ta b c\t\n"
                  "-:1\t2\tRIGHT-PRED\t[<ROOT> *]\ta b c\t\n"
                  "-:1\t3\tSHIFT\t[<ROOT> *] [a]\tb c\t\n"
                  "-:1\t4\tLEFT-COMP\t[<ROOT> *(a)]\tb c\t\n"
                  "-:1\t5\tSHIFT\t[<ROOT> *(a)] [b]\tc\t\n"
                  "-:1\t6\tRIGHT-COMP\t[<ROOT> b *]\tc\tl(b-2,a-1) root(<ROOT>-0,b-2)\n"
                  "-:1\t7\tINSERT\t[<ROOT>]\t\tr(b-2,c-3)\n");
CASE(oracle, trace_of_arc_standard,
     .run = "conllu-oracle --trace --system=arc-standard | sed -n 3,4p", .in = THREE,
     .out = "-:1\t2\tSHIFT\ta b\tc <ROOT>\t\n-:1\t3\tLEFT-ARC:l\tb\tc <ROOT>\tl(b-2,a-1)\n");

/* Costs after each step. Arc-eager: 1 2 2 1 1 1, as LEFT-ARC leaves the buffer's first word a
 * dependent; arc-standard: 1 2 3 2 1 2 1; left-corner: 1 1 2 1 1 1 1. */
CASE(oracle, memory, .run = "conllu-oracle --memory", .in = "= a/X/3/x b/X/3/x c/X/0/root",
     .out = MEMORY "arc-eager\t1\t4\t66.67\narc-eager\t2\t2\t100.00\n"
                   "arc-standard\t1\t3\t42.86\narc-standard\t2\t3\t85.71\n"
                   "arc-standard\t3\t1\t100.00\n"
                   "left-corner\t1\t6\t85.71\nleft-corner\t2\t1\t100.00\n");
CASE(oracle, memory_of_one_system, .run = "conllu-oracle --memory --system=arc-eager --root=none",
     .in = THREE, .out = MEMORY "arc-eager\t0\t1\t16.67\narc-eager\t1\t5\t100.00\n");
CASE(oracle, empty_input,
     .run = "conllu-oracle in && conllu-oracle --plot=p.svg in && test -s p.svg");
CASE(oracle, plot,
     .run = "conllu-oracle --plot=p.svg in >a && conllu-oracle --memory in | cmp - a && "
            "grep -c '<polyline' p.svg && sed -n 's/<text.*>\\([A-Za-z].*\\)<.text>/\\1/p' p.svg",
     .in = TUTORIAL,
     .out = "6\nMemory cost\nConfigurations covered (%)\narc-eager\narc-standard\nleft-corner\n");
CASE(oracle, plot_cannot_be_written, .run = "conllu-oracle --plot=no/p.svg >/dev/null", .in = THREE,
     .status = 2, .err = "conllu-oracle: no/p.svg: cannot write: No such file or directory\n");
CASE(oracle, trace_or_memory, .run = "conllu-oracle --memory --trace", .status = 2,
     .err = "conllu-oracle: --trace cannot go with --memory or --plot; ...");
CASE(oracle, shuffle_depends_on_seed_and_sentence,
     .run = "o() { conllu-oracle --shuffle=\"$@\"; }; o 1 in >a; o 1 \"$DATA/sample.conllu\" in | "
            "tail -n 2 | cmp - a; o 2 in >b; exits.sh 1 cmp -s a b; cat a b | grep -c ARC",
     .in = TUTORIAL "\n" CROSSING, .out = "4\n");

/* Follows the oracle, checks that the tree is built, and returns the greatest cost. */
static size_t replay(const transition_system *system, root_place root, const conllu_id *heads,
                     conllu_id words)
{
    workspace work = {0};
    gold_tree gold;
    configuration c;
    cr_assert(gold_tree_build(&gold, &work, heads, words, root));
    cr_assert(configuration_start(&c, system, &work, words, root));
    size_t most = 0;
    bool fine = true;
    for (transition move; fine && (move = system->oracle(&c, &gold)) != NO_TRANSITION;) {
        fine = system->allows(&c, move);
        system->apply(&c, move);
        most = system->cost(&c) > most ? system->cost(&c) : most;
    }
    for (conllu_id id = 1; id <= words; id++) {
        conllu_id no_word = root == ROOT_NONE ? NO_NODE : root == ROOT_FIRST ? 0 : words + 1;
        fine &= c.heads[id] == (heads[id] == 0 ? no_word : heads[id]);
    }
    cr_assert(fine, "%s, root %d, %u words", system->name, root, words);
    workspace_free(&work);
    return most;
}

Test(oracle, transitions_rebuild_random_trees)
{
    random_source random = {1};
    for (unsigned i = 0; i < 2000; i++) {
        conllu_id heads[31];
        conllu_id words = 1 + random_below(&random, 30);
        random_heads(&random, heads, words, SHAPE_PROJECTIVE, i % 2);
        for (size_t system = 0; system < SYSTEMS; system++)
            for (root_place root = ROOT_LAST; root <= ROOT_NONE; root++)
                replay(transition_systems[system], root, heads, words);
    }
}

Test(oracle, left_corner_cost_grows_only_with_centre_embedding)
{
    for (conllu_id depth = 2; depth <= 20; depth++) {
        conllu_id words = 2 * depth;
        conllu_id left[41], right[41], fan[41], centre[41];
        for (conllu_id id = 1; id <= words; id++) {
            left[id] = id < words ? id + 1 : 0;
            right[id] = id - 1;
            fan[id] = id < words ? words : 0; /* right-branching too: the paper's figure 1b */
            /* "the rat [the cat [the dog chased] bit] ate": each verb hangs on the noun before. */
            centre[id] = id <= depth ? words + 1 - id : words - id;
        }
        cr_assert_eq(replay(&left_corner_system, ROOT_LAST, left, words), 1);
        cr_assert_eq(replay(&left_corner_system, ROOT_LAST, right, words), 2);
        cr_assert_eq(replay(&left_corner_system, ROOT_LAST, fan, words), 2);
        cr_assert_eq(replay(&left_corner_system, ROOT_LAST, centre, words), depth);
        cr_assert_eq(replay(&arc_standard_system, ROOT_LAST, left, words), 2);
        cr_assert_eq(replay(&arc_standard_system, ROOT_LAST, right, words), words);
        cr_assert_eq(replay(&arc_eager_system, ROOT_LAST, right, words), 1);
        cr_assert_eq(replay(&arc_eager_system, ROOT_LAST, fan, words), words - 1);
    }
}

Test(oracle, shuffling_keeps_the_tree_and_makes_it_projective)
{
    buffer text = random_treebank(2, 500, &(tree_recipe){20, SHAPE_TANGLED, .several_roots = true});
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_id words = conllu_sentence_words(w.sentence);
        word_order order;
        projectivity found;
        cr_assert_eq(shuffle_words(&order, &w.work, w.sentence, 7), CONLLU_OK);
        cr_assert_eq(projectivity_find(&found, &w.work, order.heads, words), CONLLU_OK);
        cr_assert_eq(found.nonprojective_arcs, 0);
        uint32_t seen = 1;
        for (conllu_id at = 1; at <= words; at++) {
            seen |= 1U << order.ids[at];
            cr_assert_eq(order.ids[order.heads[at]],
                         conllu_sentence_heads(w.sentence)[order.ids[at]]);
        }
        cr_assert_eq(seen, (2U << words) - 1);
    }
    buffer_free(&text);
}

Test(oracle, each_order_is_equally_likely)
{
    buffer text = long_sentence(3, LONG_STAR);
    unsigned counts[4][4] = {0};
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);)
        for (uint64_t seed = 0; seed < 6000; seed++) {
            word_order order;
            cr_assert_eq(shuffle_words(&order, &w.work, w.sentence, seed), CONLLU_OK);
            counts[order.ids[1]][order.ids[2]]++;
        }
    for (size_t first = 1; first <= 3; first++)
        for (size_t second = 1; second <= 3; second++)
            cr_assert(first == second ||
                      (880 < counts[first][second] && counts[first][second] < 1120));
    buffer_free(&text);
}

Test(oracle, longest_sentence)
{
    buffer text = long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN);
    assert_prints("conllu-oracle --plot=p.svg in | tail -n 1; conllu-oracle --trace in | wc -l | "
                  "tr -d ' '; conllu-oracle --shuffle=1 in | wc -w | tr -d ' '",
                  buffer_span(&text), span_of("left-corner\t2\t99998\t100.00\n200001\n200000\n"));
    buffer_free(&text);
}
