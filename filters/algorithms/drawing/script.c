#include "algorithms/drawing/script.h"

#include "base/escape.h"
#include "base/utf8.h"

bool script_make_visible(conllu_span *text, workspace *work)
{
    if (escape_find(*text) == text->size)
        return true;
    buffer *visible = &work->text;
    visible->size = 0;
    escape_add(visible, *text, ESCAPE_CODES);
    char *kept = SCRATCH(work, char, visible->size);
    if (!kept || visible->failed)
        return false;
    *text = (conllu_span){memcpy(kept, visible->data, visible->size), visible->size};
    return true;
}

void script_count_directions(conllu_span text, script_directions *counts)
{
    while (text.size > 0) {
        int class = utf8proc_get_property(utf8_take(&text))->bidi_class;
        counts->left_to_right += class == UTF8PROC_BIDI_CLASS_L;
        counts->right_to_left += class == UTF8PROC_BIDI_CLASS_R ||
                                 class == UTF8PROC_BIDI_CLASS_AL || class == UTF8PROC_BIDI_CLASS_AN;
    }
}

static int64_t guess_ascii(char character)
{
    if (strchr("fijlrtI !'(),-.:;[]|", character))
        return 38;
    if (strchr("mwMW@%", character))
        return 98;
    return (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') ? 60
                                                                                            : 78;
}

int64_t script_guess_width(conllu_span text)
{
    enum { END_OF_LATIN = 0x2b0, END_OF_CYRILLIC = 0x590, END_OF_ARABIC = 0x700 };
    int64_t width = 0;
    while (text.size > 0) {
        conllu_span from = text;
        utf8proc_int32_t code = utf8_take(&text);
        size_t columns = span_width(span_before(from, from.size - text.size));
        if (code < 0x80)
            width += guess_ascii((char)code);
        else if (columns > 0 && code < END_OF_CYRILLIC)
            width += code < END_OF_LATIN ? 66 : 76;
        else if (columns > 0)
            width += code < END_OF_ARABIC ? 62 : 102;
    }
    return width;
}

void script_add_comment(buffer *out, const char *start, conllu_span value)
{
    if (!value.data)
        return;
    buffer_add_string(out, start);
    buffer_add_line(out, value);
}
