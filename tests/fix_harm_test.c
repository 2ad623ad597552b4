/* conllu-fix does no harm to files as real tools write them: those in testdata/cases, and others of
 * their kinds. */
#include "support/fix.h"

#define ROWS " | grep -v '^#'"
#define WARNINGS " 2>&1 >/dev/null | grep warning"
#define TEXT "# text = Birds nest in old barns.\n"
#define BIRDS                                                                                      \
    "1\tBirds\tbird\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\tnest\tnest\tVERB\tVBP\t_\t0\troot\t_\t_\n"
#define IN_OLD "3\tin\tin\tADP\tIN\t_\t5\tcase\t_\t_\n4\told\told\tADJ\tJJ\t_\t5\tamod\t_\t_\n"
#define BARNS(misc) "5\tbarns\tbarn\tNOUN\tNNS\t_\t2\tobl\t_\t" misc "\n"
#define STOP(deprel) "6\t.\t.\tPUNCT\t.\t_\t2\t" deprel "\t_\t_\n\n"
#define CLEAN_ROWS BIRDS IN_OLD BARNS("SpaceAfter=No") STOP("punct")

/* Only the rows are compared. */
#define ROWS_ARE(name, before, after)                                                              \
    CASE(fix, name, .in = (before), .out = (after),                                                \
         .run = TYPED "conllu-fix -q a" ROWS " >b; " SHOWN)
#define STAYS(name, text, warning)                                                                 \
    CASE(fix, name, .in = (text), .out = "conllu-fix: a:" warning "\n",                            \
         .run = TYPED "conllu-fix a 2>said | cmp - a; sed -n 1p said")
#define SPACE(id, form, head, deprel)                                                              \
#id "," form "," form ",SPACE,_SP,_," #head "," #deprel ",_,_\n"

CASE(fix, ids_from_zero, .run = "conllu-fix", .in = "@cases/ids-from-zero.conllu",
     .out = "# sent_id = auto-1\n" TEXT CLEAN_ROWS,
     .err =
         "conllu-fix: -:1: ids: the IDs and heads now count from 1, not from 0 (sent_id auto-1)\n"
         "conllu-fix: -:1: text: added '# text = Birds nest in old barns.' (sent_id auto-1)\n"
         "conllu-fix: -:1: sent_id: added '# sent_id = auto-1' (sent_id auto-1)\n");
FIXES(ids_from_zero_and_heads_from_one,
      TOP("a b c") WORD(0, "a", 3, obj) WORD(1, "b", 1, det) WORD(2, "c", 0, root),
      TREE(3, obj, 1, det, 0, root));
FIXES(deps_from_zero, TOP("a b") "0,a,_,X,_,_,0,ROOT,0:root,_\n1,b,_,X,_,_,0,obj,0:obj,_\n",
      GRAPH("0:root", "1:obj"));
FIXES(deps_were_left_alone, TOP("a") "0,a,_,X,_,_,0,root,1.1:obj,_\n0.1,e,_,_,_,_,_,_,0:root,_\n",
      TOP("a") "1,a,_,X,_,_,0,root,1.1:obj,_\n1.1,e,_,_,_,_,_,_,0:root,_\n\n");
ROWS_ARE(ids_through_the_document,
         WORD(0, "a", 0, ROOT) "\n" WORD(1, "a", 1, ROOT)
             WORD(2, "b", 1, dep) "\n" WORD(3, "a", 3, ROOT),
         ONE "\n" ONE TWO "\n" ONE "\n");
ROWS_ARE(ids_from_zero_and_no_blank_lines,
         WORD(0, "a", -1, root) WORD(0, "a", -1, root) WORD(1, "b", 0, dep)
             WORD(0, "a", -1, root) "\n",
         ONE "\n" ONE TWO "\n" ONE "\n");
FIXES(zero_is_a_slip, TOP("a b c") ONE WORD(0, "b", 1, obj) WORD(3, "c", 2, det),
      TREE(0, root, 1, obj, 2, det));
FIXES(one_is_a_slip, TOP("a b c") ONE WORD(1, "b", 1, obj) WORD(3, "c", 2, det),
      TREE(0, root, 1, obj, 2, det));
FIXES(row_for_the_root_itself, TOP("a b") "0,ROOT,_,_,_,_,_,_,_,_\n" ONE TWO,
      TOP("a b") "# former_row = 0 ROOT _ _ _ _ _ _ _ _\n" ONE TWO "\n");

CASE(fix, blank_line_inside, .run = "conllu-fix", .in = "@cases/blank-line-inside.conllu",
     .out = "@cases/clean.conllu",
     .err = "conllu-fix: -:6: whitespace: took out a blank line inside the sentence (sent_id 1)\n");
FIXES(blank_line_between_roots, TOP("a b") ONE "\n" WORD(2, "b", 0, root), AB);
ROWS_ARE(blank_line_with_no_tree, TOP("a b") WORD(1, "a", _, _) "\n" WORD(2, "b", _, _),
         WORD(1, "a", _, _) WORD(2, "b", _, _) "\n");
ROWS_ARE(first_row_lost, ONE "\n" WORD(2, "a", 0, root) WORD(3, "b", 2, dep),
         ONE "\n" ONE TWO "\n");
RUNS(glued_sentences, "", .in = TOP("a") ONE "# sent_id = t\n# text = a\n" ONE "\n",
     .out = TOP("a") ONE "\n# sent_id = t\n# text = a\n" ONE "\n",
     .err = "conllu-fix: a:4: warning: a new sentence starts here with no blank line before it "
            "(sent_id t)\n"
            "conllu-fix: a: added missing blank lines\n");
/* The rest is sent only when the first sentence has come out. */
CASE(fix, whole_sentence_comes_out_at_once, .in = AB, .out = AB,
     .run = TYPED
     "mkfifo go; { cat a; read -r <go; } | conllu-fix | { head -n 5 >b; echo >go; }; " SHOWN);

CASE(fix, space_token, .run = "conllu-fix -q | cut -f 1-5,7-", .in = "@cases/space-token.conllu",
     .out = "# sent_id = 1\n# text = Birds  nest in old barns.\n"
            "1\tBirds\tbird\tNOUN\tNNS\t2\tnsubj\t_\t_\n2\tnest\tnest\tVERB\tVBP\t0\troot\t_\t_\n"
            "3\tin\tin\tADP\tIN\t5\tcase\t_\t_\n4\told\told\tADJ\tJJ\t5\tamod\t_\t_\n"
            "5\tbarns\tbarn\tNOUN\tNNS\t2\tobl\t_\tSpaceAfter=No\n6\t.\t.\tPUNCT\t.\t2\tpunct\t_\t_"
            "\n\n");
FIXES(line_break_token,
      TOP("a\n\nb") NOTED(1, "a", 0, ROOT, "SpaceAfter=No") SPACE(2, "\n\n", 1, dep)
          WORD(3, "b", 2, dep),
      AB);
FIXES(space_token_is_the_root,
      TOP("a b") SPACE(1, " ", 0, ROOT) WORD(2, "a", 1, root) WORD(3, "b", 2, dep), AB);
ROWS_ARE(sentence_of_white_space, SPACE(1, "\n", 0, ROOT) "\n" ONE, ONE "\n");
FIXES(lost_form_comes_from_the_text, TOP("a b") ONE WORD(2, "", 1, dep), AB);
REFUSES(lost_form, "", ONE WORD(2, "", 1, dep),
        "2: FORM is empty, and no text tells what it was; this cannot be repaired");

CASE(fix, text_on_two_lines, .run = "conllu-fix", .in = "@cases/text-on-two-lines.conllu",
     .out = "@cases/clean.conllu",
     .err = "conllu-fix: -:3: comments: joined 'in old barns.' to the comment above (sent_id 1)\n");
FIXES(tab_in_the_rest_of_a_comment, "# note = x\ny,z\n" AB, "# note = x y,z\n" AB);
FIXES(text_runs_on_with_a_hashtag, TOP("a\n#b") "# c\n" ONE WORD(2, "#b", 1, dep),
      TOP("a #b") "# c\n" ONE WORD(2, "#b", 1, dep) "\n");
FIXES(hash_has_been_lost, "sent_id = s\ntext = a b\n" ONE TWO, AB);
REFUSES(prose_in_place_of_a_row, "", TOP("a b") "a X root\n" TWO,
        "3: plain text where CoNLL-U was expected: no tab in 'a X root'; this cannot be repaired "
        "(sent_id s)");

CASE(fix, sentence_tags, .run = "conllu-fix -q", .in = "@cases/sentence-tags.conll",
     .out = "# <s id=\"1\">\n# </s>\n# sent_id = auto-1\n" TEXT CLEAN_ROWS);
FIXES(tags_and_ids_through_the_document,
      "<doc>\n<s>\n" ONE "<g/>\n" TWO "</s>\n<s>\n" WORD(3, "a", 0, root) "</s>\n\n</doc>\n",
      "# <doc>\n# <s>\n# <g/>\n# </s>\n# sent_id = auto-1\n# text = a b\n" ONE TWO "\n"
      "# <s>\n# </s>\n# </doc>\n# sent_id = auto-2\n# text = a\n" ONE "\n");
REFUSES(only_tags, "", "<?xml version=\"1.0\"?>\n<s>\n<t word=\"a\"/>\n</s>\n",
        "1: HTML or XML where CoNLL-U was expected; if this is a saved web page, download the raw "
        "file; this cannot be repaired");

CASE(fix, negative_head, .run = "conllu-fix -q" ROWS, .in = "@cases/negative-head.conll",
     .out = BIRDS IN_OLD BARNS("_") STOP("dep"));
ROWS_ARE(negative_heads_are_no_tree, "1,a,_,X,_,_,-1,_\n2,b,_,X,_,_,-1,_\n",
         WORD(1, "a", _, _) WORD(2, "b", _, _) "\n");

#define PLACEHOLDERS                                                                               \
    "1: warning: there is no real tree: HEAD is a placeholder, and DEPREL says nothing; "
CASE(fix, placeholder_heads,
     .run = "conllu-fix -q in" ROWS " | cut -f 7,8 | paste -s; conllu-fix in" WARNINGS,
     .in = "@cases/placeholder-heads.conllu",
     .out = "0\t_\t1\t_\t2\t_\t3\t_\t4\t_\t5\t_\t\n"
            "conllu-fix: in:" PLACEHOLDERS
            "such sentences are given none, and this is the first (sent_id 1)\n");
CASE(fix, training_on_placeholder_heads, .run = "cat in in | conllu-train --epochs=1" WARNINGS,
     .in = "@cases/placeholder-heads.conllu",
     .out = "conllu-train: -:" PLACEHOLDERS "this is the first (sent_id 1)\n");
STAYS(placeholders_are_all_zero,
      TREE(0, _, 0, _, 0, _) "# sent_id = t\n# text = a\n" WORD(1, "a", 0, _) "\n",
      PLACEHOLDERS "such sentences are given none, and this is the first (sent_id s)");
FIXES(unlabelled_tree, TREE(2, _, 0, _, 2, _), TREE(2, dep, 0, root, 2, dep));

CASE(fix, feats_with_spaces, .run = "conllu-fix -q | diff in - || test $? = 1",
     .in = "@cases/feats-with-spaces.conll",
     .out = "3c3\n< 1\tBirds\tbird\tNNS\tNNS\tN Nom Pl\t2\tnsubj\t_\t_\n---\n"
            "> 1\tBirds\tbird\tNNS\tNNS\t_\t2\tnsubj\t_\tFormerFeats=N\\sNom\\sPl\n");
FIXES(positional_feats, LAST("_,X,_,n|-|s||,1,dep,_,A=b"),
      LAST("_,X,_,_,1,dep,_,A=b|FormerFeats=n\\p-\\ps\\p\\p"));
FIXES(spaces_around_signs, LAST("_,X,_,B = C | A=B,1,dep,_,_"), LAST("_,X,_,A=B|B=C,1,dep,_,_"));
FIXES(spaces_in_labels, LAST("_,PROPER NOUN,_,_,1,nmod of,_,_"),
      LAST("_,X,_,_,1,dep,_,FormerUpos=PROPER\\sNOUN|FormerDeprel=nmod\\sof"));

#define OTHER_DEPS(deps)                                                                           \
    "warning: DEPS '" deps "' is not UD's enhanced graph, and is kept as it is; this is the first"
CASE(fix, deps_not_ud,
     .run = "conllu-fix -q in" ROWS " | cmp - in; conllu-fix in" WARNINGS " | grep DEPS",
     .in = "@cases/deps-not-ud.conllu",
     .out = "conllu-fix: in:1: " OTHER_DEPS("2:ARG1") " (sent_id auto-1)\n");
STAYS(note_in_deps, GRAPH("_", "check!"), "4: " OTHER_DEPS("check!") " (sent_id s)");
STAYS(semantic_graphs_gain_no_edges,
      GRAPH("0:root", "1:ARG1") "# sent_id = t\n# text = a b\n1,a,_,X,_,_,0,root,0:root,_\n" TWO
                                "\n",
      "4: " OTHER_DEPS("1:ARG1") " (sent_id s)");

CASE(fix, root_with_suffix, .run = "conllu-fix -q", .in = "@cases/root-with-suffix.conllu",
     .out = "@cases/root-with-suffix.conllu");
FIXES(second_root_with_suffix, TOP("a b") ONE "2,b,_,X,_,_,0,root@scrap,_,_\n",
      LAST("_,X,_,_,1,dep,_,FormerDeprel=root@scrap"));

CASE(fix, ids_in_misc, .run = "conllu-fix -q in; conllu-fix in in" WARNINGS,
     .in = "@cases/ids-in-misc.conllu",
     .out = "# sent_id = a\n# text = There is wave\n# catena_inseparability = 2<1<3\n"
            "1\tThere\tthere\tPRON\t_\t_\t2\texpl\t2:expl\t_\n"
            "2\tis\tbe\tVERB\t_\t_\t0\troot\t0:root\tCxn=Existential\n"
            "3\twave\twave\tNOUN\t_\t_\t2\tnsubj\t2:nsubj\tCxnElt=3:Existential.Pivot\n\n"
            "conllu-fix: in:6: warning: CxnElt in MISC holds word IDs, which are not renumbered; "
            "this is the first (sent_id a)\n");

FIXES(punctuation_is_the_last_root, TOP("- b") WORD(1, "-", 0, root) WORD(2, "b", -1, _),
      TOP("- b") WORD(1, "-", 2, dep) WORD(2, "b", 0, root) "\n");
FIXES(punctuation_is_the_last_cut, TREE(2, punct, 1, _, 2, obj), TREE(2, punct, 0, root, 2, obj));

#define LONG "Aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa=Long|"
RUNS(message_shows_the_part_that_changed, "", .in = LAST("_,X,_," LONG "C=D|B=C,1,dep,_,_"),
     .out = LAST("_,X,_," LONG "B=C|C=D,1,dep,_,_"),
     .err = "conllu-fix: a:4: features: FEATS '...aaaaaaaaaa=Long|C=D|B=C' is now "
            "'...aaaaaaaaaa=Long|B=C|C=D' (sent_id s)\n");

CASE(fix, word_like_dummy, .run = "sed 2s/go/went/ | conllu-fix -q | grep '# text'",
     .in = "@cases/word-like-dummy.conllu", .out = "# text = go to <ROOT>\n");

/* The reader names conllu-fix just where that succeeds. */
CASE(fix, is_suggested_for_the_cases, .out = "6\n",
     .run = "cd $DATA/cases; for f in ids-* blank-* text-on-* sentence-* negative-*; do "
            "exits.sh 2 conllu-lift $f; done 2>&1 | grep -c 'try conllu-fix'");
#define NOT_SUGGESTED(name, text)                                                                  \
    CASE(fix, is_not_suggested_for_##name, .in = (text), .out = "0\n",                             \
         .run = TYPED "exits.sh 2 conllu-fix a 2>said; exits.sh 2 conllu-lift a 2>said; exits.sh " \
                      "1 grep -c conllu-fix said")
NOT_SUGGESTED(unclear_spaces, "1 1 000 1 000 NUM _ _ 0 root _ _\n\n");
NOT_SUGGESTED(prose_among_words, ONE "what now?\n" TWO "\n");
NOT_SUGGESTED(words_for_heads, WORD(1, "a", b, det) WORD(2, "b", c, obj) "\n");
NOT_SUGGESTED(markup, "<corpus>\n<t word=\"a\"/>\n</corpus>\n");

/* Without the option the file is refused. With it the result is valid, and this is its second word.
 */
#define LAYOUT(name, file, layout, row)                                                            \
    CASE(fix, layout_##name, .in = "@cases/" file, .out = "--layout=" layout "\n" row "\n",        \
         .run = "exits.sh 2 conllu-fix in 2>said; grep -o -e '--layout=.*' said | cut -d' ' -f1; " \
                "conllu-fix -q --layout=" layout " -o b in; conllu-check b; grep ^2 b")
LAYOUT(corenlp, "corenlp.conll", "corenlp", "2\tnest\tnest\tX\tVBP\t_\t0\troot\t_\tNER=O");
LAYOUT(conll2009, "conll2009.conll", "conll2009",
       "2\tnest\tnest\tX\tVBP\t_\t0\troot\t_\tPLEMMA=nest|PPOS=VBP|PHEAD=0|PDEPREL=root");
LAYOUT(malt, "malt-tab.conll", "malt", "2\tnest\t_\tX\tVBP\t_\t0\troot\t_\t_");
LAYOUT(extra, "extra-columns.conllu", "extra",
       "2\tnest\tnest\tVERB\tVBP\t_\t0\troot\t_\tCOLUMN11=nest.01|COLUMN12=V");
LAYOUT(list, "prefixed-columns.conllup", "ID,FORM,LEMMA,UPOS,XPOS,FEATS,HEAD,DEPREL,PRED,ARGHEADS",
       "2\tnest\tnest\tVERB\tVBP\t_\t0\troot\t_\t_");
RUNS(layout_with_faults, "-q --layout=ID,FORM,NOTE,HEAD,DEPREL",
     .in = "0,a,x y|z,0,ROOT\n\n1,b,_,0,dep\n",
     .out = "# sent_id = auto-1\n# text = a b\n" NOTED(1, "a", 0, root, "NOTE=x\\sy\\pz") TWO "\n");
REFUSES(
    unparsed_layout_is_not_padded, "", "1,Le,le,DET,O,_,_\n2,chat,chat,NOUN,O,_,_\n\n",
    "1: found 7 columns, expected 10; this looks like the layout 'corenlp': try --layout=corenlp");
REFUSES(no_ids_to_go_by, "--layout=malt", "a,DT,0,root\nb,JJ,3,amod\n\nc,NN,1,obj\n\n",
        "2: HEAD 3 is out of range: the last word is 2; with no IDs to show if a line is lost or a "
        "blank one stray, this cannot be repaired");

/* A wrong input is refused at its start, so it may as well have no end. */
#define ENDLESS(name, producer, cause)                                                             \
    CASE(fix, endless_##name, .run = "conllu-fix < <(" producer " 2>/dev/null)", .status = 2,      \
         .err = "conllu-fix: -:1: " cause "...")
ENDLESS(prose, "yes 'Birds nest.'", "plain text where CoNLL-U was expected");
ENDLESS(paragraphs, "yes $'Birds nest.\\n'", "plain text where CoNLL-U was expected");
ENDLESS(line, "{ yes 'Birds nest.' | tr '\\n' ' '; }", "plain text where CoNLL-U was expected");
ENDLESS(tags, "yes $'<?xml version=\"1.0\"?>\\n'", "HTML or XML where CoNLL-U was expected");
ENDLESS(comments, "yes $'# c\\n'", "the sentence is longer than the limit of 400,000 lines");
ENDLESS(zeros, "cat /dev/zero", "a NUL byte: the file is damaged");
