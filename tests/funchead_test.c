#include "algorithms/heads/funchead.h"
#include "algorithms/recognition/signs.h"
#include "algorithms/tree/dummy.h"
#include "support/command.h"

/* Converts as given, and comes back. */
#define BOTH_WAYS(name, options, before, after)                                                    \
    CASE(funchead, name, .run = "conllu-funchead " options, .in = "= " before, .out = "= " after); \
    CASE(funchead, name##_back, .run = "conllu-funchead -r " options, .in = "= " after,            \
         .out = "= " before)

BOTH_WAYS(preposition, "", "go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl",
          "go/VERB/0/root to/ADP/1/case Rome/PROPN/2/obl");
BOTH_WAYS(postposition_with_subtype, "", "僕/PRON/3/nmod の/PART/1/case:gen 本/NOUN/0/root",
          "僕/PRON/2/nmod の/PART/3/case:gen 本/NOUN/0/root");
BOTH_WAYS(circumposition, "", "v/VERB/0/root 在/ADP/3/case 家/NOUN/1/obl 里/ADP/3/case",
          "v/VERB/0/root 在/ADP/1/case 家/NOUN/4/obl 里/ADP/2/case");
BOTH_WAYS(only_the_outermost_moves, "",
          "ran/VERB/0/root from/ADP/4/case under/ADP/4/case it/PRON/1/obl",
          "ran/VERB/0/root from/ADP/1/case under/ADP/4/case it/PRON/2/obl");
BOTH_WAYS(root_stays, "", "to/ADP/2/case Rome/PROPN/0/root", "to/ADP/2/case Rome/PROPN/0/root");
BOTH_WAYS(fixed_looks_own, "", "v/VERB/0/root because/ADP/4/case of/ADP/2/fixed it/PRON/1/obl",
          "v/VERB/0/root because/ADP/1/case of/ADP/2/fixed it/PRON/2/obl");
BOTH_WAYS(conjoined_preposition_looks_own, "",
          "v/VERB/0/root in/ADP/5/case and/CCONJ/4/cc out/ADP/2/conj it/PRON/1/obl",
          "v/VERB/0/root in/ADP/1/case and/CCONJ/4/cc out/ADP/2/conj it/PRON/2/obl");
BOTH_WAYS(own_dependent_is_marked, "",
          "v/VERB/0/root just/ADV/3/advmod at/ADP/4/case six/NUM/1/obl",
          "v/VERB/0/root just/ADV/3/advmod~ at/ADP/1/case six/NUM/3/obl");
BOTH_WAYS(complement_that_looks_own_is_marked, "", "v/VERB/0/root at/ADP/3/case x/X/1/reparandum",
          "v/VERB/0/root at/ADP/1/case x/X/2/reparandum~");
BOTH_WAYS(targets_replace, "--targets=AUX:aux",
          "v/VERB/0/root to/ADP/4/case will/AUX/4/aux go/VERB/1/ccomp",
          "v/VERB/0/root to/ADP/4/case will/AUX/1/aux go/VERB/3/ccomp");
BOTH_WAYS(targets_add, "--targets=+AUX:cop",
          "v/VERB/0/root is/AUX/3/cop red/ADJ/1/ccomp at/ADP/5/case six/NUM/3/obl",
          "v/VERB/0/root is/AUX/1/cop red/ADJ/2/ccomp at/ADP/3/case six/NUM/4/obl");
BOTH_WAYS(target_with_subtype, "--targets=ADP:case:loc",
          "v/VERB/0/root a/ADP/3/case b/X/1/obl c/ADP/5/case:loc d/X/1/obl",
          "v/VERB/0/root a/ADP/3/case b/X/1/obl c/ADP/1/case:loc d/X/4/obl");
BOTH_WAYS(paper_matches_exactly, "--paper",
          "v/VERB/0/root a/ADP/3/case b/X/1/obl c/ADP/5/case:loc d/X/1/obl",
          "v/VERB/0/root a/ADP/1/case b/X/2/obl c/ADP/5/case:loc d/X/1/obl");

CASE(funchead, paper_takes_function_words_as_hosts, .run = "conllu-funchead --paper",
     .in = "= v/VERB/0/root a/ADP/3/case b/ADP/4/case c/X/1/obl",
     .out = "= v/VERB/0/root a/ADP/4/case b/ADP/1/case c/X/3/obl");
CASE(funchead, verify_names_what_the_paper_loses, .run = "conllu-funchead --paper --verify",
     .in = "= v/VERB/0/root just/ADV/3/advmod at/ADP/4/case six/NUM/1/obl",
     .out = "= v/VERB/0/root just/ADV/3/advmod at/ADP/1/case six/NUM/3/obl", .status = 1,
     .err = "conllu-funchead: -:2: the sentence does not come back as it was\n");
CASE(funchead, several_complements_move_up_and_the_left_wins_a_tie, .run = "conllu-funchead -r",
     .in = "= v/VERB/0/root a/X/3/obl of/ADP/1/case b/X/3/obj c/X/3/obl",
     .out = "= v/VERB/0/root a/X/1/obl of/ADP/2/case b/X/1/obj c/X/1/obl");
CASE(funchead, no_complement_stays_put_and_stray_marks_go, .run = "conllu-funchead -r",
     .in = "= v/VERB/0/root~ of/ADP/1/case b/X/1/obj~~",
     .out = "= v/VERB/0/root of/ADP/1/case b/X/1/obj");
CASE(funchead, already_converted, .run = "conllu-funchead", .in = "= v/VERB/0/root b/X/1/obj~",
     .status = 2,
     .err =
         "conllu-funchead: -:2: DEPREL 'obj~' has the mark '~': the input is already converted\n");
CASE(funchead, bad_target, .run = "conllu-funchead --targets=ADP", .status = 2,
     .err = "conllu-funchead: --targets=ADP: each target is UPOS:DEPREL, such as ADP:case; "
            "see 'conllu-funchead --help'\n");
CASE(funchead, counts, .run = "conllu-funchead -v --verify -o /dev/null", .in = "@sample.conllu",
     .err = "conllu-funchead: 5 sentences, 48 words, 16 words moved, 1 words marked, "
            "0 sentences not restored\n");

#define NO_UD_TAG(line, tag)                                                                       \
    "conllu-funchead: -:" line ": warning: UPOS '" tag                                             \
    "' is no UD tag, so case and mark words like this "                                            \
    "one stay as they are; use --surface, which reads no tags, or put the tags in with "           \
    "conllu-merge\n"
CASE(funchead, no_upos, .run = "cat in in | conllu-funchead | cmp - <(cat in in)",
     .in = "@cases/no-upos.conllu", .err = NO_UD_TAG("3", "_"));
CASE(funchead, no_upos_back, .run = "conllu-funchead -r",
     .in = "= go/_/0/root to/_/1/case it/_/2/obl", .out = "= go/_/0/root to/_/1/case it/_/2/obl",
     .err = NO_UD_TAG("2", "_"));
CASE(funchead, penn_tags, .run = "conllu-funchead",
     .in = "= go/VB/0/root to/IN/3/case it/PRP/1/obl",
     .out = "= go/VB/0/root to/IN/3/case it/PRP/1/obl", .err = NO_UD_TAG("2", "IN"));

#define FORGOTTEN(name, command)                                                                   \
    CASE(funchead, name, .in = "= go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl",                  \
         .run =                                                                                    \
             "for i in $(seq 20); do cat in; done >gold; conllu-funchead gold >parsed; " command   \
             " -o out gold parsed; " command " -o out parsed parsed",                              \
         .err = command ": parsed: warning: most case words are heads here, but not in gold; was " \
                        "'conllu-funchead -r' forgotten?\n")
FORGOTTEN(eval_notices_a_forgotten_way_back, "conllu-eval");
FORGOTTEN(vote_notices_a_forgotten_way_back, "conllu-vote");

static funchead *new_funchead(workspace *work, target_set *targets)
{
    funchead *f = SCRATCH_ZEROED(work, funchead, 1);
    cr_assert_null(targets_parse(targets, DEFAULT_TARGETS));
    f->targets = targets;
    return f;
}

Test(funchead, random_trees_come_back_and_only_the_tree_changes)
{
    workspace lasting = {0};
    target_set targets = {0};
    funchead *f = new_funchead(&lasting, &targets);
    buffer text = random_treebank(1, 3000, &(tree_recipe){20, SHAPE_TANGLED, true, .extras = true});
    uint64_t moved = 0;
    uint64_t marked = 0;
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        cr_assert_eq(funchead_forward(f, &w.work, w.sentence), CONLLU_OK);
        cr_assert_eq(workspace_index(&w.work, w.sentence), CONLLU_OK);
        moved += f->moved;
        marked += f->marked;
        cr_assert_eq(funchead_reverse(f, &w.work, w.sentence), CONLLU_OK);
        assert_written(w.sentence, conllu_sentence_source(w.sentence));
    }
    cr_assert(moved > 1000 && marked > 100);
    assert_prints("cut -f1-6,9- in >a; conllu-funchead in | cut -f1-6,9- | cmp - a && echo same",
                  buffer_span(&text), span_of("same\n"));
    buffer_free(&text);
    workspace_free(&lasting);
}

Test(funchead, the_reverse_of_any_tree_is_a_tree_with_the_same_roots)
{
    static const char *const labels[] = {"case", "case~",  "mark", "obj",
                                         "obj~", "fixed~", "cc",   NULL};
    workspace lasting = {0};
    target_set targets = {0};
    funchead *f = new_funchead(&lasting, &targets);
    buffer text = random_treebank(2, 3000, &(tree_recipe){20, SHAPE_DEEP, true, .labels = labels});
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_sentence *before = sentence_of(conllu_sentence_source(w.sentence));
        cr_assert_eq(funchead_reverse(f, &w.work, w.sentence), CONLLU_OK);
        bool right = workspace_index(&w.work, w.sentence) == CONLLU_OK;
        for (conllu_id id = 1; id <= conllu_sentence_words(before); id++)
            right &= (conllu_sentence_heads(before)[id] == 0) ==
                         (conllu_sentence_heads(w.sentence)[id] == 0) &&
                     !forgotten_reverse(w.sentence, id);
        cr_assert(right, "line %ju", (uintmax_t)conllu_line_number(w.sentence, 0));
        conllu_sentence_free(before);
    }
    buffer_free(&text);
    workspace_free(&lasting);
}

/* Algorithm 1 as the paper writes it, for the one target *:case. */
/* NOLINTNEXTLINE(misc-no-recursion): the trees are small. */
static void visit(const conllu_sentence *sentence, conllu_id *heads, conllu_id host)
{
    const conllu_id *given = conllu_sentence_heads(sentence);
    for (int right = 0; right <= 1; right++) {
        conllu_id outermost = 0;
        for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++) {
            if (given[id] != host || (id > host) != right)
                continue;
            visit(sentence, heads, id);
            if (span_is(conllu_word_field(sentence, id, CONLLU_DEPREL), "case") &&
                (right || outermost == 0))
                outermost = id;
        }
        if (outermost && given[host] != 0) {
            heads[outermost] = heads[host];
            heads[host] = outermost;
        }
    }
}

Test(funchead, the_papers_scheme_equals_its_recursive_definition)
{
    enum { MOST_WORDS = 20 };
    static const char *const labels[] = {"case", "obj", NULL};
    static target_set targets = {.exact = true};
    static funchead f = {.targets = &targets};
    cr_assert_null(targets_parse(&targets, "*:case"));
    buffer text =
        random_treebank(3, 2000, &(tree_recipe){MOST_WORDS, SHAPE_TANGLED, true, .labels = labels});
    uint64_t moved = 0;
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_id expected[MOST_WORDS + 1];
        size_t size = (conllu_sentence_words(w.sentence) + 1) * sizeof *expected;
        memcpy(expected, conllu_sentence_heads(w.sentence), size);
        visit(w.sentence, expected, 0);
        cr_assert_eq(funchead_paper(&f, &w.work, w.sentence), CONLLU_OK);
        cr_assert_arr_eq(conllu_sentence_heads(w.sentence), expected, size);
        moved += f.moved;
    }
    cr_assert_gt(moved, 1000);
    buffer_free(&text);
}
