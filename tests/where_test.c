/* --where in each command that has it. */
#include "support/command.h"

#define TREES                                                                                      \
    "= Here/ADV/2/advmod comes/VERB/0/root the/DET/4/det sun/NOUN/2/nsubj\n"                       \
    "Birds/NOUN/2/nsubj sing/VERB/0/root"
#define MATCHES "sentences\twords\tmatching_sentences\tmatching_words\n"
#define NONE_SELECTED "conllu-select: warning: no sentence was selected"

CASE(where, stats_prints_one_row_for_all_files,
     .run = "conllu-stats --where='depth=2' --where='ID>HEAD' in in", .in = TREES,
     .out = MATCHES "4\t12\t2\t2\n");
CASE(where, stats_groups_by_the_new_fields,
     .run = "conllu-stats --where=HEAD=0 --by='children(DEPREL~^(a{1,2}d|x)),distance,next.FORM'",
     .in = TREES,
     .out = "children(DEPREL~^(a{1,2}d|x))\tdistance\tnext.FORM\tcount\tshare\n"
            "0\t_\t_\t1\t0.500000\n1\t_\tthe\t1\t0.500000\n");
CASE(where, long_sentences,
     .run = "for h in i-1 'i>1'; do long-tree.sh 100000 $h | conllu-stats"
            " --where='head.children(children(depth>3)=0&distance>0)>0' | sed 1d; done",
     .out = "1\t100000\t1\t2\n1\t100000\t1\t99999\n");
CASE(where, the_limit_on_children,
     .run =
         "c='ID>0'; for _ in $(seq 64); do c=\"children($c)>0\"; done;"
         "long-tree.sh 70 i-1 | conllu-stats --where=$c; conllu-stats --where=\"children($c)>0\"",
     .status = 2, .out = MATCHES "1\t70\t1\t6\n",
     .err = "conllu-stats: --where: there are more than 64 children(), nested or not; see ...");
CASE(where, no_tree_has_no_measures,
     .run = "conllu-stats --where='depth=_&distance=_&children()=_'", .in = "= a/X/_/_ b/X/1/_",
     .out = MATCHES "1\t2\t1\t2\n",
     .err = "conllu-stats: -:1: warning: in sentences with no tree (HEAD is _), distance, depth "
            "and children() are _; this is the first\n");
CASE(where, no_tree_has_no_order, .run = "conllu-select --invert --where='ID>HEAD'",
     .in = "= a/X/_/_", .out = "= a/X/_/_",
     .err = "conllu-select: -:1: warning: in sentences with no tree (HEAD is _), HEAD is no "
            "number; this is the first\n");

CASE(where, hint_for_either, .run = "conllu-select --where='UPOS=NOUN|PROPN'", .in = TREES,
     .err = NONE_SELECTED "; 'NOUN|PROPN' is one value here; for either, write ~^(NOUN|PROPN)$\n");
CASE(where, hint_for_a_field, .run = "conllu-strip --where=FORM=LEMMA", .in = TREES, .out = TREES,
     .err = "conllu-strip: warning: no word was taken out, as none meets the condition; 'LEMMA' is "
            "text here; for the field, write self.LEMMA\n");
CASE(where, no_hint_for_a_list, .run = "conllu-select --where='FEATS=A=1|B=2'", .in = TREES,
     .err = NONE_SELECTED "\n");
CASE(where, no_hint_if_something_is_selected, .run = "conllu-select --where='FORM=LEMMA&UPOS=A|B'",
     .in = "= LEMMA/A|B/0/root", .out = "= LEMMA/A|B/0/root");
CASE(where, a_slip_that_every_word_passes, .run = "conllu-select --where='UPOS!=head.UPSO'",
     .in = TREES, .out = TREES,
     .err = "conllu-select: -:1: warning: 'head.UPSO' is no field of this input, so it is text; "
            "\\head.UPSO says so\n");
