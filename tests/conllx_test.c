#include "support/command.h"

#define ORIGINAL                                                                                   \
    "# sent_id = a\n"                                                                              \
    "1-2\tdu\t_\t_\t_\t_\t_\t_\t_\t_\n"                                                            \
    "1\tde\tde\tADP\tP\t_\t3\tcase\t3:case\t_\n"                                                   \
    "2\tle\tle\tDET\t_\tA=B\t3\tdet\t3:det\tC=d\n"                                                 \
    "2.1\te\t_\t_\t_\t_\t_\t_\t3:dep\t_\n"                                                         \
    "3\t1 000\t1 000\tNUM\t_\t_\t0\troot\t0:root\t_\n\n"
#define PLAIN "= a/X/0/root 3.5/X/1/obj\nc/X/0/root"
#define BACK(parser) "conllu-conllx in | " parser " | conllu-conllx -r --into=in"

CASE(conllx, forward, .run = "conllu-conllx", .in = "# alone\n\n" ORIGINAL,
     .out = "1\tde\tde\tADP\tP\t_\t3\tcase\t_\t_\n2\tle\tle\tDET\t_\tA=B\t3\tdet\t_\t_\n"
            "3\t1_000\t1_000\tNUM\t_\t_\t0\troot\t_\t_\n\n");
CASE(conllx, back, .run = BACK("cat"), .in = "# alone\n\n" ORIGINAL "# last\n",
     .out = "# alone\n\n" ORIGINAL "# last\n");
CASE(conllx, eight_columns_stay_eight, .run = "conllu-conllx",
     .in = "1\ta b\t\tX\t_\t_\t0\tROOT\n\n", .out = "1\ta_b\t_\tX\t_\t_\t0\tROOT\n\n");
CASE(conllx, plus, .run = "conllu-conllx in; " BACK("sed s/root/top/"),
     .in = "# global.columns = FORM ID X DEPREL HEAD\na\t1\tx\troot\t0\n\n",
     .out = "1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n\n"
            "# global.columns = FORM ID X DEPREL HEAD\na\t1\tx\ttop\t0\n\n");
CASE(conllx, blind_input_gets_a_tree, .run = BACK("sed 's/_\t_\t_\t_$/0\troot\t_\t_/'"),
     .in = "= a/X/_/_", .out = "= a/X/0/root");
CASE(conllx, no_gold_head_survives, .run = BACK("sed 's/1\tobj/_\t_/'"), .in = PLAIN,
     .out = "= a/X/0/root 3.5/X/_/_\nc/X/0/root");
CASE(conllx, eight_columns_crlf_and_no_last_blank_line, .in = PLAIN,
     .run = BACK("cut -f1-8 | sed 's/1\tobj/0\tROOT/; $d' | awk '{ print $0 \"\\r\" }'"),
     .out = "= a/X/0/root 3.5/X/0/ROOT\nc/X/0/root");
CASE(conllx, as_mstparser_writes, .in = PLAIN,
     .run = BACK("sed 's/3\\.5/<num>/; s/obj/<no-type>/; s/_/-/g'"),
     .out = "= a/X/0/root 3.5/X/1/<no-type>\nc/X/0/root");
CASE(conllx, several_parsed_files, .in = PLAIN, .out = PLAIN,
     .run = "head -n 2 in >a; : >b; tail -n 2 in >c; conllu-conllx -r --into=in -o in a b - <c; "
            "cat in");
CASE(conllx, encoding_is_the_originals, .in = "= \xe9/X/0/root", .out = "= é/X/0/root",
     .run = "conllu-conllx --encoding=latin1 in | conllu-conllx -r --encoding=latin1 --into=in");

#define REFUSED(name, parser, written, message)                                                    \
    CASE(conllx, name, .run = BACK(parser), .in = PLAIN, .status = 2, .out = (written),            \
         .err = "conllu-conllx: " message "\n")
#define FIRST "= a/X/0/root 3.5/X/1/obj"
REFUSED(other_word, "(echo; sed 's/\tc\t/\t<num>\t/')", FIRST,
        "-:5: word 1 is '<num>', but 'c' at in:4");
REFUSED(fewer_words, "sed 2d", "", "-:1: the sentence ends at word 1, but at word 2 at in:2");
REFUSED(more_words, "sed '2{p;s/^2/3/;}'", "",
        "-:3: the sentence ends at word 3, but at word 2 at in:2");
REFUSED(
    fewer_sentences, "sed 4d", FIRST,
    "in:4: the sentence that starts with 'c' is missing from -; --on-error=pass goes on past it");
REFUSED(more_sentences, "cat - in", PLAIN,
        "-:6: another sentence starts here, which is missing from in");
REFUSED(cycle, "sed '1s/0/2/'", "", "-:1: the heads form a cycle: 1 -> 2 -> 1; try conllu-fix");

CASE(conllx, pass_gives_the_parsers_sentence, .run = BACK("sed '1s/0/2/'") " --on-error=pass",
     .in = PLAIN, .status = 1, .out = "= a/X/2/root 3.5/X/1/obj\nc/X/0/root",
     .err = "conllu-conllx: -:1: the heads form a cycle...");
CASE(conllx, drop_leaves_out_both, .run = BACK("sed '1s/0/2/'") " --on-error=drop", .in = PLAIN,
     .status = 1, .out = "= c/X/0/root", .err = "conllu-conllx: -:1: the heads form a cycle...");

#define MALFORMED_ORIGINAL(policy, written)                                                        \
    CASE(conllx, original_malformed_##policy, .in = "= a/X/9/root\nb/X/0/root", .status = 1,       \
         .run = "exits.sh 1 conllu-conllx --on-error=" #policy " in 2>err | "                      \
                "conllu-conllx -r --into=in --on-error=" #policy,                                  \
         .out = (written),                                                                         \
         .err =                                                                                    \
             "conllu-conllx: in:1: HEAD 9 is out of range: the last word is 1; try conllu-fix\n")
MALFORMED_ORIGINAL(pass, "= a/X/9/root\nb/X/0/root");
MALFORMED_ORIGINAL(drop, "= b/X/0/root");

CASE(conllx, reverse_alone, .run = "conllu-conllx -r", .status = 2,
     .err = "conllu-conllx: --reverse needs the original, as --into=FILE...");
CASE(conllx, into_alone, .run = "conllu-conllx --into=in", .status = 2,
     .err = "conllu-conllx: --into goes with --reverse...");
CASE(conllx, both_from_standard_input, .run = "conllu-conllx -r --into=-", .status = 2,
     .err = "conllu-conllx: the original and the parser's output cannot both be...");
CASE(conllx, missing_file, .run = "conllu-conllx -r --into=in gone", .in = PLAIN, .status = 2,
     .err = "conllu-conllx: gone: cannot read: No such file or directory\n");

Test(conllx, a_parsers_changes_and_nothing_else_come_back)
{
    buffer gold = random_treebank(3, 2000, &(tree_recipe){.most_words = 20, .extras = true});
    buffer parsed = with_parser_noise(buffer_span(&gold), 4);
    cr_assert_not(span_equal(buffer_span(&gold), buffer_span(&parsed)));
    buffer script = {0};
    buffer_printf(&script,
                  "head -c %zu in >gold; tail -c %zu in | conllu-conllx | "
                  "conllu-conllx -r --into=gold",
                  gold.size, parsed.size);
    buffer_add(&gold, buffer_span(&parsed));
    assert_prints(terminate(&script), buffer_span(&gold), buffer_span(&parsed));
    buffer_free(&script);
    buffer_free(&gold);
    buffer_free(&parsed);
}

CASE(conllx, swapped_files_get_a_warning,
     .run = "conllu-conllx in >x; conllu-conllx -r --into=x in | cmp - x; test -s x",
     .in = "@demo.conllu",
     .err = "conllu-conllx: in:1: warning: this has a sent_id and x has none; are the files "
            "swapped? --into names the original (sent_id demo-1)\n");

#define ROW(form, head) "1\t" form "\t_\t_\t_\t_\t" #head "\troot\t_\t_\n\n"
CASE(conllx, no_comment_is_carried_into_it,
     .run = "conllu-conllx --on-error=pass in 2>log || conllu-conllx --on-error=drop in 2>log",
     .status = 1, .in = "# global.Entity = eid\n\n" ROW("bad", 9) ROW("a", 0),
     .out = ROW("bad", 9) ROW("a", 0) ROW("a", 0));
