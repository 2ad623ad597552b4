/* conllu-eval's --subtypes, --enhanced and --table, and what it says of files that it cannot score
 * well. ELAS and EULAS are also held to the official scorer's, in verdicts_test.c. */
#include "support/command.h"

/* The first sentence of the input is the gold file g, and the second the system's, s. */
#define SPLIT "awk -v RS= -v ORS='\\n\\n' '{ print > (NR == 1 ? \"g\" : \"s\") }' in; "
#define COUNTS(rows) " | grep -E '^(" rows ")\t' | cut -f1-4"
#define CASES "cd \"$DATA/cases\"; "

#define SUD                                                                                        \
    "= v/X/0/root a/X/1/comp:obj b/X/1/obl:tmod c/X/1/nsubj:pass d/X/4/det:poss\n"                 \
    "v/X/0/root a/X/1/comp:obl b/X/1/obl c/X/1/nsubj:pass d/X/4/det"

CASE(eval, subtypes_count_only_if_asked,
     .run = SPLIT "for o in -q --subtypes; do conllu-eval $o g s; done" COUNTS("UAS|LAS|CLAS|MLAS"),
     .in = SUD,
     .out = "UAS\t5\t5\t5\nLAS\t5\t5\t5\nCLAS\t3\t3\t3\nMLAS\t3\t3\t3\n"
            "UAS\t5\t5\t5\nLAS\t2\t5\t5\nCLAS\t2\t3\t3\nMLAS\t1\t3\t3\n");
CASE(eval, subtypes_by_label,
     .run = SPLIT "conllu-eval --subtypes --by-label g s" COUNTS("(comp|nsubj)[a-z:]*"), .in = SUD,
     .out = "comp:obj\t0\t1\t0\ncomp:obl\t0\t0\t1\nnsubj:pass\t1\t1\t1\n");
CASE(eval, old_abbreviations,
     .run = SPLIT
     "conllu-eval --e=latin1 --en=latin1 --se=1 --sa=100 --su --enh -q g s | tail -n 1",
     .in = SUD, .out = "EULAS\t0\t0\t0\t0.00\t0.00\t0.00\n");
CASE(eval, table, .run = SPLIT "conllu-eval --table=csv g s | tr -d '\"\\r' | sed -n 1,2p",
     .in = SUD,
     .out = "metric,correct,gold,system,precision,recall,f1\nTokens,5,5,5,100.00,100.00,100.00\n");

#define GRAPH(first, second, stop)                                                                 \
    "1\ta\t_\tX\t_\t_\t0\troot\t" first "\t_\n2\tb\t_\tX\t_\t_\t1\tobl\t" second "\t_\n"           \
    "3\t.\t_\tPUNCT\t_\t_\t1\tpunct\t" stop "\t_\n\n"
#define GOLD_GRAPH GRAPH("0:root", "1:obl:to|3:conj:and>obj", "1:punct")
#define GRAPHS GOLD_GRAPH GRAPH("0:root|2:dep", "1:obl:at|3:conj>obj", "1:punct")

CASE(eval, enhanced,
     .run = SPLIT "for o in -q --no-punct; do conllu-eval --enhanced $o g s; done" COUNTS("EU?LAS"),
     .in = GRAPHS, .out = "ELAS\t2\t4\t5\nEULAS\t4\t4\t5\nELAS\t1\t3\t4\nEULAS\t3\t3\t4\n");
CASE(eval, enhanced_by_label,
     .run = SPLIT
     "for o in -q --subtypes; do conllu-eval --enhanced --by-label $o g s; done" COUNTS(
         "(obl|conj)[a-z:>]*"),
     .in = GRAPHS,
     .out = "conj>obj\t1\t1\t1\nobl\t1\t1\t1\n"
            "conj:and>obj\t0\t1\t0\nconj>obj\t0\t0\t1\nobl:at\t0\t0\t1\nobl:to\t0\t1\t0\n");
/* ELAS goes from 4/9 to 1. */
CASE(eval, enhanced_with_two_systems,
     .run = SPLIT "conllu-eval --enhanced --samples=199 g s g | grep ^ELAS | cut -f13-",
     .in = GRAPHS, .out = "55.56\t0.0100\t55.56\t55.56\n");
CASE(eval, enhanced_without_deps, .run = SPLIT "conllu-eval --enhanced g s" COUNTS("ELAS"),
     .in = GOLD_GRAPH GRAPH("_", "_", "_"), .out = "ELAS\t0\t4\t0\n",
     .err = "conllu-eval: s: warning: DEPS is empty, so ELAS and EULAS are 0\n");
CASE(eval, malformed_edges_are_never_right, .run = "conllu-eval --enhanced - in" COUNTS("ELAS"),
     .in = GRAPH("0:root", "4:obl|1|x:y", "-1:punct|99999999999999999999:punct"),
     .out = "ELAS\t1\t6\t6\n",
     .err = "conllu-eval: -:2: warning: items of DEPS that lack a head in the sentence or a label "
            "count as wrong; the first is in '4:obl|1|x:y'\n"
            "conllu-eval: in:2: warning: items of DEPS that lack a head...");

Test(eval, a_word_with_an_edge_from_every_other)
{
    buffer text = {0};
    buffer_add_string(&text, "1\tw\t_\tX\t_\t_\t0\troot\t0:root");
    for (unsigned id = CONLLU_MAX_WORDS; id > 1; id--)
        buffer_printf(&text, "|%u:dep", id);
    buffer_add_string(&text, "\t_\n");
    for (unsigned id = 2; id <= CONLLU_MAX_WORDS; id++)
        buffer_printf(&text, "%u\tw\t_\tX\t_\t_\t1\tdep\t_\t_\n", id);
    buffer_add_char(&text, '\n');
    assert_prints("conllu-eval --enhanced in in" COUNTS("ELAS"), buffer_span(&text),
                  span_of("ELAS\t100000\t100000\t100000\n"));
    buffer_free(&text);
}

CASE(eval, no_punct_without_upos,
     .run = CASES "conllu-eval --no-punct no-upos.conllu clean.conllu" COUNTS("LAS"),
     .out = "LAS\t6\t6\t6\n",
     .err = "conllu-eval: no-upos.conllu:1: warning: UPOS '_' is no UD tag, and --no-punct leaves "
            "out only PUNCT; put UD tags in the gold file with conllu-merge\n");
CASE(eval, no_punct_with_penn_tags, .run = "conllu-eval --no-punct in in" COUNTS("LAS"),
     .in = "= a/NN/0/root !/./1/P\nb/VB/0/root", .out = "LAS\t3\t3\t3\n",
     .err = "conllu-eval: in:1: warning: UPOS 'NN' is no UD tag, ...");
CASE(eval, only_gold_needs_upos,
     .run = CASES "conllu-eval --no-punct clean.conllu no-upos.conllu" COUNTS("LAS"),
     .out = "LAS\t5\t5\t5\n");

CASE(eval, range_dropped, .run = CASES "conllu-eval range-gold.conllu range-dropped.conllu",
     .status = 2,
     .err = "conllu-eval: range-dropped.conllu:4: the texts differ: 'dem' here, but 'zum' at "
            "range-gold.conllu:5; range-dropped.conllu lacks the range 3-4 'zum': put it back with "
            "conllu-merge --into=range-gold.conllu\n");
CASE(eval, range_put_back,
     .run = CASES "conllu-merge --into=range-gold.conllu range-dropped.conllu | "
                  "conllu-eval range-gold.conllu -" COUNTS("LAS"),
     .out = "LAS\t5\t5\t5\n");

#define TOKEN(id, form) id "\t" form "\t_\t_\t_\t_\t_\t_\t_\t_\n"
#define RANGED TOKEN("1-2", "ab") TOKEN("1", "ab") TOKEN("2", "c")

CASE(eval, range_that_its_words_go_past, .run = "sed 1d in >g; conllu-eval -q g in",
     .in = RANGED TOKEN("3", "x") "\n", .status = 2,
     .err = "conllu-eval: in:4: the texts differ: 'x' here, but 'c' at g:2; g lacks the range 1-2 "
            "'ab'...");
CASE(eval, range_in_both_is_not_blamed, .run = "sed s/x/y/ in >s; conllu-eval -q in s",
     .in = RANGED TOKEN("3", "x") "\n", .status = 2,
     .err = "conllu-eval: s:4: the texts differ: 'y' here, but 'x' at in:4\n");
