/* conllu-train and conllu-parse. */
#include "algorithms/parser/beam.h"
#include "algorithms/parser/features.h"
#include "algorithms/parser/model.h"
#include "support/command.h"

#define PINNED " \"$DATA/parser/version-1.model\""
#define TREES " \"$DATA/parser/train.conllu\""
#define TWO "= a/X/2/l b/Y/0/root"

/* Trains on its input, and gives it back. */
#define LEARNS(name, sentences)                                                                    \
    CASE(train, name, .run = "conllu-train -o m in && conllu-parse m in", .in = (sentences),       \
         .out = (sentences))

LEARNS(learns_a_treebank, "@parser/train.conllu");
LEARNS(lifts_and_lowers, "= a/A/3/x b/B/0/root c/C/2/y");
LEARNS(leaves_the_users_marks_alone, "= a/A/3/x|q~ b/B/0/root c/C/2/y|root|2");
LEARNS(learns_any_root_label, "= a/A/2/x b/B/0/ROOT");
CASE(train, several_roots_give_one, .run = "conllu-train -o m in && conllu-parse m in",
     .in = "= a/A/0/root b/B/1/x c/C/0/root", .out = "= a/A/0/root b/B/1/x c/C/1/x");
CASE(train, roots_alone_give_dep,
     .run = "printf '1\\ta\\t_\\tX\\t_\\t_\\t0\\ttop\\t_\\t_\\n' | conllu-train >m && "
            "conllu-parse m in | cut -s -f8 | sort",
     .in = TWO, .out = "dep\ntop\n");
CASE(train, the_seed_and_not_the_threads_decides_the_model, .run = "train-seed.sh",
     .in = "@sample.conllu", .out = "differs\ndiffers\ndiffers\n");
/* The held-out tree has one label that training never saw. */
CASE(train, heldout,
     .run = "sed 's/nsubj/other/' in >h; conllu-train -o m --epochs=9 --heldout=h in 2>e; "
            "grep -c epoch e; tail -n 1 e",
     .in = "= a/A/2/nsubj b/B/0/root",
     .out = "9\nconllu-train: epoch 9: held-out UAS 100.00, LAS 50.00\n");
CASE(train, heldout_without_trees, .run = "conllu-train -o m --heldout=/dev/null", .in = TWO,
     .status = 2, .err = "conllu-train: /dev/null: there are no trees to score\n");
/* SHIFT LEFT-ARC:l SHIFT RIGHT-ARC:r REDUCE LEFT-ARC:root, with labels l 0, root 1 and r 2. */
CASE(train, features, .run = "train-features.sh", .in = "= a/X/2/l b/X/0/root c/X/2/r",
     .out = "1 1\n3 1\n1 1\n8 1\n2 1\n5 1\n");
CASE(train, features_of_nothing, .run = "conllu-train --features");
CASE(train, nothing_to_learn, .run = "exits.sh 2 conllu-train -o m; test ! -e m", .in = "= a/X/_/_",
     .err = "conllu-train: -:1: warning: sentences with no tree (HEAD is _) are left out; this is "
            "the first\nconllu-train: the input has no trees to learn from\n");
CASE(train, drops_a_malformed_sentence, .run = "conllu-train -v --on-error=drop -o m",
     .in = "= a/X/0/r\x1f\na/X/2/l b/Y/0/root", .status = 1,
     .err = "conllu-train: -:1: DEPREL holds the control character U+001F\n"
            "conllu-train: 1 sentences, 2 words, 2 labels, 0 sentences with no tree\n");
CASE(train, too_many_labels,
     .run = "repeat.sh 2048 '1\\ta\\t_\\tX\\t_\\t_\\t0\\tl%d\\t_\\t_\\n\\n' | conllu-train -o m",
     .status = 2,
     .err = "conllu-train: -:4095: DEPREL 'l2048' is past the limit of 2047 different ones\n");
CASE(train, missing_file, .run = "conllu-train -o m gone", .status = 2,
     .err = "conllu-train: gone: cannot read: No such file or directory\n");

CASE(parse, version_1_opens, .run = "conllu-parse" PINNED, .in = "@parser/train.conllu",
     .out = "@parser/train.conllu");
CASE(parse, model_from_a_pipe, .run = "cat" PINNED " | conllu-parse -" TREES,
     .out = "@parser/train.conllu");
CASE(parse, old_heads_may_be_anything, .run = "conllu-parse" PINNED,
     .in = "# c\n1\ta\t_\tX\t_\t_\tjunk\tjunk\t7:x\tM\n\n# alone\n\n",
     .out = "# c\n1\ta\t_\tX\t_\t_\t0\troot\t7:x\tM\n\n# alone\n\n");
CASE(parse, needs_a_model, .run = "conllu-parse", .status = 2,
     .err = "conllu-parse: a MODEL is needed, ...");
CASE(parse, one_standard_input, .run = "conllu-parse -", .status = 2,
     .err = "conllu-parse: standard input cannot be both the model and the text; ...");
CASE(parse, model_is_some_other_folder, .run = "conllu-parse .", .status = 2,
     .err = "conllu-parse: .: not a model from conllu-train: the folder has no file 'recipe'\n");
CASE(parse, endless_model, .run = "conllu-parse /dev/zero", .status = 2,
     .err = "conllu-parse: /dev/zero: not a model from conllu-train; ...");

#define REFUSES(name, making, cause)                                                               \
    CASE(parse, name, .run = "cp" PINNED " p && { " making "; } >m && conllu-parse m in",          \
         .in = TWO, .status = 2, .err = "conllu-parse: m: " cause "...")

REFUSES(empty_model, "true", "the file is empty");
REFUSES(treebank_as_model, "cat in", "not a model");
REFUSES(cut_off_model, "head -c 3000 p", "the model is cut off");
REFUSES(overlong_model, "cat p p", "the model is damaged");
REFUSES(damaged_model, "head -c 3000 p; printf xyz; tail -c +3004 p", "the model is damaged");
REFUSES(newer_model, "head -c 8 p; printf '\\2'; tail -c +10 p",
        "the model's format version is newer");

static buffer pinned_bytes(void)
{
    outcome file = run_command("cat" PINNED, span_of(""));
    buffer_free(&file.err);
    return file.out;
}

static bool loads(conllu_span bytes)
{
    model m = {0};
    bool fine = !parser_model_decode(&m, bytes);
    parser_model_free(&m);
    return fine;
}

Test(parse, every_cut_and_every_changed_byte_is_refused)
{
    buffer bytes = pinned_bytes();
    cr_assert(loads(buffer_span(&bytes)));
    size_t accepted = 0;
    for (size_t at = 0; at < bytes.size; at++) {
        accepted += loads(span_before(buffer_span(&bytes), at));
        bytes.data[at] = (char)(bytes.data[at] ^ 1 << at % 8);
        accepted += loads(buffer_span(&bytes));
        bytes.data[at] = (char)(bytes.data[at] ^ 1 << at % 8);
    }
    cr_assert_eq(accepted, 0);
    buffer_free(&bytes);
}

static uint64_t sum_of_keys(const feature_list *features)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < features->count; i++)
        sum += features->keys[i];
    return sum;
}

/* The figures are those of the release that wrote the model. If they change, old models no longer
 * mean what they did: restore the features, and give the new ones a new format version. */
Test(parse, version_1_keeps_its_layout_and_its_features)
{
    buffer bytes = pinned_bytes();
    buffer again = {0};
    model m = {0};
    cr_assert_null(parser_model_decode(&m, buffer_span(&bytes)));
    parser_model_encode(&m, &again);
    cr_assert(span_equal(buffer_span(&again), buffer_span(&bytes)));

    outcome text = run_command("cat" TREES, span_of(""));
    int64_t score = 0;
    uint64_t keys = 0;
    for (walk w = walk_start(buffer_span(&text.out)); walk_next(&w);) {
        conllu_id count = conllu_sentence_words(w.sentence);
        parser_word words[8];
        parser_words_read(words, w.sentence);
        beam b = {&m.search, tokens_build(&w.work, words, count), count, m.width, .reach = m.reach};
        cr_assert(parser_beam_start(&b, &w.work, 0));
        for (conllu_id step = 0; step < 2 * count; step++)
            parser_beam_step(&b, NULL);
        score += b.items->score;

        cr_assert_eq(workspace_index(&w.work, w.sentence), CONLLU_OK);
        labelled_tree tree = {b.tokens, count, conllu_sentence_heads(w.sentence), w.work.tree,
                              (uint16_t[]){0, 1, 2, 3, 4, 5, 6, 7}};
        for (conllu_id id = 1; id <= count; id++) {
            feature_list features;
            features_of_word_in_tree(&features, &tree, id, id == 5);
            keys += sum_of_keys(&features);
        }
    }
    cr_expect_eq(score, 136834, "%jd", (intmax_t)score);
    cr_expect_eq(keys, 11464173183293297388U, "%ju", (uintmax_t)keys);
    parser_model_free(&m);
    outcome_free(&text);
    buffer_free(&again);
    buffer_free(&bytes);
}

static void assert_one_root_each(conllu_span text, size_t sentences)
{
    for (walk w = walk_start(text); walk_next(&w); sentences--) {
        size_t roots = 0;
        cr_assert(conllu_sentence_has_tree(w.sentence));
        cr_assert_eq(workspace_index(&w.work, w.sentence), CONLLU_OK);
        conllu_tree_children(w.work.tree, 0, &roots);
        cr_assert_eq(roots, 1);
    }
    cr_assert_eq(sentences, 0);
}

Test(parse, gives_trees_blind_and_changes_nothing_else)
{
    buffer text = random_treebank(3, 600, &(tree_recipe){15, SHAPE_TANGLED, true, .extras = true});
    outcome parsed = run_command("parse-blind.sh", buffer_span(&text));
    cr_assert_str_eq(parsed.err.data, "");
    cr_assert_eq(parsed.status, 0);
    assert_one_root_each(buffer_span(&parsed.out), 600);
    outcome_free(&parsed);
    buffer_free(&text);
}

Test(parse, longest_sentence)
{
    buffer text = long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN);
    outcome parsed =
        run_command("exits.sh 2 conllu-train -o m in; conllu-parse" PINNED, buffer_span(&text));
    cr_assert_str_eq(parsed.err.data,
                     "conllu-train: in:1: the sentence has 100000 words; the limit "
                     "for training is 10000\n");
    cr_assert_eq(parsed.status, 0);
    assert_one_root_each(buffer_span(&parsed.out), 1);
    outcome_free(&parsed);
    buffer_free(&text);
}
