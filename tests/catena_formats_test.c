/* IC-fused trees in each format, and the way back. */
#include "algorithms/phrase/bracket.h"
#include "algorithms/phrase/fused.h"
#include "algorithms/tree/marks.h"
#include "support/command.h"

#define PAPER "@catena/paper.conllu"

CASE(catena_formats, bracket, .run = "conllu-catena --format=bracket in in >out; head -2 out",
     .in = PAPER, .out = "@catena/paper.bracket",
     .err = "conllu-catena: in:10: warning: discontinuous trees are written as discbracket, and "
            "this is the first; conllu-lift removes crossing arcs (sent_id crossing)\n");
CASE(catena_formats, discbracket, .run = "conllu-catena --format=discbracket --verify -v",
     .in = "= a/X/0/root b/Y/0/root c/Z/1/obj",
     .out = "(TOP (root (HEAD (X 0=a)) (obj (Z 2=c))) (root (Y 1=b)))\n",
     .err = "conllu-catena: 1 sentences, 3 words, 0 orders given, 1 trees discontinuous, "
            "0 sentences not restored\n");
CASE(catena_formats, json, .run = "conllu-catena --format=json", .in = PAPER,
     .out = "@catena/paper.json");
CASE(catena_formats, text, .run = "conllu-catena --format=text", .in = PAPER,
     .out = "@catena/paper.text",
     .err =
         "conllu-catena: -:10: warning: the words of discontinuous trees are shown out of order, "
         "and this is the first; --format=svg keeps their order (sent_id crossing)\n");
CASE(catena_formats, dot, .run = "conllu-catena --format=dot", .in = PAPER,
     .out = "@catena/paper.dot");
CASE(catena_formats, wells, .run = "conllu-catena --format=wells", .in = PAPER,
     .out = "叟 | 不 || 遠 ||| 千 |||| 里 | 而 ||||| 來\n"
            "これ |||||| が | 僕 ||| は | 正しい |||| と || 思う\n");
CASE(catena_formats, wells_with_two_roots_and_a_bar, .run = "conllu-catena --format=wells",
     .in = "= a/X/0/root |/X/1/dep (/X/0/root", .out = "a || %7C | (\n");
CASE(catena_formats, text_aligns_wide_labels, .run = "conllu-catena --format=text",
     .in = "= a/名/2/主語 \033/VERB/0/root",
     .out = "TOP\n└─ root\n   ├─ 主語  1  名    a\n   └─ HEAD  2  VERB  \\x1b\n\n");
CASE(catena_formats, dot_escapes, .run = "conllu-catena --format=dot | grep box",
     .in = "= \"\\N&lt;/X/0/root",
     .out = "  n2 [label=\"X\\n\\\"\\\\N&amp;lt;\", shape=box, style=rounded];\n");
CASE(catena_formats, bracket_escapes, .run = "conllu-catena --format=bracket",
     .in = "= (/X/0/root\n-LRB-/X/0/root\n0=x/X/0/HEAD\n5%/X/0/root\na%20\xc2\xa0\\/X/0/root",
     .out = "(TOP (root (X -LRB-)))\n(TOP (root (X %2DLRB-)))\n(TOP (%48EAD (X 0%3Dx)))\n"
            "(TOP (root (X 5%)))\n(TOP (root (X a%2520%C2%A0%5C)))\n");
CASE(catena_formats, no_way_back, .run = "conllu-catena -r --format=dot", .status = 2,
     .err = "conllu-catena: there is a way back only from conllu, bracket, discbracket and json; "
            "see 'conllu-catena --help'\n");

#define BACK "conllu-catena -r --format="
#define A_B(order)                                                                                 \
    "# " CATENA_KEY " = " order                                                                    \
    "\n1\ta\t_\tX\t_\t_\t2\tdet\t_\t_\n2\tb\t_\tY\t_\t_\t0\troot\t_\t_\n\n"
#define A_B_BRACKET "(TOP (root (det (X a)) (HEAD (Y b))))"

CASE(catena_formats, back_from_any_layout, .run = BACK "bracket -v",
     .in = "\xef\xbb\xbf( (root\r\n  (HEAD (Y 1=b))\r\n  (det (X 0=a))))\r\n\n" A_B_BRACKET
           " " A_B_BRACKET,
     .out = A_B("2<1") A_B("2<1") A_B("2<1"), .err = "conllu-catena: 3 sentences, 6 words\n");
CASE(catena_formats, back_from_disco_dop, .run = BACK "discbracket", .in = "@cases/discodop.txt",
     .out = "# " CATENA_KEY " = 1<2\n1\tgo\t_\tVERB\t_\t_\t0\troot\t_\t_\n"
            "2\t(\t_\tPUNCT\t_\t_\t1\tpunct\t_\t_\n\n");
CASE(catena_formats, comments_may_hold_brackets, .run = BACK "bracket",
     .in = A_B_BRACKET "\t:-(\n" A_B_BRACKET "\t(1) or 2)\r\n" A_B_BRACKET "\t" A_B_BRACKET "\t\n",
     .out = A_B("2<1") A_B("2<1") A_B("2<1") A_B("2<1"));
CASE(catena_formats, disco_dop_brackets_inside_a_word, .run = BACK "bracket | cut -sf2,4",
     .in = "(TOP (root ($#LRB# a#LRB#s#RRB#%23RRB#)))", .out = "a(s)#RRB#\t$(\n");
CASE(catena_formats, sentence_by_sentence, .in = "= Rome/X/0/root", .out = "1\n1\n1\n1\n1\n",
     .run =
         "for f in bracket json tikz; do answers-at-once.sh Rome conllu-catena --format=$f; done;"
         "mv in words; for f in bracket json; do conllu-catena --format=$f words >in;"
         "answers-at-once.sh Rome " BACK "$f; done");
CASE(catena_formats, back_from_json_keeps_sent_id, .run = BACK "json | grep -v " CATENA_KEY,
     .in = "@catena/paper.json", .out = PAPER);
CASE(catena_formats, back_from_loose_json, .run = BACK "json",
     .in = "{\n \"tree\": {\"children\": [{\"children\": [{\"ids\": [1], \"label\": \"\"}],\n"
           " \"label\": \"r\"}], \"label\": \"TOP\"}, \"more\": [-1.5e+3, null, {}, \"}\"],\n"
           " \"words\": [{\"upos\": \"\\/\", \"form\": \"\\u00e9\\ud83d\\ude00\", \"id\": 1}]\n}",
     .out = "# " CATENA_KEY " = 1\n1\té😀\t_\t/\t_\t_\t0\tr\t_\t_\n\n");
CASE(catena_formats, back_from_nothing, .run = BACK "json && " BACK "bracket in", .in = "\n");
CASE(catena_formats, each_broken_tree_is_dropped_with_one_message,
     .run = BACK "bracket --on-error=drop",
     .in = "(TOP (root (X a))\n" A_B_BRACKET "\n(TOP (root (X a))) (obj (X b))))\n"
           "(TOP (root (X \xff)))\n" A_B_BRACKET "\n",
     .out = A_B("2<1") A_B("2<1"), .status = 1,
     .err = "conllu-catena: -:1: the tree that starts here is not closed: a ')' is missing, or the "
            "text is cut off\nconllu-catena: -:3: a ')' closes no bracket\nconllu-catena: -:4: "
            "invalid UTF-8 (byte 0xFF)...");

#define BROKEN(name, format, text, message)                                                        \
    CASE(catena_formats, name, .run = BACK format, .in = (text), .status = 2,                      \
         .err = "conllu-catena: -:" message "\n")
BROKEN(no_bracket, "bracket", "\n1\ta\n", "2: expected '(' to start a tree, not '1'");
BROKEN(two_words, "bracket", "(TOP\n(root (X a b)))",
       "2: the word 'b' needs a bracket of its own, as (TAG word)");
BROKEN(bracket_in_a_word, "bracket", "(TOP (root a (X b)))", "1: expected ')' after the word 'a'");
BROKEN(open_leaf, "bracket", "(TOP (root))", "1: the bracket '(root)' holds nothing");
BROKEN(inner_unlabelled, "bracket", "(TOP ((X a)))",
       "1: a bracket inside a tree has no label; is the tree before closed?");
BROKEN(no_top, "bracket", "(root (X a))",
       "1: an IC-fused tree starts with TOP, which holds the roots");
BROKEN(word_under_top, "bracket", "(TOP (X a))",
       "1: a child of TOP must be labelled with a DEPREL");
BROKEN(headless, "bracket", "(TOP\n\n(S (NP (X a)) (VP (X b))))",
       "3: the node 'S' has 0 HEAD children; in an IC-fused tree it has one, or a word");
BROKEN(word_with_siblings, "bracket", "(TOP (root (X a) (obj (X b))))",
       "1: the word 'a' has siblings; in an IC-fused tree it stands alone under HEAD or a DEPREL");
BROKEN(position_twice, "discbracket", "(TOP (root (X 0=a)) (root (X 0=b)))",
       "1: the leaves must be numbered 0 to 1, each number once");
BROKEN(position_missing, "discbracket", "(TOP (root (X 0=a)) (root (X b)))",
       "1: expected POSITION=WORD, not 'b'");
BROKEN(
    tab_in_form, "bracket", "(TOP (root (X a%09)))",
    "1: CoNLL-U cannot hold 'a\\t': it has a tab, a line end, a NUL or bytes that are not UTF-8");
BROKEN(json_cut_off, "json", "\n{\"words\":\n[1,",
       "2: the JSON that starts here is cut off: expected a value");
BROKEN(json_without_comma, "json", "{\"a\":1\n \"b\":2}",
       "2: broken JSON: expected ',' or '}' at '\"b\":2}'");
BROKEN(json_half_a_pair, "json", "[\"\\ud83d\"]", "1: broken JSON: a wrong escape at '\\ud83d'");
BROKEN(json_of_another_kind, "json", "[]",
       "1: expected an object with an array \"words\" and an object \"tree\"");
BROKEN(json_node_without_label, "json", "{\"words\":[],\"tree\":{}}",
       "1: a node must have a \"label\", and \"children\" or one of \"ids\"");
BROKEN(json_word_missing, "json", "{\"words\":[],\"tree\":{\"label\":\"X\",\"ids\":[1]}}",
       "1: \"words\" has 0 words, but \"tree\" has 1");
BROKEN(json_word_without_form, "json",
       "{\"words\":[{\"id\":1}],\"tree\":{\"label\":\"X\",\"ids\":[1]}}",
       "1: word 1 must have that \"id\", a \"form\" and a \"upos\"");

CASE(catena_formats, every_cut_is_an_error, .in = "= a/X/0/root", .run = "catena-every-cut.sh",
     .out = "discbracket\njson\n");
CASE(catena_formats, endless_nesting,
     .run = "repeat.sh 500000 '(a ' >a; exits.sh 2 conllu-catena -r --format=bracket <a; repeat.sh "
            "500000 [ | conllu-catena -r --format=json",
     .status = 2,
     .err = "conllu-catena: -:1: the tree is past the limit of 100000 words or 400000 nodes\n"
            "conllu-catena: -:1: the JSON that starts here is cut off: expected a value\n");

/* The columns come back, and so does the tree. */
static void assert_round_trips(buffer treebank, const char *rules)
{
    buffer script = {0};
    buffer_printf(&script, "catena-round-trips.sh %s", rules);
    assert_prints(terminate(&script), buffer_span(&treebank), span_of(""));
    buffer_free(&script);
    buffer_free(&treebank);
}

Test(catena_formats, awkward_text_comes_back)
{
    static const char *const awkward[] = {
        "(",         ")",        "-LRB-",    "-RRB(",        "0=x",
        "1=",        "a b",      " ",        "\"",           "'",
        "\\",        "\\)",      "<&>",      "%_$#{}",       "%00",
        "%2 ",       "%41",      "HEAD",     "TOP",          "\xe2\x80\xa8",
        "\v",        "\xc2\x85", "\\u00",    "é叟",          "#LRB#",
        "#RRB#LRB#", "compound", "compound", "compound:prt", "conj",
        "conj",      "nsubj",    NULL};
    for (tree_shape shape = SHAPE_TANGLED; shape <= SHAPE_PROJECTIVE; shape++) {
        tree_recipe recipe = {14, shape, true, true, awkward, awkward, awkward};
        assert_round_trips(random_treebank(shape, 600, &recipe), shape % 2 ? "ud" : "paper");
    }
}

Test(catena_formats, the_longest_chain_comes_back)
{
    assert_round_trips(long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN), "paper");
}

Test(catena_formats, the_widest_star_comes_back)
{
    assert_round_trips(long_sentence(CONLLU_MAX_WORDS, LONG_STAR), "ud");
}

Test(catena_formats, views_have_a_limit)
{
    buffer text = long_sentence(5001, LONG_CHAIN);
    assert_prints("for format in wells text svg tikz; do exits.sh 2 conllu-catena --format=$format "
                  "in 2>&1; done | "
                  "uniq | cut -d: -f4",
                  buffer_span(&text),
                  span_of(" the sentence is past this format's limit of 5000 words\n"));
    buffer_free(&text);
}

/* The writers pass over plain fields many bytes at a time. So put each character that needs an
 * escape, and some that only look so, at every place of a FORM, UPOS and DEPREL. */
Test(catena_formats, quick_writing_equals_slow)
{
    static const char *const odd[] = {"(",      ")",      "%41",    "\\",     "-LRB",   "#RRB#",
                                      " ",      "\x01",   "\x7f",   "\"",     "1=",     "\u00a0",
                                      "\u1680", "\u2003", "\u2028", "\u205f", "\u3000", "\xc2\x85",
                                      "\u00e9", "\u1ec7", "\u305f", "\u3001", "HEAD"};
    static const char filler[] = "abcdefghijklmnopqrstuvwxyzabcdefghij";
    buffer text = {0};
    for (size_t i = 0; i < COUNT_OF(odd); i++) {
        for (int before = 0; before < (int)strlen(filler); before++) {
            char field[64];
            snprintf(field, sizeof field, "%.*s%s%s", before, filler, odd[i],
                     before % 2 ? "z" : "");
            buffer_printf(&text, "1\t%s\t_\t%s\t_\t_\t0\t%s\t_\t_\n\n", field, field, field);
        }
    }
    buffer written[2] = {{0}, {0}};
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        dependencies d;
        phrase_tree tree;
        catena_order order = {1, &(catena_place){1, false}};
        cr_assert_eq(dependencies_of(&d, &w.work, w.sentence), CONLLU_OK);
        cr_assert_eq(fused_build(&tree, &w.work, &d, &order), CONLLU_OK);
        for (size_t quick = 0; quick < 2; quick++) {
            tree.has_fields = quick;
            bracket_write(&written[quick], &tree, false);
            cr_assert_eq(json_write(&written[quick], &w.work, &tree, &d, &order), CONLLU_OK);
            buffer_add_char(&written[quick], '\n');
        }
    }
    cr_assert(span_contains(buffer_span(&written[1]), span_of("abcdefghijklmno%E3%80%80z")));
    assert_same_text(buffer_span(&written[1]), buffer_span(&written[0]));
    buffer_free(&written[0]);
    buffer_free(&written[1]);
    buffer_free(&text);
}
