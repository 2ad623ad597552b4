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

CASE(where, hint_for_a_double_sign, .run = "conllu-select --where='UPOS==NOUN'", .in = TREES,
     .err = NONE_SELECTED "; the value is '=NOUN': write a single =, and no spaces\n");
CASE(where, a_tag_in_small_letters_lets_every_word_pass, .in = "= a/PUNCT/0/root",
     .run = "conllu-select --where='UPOS!=punct'", .out = "= a/PUNCT/0/root",
     .err = "conllu-select: -:1: warning: 'punct' is not the tag PUNCT, as letter case counts\n");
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

#define LATE_SUBJECT " --where='DEPREL=nsubj&ID>HEAD'"
CASE(where, draw_picks_and_highlights, .run = "conllu-draw -v --ascii" LATE_SUBJECT, .in = TREES,
     .out = " ,--> 1 Here   ADV   advmod\n>+--- 2 comes  VERB  root\n | ,> 3 the    DET   det\n"
            " `>`- 4 sun    NOUN  nsubj  (matches)\n\n",
     .err = "conllu-draw: 2 sentences, 6 words, 1 sentences drawn\n");
CASE(where, draw_wants_a_word_for_each,
     .run = "conllu-draw --where=UPOS=DET --where=HEAD=0 | awk '/matches/ { print $(NF - 3) }'",
     .in = TREES, .out = "comes\nthe\n");
CASE(where, draw_boxes_in_pictures,
     .run = "for f in svg tikz; do conllu-draw --format=$f in" LATE_SUBJECT
            " | grep -oE '<rect class=\"match\"|.wordgroup.*|Birds'; done",
     .in = TREES, .out = "<rect class=\"match\"\n\\wordgroup[match]{1}{4}{4}{match4}\n");
CASE(where, draw_passes_over_a_sentence_too_long_to_draw,
     .run = "long-tree.sh 6000 i-1 | conllu-draw --format=svg --where='UPOS=NOUN|PROPN'",
     .err = "conllu-draw: warning: no sentence was drawn; 'NOUN|PROPN' is one value here; ...");

/* The gold arcs longer than 1 are those into c and d. System a has c right, and b has both. */
#define SPLIT "awk -v RS= -v ORS='\\n\\n' '{ print > (\"s\" NR) }' in; "
#define SYSTEMS                                                                                    \
    "= a/X/0/root b/X/1/obj c/X/1/obl d/PUNCT/1/punct\n"                                           \
    "a/X/0/root b/X/4/obj c/X/1/obl d/X/3/punct\n"                                                 \
    "a/X/0/root b/X/3/obj c/X/1/obl d/X/1/punct"
CASE(where, eval_goes_by_the_gold_word,
     .run = SPLIT "conllu-eval --where='distance>1' s1 s2 | grep -E '^(Tokens|LAS)'", .in = SYSTEMS,
     .out = "Tokens\t4\t4\t4\t100.00\t100.00\t100.00\nLAS\t1\t2\t2\t50.00\t50.00\t50.00\n");
CASE(where, eval_of_two_systems,
     .run = SPLIT "conllu-eval --where='distance>1' s1 s2 s3 | grep ^LAS | cut -f2,3,8,13",
     .in = SYSTEMS, .out = "2\t1\t2\t50.00\n");
CASE(where, eval_as_without_punctuation,
     .run = SPLIT "conllu-eval --where='UPOS!=PUNCT' s1 s2 s3 >a; conllu-eval --no-punct s1 s2 s3 |"
                  "cmp - a; conllu-eval --no-punct --where='ID>1' --where='ID>2' s1 s2 | grep ^LAS",
     .in = SYSTEMS, .out = "LAS\t1\t1\t1\t100.00\t100.00\t100.00\n");
CASE(where, eval_of_no_word, .run = "conllu-eval --where=FORM=LEMMA in in | grep ^LAS", .in = TREES,
     .out = "LAS\t0\t0\t0\t0.00\t0.00\t0.00\n",
     .err = "conllu-eval: in: warning: no word meets the condition; 'LEMMA' is text here; ...");
CASE(where, eval_needs_the_column, .run = "conllu-eval --where=NER=O in in", .in = TREES,
     .status = 2, .err = "conllu-eval: in:1: the input has no column 'NER'...");

CASE(where, an_items_name_may_hold_signs, .run = "conllu-stats --where='MISC.a<b()\\&c=1'",
     .in = "1\ta\t_\t_\t_\t_\t0\t_\t_\ta<b()&c=1\n\n", .out = MATCHES "1\t1\t1\t1\n");
