/* How many columns of a terminal a text takes. */
#include "base/utf8.h"

enum { SOFT_HYPHEN = 0xad };

static size_t character_width(utf8proc_int32_t code)
{
    /* The vowel and the final consonant of a decomposed Hangul syllable join its first letter. */
    if ((code >= 0x1160 && code <= 0x11ff) || (code >= 0xd7b0 && code <= 0xd7ff))
        return 0;
    /* Terminals follow wcwidth(3) in giving these a column; utf8proc does not. */
    if (code == SOFT_HYPHEN || utf8proc_category(code) == UTF8PROC_CATEGORY_MC)
        return 1;
    return (size_t)utf8proc_charwidth(code);
}

size_t span_width(conllu_span text)
{
    size_t width = 0;
    while (text.size > 0) {
        utf8proc_int32_t code = utf8_take(&text);
        width += code >= ' ' && code <= '~' ? 1 : character_width(code);
    }
    return width;
}
