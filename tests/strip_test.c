#include "support/command.h"

#define WORD(id, form, upos, head, deprel, deps, misc)                                             \
#id "\t" form "\t_\t" upos "\t_\t_\t" #head "\t" deprel "\t" deps "\t" misc "\n"
#define RANGE(id, form, misc) id "\t" form "\t_\t_\t_\t_\t_\t_\t_\t" misc "\n"
#define JOINED "SpaceAfter=No"
#define TEXTS " | sed -n 's/^# text = //p'"
#define SAMPLE .in = "@sample.conllu"
#define MISUSE(cause) .status = 2, .err = "conllu-strip: " cause "; see 'conllu-strip --help'\n"

/* clang-format off */
#define GAPPED "# sent_id = 1\n# catena_inseparability = 1 2\n# text = a b\n" \
    WORD(1, "a", "X", 0, "root", "0:root", "A=b") WORD(1.1, "e", "X", _, "_", "1:conj", "_") \
    WORD(2, "b", "X", 1, "orphan", "1.1:obj", "_") "\n"

CASE(strip, tree, .run = "conllu-strip --tree", .in = GAPPED,
     .out = "# sent_id = 1\n# text = a b\n"
            WORD(1, "a", "X", _, "_", "_", "A=b") WORD(2, "b", "X", _, "_", "_", "_") "\n");
CASE(strip, enhanced, .run = "conllu-strip --enhanced", .in = GAPPED,
     .out = "# sent_id = 1\n# catena_inseparability = 1 2\n# text = a b\n"
            WORD(1, "a", "X", 0, "root", "_", "A=b") WORD(2, "b", "X", 1, "orphan", "_", "_") "\n");

#define FUSED "# text = du can't!\n" RANGE("1-2", "du", "_") \
    WORD(1, "de", "ADP", 3, "case", "_", "_") WORD(2, "le", "DET", 3, "det", "_", "_") \
    RANGE("3-4", "can't", JOINED) \
    WORD(3, "ca", "AUX", 0, "root", "_", "_") WORD(4, "n't", "PART", 3, "advmod", "_", "A=b") \
    WORD(5, "!", "PUNCT", 3, "punct", "_", "_") "\n"

CASE(strip, no_form_is_left, .run = "conllu-strip --columns=form,Lemma | cut -f2 | uniq", .in = FUSED,
     .out = "# text = _ __\n_\n\n");
CASE(strip, the_text_follows_misc, .run = "conllu-strip --columns=MISC" TEXTS, .in = FUSED,
     .out = "du can't !\n");
CASE(strip, ranges, .run = "conllu-strip --ranges", .in = FUSED,
     .out = "# text = de le can't!\n"
            WORD(1, "de", "ADP", 3, "case", "_", "_") WORD(2, "le", "DET", 3, "det", "_", "_")
            WORD(3, "ca", "AUX", 0, "root", "_", JOINED)
            WORD(4, "n't", "PART", 3, "advmod", "_", "A=b|" JOINED)
            WORD(5, "!", "PUNCT", 3, "punct", "_", "_") "\n");
CASE(strip, a_range_goes_with_its_word, .run = "conllu-strip --where=UPOS=DET --punct", .in = FUSED,
     .out = "# text = de can't\n" WORD(1, "de", "ADP", 2, "case", "_", "_") RANGE("2-3", "can't", "_")
            WORD(2, "ca", "AUX", 0, "root", "_", "_") WORD(3, "n't", "PART", 2, "advmod", "_", "A=b") "\n");
CASE(strip, deps_and_empty_nodes_follow, .run = "conllu-strip --where=ID=1", .in = GAPPED,
     .out = "# sent_id = 1\n# text = b\n" WORD(0.1, "e", "X", _, "_", "1:conj", "_")
            WORD(1, "b", "X", 0, "root", "0:root|0.1:obj", "_") "\n");

#define HYPHENED(space) "# text =\n" \
    WORD(1, "a", "X", 0, "root", "_", space) WORD(2, "b", "X", 1, "dep", "_", space) \
    WORD(3, "c", "X", 1, "dep", "_", "_") WORD(4, "d", "X", 1, "dep", "_", JOINED) \
    WORD(5, "-", "PUNCT", 1, "punct", "_", JOINED) WORD(6, "e", "X", 1, "dep", "_", "_") "\n"
CASE(strip, words_come_together_as_the_others_do, .run = "conllu-strip --punct | conllu-text",
     .in = HYPHENED("_") HYPHENED(JOINED), .out = "a b c d e\nabc de\n");

CASE(strip, ids_in_misc_get_one_warning, .run = "conllu-strip --where=ID=1 in in | grep -c CxnElt=2",
     .in = WORD(1, "a", "X", 2, "dep", "_", "_") WORD(2, "b", "X", 0, "root", "_", "CxnElt=2:x") "\n",
     .out = "2\n",
     .err = "conllu-strip: in:2: warning: CxnElt in MISC holds word IDs, which are not renumbered; "
            "this is the first\n");
/* clang-format on */

CASE(strip, punctuation_leaves_the_text, .run = "conllu-strip -q --punct" TEXTS, SAMPLE,
     .out = "A talk is planned on trees but we can't come\nAnn went to Rome and Bo to Oslo\n"
            "Cats ran out from under the old shed\nIl dort juste à côté du poêle\n"
            "猫について本を書く\n");
CASE(strip, dependents_go_up, .run = "conllu-strip --where=UPOS=Y",
     .in = "= a/X/2/det b/Y/3/nmod c/Y/4/obj d/X/0/root", .out = "= a/X/2/det d/X/0/root");
CASE(strip, one_root_is_left, .run = "conllu-strip --where=UPOS=Y",
     .in = "= (/PUNCT/4/punct a/X/3/det b/Y/4/nsubj c/Y/0/ROOT d/X/4/obj",
     .out = "= (/PUNCT/3/punct a/X/3/det d/X/0/ROOT");
CASE(strip, a_sentence_left_empty_goes, .run = "conllu-strip -v --punct",
     .in = "= !/PUNCT/0/root\na/X/_/_ ./PUNCT/_/_", .out = "= a/X/_/_",
     .err = "conllu-strip: 2 sentences, 3 words, ...");
CASE(strip, a_condition_sees_what_goes, .run = "conllu-strip --tree --where=head.DEPREL=root",
     .in = "= a/X/2/det b/X/0/root", .out = "= b/X/_/_");
CASE(strip, the_catena_line_follows_leaves,
     .run = "conllu-catena in | conllu-strip --punct >out; grep -c catena out\n"
            "conllu-strip --punct in | conllu-catena | cmp - out",
     .in = "= (/PUNCT/3/punct a/X/3/det b/X/0/root c/X/3/obj", .out = "1\n");
CASE(strip, subtypes_go_and_marks_stay, .run = "conllu-strip --subtypes",
     .in = "= a/X/2/nmod:poss b/X/0/root c/X/2/obl:a:b~ d/X/2/acl:relcl|obj|2 e/X/2/case:gen^",
     .out = "= a/X/2/nmod b/X/0/root c/X/2/obl~ d/X/2/acl|obj|2 e/X/2/case^");
CASE(strip, the_mark_of_a_dummy_root_stays,
     .run = "conllu-root | conllu-strip --subtypes | conllu-root -r",
     .in = "= a/X/2/dep:x b/X/0/root", .out = "= a/X/2/dep b/X/0/root");

#define DECLARATION "# global.columns = ID FORM NER\n"
CASE(strip, comments, .run = "conllu-strip --comments",
     .in = DECLARATION "# newdoc\n# sent_id = 1\n# text_en = b\n# text = a\n1\ta\tO\n\n# alone\n\n",
     .out = DECLARATION "# sent_id = 1\n# text = a\n1\ta\tO\n\n");
CASE(strip, a_declared_column, .run = "conllu-strip --tree --columns=ner",
     .in = DECLARATION "1\ta\tO\n\n", .out = DECLARATION "1\ta\t_\n\n");
CASE(strip, a_predicted_tree_is_a_tree, .run = "conllu-strip --tree --layout=conll2009",
     .in = "1\ta\tl\tl\tN\tN\t_\t_\t0\t0\troot\troot\tY\tp\tA0\n\n",
     .out = "1\ta\tl\tl\tN\tN\t_\t_\t_\t_\t_\t_\tY\tp\tA0\n\n");
CASE(strip, the_declaration_outlives_its_sentence, .run = "conllu-strip --where=NER=O",
     .in = DECLARATION "1\ta\tO\n\n1\tb\tPER\n\n", .out = DECLARATION "1\tb\tPER\n\n");
CASE(strip, a_column_that_the_input_lacks, .run = "conllu-strip --columns=NER",
     .in = "= a/X/0/root", .status = 2,
     .err = "conllu-strip: -:1: the input has no column 'NER'...");
CASE(strip, no_punctuation, .run = "conllu-strip --punct", .in = "= ./_/0/root",
     .out = "= ./_/0/root",
     .err = "conllu-strip: warning: no word was taken out, as none has the UPOS PUNCT; for other "
            "tags, use --where\n");
CASE(strip, nothing_asked, .run = "conllu-strip", MISUSE("say what to take out, such as --tree"));
CASE(strip, ids_stay, .run = "conllu-strip --columns=id",
     MISUSE("--columns: ID cannot be taken out"));
CASE(strip, the_longest_sentence,
     .run = "long-tree.sh 100000 i-1 | conllu-strip --where='ID~[^0]$' |"
            "cmp - <(long-tree.sh 10000 i-1; echo)");
