/* Recognising what the converters have done to a file, and the warnings that rest on it. */
#include "support/command.h"

enum { MOST_WORDS = 16 };

/* As in UD, only leaves are function words, and a few trees have arcs that cross. */
static void add_sound_sentence(buffer *text, random_source *random, size_t number)
{
    static const char *const kinds[][2] = {
        {"NOUN", "obl"}, {"NOUN", "nmod"}, {"VERB", "advcl"}, {"ADJ", "amod"}, /* any word */
        {"ADP", "case"}, {"ADP", "case"},  {"SCONJ", "mark"}, {"AUX", "aux"},  {"CCONJ", "cc"}};
    conllu_id heads[MOST_WORDS + 1];
    bool has_dependent[MOST_WORDS + 1] = {false};
    conllu_id words = 2 + random_below(random, MOST_WORDS - 1);
    random_heads(random, heads, words, number % 10 == 9 ? SHAPE_DEEP : SHAPE_PROJECTIVE, false);
    buffer_printf(text, "# sent_id = %zu\n# text =", number);
    for (conllu_id id = 1; id <= words; id++) {
        has_dependent[heads[id]] = true;
        buffer_printf(text, " w%u", id);
    }
    for (conllu_id id = 1; id <= words; id++) {
        const char *const *kind =
            kinds[random_below(random, has_dependent[id] ? 4 : COUNT_OF(kinds))];
        buffer_printf(text, "\n%u\tw%u\t_\t%s\t_\t_\t%u\t%s\t_\t_", id, id, kind[0], heads[id],
                      heads[id] == 0 ? "root" : kind[1]);
    }
    buffer_add_string(text, "\n\n");
}

static buffer sound_treebank(uint64_t seed, size_t sentences)
{
    random_source random = {seed};
    buffer text = {0};
    for (size_t i = 0; i < sentences; i++)
        add_sound_sentence(&text, &random, i);
    return text;
}

/* The pipeline must give the input back, unless the message says that the order may not show. Only
 * a stack with conllu-mirror or --paper may say that, and most of those must come back too. */
Test(slips, the_pipeline_that_check_prints_undoes_any_stack)
{
    static const char *const steps[][7] = {
        {"funchead", "funchead --surface", "funchead --paper", "funchead --targets=+AUX:aux",
         "funchead --targets=ADP:case,CCONJ:cc", "funchead --surface --targets='+*:cc'"},
        {"lift"},
        {"root", "root --first", "root --form=\"it's\""},
        {"mirror"},
        {"catena"}};
    random_source random = {1};
    unsigned lost = 0;
    for (unsigned round = 0; round < 50; round++) {
        buffer text = sound_treebank(round, 500);
        buffer script = {0};
        bool used[COUNT_OF(steps)] = {false};
        buffer_add_string(&script, "cat");
        for (uint32_t left = 1 + round % 4; left > 0;) {
            uint32_t kind = random_below(&random, COUNT_OF(steps));
            const char *step = steps[kind][random_below(&random, COUNT_OF(steps[0]))];
            if (!step || used[kind])
                continue;
            used[kind] = true;
            left--;
            buffer_printf(&script, " | conllu-%s", step);
        }
        buffer_add_string(&script, " >c; run-undo.sh c");
        const char *stack = terminate(&script);
        outcome back = run_command(stack, buffer_span(&text));
        cr_assert_eq(back.status, 0, "%s: %s", stack, back.err.data);
        bool has_doubt = strstr(back.err.data, "the order of the steps may not show");
        cr_assert(!has_doubt || strstr(stack, "mirror") || strstr(stack, "paper"), "%s", stack);
        bool is_back = span_equal(buffer_span(&back.out), buffer_span(&text));
        cr_assert(is_back || has_doubt, "%s: %s", stack, back.err.data);
        lost += !is_back;
        outcome_free(&back);
        buffer_free(&script);
        buffer_free(&text);
    }
    cr_assert_leq(lost, 3);
}

static void check_on_treebank(size_t sentences, command_case row)
{
    buffer text = sound_treebank(1, sentences);
    row.in = terminate(&text);
    check_command(&row);
    buffer_free(&text);
}

/* A command test whose input is a sound treebank of that many sentences. */
#define ON_TREEBANK(name, sentences, ...)                                                          \
    Test(slips, name)                                                                              \
    {                                                                                              \
        check_on_treebank(sentences, (command_case){__VA_ARGS__});                                 \
    }

#define TELLS(name, stack, message)                                                                \
    ON_TREEBANK(name, 200, .run = stack " >c; run-undo.sh c | cmp - in",                           \
                .err = "conllu-check: c: warning: this file has " message "\n")

TELLS(function_heads_with_no_mark, "conllu-funchead",
      "function heads; undo with: conllu-funchead -r");
TELLS(a_long_stack,
      "conllu-lift | conllu-catena | conllu-funchead --targets=+AUX:aux | conllu-root --form=TOP",
      "the catena line, a dummy root, function heads, lifted arcs; undo with: conllu-catena -r | "
      "conllu-root -r --form=TOP | conllu-funchead -r --targets=+AUX:aux | conllu-lift -r");
TELLS(a_doubled_step, "conllu-funchead | conllu-funchead -q",
      "function heads; undo with: conllu-funchead -r | conllu-funchead -r");
TELLS(a_step_between_two_mirrors, "conllu-mirror | conllu-funchead | conllu-mirror",
      "mirrored words, function heads; the order of the steps may not show; undo with: "
      "conllu-mirror -r | conllu-funchead -r | conllu-mirror -r");

ON_TREEBANK(the_pipeline_has_the_layout_and_encoding, 50,
            .run = "conllu-root | cut -f1,2,7,8 >c; "
                   "exits.sh 1 conllu-check --report --max-errors=0 --layout=ID,FORM,HEAD,DEPREL "
                   "--encoding=latin1 c >faults",
            .err =
                "conllu-check: c: warning: this file has a dummy root; undo with: conllu-root -r "
                "--encoding=latin1 --layout=ID,FORM,HEAD,DEPREL\n");
ON_TREEBANK(
    the_warning_leaves_a_valid_file_valid, 50,
    .run = "conllu-funchead >c; conllu-check -q c; conllu-check --level=1 c; conllu-check c",
    .err =
        "conllu-check: c: warning: this file has function heads; undo with: conllu-funchead -r\n");
ON_TREEBANK(
    each_file_is_judged_alone, 50,
    .run = "conllu-funchead | sed 's/sent_id = /&c/' >c; conllu-check c in",
    .err =
        "conllu-check: c: warning: this file has function heads; undo with: conllu-funchead -r\n");
ON_TREEBANK(faults_are_shown_when_trouble_cuts_the_sample_short, 50,
            .run = "conllu-mirror | gzip | head -c -4 >c.gz; exits.sh 2 conllu-check "
                   "--max-errors=1 c.gz 2>err; "
                   "cut -d: -f4 err | sed -n 2p; grep -c 'undo with' err",
            .out = " text-form-mismatch\n1\n");
/* The input is longer than the sample, and its first lifted arc comes late. */
ON_TREEBANK(messages_are_the_same_for_all_threads_and_from_a_pipe, 10000, .run = "same-warnings.sh",
            .out =
                "conllu-check: -: warning: this file has lifted arcs, function heads; undo with: "
                "conllu-lift -r | conllu-funchead -r\n"
                "conllu-funchead: -: warning: function words are heads already; was this converted "
                "before?\n");

#define WARNS(name, script, message)                                                               \
    ON_TREEBANK(name, 200, .run = script " >out",                                                  \
                .err = "conllu-funchead: -: warning: " message "\n")

WARNS(converted_already, "conllu-funchead | conllu-funchead",
      "function words are heads already; was this converted before?");
WARNS(converted_already_by_another_scheme, "conllu-funchead --paper | conllu-funchead --surface",
      "function words are heads already; was this converted before?");
WARNS(converted_twice_and_undone_once, "conllu-funchead | conllu-funchead -q | conllu-funchead -r",
      "function words are still heads; was this converted twice?");
WARNS(never_converted, "conllu-funchead -r",
      "few function words are heads; was this never converted, or converted back already?");
WARNS(targets_forgotten, "conllu-funchead --targets=+AUX:aux,CCONJ:cc | conllu-funchead -r",
      "other function words are still heads; add --targets='+AUX:aux,CCONJ:cc'");
WARNS(no_function_word, "sed 's/case/udep/; s/mark/comp/' | conllu-funchead",
      "no word is a function word, so nothing moved; --targets says which are, and its default "
      "needs UD's labels");

#define EVERY_STEP_ONCE                                                                            \
    "conllu-check; for o in '' --paper --surface --targets=+AUX:aux; do "                          \
    "conllu-funchead $o --verify in | conllu-funchead $o -r | cmp - in; done"
ON_TREEBANK(a_sound_treebank_gets_no_warning, 500, .run = EVERY_STEP_ONCE);
ON_TREEBANK(
    a_small_file_gets_no_warning, 5,
    .run = "conllu-funchead >c; exits.sh 1 cmp -s c in; conllu-check c; conllu-funchead c >out; "
           "conllu-funchead -r in >out; sed 's/case/x/; s/mark/x/' in | conllu-funchead >out");

ON_TREEBANK(
    eval_sees_function_heads_in_a_parse_with_no_tags, 200,
    .run = "conllu-funchead | conllu-strip --columns=UPOS | conllu-eval in - | sed -n 1p >out",
    .err = "conllu-eval: -: warning: most case words are heads here, but not in in; was "
           "'conllu-funchead -r' forgotten?\n");
ON_TREEBANK(eval_merge_and_vote_name_the_mirrored_file, 5,
            .run = "conllu-mirror >m; grep -v '^#' m >bare; "
                   "for c in 'eval in m' 'eval in bare' 'eval m in' 'merge --into=in bare' 'merge "
                   "--into=m in' 'vote in in m'; do "
                   "exits.sh 2 conllu-$c 2>&1 | grep -o 'th[a-z]* file is mirrored'; done",
            .out = "this file is mirrored\nthis file is mirrored\nthat file is mirrored\n"
                   "this file is mirrored\nthat file is mirrored\nthis file is mirrored\n");

ON_TREEBANK(fix_leaves_a_mirrored_text_alone, 50,
            .run = "conllu-root | conllu-mirror >m; conllu-fix m 2>err | cmp - m; sed -n 1p err",
            .out =
                "conllu-fix: m:2: warning: the words run against the text, which is left as it is; "
                "run 'conllu-mirror -r' first; this is the first such sentence (sent_id 0)\n");
CASE(slips, fix_tells_a_mirrored_palindrome_by_its_spaces,
     .in = "# sent_id = a\n# text = ! !!\n1\t!\t_\tX\t_\t_\t0\troot\t_\t_\n"
           "2\t!\t_\tX\t_\t_\t1\tdep\t_\tSpaceAfter=No\n3\t!\t_\tX\t_\t_\t1\tdep\t_\t_\n\n",
     .run = "conllu-mirror >m; conllu-fix -q m | cmp - m; conllu-fix in | cmp - in");

#define TRAIN "conllu-train --epochs=1 --beam=1 -o model"
#define REMEMBER                                                                                   \
    ", and the parser's input must be too; give the unconverted treebank and --convert, and the "  \
    "model will remember\n"
ON_TREEBANK(train_on_a_mirrored_file, 5, .run = "conllu-mirror | " TRAIN,
            .err = "conllu-train: warning: the input has been through conllu-mirror" REMEMBER);
ON_TREEBANK(train_a_vote_on_a_dummy_root, 20, .run = "conllu-root | " TRAIN " --vote",
            .err = "conllu-train: warning: the input has been through conllu-root" REMEMBER);
ON_TREEBANK(train_is_silent_on_other_conversions_and_its_own, 20,
            .run = "conllu-funchead | conllu-lift | " TRAIN "; " TRAIN " --vote in; " TRAIN
                   " --convert='conllu-root | conllu-mirror' in; ls model",
            .out = "1\nrecipe\n");
