#include "algorithms/validate/checker.h"
#include "support/command.h"

#include <stdlib.h>
#include <utf8proc.h>

/* In these tests a row is typed with "," for a tab and ";" for a comma. */
#define CHECK "tr ',;' '\\t,' | conllu-check"
#define NAMES " --report >out || s=$?; tail -n +2 out | cut -f2,6 | tr '\\t\\n' '  '; exit ${s-0}"

/* Exactly these faults, as "LINE NAME ". */
#define FAULTS(name, text, faults)                                                                 \
    CASE(check, name, .run = CHECK NAMES, .in = (text), .status = 1, .out = (faults))
#define WARNS(name, text, warnings)                                                                \
    CASE(check, name, .run = CHECK NAMES, .in = (text), .out = (warnings))
#define VALID(name, text) CASE(check, name, .run = CHECK, .in = (text))

#define HEAD(text) "# sent_id = s\n# text = " text "\n"
#define A "1,a,_,X,_,_,0,root,_,_\n"
#define B "2,b,_,X,_,_,1,dep,_,_\n"
#define C "3,c,_,X,_,_,1,dep,_,_\n"
#define RANGE(id, form) id "," form ",_,_,_,_,_,_,_,_\n"
/* A sentence whose line 4 has these columns after FORM, without and with an enhanced graph. */
#define SECOND(columns) HEAD("a b") A "2,b," columns "\n\n"
#define ROOTED "1,a,_,X,_,_,0,root,0:root,_\n"
#define DEPS(deps) HEAD("a b") ROOTED "2,b,_,X,_,_,1,dep," deps ",_\n\n"
#define FEATS(feats) SECOND("_,X,_," feats ",1,dep,_,_")
#define MISC(misc) SECOND("_,X,_,_,1,dep,_," misc)
#define NAMED(id, comments) comments "# sent_id = " id "\n# text = a\n" A "\n"
#define PARALLEL(id, suffix) NAMED(id, "# parallel_id = pud/n-1" suffix "\n")

VALID(empty_file, "");
CASE(check, sample, .run = "conllu-check -v", .in = "@sample.conllu",
     .err = "conllu-check: 5 sentences, 48 words, 0 faults, 0 warnings\n");
VALID(spaces_in_form_lemma_and_misc, HEAD("1 000") "1,1 000,1 000,NUM,_,_,0,root,_,A=b c\n\n");

FAULTS(latin_1, SECOND("\xe9,X,_,_,1,dep,_,_"), "4 invalid-encoding ");
CASE(check, nul_byte, .run = "tr @ '\\0' | " CHECK NAMES, .in = SECOND("@,X,_,_,1,dep,_,_"),
     .status = 1, .out = "4 nul-byte ");
CASE(check, utf_16, .run = "iconv -f UTF-8 -t UTF-16 | conllu-check", .in = "@sample.conllu",
     .status = 1,
     .err = "conllu-check: -:1: invalid-encoding: the file is UTF-16 or UTF-32, not UTF-8\n");
CASE(check, named_encoding, .run = CHECK " --encoding=latin1",
     .in = SECOND("\xe9,X,_,_,1,dep,_,_"));
FAULTS(byte_order_mark, "\xef\xbb\xbf" NAMED("a", ""), "1 byte-order-mark ");
CASE(check, crlf_is_one_fault_a_file, .in = "@sample.conllu", .status = 1,
     .run = "awk '{ print $0 \"\\r\" }' >a; sed 's/sent_id = /&b/' a | tr -d '\\n' >b; "
            "conllu-check a b" NAMES,
     .out = "1 non-unix-newline 1 non-unix-newline ");
FAULTS(not_nfc, SECOND("e\xcc\x81,X,_,_,1,dep,_,_"), "4 unicode-normalization ");
FAULTS(invalid_line, HEAD("a b") A "b\n\n", "4 invalid-line ");
FAULTS(misplaced_comment, HEAD("a b") A "# c\n" B "\n", "4 misplaced-comment ");
FAULTS(pseudo_empty_line, HEAD("a") A "\xc2\xa0\n" NAMED("t", ""), "4 pseudo-empty-line ");
FAULTS(empty_sentences, "\n# c\n\n" NAMED("a", ""), "1 empty-sentence 3 empty-sentence ");
FAULTS(missing_empty_line, HEAD("a") A, "3 missing-empty-line ");
FAULTS(nine_columns, SECOND("_,X,_,_,1,dep,_"), "4 number-of-columns ");
FAULTS(trailing_tab, SECOND("_,X,_,_,1,dep,_,_,"), "4 number-of-columns ");
FAULTS(empty_column_is_one_fault, SECOND("_,X,_,_,,dep,_,_"), "4 empty-column ");
FAULTS(space_in_tag, SECOND("_,X,a\xe3\x80\x80z,_,1,dep,_,_"), "4 invalid-whitespace ");
FAULTS(space_in_range, HEAD("a b") RANGE("1-2", "a b") A B "\n", "3 invalid-whitespace-mwt ");
FAULTS(spaces_in_lemma, SECOND(" x  y\x1f,X,_,_,1,dep,_,_"),
       "4 leading-whitespace 4 trailing-whitespace 4 repeated-whitespace ");

FAULTS(padded_id, HEAD("a b c") A "0" B C "\n", "4 invalid-word-id ");
FAULTS(gap_in_ids, HEAD("a c") A C "\n", "4 word-id-sequence ");
FAULTS(one_mistyped_id, HEAD("a b c") A "7" B C "\n", "4 word-id-sequence ");
FAULTS(late_range, HEAD("ab") A RANGE("1-2", "ab") B "\n", "4 misplaced-word-interval ");
FAULTS(reversed_range, HEAD("ab") RANGE("2-1", "ab") A B "\n", "3 reversed-word-interval ");
FAULTS(long_range, HEAD("ab") RANGE("1-99999999999", "ab") A B "\n", "3 word-interval-out ");
FAULTS(overlap, HEAD("ab") RANGE("1-2", "ab") A RANGE("2-3", "bc") B C "\n",
       "5 overlapping-word-intervals ");
FAULTS(second_empty_node_first, HEAD("a") A RANGE("1.2", "e") "\n", "4 misplaced-empty-node ");
FAULTS(empty_node_after_range, HEAD("a bc") A RANGE("2-3", "bc") RANGE("1.1", "e") B C "\n",
       "5 misplaced-empty-node ");

FAULTS(no_head, SECOND("_,X,_,_,_,dep,_,_"), "4 invalid-head ");
FAULTS(head_out_of_range, SECOND("_,X,_,_,3,dep,_,_"), "4 unknown-head ");
FAULTS(own_head, SECOND("_,X,_,_,2,dep,_,_"), "4 head-self-loop ");
FAULTS(two_roots, SECOND("_,X,_,_,0,root,_,_"), "4 multiple-roots ");
CASE(check, cycle, .run = CHECK, .status = 1,
     .in = HEAD("a b c") A "2,b,_,X,_,_,3,dep,_,_\n3,c,_,X,_,_,2,dep,_,_\n\n",
     .err = "conllu-check: -:4: non-tree: the heads form a cycle: 2 -> 3 -> 2 (sent_id s)\n");
FAULTS(range_with_tag, HEAD("ab") "1-2,ab,_,X,_,Typo=Yes,_,_,_,_\n" A B "\n",
       "3 mwt-nonempty-field ");
FAULTS(empty_node_with_head, HEAD("a") ROOTED "1.1,e,_,_,_,_,1,_,1:dep,_\n\n",
       "4 empty-node-nonempty-field ");
FAULTS(labels, SECOND("_,CONJ,_,_,1,dobj,_,_"), "4 unknown-upos 4 unknown-udeprel ");
FAULTS(two_subtypes, SECOND("_,X,_,_,1,obl:a:b,_,_"), "4 invalid-deprel ");
FAULTS(ref_with_no_graph, SECOND("_,X,_,_,1,ref,_,_"), "4 unknown-udeprel ");

VALID(features_sort_without_case, FEATS("A1=B|A=B|A[x]=1;Ab;AC|Number=Sing|NumType=Card"));
FAULTS(small_feature, FEATS("case=Nom"), "4 invalid-feature ");
FAULTS(unsorted_features, FEATS("NumType=Card|Number=Sing"), "4 unsorted-features ");
FAULTS(repeated_feature_apart, FEATS("Ab=A|AB=B|Ab=C"), "4 repeated-feature ");
FAULTS(bad_values, FEATS("A=C;B;C"), "4 unsorted-feature-values 4 repeated-feature-value ");

VALID(enhanced_labels, DEPS("0:root|1:obl:arg:\xc3\xa0_la:acc|1:ref"));
FAULTS(deps_with_no_colon, DEPS("1"), "4 invalid-deps ");
FAULTS(bad_enhanced_heads, DEPS("01:dep|1.1:dep|3:dep"),
       "4 invalid-ehead 4 unknown-ehead 4 unknown-ehead ");
FAULTS(unsorted_heads, DEPS("1:dep|0:root"), "4 unsorted-deps ");
FAULTS(unsorted_relations, DEPS("1:obj|1:dep|1:dep"), "4 unsorted-deps-2 4 repeated-deps ");
FAULTS(enhanced_loop, DEPS("1:dep|2:dep"), "4 deps-self-loop ");
FAULTS(bad_enhanced_labels, DEPS("1:dobj|1:obl:\xc3\xa0:a:b"),
       "4 unknown-eudeprel 4 invalid-edeprel ");
FAULTS(unconnected, DEPS("_"), "4 unconnected-egraph ");
FAULTS(graph_in_some, DEPS("1:dep") NAMED("t", "") NAMED("u", ""), "8 edeps-only-sometimes ");
CASE(check, tenth_empty_node, .in = HEAD("a") "1,a,_,X,_,_,0,root,1.10:dep,_\n",
     .run = "(cat; seq 10 | sed 's/.*/1.&,e,_,_,_,_,_,_,0:root,_/'; echo) | " CHECK);

FAULTS(repeated_key, MISC("A=1|A=2|Lang=a|Lang=b"), "4 repeated-misc ");
FAULTS(wrong_spacing, MISC("NoSpaceAfter=Yes|SpaceAfter=Yes"),
       "4 nospaceafter-yes 4 spaceafter-value ");
FAULTS(spacing_on_empty_node, HEAD("a") ROOTED "1.1,e,_,_,_,_,_,_,1:dep,SpaceAfter=No\n\n",
       "4 spaceafter-empty-node ");
FAULTS(spacing_in_range, HEAD("ab") RANGE("1-2", "ab") A "2,b,_,X,_,_,1,dep,_,SpaceAfter=No\n\n",
       "5 spaceafter-mwt-node ");
FAULTS(spacing_before_paragraph, MISC("SpaceAfter=No") NAMED("t", "# newpar\n"),
       "6 spaceafter-newdocpar ");
WARNS(odd_misc, MISC("|=a|B= c|lang=x"),
      "4 empty-misc 4 empty-misc-key 4 misc-extra-space 4 misc-attr-typo ");
CASE(check, quiet_hides_warnings, .run = CHECK " -q", .in = MISC("=a"));

FAULTS(no_comments, A "\n", "1 missing-sent-id 1 missing-text ");
FAULTS(space_in_sent_id, NAMED("a b", ""), "1 invalid-sent-id ");
FAULTS(slashes, NAMED("a/b", "") NAMED("a/b/c", ""), "5 slash-in-sent-id ");
FAULTS(comments_twice,
       NAMED("a", "#sent_id=b\n#text=a\n# newdoc\n# newdoc x\n# newpar\n# newpar\n"),
       "4 multiple-newdoc 6 multiple-newpar 7 multiple-sent-id 8 multiple-text ");
CASE(check, sent_ids_span_files, .run = "tr , '\\t' >a; conllu-check a a", .in = NAMED("x", ""),
     .status = 1,
     .err = "conllu-check: a:1: non-unique-sent-id: an earlier sentence has this sent_id "
            "(sent_id x)\n");
VALID(parallel_ids_count_up, PARALLEL("a", "/alt1part1") PARALLEL("b", "/alt2part2"));
FAULTS(bad_parallel_id, PARALLEL("a", "/alt0"), "1 invalid-parallel-id ");
FAULTS(two_parallel_ids, "#parallel_id=a/b\n" PARALLEL("a", ""), "2 multiple-parallel-id ");
FAULTS(parallel_ids_clash, PARALLEL("a", "") PARALLEL("b", "") PARALLEL("c", "/alt1part2"),
       "6 non-unique-parallel-id 11 parallel-id-alt 11 parallel-id-part ");
FAULTS(empty_text, HEAD("") A "\n", "2 empty-text ");
FAULTS(space_after_text, HEAD("a ") A "\n", "2 text-trailing-whitespace ");
FAULTS(other_text, HEAD("a x c") A B C "\n", "4 text-form-mismatch ");
FAULTS(no_space_in_text, HEAD("ab") A B "\n", "3 missing-spaceafter ");
FAULTS(longer_text, HEAD("a b") A "\n", "2 text-extra-chars ");

#define HINT(name, text, message)                                                                  \
    CASE(check, name, .run = CHECK, .in = (text), .status = 1,                                     \
         .err = "conllu-check: -:4: " message " (sent_id s)\n")
HINT(funchead_mark, SECOND("_,X,_,_,1,obj~,_,_"),
     "invalid-deprel: DEPREL 'obj~' bears a converter's mark; run 'conllu-funchead -r'");
HINT(lift_mark, SECOND("_,X,_,_,1,obj~|obl,_,_"),
     "invalid-deprel: DEPREL 'obj~|obl' bears a converter's mark; run 'conllu-lift -r'");
HINT(dummy_root, HEAD("a") "1,a,_,X,_,_,2,dep:root,_,_\n2,<ROOT>,_,X,_,_,0,root,_,_\n\n",
     "text-form-mismatch: the word <ROOT> is a dummy root; run 'conllu-root -r'");
HINT(dummy_root_outside_the_graph,
     HEAD("a") "1,a,_,X,_,_,2,dep:root,0:root,_\n2,<ROOT>,_,X,_,_,0,root,_,_\n\n",
     "unconnected-egraph: the word <ROOT> is a dummy root; run 'conllu-root -r'");
WARNS(dummy_root_in_text, HEAD("<ROOT> b") "1,<ROOT>,_,X,_,_,0,root,_,_\n" B "\n", "3 dummy-root ");
HINT(spaces_for_tabs, HEAD("a b") A "2 b _ X _ _ 1 dep _ _\n\n",
     "number-of-columns: spaces in place of tabs: found 1 of 10 columns");
HINT(control_characters, SECOND("_,\x1b,_,_,1,dep,_,_"),
     "unknown-upos: UPOS '\\x1b' is none of UD's 17 tags");

CASE(check, level_1_ignores_content, .run = CHECK " --level=1", .in = "1,a,_,n,_,x,7,Y,z,_\n\n");
CASE(check, level_3, .run = "conllu-check --level=3", .status = 2,
     .err = "conllu-check: --level takes 1|2, not '3'; see 'conllu-check --help'\n");
CASE(check, max_errors, .run = CHECK " --max-errors=1", .in = A "\n" A "\n", .status = 1,
     .err = "conllu-check: -:1: missing-sent-id: no comment '# sent_id = ...'\n"
            "conllu-check: 1 of 4 faults shown; --max-errors=0 shows all\n");
CASE(check, output_is_a_report, .run = CHECK " -o out || echo $?; cat out", .in = HEAD("") A "\n",
     .out = "1\nfile\tline\tsent_id\tlevel\tseverity\tcheck\tcause\n"
            "-\t2\ts\t2\terror\tempty-text\tthe text is empty\n");
CASE(check, page_lists_every_check, .run = "check-page.sh", .out = "invalid-encoding\n");

Test(check, same_for_any_number_of_jobs)
{
    buffer text = random_treebank(5, 3000, &(tree_recipe){.most_words = 20, .extras = true});
    assert_prints("check-jobs.sh", buffer_span(&text), span_of("3000\n"));
    buffer_free(&text);
}

Test(check, longest_sentence)
{
    buffer text = long_sentence(CONLLU_MAX_WORDS, LONG_CHAIN);
    assert_prints("conllu-check --level=1", buffer_span(&text), span_of(""));
    buffer_free(&text);
    text = long_sentence(CONLLU_MAX_WORDS + 1, LONG_STAR);
    assert_prints("conllu-check 2>&1 || echo $?", buffer_span(&text),
                  span_of("conllu-check: -:1: the sentence is longer than the limit of 100,000 "
                          "words\n2\n"));
    buffer_free(&text);
}

CASE(check, sentences_with_no_blank_line_count_as_one,
     .run = "repeat.sh 100005 '1,a,_,X,_,_,0,root,_,_\\n' | " CHECK " --level=1 --max-errors=1",
     .status = 2,
     .err = "conllu-check: -:1: the sentence is longer than the limit of 100,000 words\n");

Test(check, nfc_agrees_with_utf8proc)
{
    static const char *const pieces[] = {
        "a",      "e",      " ",      "=",      "\u0301", "\u0323", "\u0307",     "\u0338",
        "\u00e9", "\u212b", "\u1100", "\u1161", "\u11a8", "\uac00", "\u0958",     "\u0344",
        "\u0b47", "\u0b3e", "\u304b", "\u3099", "\u0f73", "\u1f82", "\U0001d15e", "\U0001f600"};
    normalizer *n = calloc(1, sizeof *n);
    random_source random = {7};
    buffer text = {0};
    for (int i = 0; i < 20000; i++) {
        text.size = 0;
        for (uint32_t count = random_below(&random, 8); count > 0; count--)
            buffer_add_string(&text, pieces[random_below(&random, COUNT_OF(pieces))]);
        char *expected = (char *)utf8proc_NFC((const utf8proc_uint8_t *)terminate(&text));
        cr_assert(span_is(unicode_nfc(n, buffer_span(&text)), expected), "%s", text.data);
        cr_assert(!unicode_is_plain(n, buffer_span(&text)) || strcmp(text.data, expected) == 0);
        free(expected);
    }
    buffer_free(&text);
    normalizer_free(n);
    free(n);
}
