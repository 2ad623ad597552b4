#include "support/command.h"

#define HEADER "line\tsent_id\tid\tform\tcolumn\ta\tb\tline_b\n"

/* The sample against what this sed script makes of it. */
#define DIFFERS(name, options, script, rows)                                                       \
    CASE(diff, name, .run = "sed '" script "' in | conllu-diff " options " in -",                  \
         .in = "@sample.conllu", .status = 1, .out = HEADER rows)

CASE(diff, same, .run = "sed 's/$/\r/' in | conllu-diff in -", .in = "@sample.conllu");
DIFFERS(changed_head, "", "8s/\t2\tnmod\t/\t4\tobl\t/",
        "8\ten-1\t6\ttrees\tHEAD\t2\t4\t8\n8\ten-1\t6\ttrees\tDEPREL\tnmod\tobl\t8\n");
DIFFERS(lost_comment, "", "19d",
        "19\ten-2\t_\t_\tcomment\t# text = Ann went to Rome and Bo to Oslo.\t(missing)\t19\n");
DIFFERS(lost_first_comment, "", "18d",
        "18\ten-2\t_\t_\tcomment\t# sent_id = en-2\t(missing)\t18\n");
DIFFERS(changed_comment, "", "18s/en-/EN-/",
        "18\ten-2\t_\t_\tcomment\t# sent_id = en-2\t# sent_id = EN-2\t18\n");
DIFFERS(lost_empty_node, "", "26d", "26\ten-2\t6.1\twent\tempty_node\twent\t(missing)\t26\n");
DIFFERS(lost_range, "", "12d", "12\ten-1\t10-11\tcan't\trange\tcan't\t(missing)\t12\n");
DIFFERS(lost_word, "", "16d", "16\ten-1\t13\t.\tword\t.\t(missing)\t16\n");
DIFFERS(
    missing_sentence_then_a_change, "", "18,30d; 33s/Cats/Dogs/",
    "18\ten-2\t_\t_\tsentence\t9 words\t(missing)\t18\n33\ten-3\t1\tCats\tFORM\tCats\tDogs\t20\n");
DIFFERS(missing_last_sentence, "", "56,$d", "56\tja-1\t_\t_\tsentence\t8 words\t(missing)\t56\n");
DIFFERS(columns_limit, "--columns=HEAD", "/^#/d; 12d; 26d; 8s/\t2\tnmod\t/\t4\tobl\t/",
        "8\ten-1\t6\ttrees\tHEAD\t2\t4\t6\n");
CASE(diff, extra_sentence_with_no_ids, .run = "sed 3,4d in | conllu-diff - in",
     .in = "= a/X/0/root\nb/X/0/root\nc/X/0/root", .status = 1,
     .out = HEADER "3\t_\t_\t_\tsentence\t(missing)\t1 word\t3\n");
CASE(diff, split_otherwise, .run = "sed '2d; 3s/^1/2/' in | conllu-diff in -",
     .in = "= a/X/0/root\nb/X/0/root\nc/X/0/root", .status = 1,
     .out = HEADER "1\t_\t_\t_\tsplit\t2 sentences\t1 sentence\t1\n");
CASE(diff, columns_by_name,
     .run = "printf '# global.columns = FORM NE ID\\na\\tO\\t1\\n' | conllu-diff --columns=FORM,NE "
            "in -",
     .in = "# global.columns = ID FORM NE\n1\ta\tPER\n", .status = 1,
     .out = HEADER "2\t_\t1\ta\tNE\tPER\tO\t2\n");
CASE(diff, very_many_comments,
     .run = "for x in a b; do { repeat.sh 50000 \"# $x%d\\n\"; cat in; } >$x; done;"
            "exits.sh 1 conllu-diff a b | sed -n '$p'",
     .in = "= a/X/0/root", .out = "50000\t_\t_\t_\tcomment\t# a50000\t# b50000\t50000\n");
CASE(diff, misspelt_column, .run = "conllu-diff --columns=haed in in", .in = "= a/X/0/root",
     .status = 2, .err = "conllu-diff: in: --columns names 'haed', but there is no such column\n");
CASE(diff, summary, .run = "conllu-funchead in | sed 2d | conllu-diff -v --summary in -",
     .in = "@demo.conllu", .status = 1,
     .out =
         "group\tname\tdiffering\tout_of\nall\tsentences\t1\t1\nall\twords\t4\t10\n"
         "column\tHEAD\t4\t10\nstructure\tcomment\t1\t1\ndeprel\tcase\t2\t2\ndeprel\tobl\t2\t2\n",
     .err = "conllu-diff: 1 sentences, 10 words, 1 sentences differing, 4 words differing\n");
CASE(diff, one_fault_gives_one_message, .run = "conllu-diff in in", .in = "= a/X/3/root",
     .status = 2,
     .err = "conllu-diff: in:1: HEAD 3 is out of range: the last word is 1; try conllu-fix\n");
CASE(diff, needs_two_files, .run = "conllu-diff in", .status = 2,
     .err = "conllu-diff: give two files to compare; see 'conllu-diff --help'\n");
CASE(diff, one_standard_input, .run = "conllu-diff - -", .status = 2,
     .err = "conllu-diff: only one of the files can be standard input...");

/* Of 3000 sentences, those numbered 100 to 1099 and each hundredth after that are lost. */
Test(diff, finds_its_place_after_long_gaps)
{
    buffer text = random_treebank(1, 3000, &(tree_recipe){8, SHAPE_TANGLED, .extras = true});
    assert_prints("awk -v RS= -v ORS='\\n\\n' 'NR < 100 || NR >= 1100 && NR % 100' in >b;"
                  "exits.sh 1 conllu-diff in b | cut -f5,7 | uniq -c | tr -s ' \\t' ' '",
                  buffer_span(&text), span_of(" 1 column b\n 1020 sentence (missing)\n"));
    buffer_free(&text);
}
