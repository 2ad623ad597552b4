#include "support/command.h"

/* The input's first sentence is the original, and the others are the parser's output. */
#define MERGE(options)                                                                             \
    "sed '/^$/q' in >original; sed '1,/^$/d' in | conllu-merge --into=original " options
#define BLIND "= a/A/_/_ b/B/_/_ c/C/_/_\n"
#define CHANGED                                                                                    \
    "conllu-merge: original:1: warning: heads had to change in 1 sentence, to leave one tree "     \
    "with "                                                                                        \
    "one root; this is the first\n"

CASE(merge, heads_and_labels, .run = MERGE(""), .in = BLIND "a/_/2/nsubj b/_/0/ROOT c/_/2/obj",
     .out = "= a/A/2/nsubj b/B/0/root c/C/2/obj");
CASE(merge, tags_into_gold_trees, .run = MERGE("--take=upos"),
     .in = "= a/A/2/x b/B/0/Pred\na/P/_/_\nb/Q/_/_", .out = "= a/P/2/x b/Q/0/Pred");
CASE(merge, of_a_cut_sentence_the_largest_part_has_the_root, .run = MERGE(""),
     .in = BLIND "a/_/0/ROOT\nb/_/2/det c/_/0/ROOT", .out = "= a/A/3/dep b/B/3/det c/C/0/root",
     .err = CHANGED);
CASE(merge, a_head_in_another_sentence_is_cut,
     .run = "sed 6q in >original; sed 1,6d in | conllu-merge --into=original",
     .in = "= a/A/_/_ b/B/_/_\nc/C/_/_ d/D/_/_\na/_/0/ROOT b/_/1/obj c/_/4/det d/_/1/obl",
     .out = "= a/A/0/root b/B/1/obj\nc/C/2/det d/D/0/root",
     .err = "conllu-merge: original:4: warning: heads had to change in 1 sentence, ...");
CASE(merge, a_cycle_is_cut, .run = MERGE(""), .in = BLIND "a/_/2/x b/_/1/y c/_/0/root",
     .out = "= a/A/0/root b/B/1/y c/C/1/dep", .err = CHANGED);
CASE(merge, root_elsewhere_becomes_dep, .run = MERGE(""),
     .in = BLIND "a/_/2/root b/_/0/obj c/_/2/case^", .out = "= a/A/2/dep b/B/0/root c/C/2/case^");
CASE(merge, words_match_loosely, .run = MERGE("| cut -sf2,7"),
     .in = "1\tx y\t_\t_\t_\t_\t_\t_\t_\t_\n2\t1,5\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
           "1\tx_y\t_\t_\t_\t_\t2\tx\n2\t<num>\t_\t_\t_\t_\t0\troot\n\n",
     .out = "x y\t2\n1,5\t0\n");

#define GOLD                                                                                       \
    "# sent_id = 1\n# catena_inseparability = 1\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n"                \
    "1\ta\tl\tA\t_\t_\t2\tx\t1.1:x\tM=1\n1.1\te\t_\t_\t_\t_\t_\t_\t2:x\t_\n"                       \
    "2\tb\tl\tB\t_\t_\t0\troot\t0:root\t_\n\n"                                                     \
    "1\ta\t_\t_\t_\t_\t0\troot\t0:root\t_\n2\tb\t_\t_\t_\t_\t1\ty\t1:y\t_\n\n"
#define MERGED(a, b)                                                                               \
    "# sent_id = 1\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n1\ta\tl\tA\t_\t_\t0\troot\t" a "\tM=1\n"      \
    "2\tb\tl\tB\t_\t_\t1\ty\t" b "\t_\n\n"
CASE(merge, nothing_of_the_gold_tree_is_left, .run = MERGE(""), .in = GOLD,
     .out = MERGED("_", "_"));
CASE(merge, takes_deps, .run = MERGE("--take=HEAD,DEPREL,DEPS"), .in = GOLD,
     .out = MERGED("0:root", "1:y"));
CASE(merge, warns_of_gold_labels, .run = MERGE("--take=HEAD -o m"), .in = GOLD,
     .err = "conllu-merge: original:1: warning: DEPREL is not taken, so the labels stay those of "
            "this file (sent_id 1)\n");
CASE(merge, warns_of_gold_heads, .run = MERGE("--take=DEPREL -o m"), .in = GOLD,
     .err = "conllu-merge: original:1: warning: HEAD is not taken, so the heads stay those of this "
            "file (sent_id 1)\n");
CASE(merge, warns_of_a_column_that_the_input_left_empty, .run = MERGE("--take=UPOS,LEMMA"),
     .in = "= a/A/0/root b/B/1/x\na/_/_/_ b/Q/_/_", .out = "= a/_/0/root b/Q/1/x",
     .err = "conllu-merge: warning: the input has only _ in LEMMA, so the output has too\n");
CASE(merge, warns_of_a_file_that_was_not_parsed, .run = MERGE(""), .in = "= a/A/0/root\na/_/_/_",
     .out = "= a/A/0/root",
     .err =
         "conllu-merge: original:1: warning: words that the input gives no head (HEAD is _) are "
         "attached as dep; this is the first sentence with one\n"
         "conllu-merge: warning: the input has only _ in DEPREL, so the output has too\n" CHANGED);

#define STOPS(name, parsed, message)                                                               \
    CASE(merge, name, .run = MERGE("-o m"), .in = BLIND parsed, .status = 2,                       \
         .err = "conllu-merge: " message "\n")
STOPS(other_word, "a/_/0/root\nx/_/0/root", "-:3: the word is 'x', but 'b' at original:2");
STOPS(too_few_words, "a/_/0/root", "-:1: the input ends here, but 'b' follows at original:2");
STOPS(too_many_words, "a/_/0/root b/_/1/x c/_/1/x d/_/1/x",
      "-:4: 'd' follows here, but original has no more words");
STOPS(
    dummy_root, "<ROOT>/_/0/root a/_/1/dep:root b/_/2/x c/_/2/x",
    "-:1: the word is '<ROOT>', but 'a' at original:1; this is a dummy root: run 'conllu-root -r' "
    "first");
STOPS(named_dummy_root, "a/_/4/dep:root b/_/1/x c/_/1/x TOP/_/0/root",
      "-:4: 'TOP' follows here, but original has no more words; this is a dummy root: run "
      "'conllu-root -r' first, with its --form");
STOPS(named_dummy_root_with_no_tree, "TOP/X/_/root a/_/_/_",
      "-:1: the word is 'TOP', but 'a' at original:1; this is a dummy root: run 'conllu-root -r' "
      "first, with its --form");
STOPS(
    mirrored, "c/_/0/root b/_/1/x a/_/1/x",
    "-:1: the word is 'c', but 'a' at original:1; one of the two is mirrored: run 'conllu-mirror' "
    "on it first");
CASE(merge, needs_the_original, .run = "conllu-merge", .status = 2,
     .err = "conllu-merge: give the original, as --into=FILE; see 'conllu-merge --help'\n");
CASE(merge, unknown_column, .run = "conllu-merge --into=in --take=FORM", .status = 2,
     .err = "conllu-merge: --take names columns from LEMMA to MISC, not 'FORM'; ...");

/* The treebank's words as a parser that knows nothing of its sentences would write them: cut at
 * random, each piece with a random tree and labels of its own. */
static buffer parsed_anew(conllu_span treebank, uint64_t seed)
{
    enum { LONGEST = 20 };
    random_source random = {seed};
    size_t left = 0;
    for (walk w = walk_start(treebank); walk_next(&w);)
        left += conllu_sentence_words(w.sentence);
    buffer text = {0};
    conllu_id heads[LONGEST + 1];
    conllu_id done = 0;
    conllu_id words = 0;
    for (walk w = walk_start(treebank); walk_next(&w);) {
        for (conllu_id id = 1; id <= conllu_sentence_words(w.sentence); id++, left--) {
            if (done == words) {
                done = 0;
                words = 1 + random_below(&random, left < LONGEST ? (uint32_t)left : LONGEST);
                random_heads(&random, heads, words, SHAPE_TANGLED, true);
            }
            conllu_span form = conllu_word_field(w.sentence, id, CONLLU_FORM);
            done++;
            buffer_printf(&text, "%u\t%.*s\t_\t_\t_\t_\t%u\t%s\t_\t_\n%s", done, (int)form.size,
                          form.data, heads[done], heads[done] ? "xcomp" : "ROOT",
                          done == words ? "\n" : "");
        }
    }
    return text;
}

Test(merge, a_bare_parse_cut_at_random_gives_a_valid_file_that_owes_nothing_to_the_gold_tree)
{
    buffer text = random_treebank(1, 600, &(tree_recipe){15, SHAPE_TANGLED, .extras = true});
    outcome gold = run_command("conllu-fix -q | conllu-catena", buffer_span(&text));
    cr_assert_eq(gold.status, 0);
    buffer parsed = parsed_anew(buffer_span(&gold.out), 1);
    buffer_add_string(&gold.out, "# parsed\n");
    buffer_add(&gold.out, buffer_span(&parsed));
    assert_prints("merge-owes-nothing.sh", buffer_span(&gold.out), span_of("dep\nroot\nxcomp\n"));
    buffer_free(&parsed);
    outcome_free(&gold);
    buffer_free(&text);
}

Test(merge, a_perfect_bare_parse_gives_the_gold_tree)
{
    buffer text = random_treebank(2, 600, &(tree_recipe){15, SHAPE_TANGLED, .extras = true});
    assert_prints("conllu-strip --tree in >blind; conllu-strip --enhanced in >basic;"
                  "conllu-conllx | sed s/root/ROOT/ | conllu-merge --into=blind | cmp - basic;"
                  "grep -c '^$' basic",
                  buffer_span(&text), span_of("600\n"));
    buffer_free(&text);
}

#define LONE_WORD(head) "1\ta\t_\t_\t_\t_\t" head "\troot\t_\t_\n\n"
CASE(merge, a_malformed_sentence_after_the_last_is_reported,
     .run = "head -n 2 in >original; conllu-merge --into=original in",
     .in = LONE_WORD("0") LONE_WORD("x"), .out = LONE_WORD("0"), .status = 2,
     .err = "conllu-merge: in:3: bad HEAD...");
