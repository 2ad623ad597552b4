#include "support/command.h"

#define PLAIN "= a/X/2/nsubj v/X/0/root b/X/2/obj c/X/3/nmod"
#define MIRRORED "= c/X/2/nmod b/X/3/obj v/X/0/root a/X/3/nsubj"

CASE(mirror, words, .run = "conllu-mirror --verify", .in = PLAIN, .out = MIRRORED);
CASE(mirror, back, .run = "conllu-mirror -r", .in = MIRRORED, .out = PLAIN);
CASE(mirror, no_tree, .run = "conllu-mirror", .in = "= a/X/_/_ b/Y/_/_",
     .out = "= b/Y/_/_ a/X/_/_");
CASE(mirror, everything_follows, .run = "conllu-mirror --verify",
     .in = "# text = du pain\n# catena_inseparability = 2<1\n"
           "0.1\te\t_\t_\t_\t_\t_\t_\t3:x\t_\n"
           "1-2\tdu\t_\t_\t_\t_\t_\t_\t_\tA=b\n"
           "1\tde\t_\tX\t_\t_\t3\tcase\t0.1:y|3:case\t_\n"
           "2\tle\t_\tX\t_\t_\t3\tdet\t2.1:x|2.2:z\t_\n"
           "2.1\tf\t_\t_\t_\t_\t_\t_\t3:x\t_\n"
           "2.2\tg\t_\t_\t_\t_\t_\t_\t1:x\t_\n"
           "3\tpain\t_\tX\t_\t_\t0\troot\t0:root\tSpaceAfter=No\n\n",
     .out = "# text = du pain\n# catena_inseparability = 2<3\n"
            "1\tpain\t_\tX\t_\t_\t0\troot\t0:root\tSpaceAfter=No\n"
            "1.1\tg\t_\t_\t_\t_\t_\t_\t3:x\t_\n"
            "1.2\tf\t_\t_\t_\t_\t_\t_\t1:x\t_\n"
            "2-3\tdu\t_\t_\t_\t_\t_\t_\t_\tA=b\n"
            "2\tle\t_\tX\t_\t_\t1\tdet\t1.1:z|1.2:x\t_\n"
            "3\tde\t_\tX\t_\t_\t1\tcase\t1:case|3.1:y\t_\n"
            "3.1\te\t_\t_\t_\t_\t_\t_\t1:x\t_\n\n");
CASE(mirror, warns_once_of_ids_in_misc, .run = "cat in in | conllu-mirror -o m",
     .in = "1\ta\t_\tX\t_\t_\t0\troot\t_\t_\n2\tb\t_\tX\t_\t_\t1\tobj\t_\tCxnElt=1:x\n\n",
     .err = "conllu-mirror: -:2: warning: CxnElt in MISC holds word IDs, which are not renumbered; "
            "this is the first\n");
CASE(mirror, a_parsers_root_comes_back_too, .in = PLAIN, .out = PLAIN,
     .run = "conllu-root | conllu-mirror | conllu-root -r | conllu-mirror -r");

Test(mirror, twice_gives_random_trees_back)
{
    buffer text = random_treebank(1, 1500, &(tree_recipe){30, SHAPE_TANGLED, true, .extras = true});
    assert_prints("conllu-mirror >m; exits.sh 1 cmp -s m in; conllu-mirror m", buffer_span(&text),
                  buffer_span(&text));
    buffer_free(&text);
}

Test(mirror, a_valid_file_has_only_faults_of_text_and_spacing_in_between)
{
    buffer text = random_treebank(2, 500, &(tree_recipe){12, SHAPE_TANGLED, .extras = true});
    assert_prints("conllu-fix -q >valid; conllu-check valid; conllu-mirror valid >m;"
                  "exits.sh 1 conllu-check -q --max-errors=0 --report m >faults; conllu-mirror m | "
                  "cmp - valid;"
                  "cut -f6 faults | sed 1d | sort -u",
                  buffer_span(&text), span_of("missing-spaceafter\ntext-form-mismatch\n"));
    buffer_free(&text);
}

Test(mirror, the_longest_sentence)
{
    buffer text = long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN);
    assert_prints("conllu-mirror | conllu-mirror", buffer_span(&text), buffer_span(&text));
    buffer_free(&text);
}
