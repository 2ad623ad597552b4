#include "algorithms/prepare/stats.h"
#include "support/command.h"

#define HEADER                                                                                     \
    "file\tsentences\ttokens\twords\tranges\tempty_nodes\tlongest\tmean_length\tarcs\t"            \
    "distance_sum\tmean_distance\ttree_words\tdepth_sum\tmean_depth\tdeepest\n"
#define TREES "= a/DET/2/det b/NOUN/4/nsubj c/ADV/4/advmod d/VERB/0/root\na/DET/2/det e/NOUN/0/root"

CASE(stats, a_row_a_file, .run = "conllu-stats in /dev/null -", .in = TREES,
     .out = HEADER "in\t2\t6\t6\t0\t0\t4\t3.00\t4\t5\t1.25\t6\t11\t1.83\t3\n"
                   "/dev/null\t0\t0\t0\t0\t0\t0\t_\t0\t0\t_\t0\t0\t_\t0\n"
                   "-\t2\t6\t6\t0\t0\t4\t3.00\t4\t5\t1.25\t6\t11\t1.83\t3\n");
CASE(stats, ranges_and_empty_nodes, .run = "conllu-stats | sed 1d | cut -f2-6",
     .in = "@sample.conllu", .out = "5\t46\t48\t2\t1\n");
CASE(stats, a_sentence_with_no_tree, .run = "conllu-stats", .in = "= a/X/_/_ b/X/_/_\nc/X/0/root",
     .out = HEADER "-\t2\t3\t3\t0\t0\t2\t1.50\t0\t0\t_\t1\t1\t1.00\t1\n",
     .err = "conllu-stats: -:1: warning: sentences with no tree (HEAD is _) add nothing to "
            "distance and depth; this is the first\n");
CASE(stats, the_deepest_sentence,
     .run = "long-tree.sh 100000 '(i+1)%100001' | conllu-stats | sed 1d | cut -f13-",
     .out = "5000050000\t50000.50\t100000\n");
CASE(stats, by_fields, .run = "conllu-stats --by=DEPREL,head.upos in in", .in = TREES,
     .out = "DEPREL\thead.upos\tcount\tshare\ndet\tNOUN\t4\t0.333333\nroot\t_\t4\t0.333333\n"
            "advmod\tVERB\t2\t0.166667\nnsubj\tVERB\t2\t0.166667\n");
CASE(stats, a_word_meets_every_condition,
     .run = "conllu-stats --by=FORM --where=UPOS=NOUN --where=HEAD!=0", .in = TREES,
     .out = "FORM\tcount\tshare\nb\t1\t1.000000\n");
CASE(stats, csv_keeps_text_as_text, .run = "conllu-stats --by=FORM --table=csv",
     .in = "= \",/X/0/root =1+1/X/1/dep",
     .out = "FORM,count,share\n\"\"\",\",1,0.500000\n\"'=1+1\",1,0.500000\n");
CASE(stats, nothing_counted, .run = "conllu-stats --by=FORM --where=UPOS=X", .in = TREES,
     .out = "FORM\tcount\tshare\n", .err = "conllu-stats: warning: no word was counted\n");

Test(stats, depths_are_those_of_a_walk_to_the_root)
{
    buffer text = random_treebank(1, 500, &(tree_recipe){70, SHAPE_DEEP, .several_roots = true});
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        uint64_t sum = 0;
        uint64_t deepest = 0;
        for (conllu_id id = 1; id <= conllu_sentence_words(w.sentence); id++) {
            uint64_t depth = 0;
            for (conllu_id up = id; up != 0; up = conllu_sentence_heads(w.sentence)[up])
                depth++;
            sum += depth;
            deepest = depth > deepest ? depth : deepest;
        }
        corpus_stats found = {0};
        cr_assert_eq(corpus_stats_count(&w.work, &found, w.sentence), CONLLU_OK);
        cr_assert(found.depth_sum == sum && found.deepest == deepest);
    }
    buffer_free(&text);
}
