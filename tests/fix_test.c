/* Each repair of conllu-fix, and its options. */
#include "support/fix.h"

CASE(fix, valid_file, .run = "conllu-fix", .in = "@sample.conllu", .out = "@sample.conllu");
CASE(fix, empty_file, .run = "conllu-fix");

FIXES(spaces, TOP("a b") "1 a _ X _ _ 0 root _ _\n  2   b,_ X _ _ 1 dep,,_ _\n\n", AB);
FIXES(aligned_columns, TOP("a b") "1  a b  _  X  _  _  0  root  _  _\n",
      TOP("a b") WORD(1, "a b", 0, root) "\n");
FIXES(conllx, "1,a,_,X,_,-,0,ROOT\n2,b,_,X,_,_,1,dep\n\n1,a,_,X,_,_,0,root,0,_\n",
      "# sent_id = auto-1\n# text = a b\n" ONE TWO "\n# sent_id = auto-2\n# text = a\n" ONE "\n");
FIXES(short_and_long_lines, TOP("ab") "1-2,ab\n1,a,_,X,_,_,0,root,_\n2,b,_,X,_,_,1,dep,_,_,_\n\n",
      TOP("ab") TOKEN("1-2", "ab", "_") ONE TWO "\n");
REFUSES(ambiguous_spaces, "", "1 1 000 1 000 NUM _ _ 0 root _ _\n\n",
        "1: spaces in place of tabs: found 1 of 10 columns; this cannot be repaired");
REFUSES(column_gone_from_the_middle, "", ONE "2,b,X,_,_,1,dep,_,_\n\n",
        "2: found 9 columns, expected 10; this cannot be repaired");
REFUSES(cut_off, "", ONE "2,b,_,X,_,_,1,de", "2: the file is cut off in mid-line");
RUNS(header_row, "", .in = "ID,FORM,LEMMA,UPOS,XPOS,FEATS,HEAD,DEPREL,DEPS,MISC\n", .status = 2,
     .err = "conllu-fix: a:1: bad ID 'ID': this looks like a spreadsheet...");
REFUSES(latin_1, "", WORD(1, "\xe9", 0, root),
        "1: invalid UTF-8 (byte 0xE9); name the input's encoding with --encoding");
REFUSES(no_word, "", TOKEN("0.1", "e", "_"),
        "1: the sentence has no word, only ranges or empty nodes");
RUNS(pass, "--on-error=pass", .in = "x y\n\n" AB, .out = "x y\n\n" AB, .status = 1,
     .err = "conllu-fix: a:1: plain text...");
RUNS(drop, "--on-error=drop", .in = "x y\n\n" AB, .out = AB, .status = 1,
     .err = "conllu-fix: a:1: plain text...");

FIXES(whitespace, " " TOP("a b ") ONE " 2,b ,x  y,X ,p q,_,1,dep,_, A=b\n\xc2\xa0\n\n",
      LAST("x y,X,p_q,_,1,dep,_,A=b|FormerXpos=p\\sq"));
FIXES(nfc, TOP("e\xcc\x81") WORD(1, "e\xcc\x81", 0, root), TOP("é") WORD(1, "é", 0, root) "\n");
FIXES(empty_fields, LAST(",X,,,1,dep,,"), AB);
FIXES(range_with_values, TOP("ab") "1-2,ab,_,X,_,_,0,root,_,_\n" ONE TWO,
      TOP("ab") TOKEN("1-2", "ab", "FormerUpos=X|FormerHead=0|FormerDeprel=root") ONE TWO "\n");

FIXES(heads_follow_ids,
      TOP("a b c") WORD(4, "a", 9, obj) WORD(5, "b", 4, det) WORD(9, "c", 0, root),
      TREE(3, obj, 1, det, 0, root));
FIXES(mistyped_id, TOP("a b c") ONE WORD(7, "b", 1, obj) WORD(3, "c", 2, det),
      TREE(0, root, 1, obj, 2, det));
FIXES(head_has_gone, TOP("a b c") ONE WORD(3, "b", 1, obj) WORD(4, "c", 2, det),
      TREE(0, root, 1, obj, 1, det));
FIXES(numbers_from_a_spreadsheet, TOP("a b") WORD(1.0, "a", 0.0, root) WORD(02, "b", 1.0, dep), AB);
FIXES(deps_ranges_and_empty_nodes_follow_ids,
      TOP("ab") "3,a,_,X,_,_,0,root,0:root,_\n" TOKEN(
          "3-4", "ab", "_") "3.2,e,_,_,_,_,_,_,3:conj,_\n4,b,_,X,_,_,3,dep,2:obl|3.2:obj,_\n",
      TOP("ab")
          TOKEN("1-2", "ab", "_") "1,a,_,X,_,_,0,root,0:root,_\n1.1,e,_,_,_,_,_,_,1:conj,_"
                                  "\n2,b,_,X,_,_,1,dep,1.1:obj,FormerDeps=2:obl\\p1.1:obj\n\n");
FIXES(range_past_the_end, TOP("a b") ONE TOKEN("2-3", "b", "_") TWO,
      LAST("_,X,_,_,1,dep,_,FormerForm=b"));

FIXES(head_out_of_range, TREE(9, obj, 0, root, -1, obl), TREE(2, obj, 0, root, 2, obl));
FIXES(head_is_a_note, LAST("_,X,_,_,1 or 3?,dep,_,_"),
      LAST("_,X,_,_,1,dep,_,FormerHead=1\\sor\\s3?"));
FIXES(one_head_missing, TREE(_, obj, 0, root, 2, obl), TREE(2, obj, 0, root, 2, obl));
FIXES(cycle, TREE(0, root, 3, obj, 2, det), TREE(0, root, 1, obj, 2, det));
FIXES(root_in_a_cycle, TREE(2, obj, 3, root, 1, det), TREE(2, obj, 0, root, 1, det));
FIXES(no_root_at_all, TREE(2, obj, 1, obl, 3, det),
      TOP("a b c") NOTED(1, "a", 0, root, "FormerDeprel=obj") WORD(2, "b", 1, obl)
          WORD(3, "c", 1, det) "\n");
FIXES(several_roots, TREE(0, punct, 0, ROOT, 0, root), TREE(2, punct, 0, root, 2, dep));
FIXES(root_labels, TREE(0, obj, 1, root, 1, det),
      TOP("a b c") NOTED(1, "a", 0, root, "FormerDeprel=obj") TWO WORD(3, "c", 1, det) "\n");
RUNS(no_tree_is_made_up, "", .in = TREE(_, _, _, _, _, _), .out = TREE(_, _, _, _, _, _),
     .err = "conllu-fix: a:1: warning: sentences with no tree (HEAD is _) are given none; "
            "this is the first\n");

FIXES(no_labels, LAST("_,_,_,_,1,_,_,_"), AB);
FIXES(labels_in_the_wrong_case, LAST("_,noun,_,_,1,OBJ,_,_"), LAST("_,NOUN,_,_,1,obj,_,_"));
#define MARKED                                                                                     \
    LAST("_,X,_,_,1,obj~,_,_") "# sent_id = t\n# text = a b\n" ONE WORD(2, "b", 1, SBJ) "\n"
RUNS(other_labels_are_kept, "", .in = MARKED, .out = MARKED,
     .err =
         "conllu-fix: a:1: warning: not repaired, first of its kind: invalid-deprel: DEPREL 'obj~' "
         "bears a converter's mark; run 'conllu-funchead -r' (sent_id s)\n");
FIXES(features, LAST("_,X,_,NumType=Card|case=nom|Number=Sing||Case=Nom;Acc|sg,1,dep,_,A=b"),
      LAST("_,X,_,Case=Acc;Nom|Number=Sing|NumType=Card,1,dep,_,A=b|sg"));
FIXES(deps_order, GRAPH("0:root", "1:obj|1:OBL|0:root|1:obj"),
      GRAPH("0:root", "0:root|1:obj|1:obl"));
FIXES(deps_that_cannot_stay, GRAPH("0:root", "2:obj|1:obl:3|7:obj"),
      TOP("a b") "1,a,_,X,_,_,0,root,0:root,_\n"
                 "2,b,_,X,_,_,1,obj,1:obl,FormerDeps=2:obj\\p1:obl:3\\p7:obj\n\n");
FIXES(deps_unconnected, GRAPH("2:obj", "_"), GRAPH("0:root|2:obj", "1:obj"));

FIXES(comments_move_to_their_sentence, "# sent_id = s\n\n" ONE "# text = a b\n" TWO, AB);
FIXES(comments_twice, TOP("a") TOP("b") ONE,
      TOP("a") "# former_sent_id = s\n# former_text = b\n" ONE "\n");
RUNS(
    last_comments_stay, "", .in = AB "# end\n", .out = AB "# end\n",
    .err = "conllu-fix: a: warning: not repaired: the comments at the end belong to no sentence\n");
FIXES(malformed_sent_id, "# sent_id a b/c/d\n# text = a\n" ONE,
      "# sent_id = a_b/c_d\n# text = a\n" ONE "\n");
FIXES(sent_id_taken, AB AB, AB "# sent_id = s-2\n# text = a b\n" ONE TWO "\n");

#define JOINED "1,a,_,X,_,_,0,root,_,SpaceAfter=No\n"
FIXES(text_from_tokens,
      "# sent_id = s\n" TOKEN("1-2", "x", "_") ONE
      "2,b,_,X,_,_,1,dep,_,SpaceAfter=No\n" WORD(3, ".", 1, punct),
      TOP("x.") TOKEN("1-2", "x", "SpaceAfter=No") ONE TWO WORD(3, ".", 1, punct) "\n");
FIXES(other_text_is_kept, TOP("x") ONE, TOP("a") "# former_text = x\n" ONE "\n");
FIXES(text_says_no_space, TOP("ab") ONE TWO, TOP("ab") JOINED TWO "\n");
FIXES(text_says_space, TOP("a b") JOINED "2,b,_,X,_,_,1,dep,_,SpaceAfter=Yes\n", AB);
FIXES(text_must_be_nfc, "# sent_id = s\n" JOINED WORD(2, "\xcc\x81", 1, dep),
      TOP("a \xcc\x81") ONE WORD(2, "\xcc\x81", 1, dep) "\n");
RUNS(dummy_root_is_no_token, "-q", .in = TOP("a") ONE WORD(2, "<ROOT>", 1, dep) "\n",
     .out = TOP("a") ONE WORD(2, "<ROOT>", 1, dep) "\n");

#define PLUS "# global.columns = FORM ID X HEAD DEPREL\n"
RUNS(plus, "-q a", .in = PLUS "a,2,,2,ROOT\n\n",
     .out = PLUS "# sent_id = auto-1\n# text = a\na,1,_,0,root\n\n" PLUS
                 "# sent_id = auto-2\n# text = a\na,1,_,0,root\n\n");

RUNS(plus_without_misc, "-q", .in = PLUS TOP("a") "a,1,_,0,obj\n\n",
     .out = PLUS TOP("a") "# former_misc = 1 FormerDeprel=obj\na,1,_,0,root\n\n");

RUNS(says_what_it_changed, "-v", .in = TOP("a b") ONE WORD(2, "b", 2, dep), .out = AB,
     .err = "conllu-fix: a:4: cycles: HEAD '2' is now '1' (sent_id s)\n"
            "conllu-fix: a: added missing blank lines\n"
            "conllu-fix: 1 sentences, 2 words, 1 sentences changed, 2 changes\n");
RUNS(only, "-q --only=heads,cycles", .in = ONE WORD(2, "b", 0, root) WORD(3, "c", 9, _) "\n",
     .out = ONE WORD(2, "b", 0, root) WORD(3, "c", 1, _) "\n");
RUNS(skip, "-q --skip=text,columns --skip=comments", .in = "1,a,_,X,_,_,0,ROOT\n# c\n\n",
     .out = "# sent_id = auto-1\n1,a,_,X,_,_,0,root\n# c\n\n");
REFUSES(skipped_repair_leaves_it_malformed, "--skip=cycles", WORD(1, "a", 1, root),
        "1: the heads form a cycle, and the repair 'cycles' is off");
CASE(fix, unknown_repair, .run = "conllu-fix --only=all", .status = 2,
     .err = "conllu-fix: --only: there is no repair 'all'; see 'conllu-fix --help'\n");

CASE(fix, longest_cycle, .run = "long-tree.sh 100000 'i % n + 1' >in; " SOUND_AND_WHOLE);

CASE(fix, warns_of_a_file_that_may_be_cut_off,
     .run = "head -n 5 in | conllu-fix 2>&1 >/dev/null | grep warning", .in = "@demo.conllu",
     .out = "conllu-fix: -:5: warning: HEAD 5 is out of range: the last word is 3; no blank line "
            "follows, so the file may be cut off (sent_id demo-1)\n");
