#include "support/command.h"

#define NBSP "\xc2\xa0"
#define LINE(id, form, misc) id "\t" form "\t_\t_\t_\t_\t_\t_\t_\t" misc "\n"
#define BARE(id, form) LINE(#id, form, "_")
/* clang-format off */
#define FRENCH "# text = stale\n" LINE("1-2", "du", "_") BARE(1, "de") BARE(2, "le") \
    LINE("3", "10 000", "SpaceAfter=No") BARE(4, ".") "\n"
/* clang-format on */

CASE(text, formats, .run = "for f in text tokens words; do conllu-text --format=$f in; done",
     .in = FRENCH, .out = "du 10 000.\ndu 10" NBSP "000 .\nde le 10" NBSP "000 .\n");
CASE(text, a_dummy_root_is_no_text, .run = "conllu-root | conllu-text", .in = "= a/X/0/root",
     .out = "a\n");
CASE(text, no_forms, .run = "conllu-text", .in = "= _/X/0/root _/X/1/dep", .out = "_ _\n",
     .err = "conllu-text: -:1: warning: in some sentences every FORM is _; this is the first\n");

/* clang-format off */
CASE(text, reads_lines, .run = "conllu-text -r", .in = " #  10" NBSP "000\t.\r\n \n\nlast",
     .out = "# sent_id = 1\n# text = # 10 000 .\n" BARE(1, "#") BARE(2, "10 000") BARE(3, ".") "\n"
            "# sent_id = 2\n# text = last\n" BARE(1, "last") "\n");
/* clang-format on */
CASE(text, a_line_ends_with_its_file, .run = "conllu-text -r in in | grep '^#'", .in = "a b",
     .out = "# sent_id = 1\n# text = a b\n# sent_id = 2\n# text = a b\n");
CASE(text, a_long_line_is_one_sentence,
     .run = "seq 100000 | paste -sd ' ' >line; conllu-text -r line | conllu-text | cmp - line");
CASE(text, too_long_a_line, .run = "seq 100001 | paste -sd ' ' >line; conllu-text -r line",
     .status = 2, .err = "conllu-text: line:1: the line is too long for a sentence...");
CASE(text, a_line_that_is_not_utf8, .run = "conllu-text -r --on-error=drop | grep '^# text'",
     .in = "a\nb \xff c\nd\n", .out = "# text = a\n# text = d\n", .status = 1,
     .err = "conllu-text: -:2: invalid UTF-8...");
CASE(text, conllu_is_no_text, .run = "conllu-text -r | grep -c '^[0-9]'", .in = "= a/X/0/root",
     .out = "10\n",
     .err = "conllu-text: -:1: warning: this looks like CoNLL-U, but is read as a line of words; "
            "leave out -r\n");
