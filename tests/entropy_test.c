#include "support/command.h"

#define HEADER "label\twords\tentropy"
#define BOTH HEADER "\tconverted_words\tconverted_entropy\tdrop\n"

/* As obl, "Rome" hangs from go, go, fly and run: 1/2 * 1 + 2 * 1/4 * 2 = 1.5 bits. "Oslo" hangs
 * from go twice: 0 bits. So obl has (4 * 1.5 + 2 * 0) / 6 = 1.
 * "to" hangs from Rome 4 times and from Oslo twice: log2(3) - 2/3 = 0.9183.
 * The root "go" is seen 4 times, with 0 bits; fly and run are seen once, and left out.
 * Over all: (6 * 1 + 6 * 0.9183 + 4 * 0) / 16 = 0.7194. */
#define TRIP(verb, city) verb "/VERB/0/root to/ADP/3/case " city "/PROPN/1/obl"
#define TRIPS                                                                                      \
    "= " TRIP("go", "Rome") "\n" TRIP("go", "Rome") "\n" TRIP("fly", "Rome") "\n" TRIP(            \
        "run", "Rome") "\n" TRIP("go", "Oslo") "\n" TRIP("go", "Oslo")

CASE(entropy, one_file, .run = "conllu-entropy --min-count=2", .in = TRIPS,
     .out = HEADER "\ncase\t6\t0.9183\nobl\t6\t1.0000\nroot\t4\t0.0000\nALL\t16\t0.7194\n");
CASE(entropy, five_times_by_default,
     .run = "sed 20q in | conllu-entropy; sed 16q in | conllu-entropy", .in = TRIPS,
     /* Rome 4 times and Oslo once: log2(5) - 4/5 * 2 = 0.7219. */
     .out = HEADER "\ncase\t5\t0.7219\nALL\t5\t0.7219\n" HEADER "\nALL\t0\tNA\n");

/* Converted, each city hangs from "to": 0 bits. "to" hangs from go 4 times, fly and run:
 * log2(6) - 4/6 * 2 = 1.2516. Over all: 6 * 1.2516 / 16 = 0.4694. */
CASE(entropy, two_files, .run = "conllu-funchead in | conllu-entropy --min-count=2 in -",
     .in = TRIPS,
     .out = BOTH "case\t6\t0.9183\t6\t1.2516\t-0.3333\nobl\t6\t1.0000\t6\t0.0000\t1.0000\n"
                 "root\t4\t0.0000\t4\t0.0000\t0.0000\nALL\t16\t0.7194\t16\t0.4694\t0.2500\n");
CASE(entropy, label_in_one_file_only,
     .run = "sed s/obj/obl/ in | conllu-entropy --min-count=1 in -", .in = "= v/X/0/root a/X/1/obj",
     .out = BOTH "obj\t1\t0.0000\t0\tNA\tNA\nobl\t0\tNA\t1\t0.0000\tNA\n...");

/* Each "a" has another head, so n of them in one context have log2(n) bits. */
#define KINDS                                                                                      \
    "= p/X/0/root a/X/1/obl~\nq/X/0/root a/X/1/obl~|~obj|2\nr/X/0/root a/X/1/obl:arg\n"            \
    "s/X/0/root a/Y/1/obl\nt/X/0/root A/X/1/obl"
CASE(entropy, marks_do_not_count_but_subtype_tag_and_case_do, .run = "conllu-entropy --min-count=2",
     .in = KINDS, .out = HEADER "\nobl\t2\t1.0000\nALL\t2\t1.0000\n");
CASE(entropy, no_subtypes, .run = "conllu-entropy --min-count=2 --no-subtypes", .in = KINDS,
     .out = HEADER "\nobl\t3\t1.5850\nALL\t3\t1.5850\n");
CASE(entropy, a_dummy_root_changes_nothing, .run = "conllu-entropy --min-count=1",
     .in = "= v/X/0/root\nv/X/2/dep:root <ROOT>/X/0/root\n<ROOT>/X/0/root v/X/1/dep:root~",
     .out = HEADER "\nroot\t3\t0.0000\nALL\t3\t0.0000\n");
CASE(entropy, the_root_is_no_form, .run = "conllu-entropy --min-count=2",
     .in = "= a/X/0/dep\n_/X/0/root a/X/1/dep", .out = HEADER "\ndep\t2\t1.0000\n...");

CASE(entropy, empty_input, .run = "conllu-entropy -q; conllu-entropy -q in in");
CASE(
    entropy, no_words, .run = "conllu-entropy", .in = "@cases/no-words.conllu",
    .err =
        "conllu-entropy: -: warning: there are no sentences with a tree, so nothing is measured\n");
CASE(entropy, no_upos, .run = "conllu-entropy --min-count=1", .in = "= a/_/0/root",
     .out = HEADER "\nroot\t1\t0.0000\n...",
     .err = "conllu-entropy: -: warning: no word has a UPOS, so...");
CASE(entropy, no_tree, .run = "conllu-entropy --min-count=1", .in = "= a/X/_/_\nb/X/0/root",
     .out = HEADER "\nroot\t1\t0.0000\nALL\t1\t0.0000\n",
     .err = "conllu-entropy: -:1: warning: sentences with no tree (HEAD is _) are left out...");
CASE(entropy, three_files, .run = "conllu-entropy in in in", .status = 2,
     .err = "conllu-entropy: give one file, or a file and its conversion; see...");
CASE(entropy, bad_count, .run = "conllu-entropy --min-count=0", .status = 2,
     .err = "conllu-entropy: --min-count takes a whole number from 1...");
