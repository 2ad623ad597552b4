/* IC-fused trees as SVG and TikZ, and choosing the sentences. */
#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"
#include "algorithms/phrase/fused.h"
#include "algorithms/tree/marks.h"
#include "support/command.h"

#define CROSSED "= a/X/3/dep <&>/_/0/root ,]/X/2/obj"

CASE(catena_pictures, the_readme_shows_what_is_written, .in = "@catena/scope.conllu",
     .run = "conllu-catena --rules=english --format=svg | cmp - \"$TOP/man/fused.svg\";"
            "conllu-catena --rules=english --format=wells in",
     .out = "We | will || not |||| fight ||| but ||||| talk\n");
CASE(catena_pictures, svg_shows_a_crossing, .in = CROSSED, .run = "conllu-catena --format=svg",
     .out = "@catena/crossed.svg");
CASE(catena_pictures, tikz, .in = CROSSED "\na/X/2/dep b/X/0/root",
     .run = "conllu-catena --format=tikz", .out = "@catena/crossed.tex");
CASE(catena_pictures, right_to_left,
     .in = "= a/X/0/root b/X/1/dep\n\u0631\u0627/X/0/root b/X/1/dep",
     .run = "conllu-catena --format=svg in | awk -F'\"' '/size=\"16/ { print $2 }';"
            "conllu-catena --format=tikz in | grep -o 'fit=band.*'",
     .out = "33\n71\n63\n25\nfit=band},\nfit=band, reversed},\n");
CASE(catena_pictures, no_sentences, .in = "@cases/no-words.conllu",
     .run = "conllu-catena --format=svg",
     .err = "conllu-catena: warning: there are no sentences, so nothing is drawn\n");
CASE(catena_pictures, no_tree, .in = "= a/X/_/_\nb/X/0/root\nc/X/_/_",
     .run = "conllu-catena --format=svg | grep -c class=.sentence", .out = "1\n",
     .err = "conllu-catena: -:1: warning: sentences with no tree (HEAD is _) are left out; this is "
            "the first\n");
CASE(catena_pictures, a_faulty_order_leaves_a_whole_file, .in = "= a/X/0/root", .status = 2,
     .run = "echo '# " CATENA_KEY " = 2' | cat in - in | conllu-catena --format=svg | tail -n 1",
     .out = "</svg>\n",
     .err = "conllu-catena: -:3: " CATENA_KEY " has '2' in place of an ID from 1 to 1...");

#define NAMED(id, form) "# sent_id = " id "\n1\t" form "\t_\tX\t_\t_\t0\troot\t_\t_\n\n"
CASE(catena_pictures, sentences_are_picked, .in = NAMED("x", "a") NAMED("90", "b") NAMED("z", "c"),
     .run = "conllu-catena --format=wells --sentence=3 --sentence=x --sentence=90",
     .out = "a\nc\nb\n");
CASE(catena_pictures, picked_conllu_keeps_its_columns, .run = "conllu-catena --sentence=2",
     .in = "# global.columns = ID FORM HEAD DEPREL\n1\ta\t0\troot\n\n1\tb\t0\troot\n\n",
     .out = "# global.columns = ID FORM HEAD DEPREL\n# " CATENA_KEY " = 1\n1\tb\t0\troot\n\n");
CASE(catena_pictures, no_such_sentence, .in = "= a/X/0/root", .status = 2,
     .run = "conllu-catena --format=svg --sentence=2",
     .err = "conllu-catena: there is no sentence '2' among the 1 of the input\n");
CASE(catena_pictures, no_picking_on_the_way_back, .status = 2,
     .run = "conllu-catena -r --sentence=1",
     .err = "conllu-catena: --sentence cannot go with --reverse or --verify...");

static const char *const awkward[] = {
    "<&>", "]]>", "a b", "\x01", "千", "\uffff", "a-very-long-text-indeed", NULL};

Test(catena_pictures, awkward_svg_is_one_valid_file)
{
    require_program("xmllint");
    buffer text = random_treebank(
        3, 200, &(tree_recipe){15, SHAPE_TANGLED, true, true, awkward, awkward, awkward});
    assert_prints("conllu-catena --format=svg -o f; xmllint --noout f; grep -c class=.sentence f",
                  buffer_span(&text), span_of("200\n"));
    buffer_free(&text);
}

static int64_t half_width(conllu_span text, int64_t em)
{
    return script_guess_width(text) * em / 200;
}

static void check_node(const phrase_layout *l, uint32_t at)
{
    const phrase_node *nodes = l->tree->nodes;
    const phrase_place *own = &l->places[at];
    uint32_t last = at + 1;
    while (nodes[last].end < nodes[at].end)
        last = nodes[last].end;
    cr_assert_eq(own->centre, (l->places[at + 1].centre + l->places[last].centre) / 2);
    int64_t half = half_width(nodes[at].label, LAYOUT_SMALL_EM);
    cr_assert(half < own->centre && own->centre + half < l->places[0].width);
    /* Clear of the labels in its row, and of the lines that pass that row on the way to a word. */
    for (uint32_t other = 0; other < l->tree->count; other++) {
        const phrase_place *theirs = &l->places[other];
        bool is_line = nodes[other].kind == NODE_WORD;
        if (other == at || (is_line ? nodes[other].depth > nodes[at].depth
                                    : nodes[other].depth != nodes[at].depth))
            continue;
        int64_t room = half + (is_line ? 0 : half_width(nodes[other].label, LAYOUT_SMALL_EM));
        if ((other < at ? own->centre - theirs->centre : theirs->centre - own->centre) <= room)
            cr_assert_fail("nodes %u and %u collide", at, other);
    }
}

static void check_layout(const phrase_layout *l)
{
    for (uint32_t at = 0; at < l->tree->count; at++)
        if (l->tree->nodes[at].kind != NODE_WORD)
            check_node(l, at);
    int64_t edge = 0;
    bool straight = true;
    for (conllu_id id = 1; id <= l->tree->words; id++) {
        int64_t half = half_width(l->tree->nodes[l->words[id]].form, LAYOUT_EM);
        cr_assert(edge < l->places[l->above[id]].centre - half);
        edge = l->places[l->above[id]].centre + half;
        straight &= l->above[id] == l->words[id];
    }
    cr_assert(edge < l->places[0].width);
    cr_assert_eq(straight, phrase_is_continuous(l->tree));
}

Test(catena_pictures, nodes_are_centred_and_nothing_overlaps)
{
    static catena_rules rules;
    cr_assert_eq(rules_parse(&rules, &(workspace){0}, span_of(rules_shipped("paper"))), CONLLU_OK);
    enum { MOST_WORDS = 20 };
    const label_traits traits[MOST_WORDS + 1] = {0};
    for (tree_shape shape = SHAPE_TANGLED; shape <= SHAPE_PROJECTIVE; shape++) {
        buffer text = random_treebank(
            shape, 200, &(tree_recipe){MOST_WORDS, shape, true, false, awkward, awkward, awkward});
        for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
            dependencies d;
            catena_order order;
            phrase_tree tree;
            phrase_layout l;
            cr_assert_eq(dependencies_of(&d, &w.work, w.sentence), CONLLU_OK);
            cr_assert_eq(order_find(&order, &w.work, &rules, d.heads, traits, d.words), CONLLU_OK);
            cr_assert_eq(fused_build(&tree, &w.work, &d, &order), CONLLU_OK);
            word_rows rows;
            cr_assert(rows_make(&rows, &(word_query){0}, &(field_scope){.sentence = w.sentence},
                                &w.work));
            cr_assert(phrase_layout_make(&l, &tree, &rows, &w.work));
            check_layout(&l);
        }
        buffer_free(&text);
    }
}
