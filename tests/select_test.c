#include "algorithms/prepare/reservoir.h"
#include "support/command.h"

#define ONE "a/X/0/root"
#define TWO "b/NOUN/2/nsubj c/VERB/0/root"
#define THREE "d/VERB/0/root e/ADJ/3/amod f/NOUN/1/obj"
#define ALL "= " ONE "\n" TWO "\n" THREE
#define IDS " | sed -n 's/^# sent_id = //p' | paste -sd ' '"
#define SAMPLE .in = "@sample.conllu"
#define NUMBERED(n) "seq " #n " | conllu-text -r"
#define LINE " | conllu-text | paste -sd ' '"
#define MISUSE(cause) .status = 2, .err = "conllu-select: " cause "; see 'conllu-select --help'\n"

CASE(select, no_test_passes_all, .run = "conllu-select", SAMPLE, .out = "@sample.conllu");
CASE(select, words, .run = "for r in 2 -1 3- 1,3-9; do conllu-select --words=$r in" LINE "; done",
     .in = ALL, .out = "b c\na\nd e f\na d e f\n");
CASE(select, a_range_is_no_word, .run = "conllu-select --words=13" IDS, SAMPLE, .out = "en-1\n");
CASE(select, one_word_meets_all_terms, .run = "conllu-select --where='UPOS=NOUN&DEPREL=obj'",
     .in = ALL, .out = "= " THREE);
CASE(select, other_words_may_meet_other_conditions,
     .run = "conllu-select --where=UPOS=NOUN --where=DEPREL=amod", .in = ALL, .out = "= " THREE);
CASE(select, invert_takes_what_fails_any_test,
     .run = "conllu-select --invert --words=2- --where=DEPREL=nsubj", .in = ALL,
     .out = "= " ONE "\n" THREE);
CASE(select, comments,
     .run = "for t in 'sent_id = en-2' 'text~^猫.{8}。$' 'sent_id!~^en' 'none!=x'; do\n"
            "conllu-select --comment=\"$t\" in" IDS "; done",
     SAMPLE, .out = "en-2\nja-1\nfr-1 ja-1\nen-1 en-2 en-3 fr-1 ja-1\n");
CASE(select, ids, .run = "printf ' ja-1\\r\\n\\nen\\nen-2' | conllu-select --ids=- in" IDS, SAMPLE,
     .out = "en-2 ja-1\n");
CASE(select, numbers_run_through_the_inputs, .run = "conllu-select --number=7,2,5-6,2 in in" IDS,
     SAMPLE, .out = "en-2 ja-1 en-1 en-2\n");
CASE(select, reading_stops_after_the_last_number,
     .run = "conllu-select --number=2-100 < <(yes \"$(cat in)\n\") | grep -c root", .in = "= " ONE,
     .out = "99\n");
CASE(select, inverted_numbers_read_on, .run = "conllu-select --number=1 --invert", .in = ALL,
     .out = "= " TWO "\n" THREE);
CASE(select, a_malformed_sentence_has_a_place, .run = "conllu-select --number=2 --on-error=drop",
     .in = "= a/X/9/root\n" TWO "\n" THREE, .out = "= " TWO, .status = 1,
     .err = "conllu-select: -:1: HEAD 9...");
/* Published splits rest on these values. */
CASE(select, folds_never_change,
     .run = NUMBERED(20) " >all; conllu-select --fold=1/3 all" LINE ";"
                         "conllu-select --fold=3-4/10 --seed=7 all" LINE,
     .out = "4 6 10 11 12 15 18 20\n1 2 6 7 12 14 19\n");
CASE(select, unique_goes_by_the_forms, .run = "conllu-select --unique",
     .in = "= " TWO "\nb/X/0/root c/X/1/dep\nbc/X/0/root", .out = "= " TWO "\nbc/X/0/root");
CASE(select, exclude, .run = "echo 'b c' | conllu-text -r >test; conllu-select --exclude=test",
     .in = ALL, .out = "= " ONE "\n" THREE);
CASE(select, a_sample_is_in_order_and_follows_the_seed,
     .run =
         NUMBERED(500) " >all; pick() { conllu-select --sample=20 \"$@\" all | conllu-text; }\n"
                       "pick >a; sort -cnu a; pick --seed=1 | cmp - a; grep -c . a\n"
                       "pick --seed=2 | exits.sh 1 cmp -s - a; pick --shuffle | sort -n | cmp - a",
     .out = "20\n");
CASE(select, a_shuffle_is_a_permutation,
     .run = NUMBERED(500) " | conllu-select --shuffle | conllu-text >a; exits.sh 1 sort -Cn a\n"
                          "sort -n a | cmp - <(seq 500)");
CASE(select, a_short_sample, .run = "conllu-select --sample=5 --words=2-", .in = ALL,
     .out = "= " TWO "\n" THREE,
     .err = "conllu-select: warning: the sample is short: 2 of 5 sentences\n");
CASE(select, nothing_selected, .run = "conllu-select --words=9", .in = ALL,
     .err = "conllu-select: warning: no sentence was selected\n");
CASE(select, heads_of_a_sentence_with_no_tree, .run = "conllu-select --where=head.UPOS=_",
     .in = "= a/X/_/_", .out = "= a/X/_/_",
     .err = "conllu-select: -:1: warning: in sentences with no tree (HEAD is _), a head's fields "
            "are _; this is the first\n");

#define DECLARATION "# global.columns = ID FORM PARSEME:MWE\n"
#define PLUS DECLARATION "1\ta\t*\n\n1\tb\t1:VID\n\n"
CASE(select, the_declaration_outlives_its_sentence, .run = "conllu-select --where=parseme:mwe~VID",
     .in = PLUS, .out = DECLARATION "1\tb\t1:VID\n\n");
CASE(select, the_declaration_stays_first,
     .run = "for s in 1 2 3 4; do for o in --shuffle --sample=1; do conllu-select $o --seed=$s in |"
            "grep -n global; done; done | uniq",
     .in = PLUS, .out = "1:" DECLARATION);
CASE(select, a_layout_is_not_declared, .run = "conllu-select --layout=corenlp --shuffle",
     .in = "@cases/corenlp.conll", .out = "@cases/corenlp.conll");
CASE(select, a_column_that_the_input_lacks, .run = "conllu-select --where=Case=Nom", .in = ALL,
     .status = 2,
     .err = "conllu-select: -:1: the input has no column 'Case'; an item is named as in "
            "FEATS.Case\n");

CASE(select, a_mistake_comes_before_the_input, .run = "conllu-select --where='FORM~(' gone",
     MISUSE("--where: a '(' is not closed"));
CASE(select, a_backward_range, .run = "conllu-select --words=9-5",
     MISUSE("--words: '9-5' ends before it starts"));
CASE(select, place_zero, .run = "conllu-select --number=0-5",
     MISUSE("--number: '0-5' is too low: counting starts at 1"));
CASE(select, a_fold_too_many, .run = "conllu-select --fold=11/10",
     MISUSE("--fold: '11' is too high: counting ends at 10"));
CASE(select, no_number_of_folds, .run = "conllu-select --fold=1",
     MISUSE("--fold: '1' is not like 1/10 or 3-10/10"));
CASE(select, standard_input_twice, .run = "conllu-select --ids=-",
     MISUSE("standard input can be read only once; name a file"));
CASE(select, a_missing_list, .run = "conllu-select --exclude=gone", .in = ALL, .status = 2,
     .err = "conllu-select: gone: cannot read: No such file or directory\n");

Test(select, each_sentence_has_the_same_chance_in_a_sample)
{
    enum { SENTENCES = 5, KEPT = 2, ROUNDS = 5000, EXPECTED = ROUNDS * KEPT / SENTENCES };
    int chosen[SENTENCES] = {0};
    for (uint64_t seed = 0; seed < ROUNDS; seed++) {
        reservoir r = {.limit = KEPT, .random = {seed}};
        for (int i = 0; i < SENTENCES; i++)
            if (reservoir_offer(&r, &(buffer *){NULL}) != CONLLU_OK)
                cr_assert_fail("out of memory");
        for (size_t i = 0; i < r.count; i++)
            chosen[r.items[i].place - 1]++;
        reservoir_free(&r);
    }
    for (int i = 0; i < SENTENCES; i++) /* four standard deviations */
        cr_assert(chosen[i] > EXPECTED - 140 && chosen[i] < EXPECTED + 140, "%d", chosen[i]);
}
