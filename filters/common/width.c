#include "common/width.h"

#include <utf8proc.h>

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
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)text.data;
    size_t width = 0;
    for (size_t at = 0; at < text.size;) {
        if (bytes[at] >= ' ' && bytes[at] <= '~') {
            width++;
            at++;
            continue;
        }
        utf8proc_int32_t code;
        utf8proc_ssize_t size =
            utf8proc_iterate(bytes + at, (utf8proc_ssize_t)(text.size - at), &code);
        width += size > 0 ? character_width(code) : 1;
        at += size > 0 ? (size_t)size : 1;
    }
    return width;
}
