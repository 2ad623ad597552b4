#include "support/command.h"

#define PLAIN "= a/X/2/nsubj v/X/0/root"
#define LAST "= a/X/2/nsubj v/X/3/dep:root <ROOT>/X/0/root"
#define FIRST "= <ROOT>/X/0/root a/X/3/nsubj v/X/1/dep:root"

CASE(root, last, .run = "conllu-root", .in = PLAIN, .out = LAST);
CASE(root, first, .run = "conllu-root --first", .in = PLAIN, .out = FIRST);
CASE(root, last_back, .run = "conllu-root -r", .in = LAST, .out = PLAIN);
CASE(root, first_back, .run = "conllu-root -r", .in = FIRST, .out = PLAIN);
CASE(root, moves_to_the_front, .run = "conllu-root --first", .in = LAST, .out = FIRST);
CASE(root, moves_to_the_end, .run = "conllu-root --last", .in = FIRST, .out = LAST);
CASE(root, no_tree, .run = "conllu-root --verify", .in = "= a/X/_/_",
     .out = "= a/X/_/_ <ROOT>/X/_/root");
CASE(root, other_root_labels, .run = "conllu-root --verify",
     .in = "= a/X/0/Pred b/X/0/ROOT c/X/0/comp",
     .out = "= a/X/4/dep:Pred b/X/4/dep:ROOT c/X/4/dep:dep:comp <ROOT>/X/0/root");
CASE(root, a_word_with_the_form_is_data, .run = "conllu-root --verify",
     .in = "= <ROOT>/NOUN/2/obj v/X/0/root",
     .out = "= <ROOT>/NOUN/2/obj v/X/3/dep:root <ROOT>/X/0/root");
CASE(root, renumbers_everything, .run = "conllu-root --first --verify",
     .in = "#catena_inseparability=2<1\n"
           "0.1\te\t_\t_\t_\t_\t_\t_\t2:x\t_\n"
           "1-2\tav\t_\t_\t_\t_\t_\t_\t_\t_\n"
           "1\ta\t_\tX\t_\t_\t2\tobj\t0.1:x|2:obl:9\t_\n"
           "2\tv\t_\tX\t_\t_\t0\troot\t0:root|2.1:y\t_\n"
           "2.1\te\t_\t_\t_\t_\t_\t_\t1:z\t_\n\n",
     .out = "#catena_inseparability=3<2\n"
            "1\t<ROOT>\t_\tX\t_\t_\t0\troot\t_\t_\n"
            "1.1\te\t_\t_\t_\t_\t_\t_\t3:x\t_\n"
            "2-3\tav\t_\t_\t_\t_\t_\t_\t_\t_\n"
            "2\ta\t_\tX\t_\t_\t3\tobj\t1.1:x|3:obl:9\t_\n"
            "3\tv\t_\tX\t_\t_\t1\tdep:root\t0:root|3.1:y\t_\n"
            "3.1\te\t_\t_\t_\t_\t_\t_\t2:z\t_\n\n");
CASE(root, renumbers_the_projective_head_of_conllx,
     .run = "conllu-root --first --verify | cut -sf9",
     .in = "1\ta\t_\tX\t_\t_\t2\tobj\t2\tobj\n2\tv\t_\tX\t_\t_\t0\tROOT\t0\tROOT\n",
     .out = "_\n3\n0\n");
CASE(root, the_dummy_leaves_the_catena_line,
     .run = "(echo '# catena_inseparability = 1<3<2'; cat) | conllu-root -r | sed -n 1p",
     .in = FIRST, .out = "# catena_inseparability = 2<1\n");
#define SEVERAL(line)                                                                              \
    "conllu-root: -:" #line ": warning: sentences come out with several roots, ..."
CASE(root, parsed_dummy_with_a_head, .run = "conllu-root -r", .err = SEVERAL(1),
     .in = "= a/X/4/nsubj b/X/0/obj c/X/2/dep:root <ROOT>/X/2/punct",
     .out = "= a/X/0/root b/X/0/root c/X/2/dep");
CASE(root, parsed_dummy_with_several_dependents, .run = "conllu-root -r", .err = SEVERAL(1),
     .in = "= a/X/3/dep:comp b/X/3/dep:root <ROOT>/X/0/root", .out = "= a/X/0/root b/X/0/root");
CASE(root, no_dummy_to_remove, .run = "conllu-root -r", .in = PLAIN, .out = PLAIN,
     .err = "conllu-root: -:1: warning: sentences with no dummy root are copied unchanged; this is "
            "the first\n");
CASE(root, mark_without_dummy, .run = "conllu-root", .in = "= a/X/2/dep:root v/X/0/root b/X/2/x",
     .status = 2,
     .err = "conllu-root: -:1: DEPREL 'dep:root' is this conversion's mark, but there is no dummy "
            "root\n");

#define NAMED "= a/X/2/nsubj v/X/3/dep:root TOP/X/0/root"
CASE(root, form, .run = "conllu-root --form=TOP --verify", .in = PLAIN, .out = NAMED);
CASE(root, form_back, .run = "conllu-root -r --form=TOP", .in = NAMED, .out = PLAIN);
CASE(root, form_forgotten, .run = "conllu-root -r", .in = NAMED, .out = NAMED,
     .err = "conllu-root: -:1: warning: sentences with no dummy root are copied unchanged; this is "
            "the first, and it seems to need --form=TOP\n");
CASE(root, form_forgotten_forward, .run = "conllu-root", .in = NAMED, .status = 2,
     .err = "conllu-root: -:2: DEPREL 'dep:root' is this conversion's mark, but there is no dummy "
            "root with this --form\n");
CASE(root, form_is_named_by_other_commands, .run = "conllu-vote in in",
     .in = "= TOP/X/0/root v/X/1/dep:root", .status = 2,
     .err = "conllu-vote: in:1: a converter's mark is left here; run 'conllu-root -r --form=WORD' "
            "first\n");
CASE(root, form_is_one_word, .run = "conllu-root --form='a b'", .status = 2,
     .err = "conllu-root: --form takes one word of UTF-8, not 'a b'; see 'conllu-root --help'\n");
CASE(root, form_that_is_a_word_too, .run = "conllu-root --form=v --verify", .in = PLAIN,
     .out = "= a/X/2/nsubj v/X/3/dep:root v/X/0/root");
CASE(root, a_root_tagged_x_that_stands_in_the_text_comes_back,
     .in = "= a/X/2/nsubj <ROOT>/X/0/root",
     .run = "(echo '# text = a <ROOT>'; cat) | conllu-root --verify | cut -sf2,7",
     .out = "a\t2\n<ROOT>\t3\n<ROOT>\t0\n");
CASE(root, f_is_still_first, .run = "conllu-root --f", .in = PLAIN, .out = FIRST);

/* As a parser that cuts sentences anew leaves them. */
CASE(root, dummy_alone, .run = "conllu-root -r 2>said", .in = "@cases/dummy-alone.conllu",
     .out = "= Hi/_/0/ROOT");
CASE(root, dummy_inside, .run = "conllu-root -r", .err = SEVERAL(1),
     .in = "@cases/dummy-inside.conllu", .out = "= Hi/_/0/root Go/_/0/root");
CASE(root, dummies_leave_the_catena_line, .err = SEVERAL(1),
     .run = "(echo '# catena_inseparability = 3<4<1=2<9'; cat) | conllu-root -r | sed -n 1p",
     .in = "@cases/dummy-inside.conllu", .out = "# catena_inseparability = 2<1<7\n");
CASE(root, many_dummies, .err = SEVERAL(2),
     .run =
         "long-tree.sh 100000 i-1 | awk -F'\\t' -v OFS='\\t' 'NF && NR % 2 { $2 = \"<ROOT>\" } 1' |"
         "conllu-root -r | grep -c .",
     .out = "50000\n");

CASE(root, word_like_dummy_stays, .run = "conllu-root -qr", .in = "@cases/word-like-dummy.conllu",
     .out = "@cases/word-like-dummy.conllu");
CASE(root, word_like_dummy_comes_back, .run = "conllu-root | conllu-root --first | conllu-root -r",
     .in = "@cases/word-like-dummy.conllu", .out = "@cases/word-like-dummy.conllu");
CASE(root, word_like_dummy_is_a_word_to_every_command, .in = "@cases/word-like-dummy.conllu",
     .run = "conllu-check in; conllu-fix in | cmp - in; conllu-funchead | cut -sf7,8;"
            "conllu-eval in in | grep Words | cut -f1,2",
     .out = "0\troot\n1\tcase\n2\tobl\nWords\t3\n");

Test(root, random_trees_come_back)
{
    buffer text =
        random_treebank(1, 1000, &(tree_recipe){120, SHAPE_TANGLED, true, .extras = true});
    assert_prints(
        "conllu-root --first | conllu-root --last | conllu-root --first | conllu-root -qr |"
        "conllu-root | conllu-root -qr",
        buffer_span(&text), buffer_span(&text));
    buffer_free(&text);
}
