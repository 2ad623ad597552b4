/* --table: a report as CSV or JSON, or in aligned columns. */
#include "driver/tabulate.h"
#include "support/command.h"

/* The result must not depend on how the TSV is cut into writes. */
static void assert_becomes(table_form form, size_t screen, const char *tsv, const char *expected)
{
    for (size_t step = 1; step <= strlen(tsv); step++) {
        tabulator t = {.form = form, .screen = screen};
        buffer out = {0};
        for (conllu_span rest = span_of(tsv); rest.size > 0;) {
            size_t size = step < rest.size ? step : rest.size;
            tabulate(&t, span_before(rest, size), false, &out);
            rest = span_from(rest, size);
        }
        tabulate(&t, span_of(""), true, &out);
        cr_assert_str_eq(terminate(&out), expected);
        buffer_free(&out);
        buffer_free(&t.held);
        buffer_free(&t.header);
    }
}

Test(table, csv_is_quoted)
{
    assert_becomes(TABLE_CSV, 0, "a\t\"\tx,y\t\tsay \"hi\"\t;\n",
                   "a,\"\"\"\",\"x,y\",,\"say \"\"hi\"\"\",\";\"\n");
}

Test(table, no_cell_is_a_formula_and_numbers_stay)
{
    assert_becomes(TABLE_CSV, 0, "=1\t+a\t-1+1\t@x\t =1\t-\n-3\t-0.25\t+1.5\t1-2\n",
                   "\"'=1\",\"'+a\",\"'-1+1\",\"'@x\",\"' =1\",\"'-\"\n-3,-0.25,+1.5,1-2\n");
}

Test(table, columns_are_aligned_by_their_width_on_the_screen)
{
    assert_becomes(TABLE_ALIGNED, 0, "form\tn\tx\n之之之\t100\tlong\né\tNA\t\n\na\tb\n1\t2\n",
                   "form      n  x\n之之之  100  long\né        NA\n\na  b\n1  2\n");
}

Test(table, one_row_that_is_too_wide_is_turned)
{
    assert_becomes(TABLE_ALIGNED, 10, "file\twords\nf\t7\n", "file   f\nwords  7\n");
    assert_becomes(TABLE_ALIGNED, 11, "file\twords\nf\t7\n", "file  words\nf         7\n");
}

Test(table, figures_that_are_too_wide_go_in_panels)
{
    const char *tsv = "file\tn\twords\tmean\nf\t1\t7\tNA\ng\t2\t8\t4.00\n\na\tb\n1\t2\n";
    assert_becomes(TABLE_ALIGNED, 14, tsv,
                   "file  n  words\nf     1      7\ng     2      8\n\n"
                   "file  mean\nf       NA\ng     4.00\n\na  b\n1  2\n");
    assert_becomes(TABLE_ALIGNED, 10, tsv,
                   "file   f\nn      1\nwords  7\nmean   NA\n\n"
                   "file   g\nn      2\nwords  8\nmean   4.00\n\na  b\n1  2\n");
}

Test(table, a_list_keeps_a_line_for_each_row)
{
    assert_becomes(TABLE_ALIGNED, 10, "line\tform\tn\n1\ta\t7\n2\tb\t8\n",
                   "line  form  n\n   1  a     7\n   2  b     8\n");
}

/* The last line is the number of lines that are too wide. */
Test(table, reports_of_several_files_fit_a_terminal)
{
    require_program("script");
    check_command(&(command_case){
        .run =
            "cp in a.conllu; cp in b.conllu; for report in stats 'proj --summary' 'eval in'; do "
            "script -qec \"stty cols 80; conllu-$report a.conllu b.conllu\" /dev/null </dev/null; "
            "done | tr -d '\\r' | awk '/^(file|metric) / { print $1, $2 } "
            "length > 80 { wide++ } END { print wide + 0 }'",
        .in = "@sample.conllu",
        .out = "file sentences\nfile arcs\nfile deepest\n"
               "file sentences\nfile nonprojective_sentences_percent\nfile gap_degree_1\n"
               "metric gold\nmetric system_b\nmetric high\n0\n"});
}

CASE(table, quotes_and_formulas_in_a_diff,
     .run = "conllu-diff --table=csv $DATA/cases/quotes-[ab].conllu", .status = 1,
     .out = "line,sent_id,id,form,column,a,b,line_b\n"
            "2,s1,1,\"\"\"\",UPOS,PUNCT,SYM,2\n3,s1,2,\"'=1+1\",UPOS,X,NUM,3\n"
            "4,s1,3,\"\"\"\",UPOS,PUNCT,SYM,4\n5,s1,4,\"'=2*21\",UPOS,X,NUM,5\n");

#define SAME_CELLS(name, command)                                                                  \
    CASE(table, name,                                                                              \
         .run =                                                                                    \
             "r() { " command " $DATA/cases/clean.conllu \"$@\"; }; r >tsv; grep -q $'\\t' tsv;"   \
             "r --table=tsv | cmp - tsv; r --table=csv | tr , '\\t' | tr -d '\"' | cmp - tsv;"     \
             "r --table=aligned | sed -E 's/^ +//; s/  +/\\t/g' | cmp - tsv")
SAME_CELLS(proj, "conllu-proj --summary");
SAME_CELLS(entropy, "conllu-entropy --min-count=1");
SAME_CELLS(oracle, "conllu-oracle --memory --plot=svg");
SAME_CELLS(incremental, "conllu-incremental --report --grammar=$DATA/cases/clean.conllu");

CASE(table, check_takes_it_for_a_report, .run = "conllu-check --level=1 --table=csv",
     .in = "=1\n\n", .status = 1,
     .out = "file,line,sent_id,level,severity,check,cause\n\"'-\",1,_,1,error,invalid-line,"
            "\"plain text where CoNLL-U was expected: no tab in '=1'\"\n");

Test(table, pythons_csv_loses_no_row)
{
    require_program("python3");
    check_command(&(command_case){
        .run = "exits.sh 1 conllu-diff --table=csv $DATA/cases/quotes-[ab].conllu | python3 -c "
               "'import csv, sys; print(*(row[\"form\"] for row in csv.DictReader(sys.stdin)))'",
        .out = "\" '=1+1 \" '=2*21\n"});
}

CASE(table, a_plot_is_no_table,
     .run = "conllu-oracle --plot=a in >tsv; conllu-oracle --plot=b --table=csv -o csv in;"
            "cmp a b; sed -n 2p csv",
     .in = "= a/X/0/root", .out = "arc-eager,...");
CASE(table, needs_a_report, .run = "conllu-proj --keep=projective --table=csv", .status = 2,
     .err = "conllu-proj: --table is for a report, and these options ask for none; see ...");

Test(table, a_terminal_gets_aligned_columns)
{
    require_program("script");
    check_command(&(command_case){
        .run = "t() { script -qec \"conllu-proj --summary in $1\" /dev/null </dev/null | "
               "sed -n '1s/\\r//p' | cut -c1-35; }; t ''; t --table=tsv",
        .in = "= a/X/0/root",
        .out = "file                             in\nfile\tsentences\tnonprojective_senten\n"});
}
