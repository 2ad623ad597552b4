#include "algorithms/incremental/elementary.h"
#include "algorithms/incremental/transform.h"
#include "algorithms/phrase/bracket.h"
#include "support/command.h"

#define PARSE "conllu-incremental "
#define DIME PARSE "--grammar=\"$DATA/incremental/dime.trees\" "
#define PENN PARSE "--grammar=\"$DATA/incremental/penn.trees\" "
#define SAMPLE PARSE "-q --grammar=\"$DATA/sample.conllu\" "
/* Keep the input as the grammar "in", and give the parser this line. */
#define LINE(words) "echo '" words "' | " PARSE "--grammar=in --text "

#define GRAMMAR                                                                                    \
    "= I/PRON/2/nsubj found/VERB/0/root a/DET/4/det dime/NOUN/2/obj:lvc ./PUNCT/2/punct\n"         \
    "a/DET/2/det dog/NOUN/3/nsubj slept/VERB/0/root ./PUNCT/3/punct"
#define FOUND                                                                                      \
    "(TOP (root (HEAD (nsubj (PRON I)) (HEAD (HEAD (VERB found)) (obj (det (DET a)) (HEAD (NOUN "  \
    "dog))))) (punct (PUNCT .))))\n"

CASE(incremental, papers_example, .in = "I found a dime\n",
     .run = DIME "--text --trace --threshold=0.8 | cut -f1-3,5-",
     .out = "sentence\tword\tform\tcommitted\tvalidity\ttree\n"
            "1\t1\tI\t1\t1.0000\t(s (np (prp I)) (vp))\n"
            "1\t2\tfound\t1\t1.0000\t(s (np (prp I)) (vp))\n"
            "1\t3\ta\t2\t0.8750\t(s (np (prp I)) (vp (vb found) (np)))\n"
            "1\t4\tdime\t4\t0.8750\t(s (np (prp I)) (vp (vb found) (np (dt a) (nn dime))))\n");
CASE(incremental, validity_may_equal_the_threshold, .in = "I found\n",
     .run = DIME "--text --trace --threshold=0.7 | tail -1 | cut -f5,6", .out = "2\t0.7000\n");
CASE(incremental, only_a_tree_with_no_rival_is_certain, .in = "I found a dime\n",
     .run = DIME "--text --trace --threshold=1 | cut -f5", .out = "committed\n1\n1\n1\n1\n");
CASE(incremental, a_beam_of_one_is_always_sure, .in = "I found a\n",
     .run = DIME "--text --trace --threshold=1 --beam=1 -q | cut -f5",
     .out = "committed\n1\n2\n3\n");
/* Eight trees in ten go on after the verb, and five of those eight have no adjective.
 * Smoothing keeps a little back for other words. */
CASE(incremental, surprisal, .in = "I found a dime\n", .run = "incremental-surprisal.sh",
     .out = "1\n1\n1\n1\n");

CASE(incremental, text_to_conllu, .run = LINE(" a  dog\tslept .") "-v", .in = GRAMMAR,
     .out = "# sent_id = 1\n# text = a dog slept .\n1\ta\t_\tDET\t_\t_\t2\tdet\t_\t_\n"
            "2\tdog\t_\tNOUN\t_\t_\t3\tnsubj\t_\t_\n3\tslept\t_\tVERB\t_\t_\t0\troot\t_\t_\n"
            "4\t.\t_\tPUNCT\t_\t_\t3\tpunct\t_\t_\n\n",
     .err = "conllu-incremental: 1 sentences, 4 words, 0 sentences recovered\n");
CASE(incremental, bracket, .run = LINE("I found a dog .") "--format=bracket", .in = GRAMMAR,
     .out = FOUND);
CASE(incremental, unknown_word_gets_a_tag, .run = LINE("a cat slept .") "| grep '^2' | cut -f4,8",
     .in = GRAMMAR, .out = "NOUN\tnsubj\n");
CASE(incremental, open_leaves, .run = LINE("I found a") "-q --trace --threshold=0 | cut -f7",
     .in = GRAMMAR,
     .out =
         "tree\n(TOP (root (nsubj (PRON I)) (HEAD)))\n"
         "(TOP (root (nsubj (PRON I)) (HEAD (VERB found))))\n"
         "(TOP (root (nsubj (PRON I)) (HEAD (HEAD (VERB found)) (obj (det (DET a)) (HEAD)))))\n");
CASE(incremental, text_may_end_anyhow, .in = "\xef\xbb\xbfI found\r\n\n \nI found ",
     .run = DIME "--text in in | uniq -c | tr -s ' '",
     .out = " 4 (s (np (prp I)) (vp (vb found)))\n");
CASE(incremental, bad_line_of_text_is_dropped, .in = "I \xff\nI found\n", .status = 1,
     .run = DIME "--text --on-error=drop", .out = "(s (np (prp I)) (vp (vb found)))\n",
     .err = "conllu-incremental: -:1: invalid UTF-8 (byte 0xFF)...");
CASE(incremental, empty_input,
     .run = "for option in --text --trace --report '--text --trace'; do " SAMPLE "$option; done");

CASE(incremental, only_the_tree_changes_and_the_old_one_is_not_read, .in = "@sample.conllu",
     .run = "incremental-blind.sh");
CASE(incremental, bracket_is_what_catena_writes, .in = "@sample.conllu",
     .run = SAMPLE "--format=bracket in >trees;" SAMPLE
                   "in | conllu-catena --format=bracket | cmp - trees; test -s trees");
CASE(incremental, given_tag_wins, .in = "= I/prp/0/x found/vb/0/x dime/dt/0/x a/NEW/0/x",
     .run = DIME "-q", .out = "(s (np (prp I)) (vp (vb found) (np (dt dime) (NEW a))))\n");

CASE(incremental, catena_line_goes_with_the_old_tree, .in = GRAMMAR,
     .run = "conllu-catena -o fused in; grep -c '^# catena' fused;" PARSE
            "--grammar=in -o parsed in;" PARSE "--grammar=in fused | cmp - parsed",
     .out = "2\n");

/* After "I found" the three trees have 0.7, 0.2 and 0.1, so the best is sure when the others go. */
#define PRUNED(name, ratio, validity)                                                              \
    CASE(incremental, name, .in = "I found\n", .out = validity "\n",                               \
         .run = DIME "-q --text --trace --threshold=0 --prune=" ratio " | tail -1 | cut -f6")
PRUNED(prune_nothing, "0", "0.7000");
PRUNED(prune_below_the_third_tree, "0.14", "0.7000");
PRUNED(prune_the_third_tree, "0.15", "0.7778");
PRUNED(prune_all_but_the_best, "1", "1.0000");

#define CASES "incremental-cases.sh "
#define TOLD_APART "NOUN Case=Nom nsubj\nNOUN Case=Acc obj\n"
#define ALIKE "NOUN Case=Nom nsubj\nNOUN Case=Acc nsubj\n"
#define OF_CASES "conllu-incremental: cases: warning: "
CASE(incremental, feats_tell_subject_from_object, .run = CASES "--feats", .out = TOLD_APART);
CASE(incremental, cases_without_feats, .run = CASES, .out = ALIKE,
     .err = OF_CASES "most nouns of the grammar have Case, which the parser does not see; if the "
                     "input has FEATS too, --feats parses better\n");
CASE(incremental, only_listed_feats_count, .out = "NOUN Case=Acc|Number=Plur nsubj\n",
     .run = "SECOND='Case=Acc|Number=Plur' " CASES "--feats=Number | tail -1");
CASE(incremental, feats_in_any_order, .out = "NOUN Number=Sing|Case=Acc obj\n",
     .run = "SECOND='Number=Sing|Case=Acc' " CASES "--feats=Case,Number | tail -1");
CASE(incremental, unseen_feats_are_passed_over,
     .run = "FIRST=Case=Ela SECOND='Case=Acc|PronType=Rel' " CASES "--feats",
     .out = "NOUN Case=Ela nsubj\nNOUN Case=Acc|PronType=Rel obj\n");
CASE(incremental, words_without_feats_parse_by_bare_tags, .in = "@sample.conllu",
     .run = "incremental-featless.sh", .out = "4\n");
CASE(incremental, misspelt_feats, .run = CASES "--feats=Case,number", .out = TOLD_APART,
     .err = OF_CASES "--feats names 'number', which no word of the grammar has\n");
CASE(incremental, grammar_lacks_the_feats, .run = CASES "--feats=Mood", .out = ALIKE,
     .err = OF_CASES "--feats does nothing, as no word of the grammar has any of Mood\n");
CASE(incremental, input_lacks_the_feats, .run = "FIRST=_ SECOND=_ " CASES "--feats",
     .out = "NOUN _ nsubj\nNOUN _ nsubj\n",
     .err = "conllu-incremental: warning: --feats did nothing, as no word of the input has the "
            "grammar's FEATS\n");
CASE(incremental, text_has_no_feats, .run = LINE("I found a dog .") "--feats --format=bracket",
     .in = GRAMMAR, .out = FOUND,
     .err = "conllu-incremental: warning: --feats does nothing with --text, whose words have no "
            "FEATS\n");

#define DIED                                                                                       \
    "conllu-incremental: warning: the beam died on 1 of 1 sentences, whose trees were patched "    \
    "up; a wider --beam or a larger grammar helps\n"
CASE(incremental, open_leaf_at_the_end, .run = LINE("I found a") "--beam=1 | cut -sf7,8",
     .in = GRAMMAR, .out = "2\tnsubj\n0\troot\n2\tobj\n", .err = DIED);
CASE(incremental, word_that_fits_nowhere, .run = LINE("go go") "--format=bracket",
     .in = "= go/VERB/0/root", .out = "(TOP (root (HEAD (VERB go)) (dep (VERB go))))\n",
     .err = DIED);
CASE(incremental, dead_beam_has_a_fixed_surprisal,
     .run = LINE("a a") "--trace | cut -f4,7 | tail -1", .in = "(S (X a))",
     .out = "50.0000\t(S (X a) (X a))\n", .err = DIED);

CASE(incremental, report, .in = "= a/X/0/root\na/X/0/root b/Y/1/other",
     .run = "head -2 in >grammar;" PARSE "-q --grammar=grammar --report in | sed -n '1,2p;8,9p'",
     .out = "sentences\tthreshold\toutputs\tvalid\tprecision\tmax_delay\tmean_delay\n"
            "exact\t0\t1\t1\t100.00\t0.00\t0.00\nexact\t1.0\t1\t1\t100.00\t0.00\t0.00\n"
            "all\t0\t3\t2\t66.67\t0.00\t0.00\n");
/* The delays at 0.8 are those of the paper's example: 0, 1, 1, 0. */
CASE(incremental, report_of_delays, .in = "= I/prp/2/np found/vb/0/s a/dt/4/d dime/nn/2/np",
     .run = DIME "--report | sed -n '2p;13p'",
     .out = "exact\t0\t0\t0\tNA\tNA\tNA\nall\t0.8\t4\t0\t0.00\t1.00\t0.50\n");

CASE(incremental, penn_treebank, .run = PENN "--text",
     .in = "The dime was seen in the wood .\nI found a dog ( 1=1 ) .\n",
     .out = "(TOP (S (NP (DT The) (NN dime)) (VP (VBD was) (VP (VBN seen) (PP (IN in) (NP (DT the) "
            "(NN wood))))) (. .)))\n(TOP (S (NP (PRP I)) (VP (VBD found) (NP (NP (DT a) (NN dog)) "
            "(PRN (-LRB- -LRB-) (NP (CD 1%3D1)) (-RRB- -RRB-)))) (. .)))\n");
CASE(incremental, fused_brackets_through_a_pipe, .in = GRAMMAR, .out = FOUND "2\tobj\n",
     .run = "incremental-fused-grammar.sh");
CASE(incremental, discontinuous_brackets_are_left_out, .run = LINE("c"),
     .in = "(S (X 1=a) (X 0=b))\n(S (Y 0=c))\n", .out = "(S (Y c))\n",
     .err = "conllu-incremental: in:1: warning: discontinuous trees are left out of the grammar, "
            "and this is the first; conllu-lift removes crossing arcs\n");

#define REFUSED(name, options, grammar, message)                                                   \
    CASE(incremental, name, .run = "echo a | " PARSE options, .in = (grammar), .status = 2,        \
         .err = "conllu-incremental: " message "\n")
#define NO_TREES "; it must be CoNLL-U with heads, or trees in brackets"
#define HELP "; see 'conllu-incremental --help'"
REFUSED(empty_grammar, "--grammar=in", "", "in: the grammar is empty" NO_TREES);
REFUSED(treeless_grammar, "--grammar=in", "1\ta\t_\t_\t_\t_\t_\t_\t_\t_\n",
        "in: the grammar has no trees" NO_TREES);
REFUSED(wordless_grammar, "--grammar=in", "((S (-NONE- *)))",
        "in: the grammar has no trees" NO_TREES);
REFUSED(unclosed_grammar, "--grammar=in", "(S (X a))\n(S\n (X a)\n",
        "in:2: the tree that starts here is not closed: a ')' is missing, or the text is cut off");
REFUSED(overclosed_grammar, "--grammar=in", "(S (X a)))", "in:1: a ')' closes no bracket");
REFUSED(no_grammar, "", "", "--grammar=FILE must name a treebank" HELP);
REFUSED(grammar_and_input, "--grammar=-", "",
        "standard input cannot be both the grammar and the input" HELP);
REFUSED(bad_threshold, "--threshold=nan", "",
        "--threshold takes a number from 0 to 1, not 'nan'" HELP);
REFUSED(bad_ratio, "--prune=2", "", "--prune takes a number from 0 to 1, not '2'" HELP);
#define NO_NAMES "--feats takes names between commas, as in Case,Number, not "
REFUSED(feats_with_a_value, "--feats=Case=Nom", "", NO_NAMES "'Case=Nom'" HELP);
REFUSED(feats_with_no_name, "--feats=Case,", "", NO_NAMES "'Case,'" HELP);
REFUSED(two_outputs, "--trace --report", "", "--report cannot go with --trace" HELP);
REFUSED(report_of_text, "--grammar=in --text --report", "",
        "--report needs the input's own trees, so it cannot go with --text" HELP);
REFUSED(no_dependencies, "--grammar=in --format=conllu", "(S (X a) (X b))",
        "--format=conllu needs a grammar of CoNLL-U or of IC-fused trees" HELP);
REFUSED(endless_spine, "--grammar=in --text",
        "(a (b (c (d (e (f (g (h (i (j (k (l (m (n (o (p (X a)))))))))))))))))",
        "-:1: no tree of the grammar has its first word within 16 levels");

CASE(incremental, rows_depend_on_no_later_word, .in = "@sample.conllu",
     .run = "incremental-prefix.sh", .out = "5\n");
CASE(incremental, rows_depend_on_no_later_feats, .in = "@sample.conllu",
     .run = "incremental-cut-short.sh --feats", .out = "15\n");
/* If a row were held back, both sides would wait until the test runs out of time. */
CASE(incremental, each_word_is_answered_before_the_next, .run = "incremental-dialogue.sh",
     .out = "I\nfound\na\ndime\n");

#define WORDS(count) "(repeat.sh " count " 'w%d '; echo) | " SAMPLE "--text --beam=5 "
CASE(incremental, long_sentence_does_not_underflow,
     .run = WORDS("1000") "--trace | awk '$4 > 0 && $4 < 50 { n++ } END { print n }'",
     .out = "1000\n");
CASE(incremental, limit, .run = WORDS("5001"), .status = 2,
     .err = "conllu-incremental: -:1: the sentence is past this command's limit of 5000 words\n");

Test(incremental, any_input_gets_one_root_and_the_same_for_every_j)
{
    buffer text = random_treebank(1, 400, &(tree_recipe){15, SHAPE_TANGLED, true, .extras = true});
    assert_prints("incremental-jobs.sh", buffer_span(&text), span_of("400\n"));
    buffer_free(&text);
}

/* Cut the tree, combine the parts, and compare. Returns what was rebuilt. */
static phrase_tree assert_rebuilt(inventory *known, workspace *work, const phrase_tree *tree)
{
    step *steps;
    phrase_tree rebuilt;
    cr_assert_eq(inventory_add(known, tree), CONLLU_OK);
    cr_assert_eq(elementary_cut(known, work, tree, &steps), CONLLU_OK);
    cr_assert_eq(elementary_combine(known, work, steps, tree->words, &rebuilt), CONLLU_OK);
    cr_assert_eq(rebuilt.count, tree->count);
    for (uint32_t at = 0; at < tree->count; at++) {
        const phrase_node *a = &tree->nodes[at];
        const phrase_node *b = &rebuilt.nodes[at];
        cr_assert(span_equal(a->label, b->label) && a->kind == b->kind && a->word == b->word &&
                  a->parent == b->parent);
    }
    return rebuilt;
}

Test(incremental, random_dependencies_are_cut_and_rebuilt)
{
    static const char *const labels[] = {"a", "b", "HEAD", NULL};
    inventory known = {.tagless = true};
    buffer text = random_treebank(2, 2000, &(tree_recipe){20, SHAPE_PROJECTIVE, .labels = labels});
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        dependencies d;
        dependencies back;
        phrase_tree tree;
        cr_assert_eq(dependencies_of(&d, &w.work, w.sentence), CONLLU_OK);
        cr_assert_eq(transform_from_dependencies(&tree, &w.work, &d), CONLLU_OK);
        phrase_tree rebuilt = assert_rebuilt(&known, &w.work, &tree);
        cr_assert_eq(transform_to_dependencies(&back, &w.work, &rebuilt, true), CONLLU_OK);
        cr_assert_eq(back.words, d.words);
        for (conllu_id id = 1; id <= d.words; id++)
            cr_assert(back.heads[id] == d.heads[id] && span_equal(back.labels[id], d.labels[id]));
    }
    inventory_free(&known);
    buffer_free(&text);
}

/* With so few labels, left recursion is everywhere. */
static void add_random_brackets(buffer *text, random_source *random)
{
    buffer_add_char(text, '(');
    for (uint32_t depth = 1; depth > 0;) {
        for (; depth < 8 && random_below(random, 2); depth++)
            buffer_printf(text, "(%c ", 'A' + random_below(random, 3));
        buffer_printf(text, "(%c w)", 'A' + random_below(random, 2));
        for (; depth > 0 && random_below(random, 5) < 3; depth--)
            buffer_add_char(text, ')');
    }
}

Test(incremental, random_phrase_trees_are_cut_and_rebuilt)
{
    inventory known = {0};
    random_source random = {3};
    workspace work = {0};
    buffer text = {0};
    for (size_t i = 0; i < 3000; i++) {
        phrase_tree source;
        phrase_tree tree;
        text.size = 0;
        workspace_reset(&work);
        add_random_brackets(&text, &random);
        cr_assert_eq(bracket_syntax.parse(&source, &work, &(cursor){buffer_span(&text), 0}),
                     CONLLU_OK);
        cr_assert_eq(transform_from_treebank(&tree, &work, &source), CONLLU_OK);
        assert_rebuilt(&known, &work, &tree);
    }
    inventory_free(&known);
    workspace_free(&work);
    buffer_free(&text);
}
