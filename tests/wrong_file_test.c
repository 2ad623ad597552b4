/* A file that is no treebank is refused with its cause, however long it is. */
#include "support/command.h"

#define PLAIN "2 plain text where CoNLL-U was expected: no tab in 'no treebank'\n"

/* These never end, so only a reader that judges by the start comes back. */
#define ENDLESS(name, source, cause)                                                               \
    CASE(wrong_file, name, .run = "conllu-lift < <(" source " 2>/dev/null)", .status = 2,          \
         .err = "conllu-lift: -:1: " cause "\n")
ENDLESS(text, "yes a b", "plain text where CoNLL-U was expected: no tab in 'a b'");
ENDLESS(one_line, "{ yes a | tr -d '\\n'; }",
        "plain text where CoNLL-U was expected: no tab in "
        "'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'");
ENDLESS(zeroes, "cat /dev/zero", "a NUL byte: the file is damaged, or is not text");
ENDLESS(binary, "{ printf '\\211PNG \\0'; yes; }",
        "a NUL byte: the file is damaged, or is not text");
ENDLESS(table, "yes 1,a,a,X,_,_,0,root,_,_",
        "this looks like a spreadsheet's export (CSV); save it with tabs between the columns and "
        "no quotes");

/* The file is sparse, and far past the limit of a sentence. */
CASE(wrong_file, by_every_command,
     .run = "head -c 3000000 < <(yes no treebank 2>/dev/null) >f; truncate -s 2G f;"
            "every-reader.sh f | sort -u",
     .out = PLAIN);

CASE(wrong_file, colour_codes, .run = "sed $'s/^1/\\e[32m1/' in | conllu-lift",
     .in = "= a/X/0/root", .status = 2,
     .err = "conllu-lift: -:1: bad ID '\\x1b[32m1': expected 1; the text holds a terminal's colour "
            "codes, as from grep --color=always\n");
