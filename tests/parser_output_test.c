/* What parsers really write, in each command that reads it. */
#include "support/command.h"

#define CASES "cp \"$DATA\"/cases/* .; "
#define LAS " | grep ^LAS | cut -f7"

/* CoNLL-2009 */

#define OLD " --layout=conll2009 "
CASE(parsed, eval_reads_predicted_columns,
     .run = CASES "conllu-eval" OLD "conll09-gold.conll - <conll09-system.conll |"
                  "grep -E '^(XPOS|Lemmas|UAS|LAS)' | cut -f1,7",
     .out = "XPOS\t66.67\nLemmas\t100.00\nUAS\t0.00\nLAS\t0.00\n");
CASE(parsed, eval_reads_gold_columns_where_none_is_predicted,
     .run = CASES "conllu-eval" OLD "conll09-system.conll conll09-gold.conll" LAS,
     .out = "100.00\n");
CASE(parsed, merge_needs_no_gold_heads, .in = "@cases/conll09-no-gold.conll",
     .run = "awk -v OFS='\\t' 'NF { print $1, $2, \"_\\t_\\t_\\t_\\t_\\t_\\t_\\t_\" }' in >blind;"
            "conllu-merge" OLD "--into=blind in | cut -sf7,8 | tee a;"
            "sed 's/-1/_/' in | conllu-conllx -r" OLD "--into=blind | cut -sf7,8 | cmp - a",
     .out = "2\tnsubj\n0\troot\n2\tcompound:prt\n2\tobj\n2\tpunct\n");
CASE(parsed, an_older_prediction_does_not_outlive_a_merge,
     .run = CASES "conllu-merge" OLD "--into=conll09-system.conll conll09-gold.conll |"
                  "conllu-eval" OLD "conll09-gold.conll -" LAS,
     .out = "100.00\n");
CASE(parsed, vote_elects_predicted_columns,
     .run = CASES "for f in system gold; do for i in {1..3000}; do echo conll09-$f.conll; done |"
                  "xargs cat >$f; done; conllu-vote" OLD "system system gold | cmp - system;"
                  "conllu-vote" OLD "system gold gold | conllu-eval" OLD "gold -" LAS,
     .out = "100.00\n");

/* The root's label */

#define INTO_BLIND "conllu-strip --tree in | conllu-merge --into=- in"
CASE(parsed, a_foreign_root_label_stays, .run = INTO_BLIND, .in = "@cases/root-label.conllu",
     .out = "@cases/root-label.conllu");
#define SPACY "= a/A/0/ROOT\na/A/2/nsubj b/B/0/ROOT\na/A/0/ROOT b/B/1/prep c/C/2/pobj"
CASE(parsed, other_sentences_show_that_labels_are_foreign, .run = INTO_BLIND, .in = SPACY,
     .out = SPACY);
CASE(parsed, among_ud_labels_the_root_is_root, .run = INTO_BLIND,
     .in = "= a/A/0/ROOT\na/A/2/nsubj:pass b/B/0/Pred c/C/2/dobj d/D/3/case^",
     .out = "= a/A/0/root\na/A/2/nsubj:pass b/B/0/root c/C/2/dobj d/D/3/case^");
CASE(parsed, a_model_keeps_its_root_label, .in = SPACY,
     .run = "conllu-train -q --vote -o model in; conllu-parse -q model in | grep -c '0.ROOT'",
     .out = "3\n");
CASE(parsed, vote_keeps_the_label_and_counts_changes, .run = "conllu-vote in in in | cut -sf7,8",
     .in = "@cases/two-roots.conllu", .out = "2\tSb\n0\tPred\n2\tdep\n",
     .err = "conllu-vote: in:1: warning: heads had to change in 1 sentence, to leave one tree with "
            "one root; this is the first\n");

/* Sentences that are missing, or in another order. Each is tried with no sent_ids and no FORMs. */

#define EACH_WAY(parsed, commands)                                                                 \
    CASES "for id in ^$ sent_id; do for form in '' FORM; do sed \"/$id/s/.\\+/#/\" three.conllu "  \
          ">a; sed \"/$id/s/.\\+/#/\" " parsed " | conllu-strip --columns=${form:-XPOS} >b;"       \
          "{ " commands                                                                            \
          "; } 2>&1 | sed 's/ (sent_id k.)//; s/--on.*//'; done; done | sort | uniq -c"
#define EACH_COMMAND                                                                               \
    "exits.sh 2 conllu-merge -o c --into=- b <a; exits.sh 2 conllu-conllx -r -o c --into=a <b;"    \
    "exits.sh 2 conllu-vote -o c a b; exits.sh 2 conllu-eval a b"
#define VERY "6: the sentence that starts with 'Very' is missing from "
CASE(parsed, a_missing_sentence_is_named, .run = EACH_WAY("three-one-skipped.conllu", EACH_COMMAND),
     .out = "      4 conllu-conllx: a:" VERY "-; \n      4 conllu-eval: a:" VERY "b\n"
            "      4 conllu-merge: -:" VERY "b; \n      4 conllu-vote: a:" VERY "b; \n");
CASE(parsed, a_missing_sentence_has_its_id, .status = 2,
     .run = CASES "conllu-merge -o c --into=three.conllu <three-one-skipped.conllu",
     .err = "conllu-merge: three.conllu:" VERY "-; --on-error=pass goes on past it (sent_id k2)\n");
CASE(parsed, a_missing_sentence_gets_a_flat_tree_or_no_vote,
     .run = EACH_WAY("three-one-skipped.conllu",
                     "for c in merge 'conllx -r'; do exits.sh 1 conllu-$c --on-error=pass --into=a "
                     "b 2>e | cut -sf7,8 | xargs; exits.sh 1 conllu-$c --on-error=drop --into=a b "
                     "2>e | cut -sf2 | xargs; done;"
                     "exits.sh 1 conllu-vote --on-error=pass a b b 2>e | cmp - a"),
     .out = "      8 2 nsubj 0 root 0 root 1 dep 1 dep 1 dep 2 nsubj 0 root\n"
            "      8 Torps glim Wugs hum\n");
CASE(parsed, a_flat_tree_keeps_the_dummy_and_no_gold, .in = "= a/A/2/x b/B/0/root",
     .run = "conllu-root -o a in; exits.sh 1 conllu-merge --on-error=pass --into=a /dev/null "
            "--take=UPOS,HEAD,DEPS 2>e | cut -sf4,7-9 | xargs",
     .out = "_ 3 dep:root 3:dep:root _ 1 dep 1:dep _ 0 root 0:root\n");
CASE(parsed, the_last_sentence_is_missing, .in = "@cases/three.conllu", .status = 2,
     .run = "sed 12q in | conllu-eval in -",
     .err = "conllu-eval: in:13: the sentence that starts with 'Wugs' is missing from - (sent_id "
            "k3)\n");
CASE(parsed, the_first_file_lacks_a_sentence, .status = 2,
     .run = CASES "conllu-vote -o c three-one-skipped.conllu - <three.conllu",
     .err = "conllu-vote: -:" VERY "three-one-skipped.conllu (sent_id k2)\n");
CASE(parsed, a_missing_sentence_may_start_as_the_next_does, .status = 1,
     .in = "= a/A/0/root\na/A/0/root b/B/1/obj\nb/A/0/root c/B/1/obj\nb/A/0/root",
     .run = "sed '1,2d; 6,8d' in | conllu-merge --on-error=drop --into=in 2>e",
     .out = "= a/A/0/root b/B/1/obj\nb/A/0/root");

CASE(parsed, a_sentence_is_skipped_and_the_next_cut, .status = 1,
     .in = "= x/A/0/root\na/A/0/root b/A/1/obj c/A/1/obj d/A/1/obj e/A/1/obj",
     .run = "sed '1,2d; s/^5\\te\\(.*\\)1/\\n1\\te\\10/' in | conllu-merge --on-error=drop "
            "--into=in 2>e",
     .out = "= a/A/0/root b/A/1/obj c/A/1/obj d/A/1/obj e/A/1/dep");

#define ORDER "b:1: the sentences are in another order: this one comes before that of "
CASE(parsed, another_order_is_named,
     .run = CASES
     "cp three.conllu a; for b in '/sent_id/s/.*/#/' '' 's/^\\([0-9]\\t\\)[^\\t]*/\\1_/'; do "
     "sed \"$b\" three-reordered.conllu >b; " EACH_COMMAND ";"
     "exits.sh 2 conllu-merge --on-error=pass --into=a b; done 2>&1 |"
     "sed 's/ (sent_id k3)//' | sort | uniq -c",
     .out = "      3 conllu-conllx: -:1: the sentences are in another order: this one comes before "
            "that of a:1\n"
            "      3 conllu-eval: " ORDER "a:1\n      3 conllu-merge: " ORDER "-:1\n"
            "      3 conllu-merge: " ORDER "a:1\n      3 conllu-vote: " ORDER "a:1\n");

/* Over many blocks, from files and from pipes. */
#define NUMBERED                                                                                   \
    "awk -v OFS='\\t' '/^1\\t/ { $2 = \"s\" NR } 1' FS='\\t' in >a; conllu-select --words=-20 a "  \
    ">b;"
Test(parsed, long_sentences_are_skipped)
{
    buffer text = random_treebank(1, 1500, &(tree_recipe){.most_words = 30});
    assert_prints(NUMBERED
                  "exits.sh 1 conllu-merge --on-error=drop --into=a b 2>e | cut -sf2,7 >c;"
                  "cut -sf2,7 b | cmp - c; conllu-strip --columns=FORM b >d;"
                  "exits.sh 1 conllu-merge --on-error=pass --into=<(cat a) <(cat d) 2>f |"
                  "conllu-select --words=-20 | cut -sf2,7 | cmp - c;"
                  "test $(grep -c missing e) = $(conllu-select --words=21- a | grep -c ^$)",
                  buffer_span(&text), span_of(""));
    buffer_free(&text);
}

Test(parsed, a_large_file_is_sorted)
{
    buffer text = random_treebank(2, 20000, &(tree_recipe){.most_words = 4});
    assert_prints(NUMBERED "for n in 4 3 2 1; do conllu-select --words=$n a; done >b;"
                           "{ exits.sh 2 conllu-eval a b; exits.sh 2 conllu-merge -o c --into=a b; "
                           "} 2>&1 | grep -c 'another order'",
                  buffer_span(&text), span_of("2\n"));
    buffer_free(&text);
}

/* FORMs that are "_" */

CASE(parsed, a_blank_form_matches_any_word, .in = "@cases/three-no-forms.conllu",
     .run = CASES "conllu-strip --tree three.conllu >blind; sed 's/= k/= own/' in >own;"
                  "for f in in own; do conllu-merge --into=blind $f | cmp - three.conllu;"
                  "conllu-conllx -r --into=blind $f | cmp - three.conllu;"
                  "conllu-vote three.conllu $f $f | cmp - three.conllu;"
                  "conllu-eval three.conllu $f" LAS "; done; conllu-eval in three.conllu" LAS,
     .out = "100.00\n100.00\n100.00\n");
CASE(parsed, blank_forms_of_multiword_tokens, .in = "@cases/range-gold.conllu",
     .run = "conllu-strip --columns=FORM in | conllu-eval in -" LAS, .out = "100.00\n");

/* Partial annotation */

CASE(parsed, a_missing_label_has_no_vote,
     .run = CASES "conllu-vote --weights=9,1 gaps.conllu gaps-parsed.conllu | cut -sf8 | xargs",
     .out = "nsubj root case obl\n");
CASE(parsed, a_missing_head_has_no_vote,
     .run = "sed 4q in >a; sed 1,4d in | conllu-vote --weights=9,1 a -",
     .in = "= a/A/_/_ b/B/0/root c/C/1/_\na/A/2/nsubj b/B/0/root c/C/2/obj",
     .out = "= a/A/2/nsubj b/B/0/root c/C/1/obj");
CASE(parsed, no_voter_has_a_whole_tree, .run = "conllu-vote in in", .in = "= a/A/_/_ b/B/0/root",
     .out = "= a/A/_/_ b/B/0/root",
     .err = "conllu-vote: in:1: warning: sentences of which no file has a whole tree stay as they "
            "are here; this is the first\n");
CASE(parsed, fill_replaces_only_gaps,
     .run = CASES "conllu-merge --fill --into=gaps.conllu --take=LEMMA,UPOS,DEPREL "
                  "gaps-parsed.conllu | cut -sf3,4,7,8 | xargs",
     .out = "torp PROPN 2 nsubj glim VERB 0 root in ADP 4 case shed NOUN 2 obl\n");
#define FILL                                                                                       \
    "sed '/^$/q' in >a; sed '1,/^$/d' in | conllu-merge --fill --into=a --take=UPOS,HEAD,DEPREL"
CASE(parsed, fill_completes_a_tree, .run = FILL,
     .in = "= a/_/_/_ b/B/0/_ c/C/1/_\na/X/2/nsubj b/X/0/ROOT c/X/2/obj",
     .out = "= a/X/2/nsubj b/B/0/root c/C/1/obj");
#define STAYS(name, partial, parse)                                                                \
    CASE(parsed, name, .run = FILL, .in = "= " partial "\n" parse, .out = "= " partial,            \
         .err = "conllu-merge: a:1: warning: with the input's heads in its gaps this is no tree, " \
                "so it stays as it was\n")
STAYS(fill_makes_no_cycle, "a/_/2/obj b/_/_/_ c/_/0/root", "a/X/3/obj b/X/1/obj c/X/0/root");
STAYS(fill_makes_no_second_root, "a/_/0/root b/_/_/_", "a/X/2/obj b/X/0/root");

/* Enhanced graphs */

CASE(parsed, orphans_get_their_basic_arc, .in = "@cases/mention-on-empty-node.conllu",
     .run = "for take in HEAD,DEPREL,DEPS DEPS; do conllu-merge -q --take=$take --into=in in |"
            "tee a | cut -sf9 | xargs; conllu-check a; done",
     .out = "2:nsubj 0:root\n2:nsubj 0:root\n");

/* The catena line */

#define TWO_TREES .in = "= a/A/0/root b/B/1/obj\na/A/2/nsubj b/B/0/root"
#define ORDERED "sed 3q in | conllu-catena >a; sed 1,3d in >b; "
CASE(parsed, vote_drops_the_catena_line, TWO_TREES, .run = ORDERED "conllu-vote a b b",
     .out = "= a/A/2/nsubj b/B/0/root");
CASE(parsed, conllx_has_the_catena_line_of_its_tree, TWO_TREES,
     .run = ORDERED "conllu-conllx -r --into=a b | cmp - b;"
                    "conllu-conllx a | conllu-conllx -r --into=a | cmp - a;"
                    "conllu-catena b | conllu-conllx -r --into=a | grep catena",
     .out = "# catena_inseparability = 2<1\n");

/* Other parsers, as conllu-trial and conllu-parse run them */

#define PARROT " --train-cmd='cat >\"$MODEL\"' "
#define SKIPS " --parse-cmd='conllu-select --words=-3 \"$MODEL\"' "
CASE(parsed, trial_scores_a_foreign_root_label, .in = "@cases/root-label.conllu",
     .run = "conllu-trial -q --convert=conllu-root" PARROT "--parse-cmd='cat \"$MODEL\"' in in |"
            "grep ^LAS | cut -f2,3",
     .out = "100.00\t100.00\n");
CASE(parsed, trial_scores_a_skipped_sentence_as_flat, .in = "@cases/three.conllu",
     .run = "exits.sh 1 conllu-trial -q --on-error=pass --convert=conllu-mirror" PARROT SKIPS
            "in in | grep ^UAS | cut -f2",
     .out = "50.00\n");
CASE(parsed, parse_gives_a_skipped_sentence_a_flat_tree, .in = "@cases/three.conllu",
     .run = "conllu-train -q" PARROT "-o m in; exits.sh 1 conllu-parse --on-error=pass" SKIPS
            "m in 2>e | cut -sf7 | xargs; grep -c 'missing.*k2' e",
     .out = "2 0 0 1 1 1 2 0\n1\n");
