/* What reaches beyond one word or one sentence: declarations, boundaries and mentions. The random
 * documents are in documents_property_test.c. */
#include "support/command.h"

#define WORD(id, form, upos, head, misc)                                                           \
#id "\t" form "\t_\t" upos "\t_\t_\t" #head "\tdep\t_\t" misc "\n"
#define EMPTY(id, misc) #id "\t_\t_\t_\t_\t_\t_\t_\t1:dep\t" misc "\n"
#define ONE(form) WORD(1, form, "X", 0, "_") "\n"
#define UNSPACED(form) WORD(1, form, "X", 0, "SpaceAfter=No") "\n"
#define TWO(form) WORD(1, form, "X", 0, "_") WORD(2, form, "X", 1, "_") "\n"
#define MALFORMED WORD(1, "bad", "X", 9, "_") "\n"
#define DOC(id) "# newdoc id = " id "\n"
#define ENTITY "# global.Entity = eid-etype-head-other\n"
#define COLUMNS "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n"
#define LINE " | conllu-text | paste -sd ' '"
#define MISC " | awk -F'\\t' 'NF > 1 { print $10 }'"
#define BAD_HEAD(command, line) .status = 1, .err = command ": -:" #line ": HEAD 9..."
#define WARNS(command, line, cause) .err = command ": -:" #line ": warning: " cause "\n"
#define FIRST "; this is the first"
#define REMEDY FIRST "; use --boundaries, or conllu-select --documents"
#define STRAYS "this sentence is no longer under its own # newdoc" REMEDY
#define UNPAIRED                                                                                   \
    "the brackets of Entity do not pair up in this sentence, or nest over 1,000 deep; they are "   \
    "kept, but the mentions' heads may be wrong" FIRST
#define LOST_ENTITY(command)                                                                       \
    .err = command ": -: warning: a Bridge or SplitAnte refers to the entity 'e1', which has no "  \
                   "mention left" FIRST "\n"

/* Declarations */

CASE(declarations, outlive_their_sentence, .run = "conllu-select --words=2",
     .in = "# global.a = 1\n# global.b = 1\n" ONE("a") "# global.a = 2\n" ONE("b") TWO("c")
         TWO("d"),
     .out = "# global.b = 1\n# global.a = 2\n" TWO("c") TWO("d"));
CASE(declarations, are_not_repeated, .run = "conllu-select --words=2",
     .in = ENTITY TWO("a") ENTITY ONE("b") TWO("c"), .out = ENTITY TWO("a") TWO("c"));
CASE(declarations, leave_the_columns_first, .run = "conllu-select --words=2",
     .in = ENTITY ONE("a") COLUMNS TWO("b"), .out = COLUMNS ENTITY TWO("b"));
CASE(declarations, end_with_their_file,
     .run = "sed 1d in | sed 's/\ta\t/\tb\t/' >other; conllu-select --where=FORM=b in other",
     .in = ENTITY ONE("a"), .out = ONE("b"));
CASE(declarations, follow_a_shuffle,
     .run = "for seed in {1..6}; do conllu-select --shuffle --seed=$seed in | awk '/^# global/ { n "
            "= $4 } NF == 10 { print $2 n }'; done | sort | uniq -c | tr -s ' '",
     .in = "# global.n = 1\n" ONE("a") ONE("b") "# global.n = 2\n" ONE("c") ONE("d"),
     .out = " 6 a1\n 6 b1\n 6 c2\n 6 d2\n");
CASE(declarations, stay_without_the_other_comments, .run = "conllu-strip --comments --where=FORM=a",
     .in = DOC("A") ENTITY "# global.warming is here\n" ONE("a") "# newpar\n#global.x=1\n" ONE("b"),
     .out = ENTITY "#global.x=1\n" ONE("b"));
CASE(declarations, with_a_byte_order_mark_and_crlf,
     .run =
         "{ printf '\\xef\\xbb\\xbf'; sed 's/$/\\r/' in; } | conllu-select --boundaries --words=2",
     .in = DOC("A") ENTITY ONE("a") TWO("b"), .out = DOC("A") ENTITY TWO("b"));

/* Boundaries */

#define DOCUMENTS                                                                                  \
    DOC("A") TWO("a") DOC("B") "# meta::title = b\n# newpar id = 1\n# note\n" ONE("b") TWO("c")
#define CARRIED DOC("A") TWO("a") DOC("B") "# meta::title = b\n# newpar id = 1\n" TWO("c")
CASE(boundaries, are_carried_by_select, .run = "conllu-select --boundaries --words=2",
     .in = DOCUMENTS, .out = CARRIED);
CASE(boundaries, are_carried_by_strip, .run = "conllu-strip --where=FORM=b", .in = DOCUMENTS,
     .out = CARRIED);
CASE(boundaries, are_lost_with_a_warning, .run = "conllu-select --words=2", .in = DOCUMENTS,
     .out = DOC("A") TWO("a") TWO("c"), WARNS("conllu-select", 11, STRAYS));
CASE(boundaries, are_lost_to_a_sample_with_a_warning, .run = "conllu-select --words=2 --sample=2",
     .in = DOCUMENTS, .out = DOC("A") TWO("a") TWO("c"), WARNS("conllu-select", 11, STRAYS));
CASE(boundaries, do_not_trouble_a_search, .run = "conllu-select --where=FORM!=b", .in = DOCUMENTS,
     .out = DOC("A") TWO("a") TWO("c"));
CASE(boundaries, do_not_trouble_a_harmless_cut, .run = "conllu-select --words=1" LINE,
     .in = DOCUMENTS, .out = "b\n");
CASE(boundaries, end_with_their_file,
     .run = "tail -n 3 in >other; head -n 10 in >first; conllu-select --boundaries --words=2 first "
            "other",
     .in = DOCUMENTS, .out = DOC("A") TWO("a") TWO("c"));
CASE(boundaries, do_not_go_with_a_shuffle, .run = "conllu-select --shuffle --boundaries",
     .status = 2,
     .err = "conllu-select: --boundaries and --shuffle cannot go together; use --documents; see "
            "'conllu-select --help'\n");

#define CROSSING WORD(1, "a", "X", 3, "_") WORD(2, "b", "X", 0, "_") WORD(3, "c", "X", 2, "_") "\n"
CASE(boundaries, in_proj,
     .run = "conllu-proj --keep=projective --boundaries in; conllu-proj --keep=projective <in",
     .in = DOC("A") ENTITY CROSSING ONE("d"), .out = DOC("A") ENTITY ONE("d") ENTITY ONE("d"),
     WARNS("conllu-proj", 7, STRAYS));
CASE(boundaries, of_a_malformed_sentence, .run = "conllu-lift --on-error=drop",
     .in = DOC("A") ENTITY MALFORMED ONE("a"), .out = DOC("A") ENTITY ONE("a"),
     BAD_HEAD("conllu-lift", 3));

CASE(boundaries, of_a_sentence_that_fix_refuses,
     .run = "conllu-fix -q --on-error=drop --only=root | cut -f1,2", .status = 1,
     .err = "conllu-fix: -:3: invalid UTF-8...",
     .in = DOC("A") ENTITY "1\t\xff\t_\tX\t_\t_\t0\troot\t_\t_\n\n" ONE("a"),
     .out = DOC("A") ENTITY "1\ta\n\n");

#define PARAGRAPHS UNSPACED("a") TWO("b") "# newpar\n" ONE("c")
CASE(boundaries, take_a_missing_space_away, .run = "conllu-select --boundaries --words=1",
     .in = PARAGRAPHS, .out = ONE("a") "# newpar\n" ONE("c"));
CASE(boundaries, warn_of_a_missing_space, .run = "conllu-select --words=1", .in = PARAGRAPHS,
     .out = UNSPACED("a") "# newpar\n" ONE("c"),
     WARNS("conllu-select", 6,
           "this paragraph now follows SpaceAfter=No, which is not valid" REMEDY));
#define FUSED(misc) "1-2\tab\t_\t_\t_\t_\t_\t_\t_\t" misc "\n" TWO("a")
CASE(boundaries, take_it_off_a_multiword_token, .run = "conllu-strip --where=FORM=b",
     .in = FUSED("A=1|SpaceAfter=No|Z=1") ONE("b") "# newpar\n" ONE("c"),
     .out = FUSED("A=1|Z=1") "# newpar\n" ONE("c"));
CASE(boundaries, do_not_take_it_off_a_form, .run = "conllu-strip --where=FORM=b",
     .in = UNSPACED("SpaceAfter=No") ONE("b") "# newpar\n" ONE("c"),
     .out = ONE("SpaceAfter=No") "# newpar\n" ONE("c"));
CASE(boundaries, wait_for_a_slow_pipe,
     .run = "{ head -n 2 in; sleep 0.1; tail -n +3 in; } | conllu-strip --where=FORM=b",
     .in = PARAGRAPHS, .out = ONE("a") "# newpar\n" ONE("c"));
/* If the sentence were held back, both sides would wait until the test runs out of time. */
CASE(boundaries, do_not_hold_up_a_converter,
     .run = "mkfifo answer; { cat in; head -n 2 answer >got; } | conllu-lift --on-error=drop "
            ">answer; cat got",
     .in = UNSPACED("a"), .out = UNSPACED("a"));
CASE(boundaries, lose_no_sentence_to_trouble, .run = "conllu-strip --punct",
     .in = UNSPACED("a") MALFORMED, .out = UNSPACED("a"), .status = 2,
     .err = "conllu-strip: -:3: HEAD 9...");

/* Documents */

#define THREE DOC("A") ONE("a") TWO("b") DOC("B") ONE("c") DOC("C") TWO("d") ONE("e")
CASE(documents, are_counted,
     .run = "for o in --number=2- '--number=2 --invert' --total-words={3,4,5}; do conllu-select "
            "--documents $o in" LINE "; done",
     .in = THREE, .out = "c d d e\na b b d d e\na b b\na b b c\na b b c d d e\n");
CASE(documents, are_shuffled_and_sampled_whole,
     .run = "for o in '--shuffle --seed='{1..9} '--sample=1 --seed='{1..9}; do conllu-select "
            "--documents $o in | conllu-text | tr -d ' \\n' | sed 's/abb/A/; s/dde/C/; s/c/B/'; "
            "echo; done | sort -u | paste -sd ' '",
     .in = THREE, .out = "A ABC ACB B BAC BCA C CAB CBA\n");
CASE(documents, a_short_sample, .run = "conllu-select --documents --sample=4", .in = THREE,
     .out = THREE, .err = "conllu-select: warning: the sample is short: 3 of 4 documents\n");
CASE(documents, reading_stops_after_the_last_number,
     .run = "conllu-select --documents --number=2 < <(yes \"$(cat in)\n\")", .in = THREE,
     .out = DOC("B") ONE("c"));
CASE(documents, repeats_go_only_if_all_their_sentences_are,
     .run = "conllu-select --documents --unique" LINE,
     .in = DOC("A") ONE("a") DOC("B") ONE("a") DOC("C") ONE("a") ONE("b"), .out = "a a b\n");
CASE(documents, end_with_their_file, .run = "sed 1d in | conllu-select --documents --number=2 in -",
     .in = DOC("A") ONE("a") ONE("b"), .out = ONE("a") ONE("b"),
     WARNS("conllu-select", 1,
           "no # newdoc comes before this sentence, so all up to the next one, or to the end of "
           "the file, is one document"));
#define DAMAGED DOC("A") ONE("a") DOC("B") MALFORMED ONE("b")
CASE(documents, start_at_a_dropped_sentence,
     .run = "conllu-select --documents --number=2 --on-error=drop", .in = DAMAGED,
     .out = DOC("B") ONE("b"), BAD_HEAD("conllu-select", 5));
CASE(documents, keep_a_passed_sentence_in_place, .run = "conllu-select --documents --on-error=pass",
     .in = DAMAGED, .out = DAMAGED, BAD_HEAD("conllu-select", 5));
CASE(documents, stay_valid_in_a_shuffle,
     .run = "for seed in {1..6}; do conllu-select --documents --shuffle --seed=$seed in | cut "
            "-sf2,10 | paste -sd ' '; done | sort -u",
     .in = "# newdoc\n" ONE("a") "# newdoc\n" UNSPACED("b"),
     .out = "a\t_ b\tSpaceAfter=No\nb\t_ a\t_\n");

CASE(total_words, ends_with_the_sentence_that_reaches_it,
     .run = "for n in 1 2 3 4; do conllu-select --total-words=$n < <(yes \"$(cat in)\n\")" LINE
            "; done",
     .in = ONE("a") TWO("b"), .out = "a\na b b\na b b\na b b a\n");
CASE(total_words, counts_after_a_shuffle,
     .run =
         "seq 50 | conllu-text -r >all; conllu-select --shuffle --total-words=7 all | conllu-text "
         ">some; conllu-select --shuffle all | conllu-text | sed -n 1,7p | cmp - some; wc -l <some",
     .out = "7\n");
CASE(total_words, too_few, .run = "conllu-select --total-words=9", .in = TWO("a"), .out = TWO("a"),
     .err = "conllu-select: warning: the output is short: 2 of 9 words\n");

/* Mentions */

#define DOT(id, head, misc) WORD(id, ".", "PUNCT", head, misc)
CASE(mentions, count_minspan_anew, .run = "conllu-strip --punct" MISC,
     .in = "# global.Entity = GRP-etype-minspan-link\n" DOT(1, 2, "Entity=(1-x-1,2,4-sgl(2-x-3-sgl")
         WORD(2, "a", "X", 0, "_") DOT(3, 2, "Entity=2)") WORD(4, "b", "X", 2, "Entity=1)") "\n",
     .out = "Entity=(1-x-1,2-sgl(2-x-1-sgl)\nEntity=1)\n");
CASE(mentions, get_the_new_root_as_head, .run = "conllu-strip --where=HEAD=0" MISC,
     .in = ENTITY DOT(1, 2, "Entity=(e1-x-2") WORD(2, "a", "X", 0, "_")
         WORD(3, "b", "X", 2, "Entity=e1)") "\n",
     .out = "Entity=(e1-x-2\nEntity=e1)\n");
CASE(mentions, take_their_links_along, .run = "conllu-strip --punct" MISC,
     .in = ENTITY DOT(1, 2, "Bridge=e1<e3:part,e1<e4|Entity=(e3-x-2(e4-x-1)|SplitAnte=e1<e3,e2<e3")
         WORD(2, "a", "X", 0, "Entity=(e1-x-1)|Gloss=a")
             WORD(3, "b", "X", 2, "Entity=(e2-x-1)e3)") "\n",
     .out = "Bridge=e1<e3:part|Entity=(e3-x-1(e1-x-1)|Gloss=a|SplitAnte=e1<e3,e2<e3\nEntity=(e2-x-"
            "1)e3)\n");
#define LINKED                                                                                     \
    ENTITY WORD(1, "a", "X", 0, "_") EMPTY(1.1, "Entity=(e1-x-1)") "\n" WORD(                      \
        1, "b", "X", 0, "Bridge=e1<e2|Entity=(e2-x-1)") "\n"
CASE(mentions, a_link_to_an_entity_that_strip_took, .run = "conllu-strip --enhanced" MISC,
     .in = LINKED, .out = "_\nBridge=e1<e2|Entity=(e2-x-1)\n", LOST_ENTITY("conllu-strip"));
CASE(mentions, a_link_to_an_entity_that_merge_took, .run = "conllu-merge --into=- in" MISC,
     .in = LINKED, .out = "_\nBridge=e1<e2|Entity=(e2-x-1)\n", LOST_ENTITY("conllu-merge"));
CASE(mentions, a_link_is_not_saved_by_another_document, .run = "conllu-strip --enhanced | wc -l",
     .in = LINKED DOC("B") WORD(1, "c", "X", 0, "Entity=(e1-x-1)") "\n", .out = "8\n",
     LOST_ENTITY("conllu-strip"));
CASE(mentions, a_link_to_an_entity_that_comes_later, .run = "conllu-strip --enhanced | wc -l",
     .in = LINKED WORD(1, "c", "X", 0, "Entity=(e1-x-1)") "\n", .out = "7\n");
CASE(mentions, two_with_the_same_words, .run = "conllu-strip --punct" MISC,
     .in = ENTITY WORD(1, "a", "X", 0, "Entity=(e1-x-1(e2-x-1)") DOT(2, 1, "Entity=e1)") "\n",
     .out = "Entity=(e1-x-1)(e2-x-1)\n",
     WARNS("conllu-strip", 1,
           "two mentions are left with the same words, which CorefUD does not allow; both are "
           "kept" FIRST));
CASE(mentions, with_mixed_parts, .run = "conllu-strip --punct | grep -o '/2]-' | wc -l",
     .in = ENTITY WORD(1, "a", "X", 0, "Entity=(e1[1/3]-x-1)")
         WORD(2, "b", "X", 1, "Entity=(e1[1/2]-x-1)") WORD(3, "c", "X", 1, "Entity=(e1[2/3]-x-1)")
             WORD(4, "d", "X", 1, "Entity=(e1[2/2]-x-1)") DOT(5, 1, "Entity=(e1[3/3]-x-1)") "\n",
     .out = "4\n",
     WARNS(
         "conllu-strip", 1,
         "the parts of two mentions of one entity are mixed, and may now be paired wrongly" FIRST));
CASE(mentions, of_a_sentence_that_goes_get_no_warning, .run = "conllu-strip --punct",
     .in = ENTITY DOT(1, 0, "Entity=(e1-x-1") EMPTY(1.1, "Entity=(e2-x-1)e1)") "\n" ONE("a"),
     .out = ENTITY ONE("a"));
CASE(mentions, without_a_declaration, .run = "conllu-strip --punct" MISC,
     .in = DOT(1, 2, "Entity=(e1-x-2") WORD(2, "a", "X", 0, "Entity=e1)") "\n",
     .out = "Entity=(e1-x-1)\n",
     WARNS("conllu-strip", 2,
           "no # global.Entity names the fields of Entity, so they are taken to be "
           "eid-etype-head-other" FIRST));
CASE(mentions, a_bracket_that_never_closes, .run = "conllu-strip --punct" MISC,
     .in = ENTITY DOT(1, 2, "Entity=(e1-x-2") WORD(2, "a", "X", 0, "_") WORD(3, "b", "X", 2, "_")
         DOT(4, 2, "Entity=e9)") "\n",
     .out = "Entity=(e1-x-1\nEntity=e9)\n", WARNS("conllu-strip", 1, UNPAIRED));
CASE(mentions, nested_10000_deep,
     .run =
         "awk -v OFS='\\t' '{ print } END { for (i = 1; i <= 20000; i++) print i, \"w\", \"_\", i "
         "% 10000 == 1 ? \"PUNCT\" : \"X\", \"_\", \"_\", i == 2 ? 0 : 2, \"dep\", \"_\", i <= "
         "10000 ? \"Entity=(e\" i \"-x-1\" : \"Entity=e\" 20001 - i \")\"; print \"\" }' in |\n"
         "conllu-strip --punct >out; grep -o '(e[0-9]*' out | sort -u | wc -l; grep -o ')' out | "
         "wc -l",
     .in = ENTITY, .out = "10000\n10000\n", WARNS("conllu-strip", 1, UNPAIRED));
CASE(mentions, numbered_by_document_need_their_newdoc, .run = "conllu-strip --comments | wc -l",
     .in = DOC("A") "# global.Entity = GRP\n" ONE("a") DOC("B") "# global.Entity = GRP\n" ONE("b"),
     .out = "6\n",
     WARNS("conllu-strip", 6,
           "# newdoc goes, so entities of different documents that have the same GRP now look like "
           "one" FIRST));

#define ON_EMPTY ENTITY WORD(1, "a", "X", 0, "Entity=(e1-x-2") EMPTY(1.1, "Entity=e1)") "\n"
CASE(mentions, merged_with_their_own_misc, .run = "conllu-merge --into=in --take=MISC in",
     .in = ON_EMPTY, .out = ON_EMPTY);
CASE(mentions, merged_with_a_tree_and_new_misc,
     .run = "conllu-strip --enhanced in | conllu-merge --into=in --take=HEAD,DEPREL,MISC" MISC,
     .in = ON_EMPTY, .out = "Entity=(e1-x-1)\n");
CASE(mentions, merged_with_new_misc_alone,
     .run = "conllu-strip --enhanced in >new; conllu-merge --into=- --take=MISC new" MISC,
     .in = ON_EMPTY, .out = "Entity=(e1-x-1)\n_\n",
     WARNS("conllu-merge", 1,
           "the words get other mentions with MISC, but empty nodes get none, so a mention around "
           "one may be wrong" FIRST));

/* The official validator has passed these files with --coref: see testdata/verdicts/README.md. */
CASE(mentions, give_the_results_that_the_validator_passed,
     .run = "bash \"$TOP/tests/verdicts/compare.sh\" mentions");

/* What is not kept in step */

#define NOT_IN_STEP " ties words together, and is not kept in step with them" FIRST
#define EXPRESSION                                                                                 \
    "# global.columns = ID FORM HEAD DEPREL "                                                      \
    "PARSEME:MWE\n1\tgave\t0\troot\t1:VPC.full\n2\tit\t1\tobj\t*\n3\tup\t1\tprt\t1\n\n"
CASE(in_step, mirror_leaves_mentions, .run = "conllu-mirror | conllu-mirror -r", .in = ON_EMPTY,
     .out = ON_EMPTY,
     WARNS("conllu-mirror", 2, "Entity in MISC holds word IDs, which are not renumbered" FIRST));
CASE(in_step, mirror_leaves_expressions, .run = "conllu-mirror | cut -sf5", .in = EXPRESSION,
     .out = "1\n*\n1:VPC.full\n", WARNS("conllu-mirror", 2, "PARSEME:MWE" NOT_IN_STEP));
CASE(in_step, strip_warns_only_if_an_expression_loses_a_word,
     .run = "conllu-strip --where=FORM=it in | cut -sf5; conllu-strip --where=FORM=up | cut -sf5",
     .in = EXPRESSION, .out = "1:VPC.full\n1\n1:VPC.full\n*\n",
     WARNS("conllu-strip", 4, "PARSEME:MWE" NOT_IN_STEP));
CASE(in_step, arguments_of_conll_2009, .run = "conllu-mirror --layout=conll2009 | cut -sf14-",
     .in = "1\ta\t_\t_\t_\t_\t_\t_\t2\t_\tSBJ\t_\t_\t_\tA0\n2\tb\t_\t_\t_\t_\t_\t_\t0\t_\tROOT\t_"
           "\tY\tb.01\t_\n\n",
     .out = "b.01\t_\n_\tA0\n",
     WARNS("conllu-mirror", 1, "PRED, with its APRED columns," NOT_IN_STEP));

/* Spacing */

CASE(spacing, is_read_from_spaces_after, .run = "conllu-text",
     .in = WORD(1, "a", "X", 0, "SpacesAfter=\\s\\t")
         WORD(2, "b", "X", 1, "A=1|SpacesAfter=\\p\\\\\\u00a0")
             WORD(3, "c", "X", 1, "SpacesAfter=\\r\\n\\n\\u000A\\u2028")
                 WORD(4, "d", "X", 1, "SpacesAfter=\\u0000\\uD800\\u12\\q\\")
                     WORD(5, "e", "X", 1, "SpacesAfter=\\n\\n") "\n",
     .out = "a \tb|\\\xc2\xa0"
            "c    d\\u0000\\uD800\\u12\\q\\e\n");
CASE(spacing, alone_is_no_word,
     .run = "printf 'a \\xc2\\xa0 b \\xe3\\x80\\x80\\xc2\\xa0\\n\\xc2\\xa0\\n' | conllu-text -r | "
            "cut -f1,2",
     .out = "# sent_id = 1\n# text = a b\n1\ta\n2\tb\n\n");
