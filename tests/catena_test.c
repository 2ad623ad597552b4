/* The order: the paper's, one that the input gives, and rule files. */
#include "algorithms/phrase/order.h"
#include "algorithms/tree/marks.h"
#include "support/command.h"

#define LINE " | sed -n 's/^# " CATENA_KEY " = //p'"
#define ORDER(name, options, words, order)                                                         \
    CASE(catena, name, .run = "conllu-catena " options LINE, .in = "= " words, .out = order "\n")

#define CONFUCIUS                                                                                  \
    "孔子/PROPN/3/nsubj 不/ADV/3/advmod 得/VERB/0/root 中/NOUN/5/nmod 道/NOUN/3/obj "        \
    "而/CCONJ/7/cc 與/VERB/3/conj 之/PRON/7/obj"
#define GERMAN                                                                                     \
    "Er/PRON/2/nsubj sieht/VERB/0/root sehr/ADV/4/advmod gut/ADJ/2/xcomp aus/ADP/2/compound:prt"

ORDER(paper_copula, "",
      "是/PRON/3/nsubj 民/NOUN/3/nsubj 受/VERB/0/root 之/PRON/3/obj 也/PART/3/discourse:sp",
      "3<5<1<2<4");
ORDER(paper_coordination, "",
      "叟/NOUN/3/nsubj 不/ADV/3/advmod 遠/VERB/0/root 千/NUM/3/obj 里/NOUN/4/clf 而/CCONJ/7/cc "
      "來/VERB/3/conj",
      "3<1=7<2<4<5<6");
ORDER(paper_confucius, "", CONFUCIUS, "3<1=7<2<5<4<6<8");
ORDER(paper_chomsky, "",
      "Colorless/ADJ/3/amod green/ADJ/3/amod ideas/NOUN/4/nsubj sleep/VERB/0/root "
      "furiously/ADV/4/advmod",
      "4<3<5<1<2");
ORDER(paper_horse, "",
      "I/PRON/2/nsubj rode/VERB/0/root a/DET/4/det horse/NOUN/2/obj here/ADV/2/advmod "
      "which/PRON/7/nsubj had/VERB/4/acl:relcl no/DET/9/det name/NOUN/7/obj",
      "2<1<5<4<3<7<6<9<8");
ORDER(paper_scrambled, "",
      "これ/PRON/5/nsubj が/ADP/1/case 僕/PRON/7/nsubj は/ADP/3/case 正しい/ADJ/7/ccomp "
      "と/ADP/5/mark 思う/VERB/0/root",
      "7<3<5<4<6<1<2");
ORDER(paper_unscrambled, "",
      "僕/PRON/7/nsubj は/ADP/1/case これ/PRON/5/nsubj が/ADP/3/case 正しい/ADJ/7/ccomp "
      "と/ADP/5/mark 思う/VERB/0/root",
      "7<1<5<2<6<3<4");

ORDER(runs_tie, "",
      "a/X/4/compound b/X/4/compound c/X/4/amod h/X/0/root d/X/4/flat e/X/4/flat f/X/4/conj",
      "4<1=2<3<7<5=6");
ORDER(subtypes_differ, "", "h/X/0/root a/X/1/flat:vv b/X/1/flat:vv", "1<3<2");
ORDER(only_the_nearest_subject_pairs, "", "a/X/3/nsubj b/X/3/nsubj h/X/0/root c/X/3/conj",
      "3<1<2=4");
ORDER(roots_are_tied, "", "a/X/0/root b/X/3/dep c/X/0/root d/X/1/dep", "1=3<4<2");
ORDER(german_by_the_paper, "--rules=paper", GERMAN, "2<1<5<4<3");
ORDER(german_by_ud, "--rules=ud", GERMAN, "2<1<4<5<3");
ORDER(ud_takes_subtypes, "--rules=ud", "h/X/0/root a/X/1/flat:name b/X/1/flat c/X/1/flatter",
      "1<4<2=3");
ORDER(rule_file, "--rules=\"$DATA/catena/flat.rules\"",
      "a/X/4/obj b/X/4/amod c/X/4/amod h/X/0/root d/X/4/obl e/X/4/obl:tmod f/X/4/punct",
      "4<2=3<7<5=6<1");
CASE(catena, shipped_files_are_the_named_sets, .in = "@sample.conllu",
     .run = "catena-shipped-rules.sh");

CASE(catena, line_follows_the_comments, .run = "conllu-catena",
     .in = "# text = a\n1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n\n",
     .out = "# text = a\n# " CATENA_KEY " = 1\n1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n\n");
CASE(catena, comes_back_and_settles, .in = "@sample.conllu", .out = "@sample.conllu",
     .run = "conllu-catena --verify >once && conllu-catena once | cmp - once &&"
            "conllu-catena -r once");

#define WITH_LINE(order) "{ echo '# " CATENA_KEY " = " order "'; cat; } | conllu-catena "
#define WARNING(words, condition)                                                                  \
    "conllu-catena: -:1: warning: " CATENA_KEY " puts " words ", which breaks condition "          \
    "(" condition "); the order is kept\n"

CASE(catena, corrected_confucius_is_kept, .run = WITH_LINE("3<1<2<7<5<4<6<8") "-v" LINE,
     .in = "= " CONFUCIUS, .out = "3<1<2<7<5<4<6<8\n",
     .err = "conllu-catena: 1 sentences, 8 words, 1 orders given\n");
CASE(catena, corrected_confucius_shapes_the_tree,
     .run = WITH_LINE("3<1<2<7<5<4<6<8") "--format=bracket", .in = "= " CONFUCIUS,
     .out = "(TOP (root (nsubj (PROPN 孔子)) (HEAD (advmod (ADV 不)) (HEAD (HEAD (HEAD (VERB 得)) "
            "(obj (nmod (NOUN 中)) (HEAD (NOUN 道)))) (conj (cc (CCONJ 而)) (HEAD (HEAD (VERB 與)) "
            "(obj (PRON 之))))))))\n");
CASE(catena, corrected_german_warns, .run = WITH_LINE("2<1<4<5<3") "--format=discbracket",
     .in = "= " GERMAN, .err = WARNING("word 4 before word 5", "d"),
     .out = "(TOP (root (nsubj (PRON 0=Er)) (HEAD (HEAD (HEAD (VERB 1=sieht)) (compound:prt (ADP "
            "4=aus))) (xcomp (advmod (ADV 2=sehr)) (HEAD (ADJ 3=gut))))))\n");
CASE(catena, rules_find_no_breach_in_their_own_order,
     .run = WITH_LINE("2<1<4<5<3") "--rules=ud" LINE, .in = "= " GERMAN, .out = "2<1<4<5<3\n",
     .err = "conllu-catena: -:1: warning: an order that the input gives is kept, whatever ...");
CASE(catena, loose_line_is_kept_as_it_is, .run = WITH_LINE("2 < 1 < 5 = 4 < 3") LINE,
     .in = "= " GERMAN, .out = "2 < 1 < 5 = 4 < 3\n");
CASE(catena, recompute, .run = WITH_LINE("nonsense") "--recompute" LINE, .in = "= " GERMAN,
     .out = "2<1<5<4<3\n");
CASE(catena, dummy_may_be_left_out, .run = WITH_LINE("2<1") "--format=json | cut -d, -f2",
     .in = "= a/X/2/dep b/X/3/dep:root <ROOT>/X/0/root", .out = "\"order\":\"3<2<1\"\n");

#define BREAKS(name, order, words, condition)                                                      \
    CASE(catena, name, .run = WITH_LINE(order) LINE, .in = "= " CONFUCIUS, .out = order "\n",      \
         .err = WARNING(words, condition))
BREAKS(breaks_depth, "3<1<2<7<6<5<4<8", "word 6 before word 5", "a");
BREAKS(breaks_head_order, "3<1<2<7<5<6<4<8", "word 6 before word 4", "b");
BREAKS(breaks_left_side, "3<2<7<1<5<4<6<8", "word 2 before word 1", "c");
BREAKS(breaks_right_side, "3<1=5<2=7<4<6<8", "word 5 before word 7", "d");

#define REFUSED(name, order, cause)                                                                \
    CASE(catena, name, .run = WITH_LINE(order), .in = "= " GERMAN, .status = 2,                    \
         .err = "conllu-catena: -:1: " CATENA_KEY " " cause "; correct it, or use --recompute\n")
REFUSED(word_left_out, "2<1<4<5", "leaves out word 3");
REFUSED(word_twice, "2<1<4<5<4", "names word 4 twice");
REFUSED(no_such_word, "2<1<4<5<6", "has '6' in place of an ID from 1 to 5");
REFUSED(empty_line, "", "has '' in place of an ID from 1 to 5");
REFUSED(dependent_first, "2<1<3<4<5", "puts word 3 before its head 4");
REFUSED(strangers_tied, "2<1<4<5=3", "ties words 5 and 3, which are not siblings");

#define BAD_RULES(name, text, message)                                                             \
    CASE(catena, name, .run = "conllu-catena --rules=in /dev/null", .in = (text), .status = 2,     \
         .err = "conllu-catena: in:" message "\n")
BAD_RULES(rules_cut_in_a_line, "# mine\ntie-left = [compo", "2: the line ends before its ']'");
BAD_RULES(rules_cut_between_lines, "tie-left = []\ntie-right = []\n",
          "2: the file ends without the set right-first; an empty one is 'right-first = []'");
BAD_RULES(rules_with_unknown_set, "first = []\n",
          "1: 'first' is no set; the sets are tie-left, tie-right, right-first, pair-left, "
          "pair-right and last, and a rank starts with left or right");
BAD_RULES(rules_with_a_set_twice, "last = []\n\nlast = []\n", "3: the set last is given twice");
BAD_RULES(rules_without_brackets, "last = obj\n", "1: expected 'last = [LABEL ...]'");
BAD_RULES(rules_with_a_stray_label, "last = [a] b\n", "1: 'b' follows the ']'");
BAD_RULES(rules_with_a_pattern, "last = [a*]\n",
          "1: 'a*' is no label; write one as flat, flat:vv or flat:*");
CASE(catena, rules_past_the_limit, .status = 2,
     .run = "(printf 'last = ['; repeat.sh 256 'a ') >many; conllu-catena --rules=many",
     .err = "conllu-catena: many:1: the limit is 255 labels of 63 bytes each\n");
CASE(
    catena, unknown_rules, .run = "conllu-catena --rules=german", .status = 2,
    .err =
        "conllu-catena: --rules takes paper, ud, english or a file, and there is no file 'german'; "
        "see 'conllu-catena --help'\n");

/* The paper's figure 7, for siblings j left of k: below 0 if j is first, and 0 for a tie. */
static int paper_comparison(const conllu_sentence *s, conllu_id j, conllu_id k)
{
    static const char *const right_ties[] = {"conj",      "flat",         "list",
                                             "parataxis", "discourse:sp", NULL};
    static const char *const firsts[] = {"case",         "mark",  "parataxis",
                                         "discourse:sp", "punct", NULL};
    const conllu_id *heads = conllu_sentence_heads(s);
    conllu_span left = conllu_word_field(s, j, CONLLU_DEPREL);
    conllu_span right = conllu_word_field(s, k, CONLLU_DEPREL);
    bool same = true;
    bool nearer_subject = false;
    for (conllu_id i = j + 1; i <= k; i++) {
        conllu_span label = conllu_word_field(s, i, CONLLU_DEPREL);
        same &= heads[i] != heads[j] || span_equal(label, left);
        nearer_subject |= heads[i] == heads[j] && i < heads[j] && span_is(label, "nsubj");
    }
    if (k < heads[j])
        return same && span_is(left, "compound") ? 0 : -1;
    if (j > heads[j])
        return same && span_is_any(left, right_ties) ? 0 : 1;
    if (span_is_any(right, firsts))
        return 1;
    return span_is(left, "nsubj") && span_is(right, "conj") && !nearer_subject ? 0 : -1;
}

enum { MOST_WORDS = 9 };

/* Do these ranks give every comparison of the paper? */
static bool agrees(const conllu_sentence *s, const int *ranks)
{
    const conllu_id *heads = conllu_sentence_heads(s);
    for (conllu_id k = 1; k <= conllu_sentence_words(s); k++)
        for (conllu_id j = 1; j < k; j++)
            if (heads[j] == heads[k] &&
                paper_comparison(s, j, k) != (ranks[j] > ranks[k]) - (ranks[j] < ranks[k]))
                return false;
    return true;
}

Test(catena, merging_agrees_with_the_pairwise_rules_where_they_are_consistent)
{
    static const char *const labels[] = {"nsubj", "conj", "compound", "punct", "flat", "obj", NULL};
    static catena_rules rules;
    cr_assert_eq(rules_parse(&rules, &(workspace){0}, span_of(rules_shipped("paper"))), CONLLU_OK);
    buffer text =
        random_treebank(1, 5000, &(tree_recipe){MOST_WORDS, SHAPE_PROJECTIVE, .labels = labels});
    size_t consistent = 0;
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_id words = conllu_sentence_words(w.sentence);
        const conllu_id *heads = conllu_sentence_heads(w.sentence);
        label_traits traits[MOST_WORDS + 1];
        int beaten[MOST_WORDS + 1] = {0};
        for (conllu_id k = 1; k <= words; k++) {
            traits[k] = rules_traits(&rules, conllu_word_field(w.sentence, k, CONLLU_DEPREL));
            for (conllu_id j = 1; j < k; j++) {
                beaten[j] += heads[j] == heads[k] && paper_comparison(w.sentence, j, k) > 0;
                beaten[k] += heads[j] == heads[k] && paper_comparison(w.sentence, j, k) < 0;
            }
        }
        catena_order order;
        order_breach breach;
        cr_assert_eq(order_find(&order, &w.work, &rules, heads, traits, words), CONLLU_OK);
        cr_assert_eq(order_check(&order, &w.work, heads, traits, &breach), CONLLU_OK);
        cr_assert_eq(breach.condition, 0);
        int ranks[MOST_WORDS + 1] = {0};
        int rank = 0;
        for (conllu_id at = 0; at < words; at++)
            ranks[order.places[at].id] = rank += !order.places[at].tied;
        consistent += agrees(w.sentence, beaten);
        cr_assert_eq(agrees(w.sentence, ranks), agrees(w.sentence, beaten));
    }
    cr_assert(consistent > 4000 && consistent < 5000);
    buffer_free(&text);
}
