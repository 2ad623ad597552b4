/* Nothing that a terminal shows of the input can act on it, or turn the line around. */
#include "base/escape.h"
#include "support/command.h"

// NOLINTBEGIN(misc-misleading-bidirectional): these are what is tested
#define OVERRIDE "\xe2\x80\xae" /* U+202E */
#define WORD "= a" OVERRIDE "b/X/0/root"

Test(terminal, each_style_spells_the_same_characters)
{
    conllu_span text = span_of("é\t\x1b\xc2\x85" OVERRIDE "\xe2\x81\xa6\xff之");
    buffer out = {0};
    escape_add(&out, text, ESCAPE_BYTES);
    buffer_add_char(&out, ' ');
    escape_add(&out, text, ESCAPE_CODES);
    cr_assert_str_eq(terminate(&out), "é\\t\\x1b\\xc2\\x85\\u202e\\u2066\\xff之 "
                                      "é\\x09\\x1b\\u0085\\u202e\\u2066\\xff之");
    buffer_free(&out);
}

#define SHOWS_IT_ESCAPED(name, command)                                                            \
    CASE(terminal, name, .run = command " | grep -o 'a.u202eb'", .in = WORD, .out = "a\\u202eb\n")
SHOWS_IT_ESCAPED(draw, "conllu-draw");
SHOWS_IT_ESCAPED(catena, "conllu-catena --format=text");
CASE(terminal, diff, .run = "sed s/X/Y/ in >b; conllu-diff in b | grep -o 'a.u202eb'", .in = WORD,
     .out = "a\\u202eb\n", .status = 1);
CASE(terminal, message, .run = "conllu-funchead", .in = "= a/X/0/" OVERRIDE "~", .status = 2,
     .err = "conllu-funchead: -:1: DEPREL '\\u202e~' has the mark '~': the input is already "
            "converted\n");
// NOLINTEND(misc-misleading-bidirectional)
