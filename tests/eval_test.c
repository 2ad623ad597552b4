#include "algorithms/score/scored_text.h"
#include "algorithms/score/tally.h"
#include "support/command.h"

/* Splits the input into the files s1, s2 and so on, a sentence each. */
#define SPLIT "awk -v RS= -v ORS='\\n\\n' '{ print > (\"s\" NR) }' in; "
#define ROW(name) " | grep '^" name "\t'"
#define HEADER "\tcorrect\tgold\tsystem\tprecision\trecall\tf1\n"

/* The system attaches "on" and "." wrongly, and takes "mats" for an object and "." for a symbol.
 *   UAS: The, cat, was, put and mats, 5 of 7. LAS: not mats, 4 of 7.
 *   CLAS: cat and put, of cat, put and mats. MLAS: mats has lost "on" and put has gained it: cat.
 *   CNC: cat, put, mats and "." count; cat and put are right. Without ".": 2 of 3. */
#define CAT                                                                                        \
    "= The/DET/2/det cat/NOUN/4/nsubj:pass was/AUX/4/aux:pass put/VERB/0/root on/ADP/6/case "      \
    "mats/NOUN/4/obl ./PUNCT/4/punct\n"                                                            \
    "The/DET/2/det cat/NOUN/4/nsubj was/AUX/4/aux put/VERB/0/root on/ADP/4/case "                  \
    "mats/NOUN/4/obj ./SYM/6/punct"

CASE(eval, metrics, .run = SPLIT "conllu-eval -v s1 - <s2", .in = CAT,
     .out = "metric" HEADER "Tokens\t7\t7\t7\t100.00\t100.00\t100.00\n"
            "Sentences\t1\t1\t1\t100.00\t100.00\t100.00\n"
            "Words\t7\t7\t7\t100.00\t100.00\t100.00\n"
            "UPOS\t6\t7\t7\t85.71\t85.71\t85.71\n"
            "XPOS\t7\t7\t7\t100.00\t100.00\t100.00\n"
            "UFeats\t7\t7\t7\t100.00\t100.00\t100.00\n"
            "AllTags\t6\t7\t7\t85.71\t85.71\t85.71\n"
            "Lemmas\t7\t7\t7\t100.00\t100.00\t100.00\n"
            "UAS\t5\t7\t7\t71.43\t71.43\t71.43\n"
            "LAS\t4\t7\t7\t57.14\t57.14\t57.14\n"
            "CLAS\t2\t3\t3\t66.67\t66.67\t66.67\n"
            "MLAS\t1\t3\t3\t33.33\t33.33\t33.33\n"
            "BLEX\t2\t3\t3\t66.67\t66.67\t66.67\n"
            "CNC\t2\t4\t4\t50.00\t50.00\t50.00\n",
     .err = "conllu-eval: 1 sentences, 7 words\n");
CASE(eval, no_punct_goes_by_the_gold_tag,
     .run = SPLIT "conllu-eval --no-punct s1 s2 | grep -E '^(Tokens|UAS|CNC)'", .in = CAT,
     .out = "Tokens\t7\t7\t7\t100.00\t100.00\t100.00\nUAS\t5\t6\t6\t83.33\t83.33\t83.33\n"
            "CNC\t2\t3\t3\t66.67\t66.67\t66.67\n");
/* Gold has "a" left; the system has "a" and two dots that no gold word matches: 1/3, 1/1, 2/4. */
CASE(eval, no_punct_keeps_unaligned_words, .run = SPLIT "conllu-eval --no-punct s1 s2" ROW("LAS"),
     .in = "= a/X/0/root ../PUNCT/1/punct\na/X/0/root ./PUNCT/1/punct ./PUNCT/1/punct",
     .out = "LAS\t1\t1\t3\t33.33\t100.00\t50.00\n");
/* The system calls a, b and c objects. Of gold's objects a and b, it has a's head right: 1/3, 1/2,
 * and F1 2/5. It misses the only obl. */
CASE(eval, by_label, .run = SPLIT "conllu-eval --by-label s1 s2",
     .in = "= v/X/0/root a/X/1/obj b/X/1/obj:lvc c/X/1/obl d/X/1/det\n"
           "v/X/0/root a/X/1/obj b/X/2/obj c/X/1/obj d/X/1/odd",
     .out = "label" HEADER "det\t0\t1\t0\t0.00\t0.00\t0.00\nobj\t1\t2\t3\t33.33\t50.00\t40.00\n"
            "obl\t0\t1\t0\t0.00\t0.00\t0.00\nodd\t0\t0\t1\t0.00\t0.00\t0.00\n"
            "root\t1\t1\t1\t100.00\t100.00\t100.00\n");

/* One word under each label, all right: the counts show which labels a metric takes. */
#define COUNTED(name, labels, clas, cnc)                                                           \
    CASE(eval, name,                                                                               \
         .run = "printf '1\\tw\\t_\\tX\\t_\\t_\\t0\\t%s\\t_\\t_\\n\\n' " labels " >f; "            \
                "conllu-eval f f | grep -E '^(CLAS|CNC)' | cut -f3",                               \
         .out = #clas "\n" #cnc "\n")
COUNTED(function_labels, "aux auxpass case cc cop det mark neg aux:pass", 0, 0);
COUNTED(labels_that_only_cnc_takes, "clf punct dobj ROOT", 0, 4);
COUNTED(content_labels,
        "acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl fixed "
        "flat goeswith iobj list nmod nsubj nummod obj obl orphan parataxis reparandum root "
        "vocative xcomp",
        29, 29);

#define WORD(lemma, xpos, feats) "1\tw\t" lemma "\tX\t" xpos "\t" feats "\t0\troot\t_\t_\n\n"
#define RIGHT_BY(name, gold, system, metrics)                                                      \
    CASE(eval, name,                                                                               \
         .run = SPLIT "conllu-eval s1 s2 | awk '/^(XP|UF|All|Lem|ML|BL)/ && $2 { print $1 }' | "   \
                      "paste -s -d ' ' -",                                                         \
         .in = gold system, .out = metrics "\n")
RIGHT_BY(feature_order_and_local_features_do_not_count, WORD("a", "P", "Case=Nom|Mood=Ind"),
         WORD("b", "Q", "Mood=Ind|Typo=Yes|Case=Nom"), "UFeats MLAS");
RIGHT_BY(no_gold_lemma_matches_any, WORD("_", "P", "Case=Nom"), WORD("b", "P", "Case=Acc"),
         "XPOS Lemmas BLEX");
RIGHT_BY(no_system_lemma_is_wrong, WORD("a", "P", "_"), WORD("_", "P", "Typo=Yes"),
         "XPOS UFeats AllTags MLAS");

/* Tokens are separated by spaces and sentences by newlines; "du+de+le" is a multiword token. */
static void add_tokens(buffer *text, const char *shorthand)
{
    conllu_span sentences = span_of(shorthand);
    for (conllu_span tokens; span_split(&sentences, '\n', &tokens); buffer_add_char(text, '\n')) {
        size_t id = 1;
        for (conllu_span token; span_split(&tokens, ' ', &token);) {
            size_t words = 0;
            for (size_t at = 0; at < token.size; at++)
                words += token.data[at] == '+';
            conllu_span form;
            if (words > 0 && span_split(&token, '+', &form))
                buffer_printf(text, "%zu-%zu\t%.*s\t_\t_\t_\t_\t_\t_\t_\t_\n", id, id + words - 1,
                              (int)form.size, form.data);
            for (; span_split(&token, '+', &form); id++)
                buffer_printf(text, "%zu\t%.*s\t_\t_\t_\t_\t%d\tdep\t_\t_\n", id, (int)form.size,
                              form.data, id > 1);
        }
    }
}

/* The input is the gold file, a line "=", and the system's. */
#define TWO_FILES "sed '/^=$/,$d' in >gold; sed '1,/^=$/d' in >system; "

static outcome run_on_tokens(const char *script, const char *gold, const char *system)
{
    buffer text = {0};
    add_tokens(&text, gold);
    buffer_add_string(&text, "=\n");
    add_tokens(&text, system);
    outcome result = run_command(script, buffer_span(&text));
    buffer_free(&text);
    return result;
}

Test(eval, alignment)
{
    static const struct {
        const char *gold;
        const char *system;
        const char *correct; /* tokens, sentences, words */
    } rows[] = {
        {"a b c", "a bc", "1 1 1\n"},
        {"a\nb c\nd", "a b\nc\nd", "4 1 4\n"},
        {"New\u00a0York x", "NewYork x", "2 1 2\n"},
        {"a\u3000b", "a b", "0 1 0\n"},
        {"du+de+le vin", "Du+de+le vin", ""}, /* the text is compared with its case */
        {"du+de+le vin", "du+DE+Le vin", "2 1 3\n"},
        {"du+de+le vin", "du vin", "2 1 1\n"},
        {"xy+x+y z", "x y z", "1 1 3\n"},
        {"xyz+p+q+r", "xyz+r+p+q", "1 1 2\n"},
        {"xy+x+y zw+z+w", "x yzw+y+z+w", "0 1 4\n"},
        {"xy+x+y", "x\ny", "0 0 2\n"},
        /* The official scorer lets a word that is left over find a partner in the next sentence. */
        {"x y z\nw", "xyz\nw+z+q", "1 2 1\n"},
        {"x z\nw", "xz\nw+z+q", "1 2 0\n"},
        {"x\n\u00a0", "x", "1 1 1\n"},
        {"x", "x\n\u00a0", "1 1 1\n"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        outcome result = run_on_tokens(TWO_FILES "conllu-eval gold system >table && "
                                                 "sed -n 2,4p table | cut -f2 | paste -s -d ' ' -",
                                       rows[i].gold, rows[i].system);
        cr_expect_str_eq(result.out.data, rows[i].correct, "row %zu: %s", i, result.out.data);
        if (rows[i].correct[0])
            cr_expect_eq(result.status, 0, "row %zu", i);
        else
            cr_expect(result.status == 2 && strstr(result.err.data, "the texts differ"));
        outcome_free(&result);
    }
}

Test(eval, lower_case_is_the_full_mapping)
{
    buffer text = {0};
    buffer_add_lowercase(&text, span_of("ŽLUŤ İ ΟΔΟΣ ΣΑΣΑ Σ Α'Σ ΑΣ'Α"));
    assert_same_text(buffer_span(&text), span_of("žluť i\u0307 οδος σασα σ α'ς ασ'α"));
    buffer_free(&text);
}

/* The input's first sentence is a long one: this makes a multiword token of it. */
#define ONE_TOKEN(words)                                                                           \
    "printf '1-" words "\\tw\\t_\\t_\\t_\\t_\\t_\\t_\\t_\\t_\\n' | cat - in >f; "
#define OTHER_FORMS "awk -F'\\t' -v OFS='\\t' '$1 == 1 { $2 = \"odd\" } 1' f >g; "

Test(eval, long_sentences)
{
    buffer text = long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN);
    assert_prints(ONE_TOKEN("100000") "for f in in f; do conllu-eval $f $f" ROW("UAS") "; done | "
                                                                                       "cut -f2",
                  buffer_span(&text), span_of("100000\n100000\n"));
    assert_prints(ONE_TOKEN("5000") OTHER_FORMS "conllu-eval f g" ROW("Words") " | cut -f2",
                  buffer_span(&text), span_of("99999\n"));
    assert_prints(ONE_TOKEN("5001") OTHER_FORMS "conllu-eval f g 2>&1 || echo $?",
                  buffer_span(&text),
                  span_of("conllu-eval: g:1: the multiword tokens from here on cover too many "
                          "differing words to align; the limit is 5000 in each file\n2\n"));
    buffer_free(&text);
}

#define THREE "= a/X/0/root b/X/1/dep\nc/X/0/root d/X/1/dep\nc/X/0/root e/X/1/dep"
CASE(eval, texts_differ, .run = SPLIT "cat s1 s2 >g; echo '# x' | cat - s1 s3 | conllu-eval g -",
     .in = THREE, .status = 2,
     .err = "conllu-eval: -:6: the texts differ: 'e' here, but 'd' at g:5\n");
CASE(eval, system_ends_early, .run = SPLIT "conllu-eval in s1", .in = THREE, .status = 2,
     .err = "conllu-eval: in:4: the sentence that starts with 'c' is missing from s1\n");
CASE(eval, gold_ends_early, .run = SPLIT "conllu-eval s1 s1 in", .in = THREE, .status = 2,
     .err = "conllu-eval: in:4: the texts differ: 'c' here, but the end of the file at s1:3\n");

#define SCORED(name, system, las, warning)                                                         \
    CASE(eval, name, .run = SPLIT "cat s1 s1 >g; cat s2 s2 >s; conllu-eval g s" ROW("LAS"),        \
         .in = "= a/X/0/root b/X/1/obj c/X/2/det\n" system, .out = "LAS\t" las "\t6\t6\t...",      \
         .err = "conllu-eval: s:" warning "\n")
SCORED(several_roots, "a/X/0/root b/X/0/obj c/X/2/det", "4",
       "2: warning: sentences with several roots are scored as they stand; this is the first");
SCORED(cycle, "a/X/3/root b/X/1/obj c/X/2/det", "4",
       "1: warning: sentences with a cycle are scored as they stand; this is the first");
SCORED(no_head_is_not_the_root, "a/X/_/root b/X/1/obj c/X/_/det", "2",
       "1: warning: words with no head (HEAD is _) count as wrongly attached; this is the first");
SCORED(funchead_mark, "a/X/0/root b/X/1/obj c/X/2/det~", "4",
       "3: warning: a converter's mark is left here and is scored as it stands; "
       "run 'conllu-funchead -r' first");
SCORED(lift_mark, "a/X/0/root b/X/1/obj c/X/1/det|obj", "4",
       "3: warning: a converter's mark is left here and is scored as it stands; "
       "run 'conllu-lift -r' first");
CASE(eval, dummy_root, .run = SPLIT "conllu-eval s1 s2",
     .in = "= a/X/0/root\na/X/2/dep:root <ROOT>/X/0/root", .status = 2,
     .err =
         "conllu-eval: s2:2: warning: a converter's mark is left here and is scored as it "
         "stands; run 'conllu-root -r' first\n"
         "conllu-eval: s2:2: the texts differ: '<ROOT>' here, but the end of the file at s1:2\n");

CASE(eval, no_sentences, .run = "cp in f; conllu-eval f in /dev/null",
     .in = "@cases/no-words.conllu", .err = "conllu-eval: f: warning: there are no sentences\n");
CASE(eval, malformed_stops, .run = "exits.sh 2 conllu-eval -o table in in; ls",
     .in = "= a/X/0/root\nb/X/7/root", .out = "in\n",
     .err = "conllu-eval: in:3: HEAD 7 is out of range: the last word is 1; try conllu-fix\n");
CASE(eval, malformed_is_dropped, .run = "conllu-eval --on-error=drop in in",
     .in = "= b/X/7/root\na/X/0/root", .status = 1, .out = "metric" HEADER "Tokens\t1\t1\t1\t...",
     .err = "conllu-eval: in:1: HEAD 7 is out of range: the last word is 1; try conllu-fix\n"
            "conllu-eval: in:1: HEAD 7 is out of range...");
CASE(eval, one_file, .run = "conllu-eval in", .status = 2,
     .err = "conllu-eval: give a gold file and one or two system files; see...");
CASE(eval, standard_input_twice, .run = "conllu-eval - -", .status = 2,
     .err = "conllu-eval: only one of the files can be standard input; see...");
CASE(eval, too_few_samples, .run = "conllu-eval --samples=99 in in in", .status = 2,
     .err = "conllu-eval: --samples takes a whole number from 100 to 1000000, not '99'...");
CASE(eval, too_many_labels_to_compare,
     .run = "repeat.sh 5001 '1\\tw\\t_\\tX\\t_\\t_\\t0\\t%d\\t_\\t_\\n\\n' >f; conllu-eval "
            "--by-label f f f",
     .status = 2, .err = "conllu-eval: there are too many labels to compare two systems by...");

/* With one sentence, every sample is that sentence: k is 0, and p is 2 / 200. */
CASE(eval, two_systems, .run = SPLIT "conllu-eval --samples=199 s1 s2 s1 | grep -E '^(metric|LAS)'",
     .in = CAT,
     .out = "metric\tgold\tcorrect_a\tsystem_a\tprecision_a\trecall_a\tf1_a\tcorrect_b\tsystem_b"
            "\tprecision_b\trecall_b\tf1_b\tdifference\tp_value\tlow\thigh\n"
            "LAS\t7\t4\t7\t57.14\t57.14\t57.14\t7\t7\t100.00\t100.00\t100.00"
            "\t42.86\t0.0100\t42.86\t42.86\n");

static void assert_on_noisy_files(const char *script, const char *expected)
{
    buffer text = random_treebank(7, 300, &(tree_recipe){15, SHAPE_TANGLED, .extras = true});
    buffer noisy = with_parser_noise(buffer_span(&text), 8);
    buffer_add_string(&text, "=\n");
    buffer_add(&text, buffer_span(&noisy));
    assert_prints(script, buffer_span(&text), span_of(expected));
    buffer_free(&text);
    buffer_free(&noisy);
}

#define COMPARE "conllu-eval -q --samples=999 "

Test(eval, bootstrap_finds_no_difference_from_itself)
{
    assert_on_noisy_files(TWO_FILES "for o in --no-punct --by-label; do " COMPARE
                                    "$o gold system system | sed 1d; done | cut -f13- | uniq",
                          "0.00\t1.0000\t0.00\t0.00\n");
}

Test(eval, bootstrap_finds_a_planted_difference)
{
    assert_on_noisy_files(TWO_FILES COMPARE "gold gold system | awk '$1 ~ /^(UPOS|LAS)$/ "
                                            "{ print $14, $15 < $13 && $13 < $16, $16 < 0 }'",
                          "1.0000 0 0\n0.0020 1 1\n");
}

Test(eval, bootstrap_repeats_under_its_seed)
{
    assert_on_noisy_files(TWO_FILES "for seed in 5 5 6; do " COMPARE
                                    "--seed=$seed gold gold system | cksum; done | "
                                    "uniq -c | awk '{ print $1 }'",
                          "2\n1\n");
}

Test(eval, labels_add_up_to_las)
{
    assert_on_noisy_files(TWO_FILES "eval-label-sums.sh", "");
}

/* Of 400 one-word sentences, only the first system gets 40 right and only the second 60. The
 * difference is 5 points with a standard error of 100 * sqrt((0.25 - 0.05^2) / 400) = 2.49, so by
 * the normal curve the interval is 5 -+ 4.9. Counting ties, p is 2 * P(z > 19.5 / 9.95) = 0.05. */
Test(eval, bootstrap_agrees_with_the_normal_curve)
{
    tally first = {.keeps_shares = true};
    tally second = {.keeps_shares = true};
    for (size_t i = 0; i < 400; i++, first.sentences++, second.sentences++) {
        tally_add(&first, 0, (tally_counts){i < 40, 1, 1});
        tally_add(&second, 0, (tally_counts){i >= 340, 1, 1});
    }
    significance result;
    cr_assert(bootstrap_compare(&first, &second, 1, (bootstrap_options){1, 10000, NULL}, &result));
    cr_expect_float_eq(result.p_value, 0.05, 0.01);
    cr_expect_float_eq(result.low, 0.1, 0.3);
    cr_expect_float_eq(result.high, 9.9, 0.3);
    tally_free(&first);
    tally_free(&second);
}
