#include "base/escape.h"

#include "base/utf8.h"

static bool cells_are_json;

static bool is_control(utf8proc_int32_t code)
{
    return code < ' ' || (code >= 0x7f && code <= 0x9f);
}

static bool is_disruptive(utf8proc_int32_t code)
{
    bool breaks_or_turns = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return is_control(code) || breaks_or_turns || code == 0xfffe || code == 0xffff;
}

size_t escape_find(conllu_span text)
{
    size_t at = 0;
    for (size_t size; at < text.size; at += size) {
        utf8proc_int32_t code;
        size = utf8_peek(span_from(text, at), &code);
        if (size == 0 || is_disruptive(code))
            break;
    }
    return at;
}

void escape_add(buffer *out, conllu_span text, escape_style style)
{
    for (;;) {
        size_t plain = escape_find(text);
        buffer_add(out, span_before(text, plain));
        if (plain == text.size)
            return;
        text = span_from(text, plain);
        utf8proc_int32_t code;
        size_t size = utf8_peek(text, &code);
        bool whole = style == ESCAPE_JSON
                         ? size > 0
                         : size > 1 && (style == ESCAPE_CODES || !is_control(code));
        if (whole)
            buffer_printf(out, "%su%04x", style == ESCAPE_JSON ? JSON_BACKSLASH : "\\",
                          (unsigned)code);
        else if (text.data[0] == '\t' && style == ESCAPE_BYTES)
            buffer_add_string(out, "\\t");
        else
            buffer_printf(out, "\\x%02x", (unsigned char)text.data[0]);
        text = span_from(text, whole ? size : 1);
    }
}

void escape_cells_for_json(void)
{
    cells_are_json = true;
}

void buffer_add_escaped(buffer *text, conllu_span more)
{
    if (cells_are_json)
        buffer_add_string(text, JSON_TEXT);
    escape_add(text, more, cells_are_json ? ESCAPE_JSON : ESCAPE_BYTES);
}
