#include "support/command.h"

/* Converts as given, and comes back. */
#define BOTH_WAYS(name, options, before, after)                                                    \
    CASE(surface, name, .run = "conllu-funchead --surface " options, .in = "= " before,            \
         .out = "= " after);                                                                       \
    CASE(surface, name##_back, .run = "conllu-funchead --surface -qr", .in = "= " after,           \
         .out = "= " before)

BOTH_WAYS(gone_to_rome, "",
          "She/_/3/nsubj has/_/3/aux gone/_/0/root to/_/5/case Rome/_/3/obl ./_/3/punct",
          "She/_/2/nsubj has/_/0/root gone/_/2/aux^ to/_/3/obl Rome/_/4/case^ ./_/3/punct");
BOTH_WAYS(left_then_right_from_the_outside_in, "",
          "a/_/3/mark b/_/3/aux:pass v/_/0/root c/_/3/cop d/_/3/case",
          "a/_/0/root b/_/1/mark^ v/_/4/cop^ c/_/5/case^ d/_/2/aux:pass^");
BOTH_WAYS(the_outermost_in_between_adopts, "",
          "x/_/6/obj a/_/6/mark y/_/6/nsubj b/_/6/aux z/_/6/advmod v/_/0/root",
          "x/_/2/obj a/_/0/root y/_/4/nsubj b/_/2/mark^ z/_/6/advmod v/_/4/aux^");
BOTH_WAYS(a_top_is_adopted_for_its_host, "", "in/_/2/case it/_/4/obl has/_/4/aux gone/_/0/root",
          "in/_/3/obl it/_/1/case^ has/_/0/root gone/_/3/aux^");
BOTH_WAYS(fixed_looks_own, "", "because/_/3/case of/_/1/fixed it/_/0/root",
          "because/_/0/root of/_/1/fixed it/_/1/case^");
BOTH_WAYS(own_dependent_is_marked, "", "just/_/2/advmod at/_/3/case six/_/0/root",
          "just/_/2/advmod~ at/_/0/root six/_/2/case^");
BOTH_WAYS(adopted_word_that_looks_own_is_marked, "", "v/_/0/root a/_/1/aux x/_/1/goeswith",
          "v/_/2/aux^ a/_/0/root x/_/2/goeswith~");
BOTH_WAYS(a_root_is_no_function_word, "", "is/_/0/cop it/_/1/nsubj", "is/_/0/cop it/_/1/nsubj");
BOTH_WAYS(a_function_word_is_no_host, "", "a/_/2/case b/_/3/mark v/_/0/root",
          "a/_/2/case~ b/_/0/root v/_/2/mark^");
BOTH_WAYS(targets_add, "--targets='+*:cc'", "a/_/0/root and/_/4/cc to/_/4/case b/_/1/conj",
          "a/_/0/root and/_/1/conj to/_/2/cc^ b/_/3/case^");
BOTH_WAYS(targets_replace, "--targets=AUX:aux", "to/PART/4/mark a/AUX/4/aux b/X/4/aux v/X/0/root",
          "to/PART/2/mark a/AUX/0/root b/X/4/aux v/X/2/aux^");

CASE(surface, the_nearest_is_the_complement_and_the_left_on_a_tie,
     .run = "conllu-funchead -r --surface",
     .in = "= a/_/3/aux^ b/_/3/case^ of/_/0/root c/_/3/mark^",
     .out = "= a/_/2/dep b/_/0/root of/_/2/case c/_/2/dep");
CASE(surface, a_marked_root, .run = "conllu-funchead -r --surface", .in = "= v/_/0/aux^ a/_/1/obj~",
     .out = "= v/_/0/root a/_/1/obj");

#define CONVERTED "= to/ADP/0/root it/X/1/case^"
CASE(surface, reverse_without_the_option, .run = "conllu-funchead -r", .in = CONVERTED, .status = 2,
     .err =
         "conllu-funchead: -:2: DEPREL 'case^' has the mark '^' of surface heads; add --surface\n");
CASE(surface, already_converted, .run = "conllu-funchead --surface", .in = CONVERTED, .status = 2,
     .err =
         "conllu-funchead: -:2: DEPREL 'case^' has the mark '^': the input is already converted\n");
CASE(surface, reverse_of_the_other_scheme, .run = "conllu-funchead -r --surface",
     .in = "= v/X/0/root to/ADP/1/case it/X/2/obl", .out = "= v/X/0/root to/ADP/1/case it/X/2/obl",
     .err =
         "conllu-funchead: -: warning: there are function words, but no DEPREL has the mark '^'; "
         "was this converted with --surface?\n");
CASE(surface, not_with_paper, .run = "conllu-funchead --surface --paper", .status = 2,
     .err = "conllu-funchead: --paper and --surface are different schemes; give one; ...");
CASE(surface, check_knows_the_mark, .in = "@wall.conllu", .status = 1,
     .err = "conllu-check: -:7: invalid-deprel: DEPREL 'case^' bears a converter's mark; run "
            "'conllu-funchead -r --surface' (sent_id auto-1)\n",
     .run = "conllu-fix -q | conllu-funchead --surface | conllu-check");
CASE(surface, eval_knows_the_mark, .in = "@wall.conllu",
     .err = "conllu-eval: -:5: warning: a converter's mark is left here and is scored as it "
            "stands; run 'conllu-funchead -r --surface' first\n",
     .run = "conllu-funchead --surface | conllu-eval in - >scores");

static const char *const labels[] = {"case", "case:gen", "mark", "aux",   "cop",       "fixed",
                                     "obj",  "goeswith", "conj", "punct", "nmod:poss", NULL};

Test(surface, random_trees_come_back_and_only_the_tree_changes)
{
    for (tree_shape shape = SHAPE_TANGLED; shape <= SHAPE_PROJECTIVE; shape++) {
        buffer text =
            random_treebank(1, 1500, &(tree_recipe){20, shape, true, true, .labels = labels});
        assert_prints("conllu-funchead --surface >c; grep -c '\\^' c >n; grep -c '[a-z]~' c >n;"
                      "cut -f1-6,9- c | cmp - <(cut -f1-6,9- in); conllu-funchead -r --surface c",
                      buffer_span(&text), buffer_span(&text));
        buffer_free(&text);
    }
}

Test(surface, the_way_back_reads_no_tags)
{
    buffer text = random_treebank(2, 1500, &(tree_recipe){20, SHAPE_DEEP, true, .labels = labels});
    assert_prints("blank() { conllu-strip --columns=LEMMA,UPOS,XPOS,FEATS; }; blank <in >bare;"
                  "conllu-funchead --surface | blank | conllu-funchead -r --surface | cmp - bare;"
                  "grep -c '^$' bare",
                  buffer_span(&text), span_of("1500\n"));
    buffer_free(&text);
}

Test(surface, projective_trees_stay_projective)
{
    buffer text =
        random_treebank(3, 3000, &(tree_recipe){20, SHAPE_PROJECTIVE, true, .labels = labels});
    assert_prints(
        "conllu-funchead --surface >c; exits.sh 1 cmp -s c in; conllu-proj c; grep -c '^$' c",
        buffer_span(&text), span_of("3000\n"));
    buffer_free(&text);
}

static conllu_id count_roots(const conllu_sentence *sentence)
{
    conllu_id roots = 0;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--)
        roots += conllu_sentence_heads(sentence)[id] == 0;
    return roots;
}

Test(surface, marks_strewn_at_random_give_a_tree_with_as_many_roots_and_no_mark)
{
    static const char *const strewn[] = {"case^", "aux^", "obj^~", "obj~^", "fixed^", "fixed~", "^",
                                         "obj~",  "obj",  "fixed", "case",  "x^^",    NULL};
    buffer text = random_treebank(4, 3000, &(tree_recipe){20, SHAPE_DEEP, true, .labels = strewn});
    buffer noisy = with_parser_noise(buffer_span(&text), 4); /* so that roots have marks too */
    outcome back = run_command("conllu-funchead -r --surface", buffer_span(&noisy));
    cr_assert(back.status == 0 && !strpbrk(back.out.data, "^~"));
    walk after = walk_start(buffer_span(&back.out)); /* which fails on a cycle */
    for (walk before = walk_start(buffer_span(&noisy)); walk_next(&before);)
        cr_assert(walk_next(&after) && count_roots(after.sentence) == count_roots(before.sentence));
    cr_assert_not(walk_next(&after));
    outcome_free(&back);
    buffer_free(&noisy);
    buffer_free(&text);
}

Test(surface, the_longest_chain_and_star_come_back)
{
    for (long_shape shape = LONG_CHAIN; shape <= LONG_STAR; shape++) {
        buffer text = long_sentence(CONLLU_MAX_WORDS, shape);
        assert_prints("conllu-funchead -q --surface | conllu-funchead --surface -r",
                      buffer_span(&text), buffer_span(&text));
        buffer_free(&text);
    }
}
