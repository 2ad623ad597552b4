/* --rows in conllu-draw and conllu-catena. */
#include "support/command.h"

#define GLOSSED                                                                                    \
    "1\t學\t_\tVERB\t_\t_\t0\troot\t_\tGloss=<study>&100%|Translit=xué\n"                        \
    "2\t之\t_\tPRON\t_\t_\t1\tobj\t_\tGloss=it\n\n"
#define ROWS " --rows=FORM,MISC.Translit,MISC.Gloss"
#define TEXTS " | grep -oE 'y=\"[0-9]+\"[^<>]*>[^<]+</text>' | sed -E 's/ [^>]*>/ /; s/<.*//'"

CASE(rows, are_columns_in_text, .run = "conllu-draw --ascii" ROWS, .in = GLOSSED,
     .out = ">,- 1 學  xué  <study>&100%  root\n `> 2 之       it            obj\n\n");
CASE(rows, may_be_any_field, .run = "conllu-draw --ascii --rows='distance,children(),head.FORM'",
     .in = GLOSSED, .out = ">,- 1    1      root\n `> 2 1  0  學  obj\n\n");
CASE(rows, in_svg, .run = "conllu-draw --format=svg" ROWS TEXTS " | sed -n 1,5p", .in = GLOSSED,
     .out = "y=\"107\" 學\ny=\"125\" xué\ny=\"143\" &lt;study&gt;&amp;100%\n"
            "y=\"107\" 之\ny=\"143\" it\n");
CASE(rows, in_tikz, .run = "conllu-draw --format=tikz" ROWS " | grep -F '\\\\'", .in = GLOSSED,
     .out = "    之 \\\\\n    xué \\&  \\\\\n"
            "    \\textless{}study\\textgreater{}\\symbol{38}100\\% \\& it \\\\\n");
CASE(rows, in_a_forest, .run = "conllu-catena --format=tikz" ROWS " | grep -o '.{之.*'",
     .in = GLOSSED,
     .out = "[{之}, word [{}, tag, tier=row2, l sep=2pt [{it}, tag, tier=row3, l sep=2pt]]]]]]\n");

/* Twenty Ws of 12 pixels take at least 226, so the words are further apart than half of that. */
CASE(rows, widths_follow_the_widest_row,
     .run = "for c in draw catena; do conllu-$c --format=svg --rows=FORM,UPOS,DEPREL in |"
            "awk -F'\"' '/>a</ { a = $2 } />b</ { print (a > 113) ($2 - a > 113) }'; done",
     .in = "= a/WWWWWWWWWWWWWWWWWWWW/0/root b/X/1/dep", .out = "11\n11\n");
CASE(rows, the_first_gives_the_direction,
     .run = "for c in draw catena; do for r in FORM,ID ID,FORM; do conllu-$c --format=svg --rows=$r"
            " in | awk -F'\"' '/>1</ { a = $2 } />2</ { print (a < $2 ? \"right\" : \"left\") }';"
            "done; done",
     .in = "= שלום/X/0/root עולם/X/1/dep", .out = "left\nright\nleft\nright\n");

CASE(rows, one_that_is_all_blank, .run = "conllu-catena --format=svg --rows=FORM,MISC.gloss -o f",
     .in = GLOSSED GLOSSED,
     .err = "conllu-catena: -:1: warning: in some sentences no word has MISC.gloss, so its row is "
            "blank; this is the first\n");
CASE(rows, a_column_that_the_input_lacks, .run = "conllu-draw --rows=Gloss", .in = GLOSSED,
     .status = 2, .err = "conllu-draw: -:1: the input has no column 'Gloss'; an item is named...");
CASE(rows, are_for_pictures, .run = "conllu-catena --format=bracket" ROWS, .status = 2,
     .err = "conllu-catena: --rows goes only with --format=svg or --format=tikz; see ...");
