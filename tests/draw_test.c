#include "algorithms/drawing/draw.h"
#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"
#include "support/command.h"

#define ROME "= We/PRON/2/nsubj went/VERB/0/root to/ADP/4/case Rome/PROPN/2/obl"
#define CROSSED "= a/X/3/dep b/X/0/root c/X/2/obj"

CASE(draw, text, .run = "printf '# sent_id = s\\n# note\\n# text = T\\n' | cat - in | conllu-draw",
     .in = ROME,
     .out = "# sent_id = s\n# text = T\n"
            " ┌──► 1 We    PRON   nsubj\n"
            "►├─── 2 went  VERB   root\n"
            " │ ┌► 3 to    ADP    case\n"
            " └►└─ 4 Rome  PROPN  obl\n\n");
CASE(draw, ascii_against, .run = "conllu-funchead in | conllu-draw --ascii --against=in",
     .in = ROME,
     .out = " ,--> 1 We    PRON   nsubj\n"
            ">+--- 2 went  VERB   root\n"
            " `>,- 3 to    ADP    case  (was 4 case)\n"
            "   `> 4 Rome  PROPN  obl  (was 2 obl)\n\n");
CASE(draw, nonprojective, .run = "conllu-draw in; conllu-draw --ascii in", .in = CROSSED,
     .out = "   ╒► 1 a  X  dep  (non-projective)\n"
            "►┌─│─ 2 b  X  root\n"
            " └►└─ 3 c  X  obj\n\n"
            "   ,> 1 a  X  dep  (non-projective)\n"
            ">,-|- 2 b  X  root\n"
            " `>`- 3 c  X  obj\n\n");
CASE(draw, wide_combining_and_right_to_left_words, .run = "conllu-draw",
     .in = "= 千里/X/0/root e\u0301/X/1/dep \u0631\u0627/X/1/dep",
     .out = "►┌─ 1 千里  X  root\n"
            " ├► 2 e\u0301     X  dep\n"
            " └► 3 \u200e\u0631\u0627\u200e    X  dep\n\n");
CASE(draw, control_characters_are_written_out,
     .run = "printf '1\\t\\033[m\\342\\200\\256\\t_\\t\\302\\205\\t_\\t_\\t0\\t\\357\\277\\277"
            "\\t_\\t_\\n' | conllu-draw",
     .out = "► 1 \\x1b[m\\u202e  \\u0085  \\uffff\n\n");
CASE(draw, no_tree, .run = "conllu-draw", .in = "= a/X/_/_\nb/X/2/dep c/X/_/_",
     .out = "1 a  X  _\n\n1 b  X  dep\n2 c  X  _\n\n",
     .err = "conllu-draw: -:1: warning: sentences with no tree (HEAD is _) are drawn without arcs; "
            "this is the first\n");
#define NOTHING "conllu-draw: warning: there are no sentences, so nothing is drawn\n"
CASE(draw, no_sentences, .in = "@cases/no-words.conllu", .err = NOTHING NOTHING NOTHING,
     .run = "for f in text svg tikz; do conllu-draw --format=$f in /dev/null; done");
CASE(draw, sentence_by_sentence, .in = ROME, .out = "1\n1\n",
     .run =
         "answers-at-once.sh Rome conllu-draw; answers-at-once.sh Rome conllu-draw --format=tikz");

CASE(draw, against_a_label, .run = "sed s/obj/obl/ in | conllu-draw --against=- in",
     .in = "= a/X/0/root b/X/1/obj", .out = "►┌─ 1 a  X  root\n ┕► 2 b  X  obj  (was 1 obl)\n\n");
CASE(draw, against_a_dummy_root,
     .run = "conllu-root --first in >f; conllu-draw --ascii --against=in f; "
            "conllu-draw --ascii --against=f in",
     .in = "= a/X/0/root b/X/1/obj",
     .out = ">,--- 1 <ROOT>  X  root  (new)\n"
            " `>,- 2 a       X  dep:root  (was 0 root)\n"
            "   `> 3 b       X  obj\n\n"
            ">,- 1 a  X  root  (was 0 dep:root)\n"
            " `> 2 b  X  obj\n\n");
#define REFUSED(name, script, message)                                                             \
    CASE(draw, name, .run = script " >/dev/null", .in = "= a/X/0/root b/X/1/obj\nc/X/0/root",      \
         .status = 2, .err = "conllu-draw: " message)
REFUSED(against_other_words, "sed 's/\tc/\tx/' in | conllu-draw --against=in",
        "-:4: the words differ: 'x' here, but 'c' at in:4\n");
REFUSED(against_more_words, "sed 2d in | conllu-draw --against=in",
        "-:2: the words differ: the end of the sentence here, but 'b' at in:2\n");
REFUSED(against_fewer_sentences, "sed 3q in >f; conllu-draw --against=f in",
        "in:4: f ends before this sentence\n");
REFUSED(against_more_sentences, "sed 3q in | conllu-draw --against=in",
        "in:4: the input ends before this sentence\n");
REFUSED(against_nothing, "conllu-draw --against=none", "none: cannot read...");
REFUSED(standard_input_twice, "conllu-draw --against=-", "only one of the files can be...");
REFUSED(ascii_svg, "conllu-draw --ascii --format=svg", "--ascii goes only with --format=text...");
REFUSED(unknown_format, "conllu-draw --format=png", "--format takes text|svg|tikz, not 'png'...");
REFUSED(no_such_sentence, "conllu-draw --sentence=3",
        "there is no sentence '3' among the 2 of the input\n");

#define NAMED(id, form) "# sent_id = " id "\n1\t" form "\t_\tX\t_\t_\t0\troot\t_\t_\n\n"
#define PICKS(name, options, forms)                                                                \
    CASE(draw, name, .run = "conllu-draw " options " >f; awk '$2 == 1 { printf $3 }' f",           \
         .in = NAMED("2", "a") NAMED("x y", "b") "# lone\n\n" NAMED("90", "c") NAMED("04", "d"),   \
         .out = (forms))
PICKS(by_number, "--sentence=2", "b");
PICKS(by_sent_id, "--sentence='x y'", "b");
PICKS(by_sent_id_that_is_a_number, "--sentence=id:2 --sentence=04", "ad");
PICKS(number_past_the_end_is_a_sent_id, "--sentence=90 --against=in in", "c");
PICKS(several_in_input_order, "--sentence=3 --sentence=1 --sentence=1", "ac");
PICKS(numbers_run_through_the_files, "--sentence=6 in in", "b");
CASE(draw, counts, .run = "conllu-draw -v --sentence=2 -o f", .in = ROME "\na/X/0/root",
     .err = "conllu-draw: 2 sentences, 5 words, 1 sentences drawn\n");

CASE(draw, svg, .run = "conllu-draw --format=svg", .in = "= <&>/X/0/root b/_/1/obj",
     .out = "@draw/two-words.svg");
CASE(draw, svg_marks_arcs,
     .run =
         "sed s/obj/obl/ in | conllu-draw --format=svg --against=in | grep -o 'class=\"arc[^\"]*'",
     .in = CROSSED, .out = "class=\"arc nonprojective\nclass=\"arc\nclass=\"arc changed\n");
CASE(draw, svg_has_captions_only_for_several,
     .run = "conllu-draw --format=svg in | grep -c '>s[12]<'; conllu-draw --format=svg "
            "--sentence=1 in >f; "
            "exits.sh 1 grep -c '>s[12]<' f; tail -n 1 f",
     .in = NAMED("s1", "a") NAMED("s2", "b"), .out = "2\n0\n</svg>\n");
CASE(draw, svg_runs_as_the_script_does, .run = "draw-directions.sh",
     .in = "= a/X/0/root b/X/1/dep\n\u0631\u0627/X/0/root b/X/1/dep", .out = "right\nleft\n");
CASE(draw, svg_is_whole_after_an_error, .run = "conllu-draw --format=svg | tail -n 2",
     .in = "= a/X/0/root\nb/X/1/dep", .status = 2, .out = "</g>\n</svg>\n",
     .err = "conllu-draw: -:3: the heads form a cycle: 1 -> 1; try conllu-fix\n");

CASE(draw, tikz, .run = "sed s/obj/obl/ in | conllu-draw --format=tikz --against=in", .in = CROSSED,
     .out = "@draw/crossed.tex");
CASE(draw, tikz_escapes, .run = "conllu-draw --format=tikz | grep -F '\\\\'",
     .in = "= [%_$#{}&\\~^<>|\"`--]/_/0/root",
     .out = "    {[}\\%\\_\\$\\#\\{\\}\\symbol{38}\\textbackslash{}\\textasciitilde{}"
            "\\textasciicircum{}\\textless{}\\textgreater{}\\textbar{}\\texttt{\\symbol{34}}"
            "\\textasciigrave{}-\\mbox{}-{]} \\\\\n");

static const char *const awkward[] = {"<&>", "]]>", "\"", "a b", "\x01", "千", "\uffff", NULL};

/* Large enough to go through the temporary file. */
Test(draw, large_svg_is_one_valid_file)
{
    require_program("xmllint");
    buffer text = random_treebank(
        3, 3000, &(tree_recipe){15, SHAPE_TANGLED, true, true, awkward, awkward, awkward});
    assert_prints("conllu-draw --format=svg -o f && test $(wc -c <f) -gt 5000000 && "
                  "xmllint --noout f && grep -c class=.sentence f",
                  buffer_span(&text), span_of("3000\n"));
    buffer_free(&text);
}

Test(draw, limit)
{
    buffer text = long_sentence(FIGURE_MOST_WORDS, LONG_STAR);
    assert_prints("conllu-draw in | grep -c ►; conllu-draw --format=svg in | grep -c class=.arc; "
                  "conllu-draw --format=tikz in | grep -c 'edge height'",
                  buffer_span(&text), span_of("5000\n5000\n5000\n"));
    buffer_free(&text);
    text = long_sentence(FIGURE_MOST_WORDS + 1, LONG_CHAIN);
    assert_prints("conllu-draw in 2>&1 || echo $?; conllu-draw --on-error=drop in 2>f || echo $?",
                  buffer_span(&text),
                  span_of("conllu-draw: in:5001: the sentence is longer than the limit of 5,000 "
                          "words for a drawing\n2\n1\n"));
    buffer_free(&text);
}

static const word_query no_query;

/* Assert something of the figure of each of many random trees. */
static void for_random_figures(void (*check)(const figure *f, workspace *work))
{
    for (tree_shape shape = SHAPE_TANGLED; shape <= SHAPE_PROJECTIVE; shape++) {
        buffer text = random_treebank(shape, 300, &(tree_recipe){25, shape, .several_roots = true});
        for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
            figure f;
            cr_assert_eq(
                figure_make(&f, &no_query, &(field_scope){.sentence = w.sentence}, &w.work),
                CONLLU_OK);
            check(&f, &w.work);
        }
        buffer_free(&text);
    }
}

/* Read a head off the ASCII picture: go left from the arrow to a junction, and along that trunk to
 * the row where an arrow points at it. */
static conllu_id read_head(const char *const *rows, conllu_id id)
{
    size_t column = strcspn(rows[id], ">");
    while (column > 0 && !strchr(",+`", rows[id][column]))
        column--;
    if (column == 0)
        return 0;
    conllu_id row = id;
    while (rows[row][column] != ',')
        row--;
    for (; rows[row][column - 1] != '>'; row++)
        cr_assert(strchr(",+|", rows[row][column]));
    return row;
}

static void check_text(const figure *f, workspace *work)
{
    buffer out = {0};
    figure bare = {.count = f->count, .words = f->words, .rows = f->rows};
    cr_assert_eq(draw_text(&out, &bare, (text_style){.ascii = true}, work), CONLLU_OK);
    const char **rows = SCRATCH(work, const char *, (size_t)f->count + 2);
    rows[1] = terminate(&out);
    for (conllu_id id = 1; id <= f->count; id++)
        rows[id + 1] = strchr(rows[id], '\n') + 1;
    for (conllu_id id = 1; id <= f->count; id++)
        cr_assert_eq(read_head(rows, id), f->words[id].head, "word %u of\n%s", id, out.data);
    buffer_free(&out);
}

Test(draw, the_tree_can_be_read_off_the_text)
{
    for_random_figures(check_text);
}

typedef struct {
    int64_t left;
    int64_t right;
} stretch;

static stretch around(int64_t centre, conllu_span text, int64_t em)
{
    int64_t half = script_guess_width(text) * em / 200;
    return (stretch){centre - half, centre + half};
}

static stretch top_of(const layout_word *arc)
{
    return arc->start < arc->end ? (stretch){arc->start, arc->end}
                                 : (stretch){arc->end, arc->start};
}

static bool holds(stretch s, int64_t place)
{
    return s.left <= place && place <= s.right;
}

static bool apart(stretch a, stretch b)
{
    return a.right < b.left || b.right < a.left;
}

static bool arcs_keep_clear(const figure *f, const layout *l, conllu_id i, conllu_id j)
{
    const layout_word *a = &l->words[i];
    const layout_word *b = &l->words[j];
    stretch label = around(a->label, f->words[i].deprel, LAYOUT_SMALL_EM);
    if (a->start == b->start || a->start == b->end || a->end == b->end)
        return false;
    if (a->level == b->level)
        return apart(top_of(a), top_of(b)) &&
               apart(label, around(b->label, f->words[j].deprel, LAYOUT_SMALL_EM));
    bool crossed = holds(top_of(a), b->start) || holds(top_of(a), b->end);
    return a->level > b->level ||
           (!holds(label, b->start) && !holds(label, b->end) &&
            (!crossed || f->words[i].nonprojective || f->words[j].nonprojective));
}

static void check_layout(const figure *f, workspace *work)
{
    layout l;
    cr_assert(layout_make(&l, f, work));
    int64_t edge = -1;
    for (conllu_id i = 1; i <= f->count; i++) {
        const layout_word *arc = &l.words[i];
        stretch word = around(arc->centre, rows_at(&f->rows, i)[0], LAYOUT_EM);
        stretch label = around(arc->label, f->words[i].deprel, LAYOUT_SMALL_EM);
        cr_assert(edge < word.left && word.right <= l.width && arc->level <= l.levels);
        edge = word.right;
        stretch room = f->words[i].head == 0 ? (stretch){0, l.width} : top_of(arc);
        cr_assert(holds(room, label.left) && holds(room, label.right));
        for (conllu_id j = 1; j <= f->count; j++)
            if (i != j && !arcs_keep_clear(f, &l, i, j))
                cr_assert_fail("the arcs into %u and %u collide", i, j);
    }
}

Test(draw, nothing_overlaps_and_only_nonprojective_arcs_cause_crossings)
{
    for_random_figures(check_layout);
}

Test(draw, colour_marks_the_arc_and_its_label)
{
    buffer text = {0};
    buffer out = {0};
    expand_trees(&text, &CROSSED[2]);
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        figure f;
        cr_assert_eq(figure_make(&f, &no_query, &(field_scope){.sentence = w.sentence}, &w.work),
                     CONLLU_OK);
        cr_assert_eq(draw_text(&out, &f, (text_style){.colour = true}, &w.work), CONLLU_OK);
    }
    cr_assert(span_starts(buffer_span(&out),
                          "   \033[31m╒►\033[m 1 a  X  \033[31mdep  (non-projective)\033[m\n►"));
    buffer_free(&text);
    buffer_free(&out);
}
