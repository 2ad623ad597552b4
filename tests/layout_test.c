/* --layout: files with other columns. */
#include "support/command.h"

#define PREFIXED "ID,FORM,LEMMA,UPOS,XPOS,FEATS,HEAD,DEPREL,PRED,ARGS"
#define UNTAGGED "funchead --surface, root, root --first, catena, mirror, "

/* Its trees are those of clean.conllu, which is read as CoNLL-U for all the option. */
#define LAYOUT(name, file, option, changers)                                                       \
    CASE(layout, name##_comes_back, .run = "layout-round-trips.sh " option " $DATA/cases/" file,   \
         .out = (changers));                                                                       \
    CASE(layout, name##_is_read_by_every_command,                                                  \
         .run = "every-reader.sh $DATA/cases/" file " --layout=" option " | sort -u",              \
         .out = "0 \n");                                                                           \
    CASE(layout, name##_has_the_right_tree,                                                        \
         .run = "conllu-conllx --layout=" option " $DATA/cases/" file " | cut -sf1,2,7 | xargs",   \
         .out = "1 Birds 2 2 nest 0 3 in 5 4 old 5 5 barns 2 6 . 2\n")
LAYOUT(corenlp, "corenlp.conll", "corenlp", UNTAGGED);
LAYOUT(conll2009, "conll2009.conll", "conll2009", UNTAGGED);
LAYOUT(malt, "malt-tab.conll", "malt", UNTAGGED);
LAYOUT(extra, "extra-columns.conllu", "extra", "funchead, " UNTAGGED);
LAYOUT(list, "prefixed-columns.conllup", PREFIXED, "funchead, " UNTAGGED);

Test(layout, random_trees_come_back)
{
    static const char *const layouts[] = {"corenlp", "conll2009", "malt", "extra",
                                          "FORM,NOTE,DEPREL,ID,HEAD,UPOS"};
    static const char *const forms[] = {"a", "#tag", "#", "1", "(", "b c", "\"", NULL};
    buffer trees = random_treebank(18, 200, &(tree_recipe){12, SHAPE_TANGLED, .forms = forms});
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        buffer script = {0};
        buffer_printf(&script, "layout-of.sh %s >f; layout-round-trips.sh %s f | grep -o lift",
                      layouts[i], layouts[i]);
        assert_prints(terminate(&script), buffer_span(&trees), span_of("lift\n"));
        buffer_free(&script);
    }
    buffer_free(&trees);
}

#define RECOGNISED(name, file, message)                                                            \
    CASE(layout, name##_is_recognised, .run = "conllu-lift", .in = "@cases/" file, .status = 2,    \
         .err = "conllu-lift: -:" message "\n");                                                   \
    CASE(layout, name##_is_recognised_by_every_command,                                            \
         .run = "every-reader.sh in | sed -E 's/^[12] .*--layout=.*/named/' | sort -u",            \
         .in = "@cases/" file, .out = "named\n")
#define LOOKS_LIKE(name) ", expected 10; this looks like the layout '" name "': try --layout=" name
RECOGNISED(corenlp, "corenlp.conll", "1: found 7 columns" LOOKS_LIKE("corenlp"));
RECOGNISED(conll2009, "conll2009.conll", "1: found 14 columns" LOOKS_LIKE("conll2009"));
RECOGNISED(malt, "malt-tab.conll", "1: found 4 columns" LOOKS_LIKE("malt"));
RECOGNISED(extra, "extra-columns.conllu", "3: found 12 columns" LOOKS_LIKE("extra") " (sent_id 1)");
CASE(layout, prefixes_are_recognised, .run = "conllu-lift", .in = "@cases/prefixed-columns.conllup",
     .status = 2,
     .err = "conllu-lift: -:1: global.columns has no column ID; name the columns with "
            "--layout=ID,FORM,LEMMA,UPOS,XPOS,FEATS,HEAD,DEPREL,PRED,ARGHEADS\n");

CASE(layout, a_dummy_has_the_same_columns, .run = "conllu-root --first --layout=malt",
     .in = "a\tX\t0\troot\n\n", .out = "<ROOT>\t_\t0\troot\na\tX\t1\tdep:root\n\n");
CASE(layout, a_file_to_compare_with_may_be_conllu,
     .run = "conllu-diff --layout=malt --columns=FORM,HEAD in $DATA/cases/clean.conllu;"
            "conllu-diff --layout=malt --columns=XPOS in <(sed s/JJ/X/ $DATA/cases/clean.conllu)",
     .in = "@cases/malt-tab.conll", .status = 1,
     .out = "line\tsent_id\tid\tform\tcolumn\ta\tb\tline_b\n4\t_\t4\told\tXPOS\tJJ\tX\t6\n");
CASE(layout, it_holds_wherever_it_can_read_the_file,
     .run = "conllu-conllx --layout=ID,FORM,_,_,_,_,GOLD,LABEL,HEAD,DEPREL", .in = "= a/X/0/root",
     .out = "= a/_/_/_");
CASE(layout, ids_in_second_place_are_no_tags, .run = "conllu-lift",
     .in = "a\t1\t0\troot\nb\t2\t1\tdep\n", .status = 2,
     .err = "conllu-lift: -:1: found 4 columns, expected 10; for other columns, list their ...");
CASE(layout, one_output_has_one_layout,
     .run = "cp $DATA/cases/clean.conllu f; conllu-lift --layout=malt in f",
     .in = "a\tX\t0\troot\n\n", .status = 2, .out = "a\tX\t0\troot\n\n",
     .err = "conllu-lift: f:3: found 10 columns, expected 4; this looks like ordinary CoNLL-U, "
            "which needs no --layout (sent_id 1)\n");
CASE(layout, a_grammar_may_start_with_a_bracket,
     .run = "conllu-incremental --layout=malt --grammar=<(cat in) in",
     .in = "(\tX\t2\tpunct\na\tY\t0\troot\n\n", .out = "(\tX\t2\tpunct\na\tY\t0\troot\n\n");

CASE(layout, a_word_may_start_with_a_hash, .run = "conllu-root",
     .in = "@cases/hash-in-first-column.conllup",
     .out = "# global.columns = FORM ID HEAD DEPREL\n# sent_id = 1\n"
            "Go\t1\t3\tdep:root\n#tag\t2\t1\tdep\n<ROOT>\t3\t0\troot\n\n");
#define SPACED "# global.columns = ID HEAD DEPREL NOTE\n1\t0\troot\ta \n2\t1\tdep\t \n\n"
CASE(layout, a_last_column_keeps_its_spaces, .run = "conllu-lift --verify", .in = SPACED,
     .out = SPACED);

#define PLUS "number-of-columns: the file is CoNLL-U Plus, so it is not checked; name the columns "
CASE(layout, check_says_once_that_a_file_is_plus,
     .run = "{ cat in; repeat.sh 50000 'a\\t1\\t0\\troot\\n\\n'; } >f; conllu-check -j2 f in",
     .in = "@cases/hash-in-first-column.conllup", .status = 1,
     .err = "conllu-check: f:1: " PLUS "with --layout=FORM,ID,HEAD,DEPREL\n"
            "conllu-check: in:1: " PLUS "with --layout=FORM,ID,HEAD,DEPREL\n");
CASE(layout, check_says_so_of_ten_other_columns, .run = "conllu-check",
     .in = "@cases/prefixed-columns.conllup", .status = 1,
     .err = "conllu-check: -:1: " PLUS "with --layout=ID,FORM,...");
CASE(layout, check_takes_the_usual_columns_out,
     .run = "conllu-check --layout=extra in; sed s/NOUN/N/ in | conllu-check --layout=extra "
            "--report | cut -f2,6",
     .in = "@cases/extra-columns.conllu", .status = 1,
     .out = "line\tcheck\n3\tunknown-upos\n7\tunknown-upos\n");
