/* Lower case as the official scorer has it. */
#include "algorithms/score/scored_text.h"

#include "base/utf8.h"

enum { DOTTED_CAPITAL_I = 0x130, CAPITAL_SIGMA = 0x3a3, FINAL_SIGMA = 0x3c2 };

static bool is_case_ignorable(utf8proc_int32_t code)
{
    static const utf8proc_int32_t word_internal[] = {'\'',   '.',    ':',    0xb7,   0x387,  0x55f,
                                                     0x5f4,  0x2018, 0x2019, 0x2024, 0x2027, 0xfe13,
                                                     0xfe52, 0xfe55, 0xff07, 0xff0e, 0xff1a};
    for (size_t i = 0; i < COUNT_OF(word_internal); i++)
        if (code == word_internal[i])
            return true;
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME ||
           category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_LM ||
           category == UTF8PROC_CATEGORY_SK;
}

static bool is_cased(utf8proc_int32_t code)
{
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
           utf8proc_tolower(code) != code || utf8proc_toupper(code) != code;
}

static bool starts_cased(conllu_span text)
{
    while (text.size > 0) {
        utf8proc_int32_t code = utf8_take(&text);
        if (!is_case_ignorable(code))
            return is_cased(code);
    }
    return false;
}

void buffer_add_lowercase(buffer *out, conllu_span text)
{
    for (bool after_cased = false; text.size > 0;) {
        utf8proc_int32_t code = utf8_take(&text);
        bool is_final = code == CAPITAL_SIGMA && after_cased && !starts_cased(text);
        utf8proc_uint8_t bytes[4];
        utf8proc_ssize_t size =
            utf8proc_encode_char(is_final ? FINAL_SIGMA : utf8proc_tolower(code), bytes);
        buffer_add(out, (conllu_span){(const char *)bytes, (size_t)size});
        if (code == DOTTED_CAPITAL_I)
            buffer_add_string(out, "\u0307");
        if (!is_case_ignorable(code))
            after_cased = is_cased(code);
    }
}
