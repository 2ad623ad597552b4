/* What every command reads, and what it refuses. conllu-lift stands for them all: it copies these
 * projective sentences unchanged. */
#include "support/command.h"

#define W1 "1\ta\t_\tX\t_\t_\t2\tobj\t_\t_"
#define W2 "2\té\t_\tX\t_\t_\t0\troot\t_\t_"
#define WORD(id, form, head) id "\t" form "\t_\tX\t_\t_\t" head "\tdep\t_\t_\n"
#define OTHER(id) id "\tx\t_\t_\t_\t_\t_\t_\t_\t_\n"
#define ONE "# c\n" W1 "\n" W2 "\n"
#define CLEAN ONE "\n" ONE "\n"
#define BOM "\xef\xbb\xbf"

#define TIDIED(name, text) CASE(reader, name, .run = "conllu-lift", .in = (text), .out = CLEAN)
#define RECODED(name, command)                                                                     \
    CASE(reader, name, .run = command " | conllu-lift", .in = CLEAN, .out = CLEAN)
#define COPIED(name, text) CASE(reader, name, .run = "conllu-lift", .in = (text), .out = (text))
#define REFUSED(name, text, message)                                                               \
    CASE(reader, name, .run = "conllu-lift in", .in = CLEAN text, .out = CLEAN, .status = 2,       \
         .err = "conllu-lift: in:" message "\n")
#define REFUSED_FILE(name, bytes, message)                                                         \
    CASE(reader, name, .run = "printf '" bytes "' | conllu-lift", .status = 2,                     \
         .err = "conllu-lift: -:" message "\n")

TIDIED(marks_at_line_starts, BOM ONE BOM "\n" BOM "# c\n" BOM W1 "\n" W2 "\n\n");
TIDIED(no_last_blank_line, ONE "\n" ONE);
TIDIED(no_last_newline, ONE "\n# c\n" W1 "\n" W2);
TIDIED(several_blank_lines, "\n\n" ONE "\n\n\n" ONE "\n\n");
TIDIED(separators_with_spaces, ONE " \t\n" ONE "\t\t\t\t\t\t\t\t\t\n  ");
TIDIED(trailing_tabs_and_spaces, "# c\n" W1 "\t\t\n" W2 " \n\n# c\n" W1 " \t \n" W2 "\n\n");
RECODED(crlf, "sed 's/$/\r/'");
RECODED(cr, "tr '\\n' '\\r'");
RECODED(crlf_converted_twice, "sed 's/$/\r\r/'");
RECODED(utf16_with_mark, "iconv -f UTF-8 -t UTF-16");
RECODED(utf16le_with_none, "iconv -f UTF-8 -t UTF-16LE");
RECODED(utf16be_with_none, "iconv -f UTF-8 -t UTF-16BE");
RECODED(utf32, "iconv -f UTF-8 -t UTF-32");
CASE(reader, named_encoding, .run = "iconv -f UTF-8 -t LATIN1 | conllu-lift --encoding=latin1",
     .in = CLEAN, .out = CLEAN);
CASE(reader, a_mark_overrides_the_named_encoding, .run = "conllu-lift --encoding=latin1",
     .in = BOM CLEAN, .out = CLEAN);
CASE(reader, no_blank_line_between, .run = "conllu-lift", .in = ONE ONE, .out = CLEAN,
     .err = "conllu-lift: -:4: warning: a new sentence starts here with no blank line before it\n");
CASE(reader, a_range_goes_with_its_sentence, .run = "conllu-lift -q",
     .in = ONE OTHER("0.1") OTHER("1-2") ONE, .out = ONE "\n" OTHER("0.1") OTHER("1-2") ONE "\n");
COPIED(any_comments,
       "#\n# a\tb \n# k = 1\n# k = 2\n" W1 "\n# between\n" W2 "\n# after\n\n# alone\n\n# end\n");
COPIED(any_forms, WORD("1", "#", "0") WORD("2", "_", "1") WORD("3", "a b", "1")
                      WORD("4", "\xe2\x80\xa8\xc2\x85" BOM, "1") WORD("5", "e\xcc\x81", "1") "\n");
COPIED(any_feats_and_misc, "1\ta\t\tX\t_\t|=|\t0\troot\t_\t= ||\"\n\n");
COPIED(empty_nodes_and_ranges,
       OTHER("0.1") OTHER("1-2") W1 "\n" OTHER("1.1") OTHER("1.2") W2 "\n" OTHER("2.1") "\n");
COPIED(
    conllx,
    "1\ta\t_\tN\tN\t_\t0\tROOT\n\n1\ta\t_\tN\tN\t_\t0\tROOT\n2\tb\t_\tN\tN\t_\t0\tAuxK\n\n" CLEAN);
COPIED(empty_file, "");
CASE(reader, columns_by_name, .run = "conllu-funchead",
     .in = "# global.columns = DEPREL NE UPOS ID "
           "HEAD\nroot\tO\tV\t1\t0\ncase\tO\tADP\t2\t3\nobl\tLOC\tN\t3\t1\n",
     .out = "# global.columns = DEPREL NE UPOS ID "
            "HEAD\nroot\tO\tV\t1\t0\ncase\tO\tADP\t2\t1\nobl\tLOC\tN\t3\t2\n\n");
CASE(reader, a_needed_column_is_named, .run = "conllu-funchead",
     .in = "# global.columns = ID HEAD DEPREL\n1\t0\troot\n", .status = 2,
     .err = "conllu-funchead: -:1: global.columns has no column UPOS, which this command needs\n");
CASE(reader, no_tree_is_copied_with_one_warning, .run = "conllu-funchead",
     .in = "= v/X/_/_ of/ADP/3/case a/X/1/obl\na/X/_/_",
     .out = "= v/X/_/_ of/ADP/3/case a/X/1/obl\na/X/_/_",
     .err = "conllu-funchead: -:1: warning: sentences with no tree (HEAD is _) are copied "
            "unchanged; this is the first\n");

#define PLUS "# global.columns = ID HEAD DEPREL\n1\t0\troot\n"
#define USUAL "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n"
CASE(reader, several_files_of_all_kinds,
     .run = "iconv -f UTF-8 -t UTF-16 in >a; printf '" PLUS "' >b; printf '" BOM "' | cat - in >c;"
            "conllu-lift a b c in | conllu-lift",
     .in = ONE, .out = ONE "\n" PLUS "\n" USUAL ONE "\n" ONE "\n");
CASE(reader, columns_change_in_a_pipe, .run = "conllu-lift -q", .in = ONE PLUS USUAL ONE,
     .out = ONE "\n" PLUS "\n" USUAL ONE "\n");

REFUSED(spaces, "1 a _ X _ _ 0 root _ _\n",
        "9: spaces in place of tabs: found 1 of 10 columns; try conllu-fix");
REFUSED(one_space, "1\ta\t_\tX _\t_\t0\troot\t_\t_\n",
        "9: spaces in place of tabs: found 9 of 10 columns; try conllu-fix");
REFUSED(too_many_columns, "# sent_id = s3\n" W1 "\tx\n" W2 "\n",
        "10: found 11 columns, expected 10 (sent_id s3)");
REFUSED(eight_columns_among_ten, "1\ta\t_\tX\t_\t_\t2\tobj\n" W2 "\n",
        "9: found 8 columns, expected 10");
REFUSED(cut_off, W1 "\n2\tb\t_\tX", "10: the file is cut off in mid-line");
REFUSED(cut_off_at_eight_columns, "1\ta\t_\tX\t_\t_\t0\tro", "9: the file is cut off in mid-line");
REFUSED(cut_off_in_the_id, W1 "\n2", "10: the file is cut off in mid-line");
REFUSED(cut_off_in_a_character, W1 "\n" W2 "\xe4\xb9", "10: the file is cut off in mid-line");
REFUSED(bad_id, WORD("01", "a", "0"), "9: bad ID '01': expected 1; try conllu-fix");
REFUSED(id_skipped, WORD("1", "a", "0") WORD("3", "a", "1"),
        "10: ID 3 is out of sequence: the next word is 2; try conllu-fix");
REFUSED(empty_node_astray, WORD("1", "a", "0") OTHER("2.1"),
        "10: ID 2.1 is out of sequence: the next word is 2; try conllu-fix");
REFUSED(range_too_long, OTHER("1-3") ONE "\n",
        "9: the range ends at 3, but the last word is 2; try conllu-fix");
REFUSED(no_word, OTHER("0.1"), "9: the sentence has empty nodes but no word");
REFUSED(cut_off_at_a_line_end, W1 "\n",
        "9: HEAD 2 is out of range: the last word is 1; no blank line follows, so the file may be "
        "cut off");
REFUSED(head_out_of_range, W1 "\n\n",
        "9: HEAD 2 is out of range: the last word is 1; try conllu-fix");
REFUSED(bad_head, WORD("1", "a", "\x1b]0;"),
        "9: bad HEAD '\\x1b]0;': expected a word's ID, 0 or _; try conllu-fix");
REFUSED(cycle, WORD("1", "a", "3") WORD("2", "a", "3") WORD("3", "a", "2") WORD("4", "a", "0"),
        "10: the heads form a cycle: 2 -> 3 -> 2; try conllu-fix");
REFUSED(own_head, WORD("1", "a", "1"), "9: the heads form a cycle: 1 -> 1; try conllu-fix");
REFUSED(invalid_utf8, "# c\n" WORD("1", "caf\xe9", "0"),
        "10: invalid UTF-8 (byte 0xE9); name the input's encoding with --encoding");
REFUSED(no_id_column, "# global.columns = FORM\na\n",
        "9: global.columns has no column ID; name the columns with --layout=FORM");
REFUSED(column_declared_twice, "# global.columns = ID ID\n",
        "9: global.columns names a column twice");
REFUSED_FILE(nul, "# a\\n# b\\000\\n", "2: a NUL byte: the file is damaged, or is not text");
REFUSED_FILE(gzip, "\\037\\213\\010", "1: this is gzip data; pipe it through 'gzip -dc'");
REFUSED_FILE(xz, "\\3757zXZ\\000", "1: this is xz data; pipe it through 'xz -dc'");
REFUSED_FILE(zstd, "\\050\\265\\057\\375", "1: this is zstd data; pipe it through 'zstd -dc'");
REFUSED_FILE(bzip2, "BZh91AY&SY", "1: this is bzip2 data; pipe it through 'bzip2 -dc'");
REFUSED_FILE(zip, "PK\\003\\004",
             "1: this is a zip archive or a spreadsheet; pipe an archive through 'unzip -p'");
REFUSED_FILE(lfs_pointer, "version https://git-lfs.github.com/spec/v1\\nsize 9\\n",
             "1: this is a Git LFS pointer, not the file; run 'git lfs pull'");
REFUSED_FILE(model, "\\211CLM\\r\\n", "1: this is a model from conllu-train, not a treebank");
REFUSED_FILE(exported_tree, "(TOP (root (X a)))\\n",
             "1: brackets or JSON where CoNLL-U was expected; 'conllu-catena -r' with --format "
             "reads exported trees");
REFUSED_FILE(plain_text, "It rains.",
             "1: plain text where CoNLL-U was expected: no tab in 'It rains.'");
REFUSED_FILE(csv, "1;a;a;X;_;_;0;root;_;_\\n",
             "1: this looks like a spreadsheet's export (CSV); save it with tabs between the "
             "columns and no quotes");
REFUSED_FILE(header_row, "ID\\tFORM\\t3\\t4\\t5\\t6\\t7\\t8\\t9\\t10\\n",
             "1: bad ID 'ID': this looks like a spreadsheet's export; save it with no header row "
             "and no quotes");
REFUSED_FILE(half_a_utf16_unit, "#\\000\\n\\000#",
             "2: the file is cut off in a character of UTF-16LE");
CASE(reader, wrong_named_encoding, .run = "conllu-lift --encoding=ascii", .in = CLEAN, .status = 2,
     .err = "conllu-lift: -:3: invalid ascii; name the input's encoding with --encoding\n");
CASE(reader, folder, .run = "conllu-lift .", .status = 2,
     .err = "conllu-lift: .: this is a folder; name the files in it\n");
CASE(reader, endless_line,
     .run = "{ printf '1\\t'; tr '\\0' a </dev/zero; } | conllu-lift --on-error=pass", .status = 2,
     .err = "conllu-lift: -:1: the line is longer than the limit of 64 MiB\n");
CASE(reader, endless_sentence, .run = "yes \"# $(seq -s ' ' 100)\" | conllu-lift", .status = 2,
     .err =
         "conllu-lift: -:1: the sentence is longer than the limits of 64 MiB and 100,000 words\n");
CASE(reader, too_many_words,
     .run = "seq 100001 | sed 's/$/ a _ X _ _ 0 root _ _/' | tr ' ' '\\t' | conllu-lift",
     .status = 2,
     .err = "conllu-lift: -:100001: the sentence is longer than the limit of 100,000 words\n");
