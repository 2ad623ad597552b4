/* Users' text in LaTeX. */
#include "algorithms/drawing/script.h"

/* These work with any font encoding and any engine. */
static const char *escape_of(char byte)
{
    static const char *const escapes[128] = {
        ['#'] = "\\#",
        ['$'] = "\\$",
        ['%'] = "\\%",
        ['&'] = "\\symbol{38}", /* \& would end the cell */
        ['_'] = "\\_",
        ['{'] = "\\{",
        ['}'] = "\\}",
        ['['] = "{[}", /* it would start an option */
        [']'] = "{]}",
        ['\\'] = "\\textbackslash{}",
        ['^'] = "\\textasciicircum{}",
        ['~'] = "\\textasciitilde{}",
        ['<'] = "\\textless{}",
        ['>'] = "\\textgreater{}",
        ['|'] = "\\textbar{}",
        ['`'] = "\\textasciigrave{}",
        ['"'] = "\\texttt{\\symbol{34}}",
    };
    return (unsigned char)byte < COUNT_OF(escapes) ? escapes[(unsigned char)byte] : NULL;
}

void tex_add_text(buffer *out, conllu_span text)
{
    for (size_t at = 0; at < text.size; at++) {
        char byte = text.data[at];
        /* Doubled, these would become a dash, a double quote or one space. */
        if (at > 0 && byte == text.data[at - 1] && strchr("-', ", byte))
            buffer_add_string(out, "\\mbox{}");
        if (escape_of(byte))
            buffer_add_string(out, escape_of(byte));
        else
            buffer_add_char(out, byte);
    }
}
