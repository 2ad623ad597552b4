#include "base/utf8.h"

#include <criterion/criterion.h>

Test(width, counts_columns)
{
    static const struct {
        const char *text;
        size_t width;
    } rows[] = {
        {"", 0},
        {"tree", 4},
        {"žluťoučký", 9},
        {"e\u0301", 1}, /* a combining accent */
        {"千里", 4},
        {"か\u3099ｶ", 3},          /* decomposed and half-width kana */
        {"\u1112\u1161\u11ab", 2}, /* a decomposed Hangul syllable */
        {"\u0939\u093f\u0902", 2}, /* a letter, a spacing vowel and a dot above */
        {"\u0647\u200c\u0627", 2}, /* a non-joiner */
        {"\U0001f333", 2},
        {"a\xff\xe5", 3},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        cr_expect_eq(span_width(span_of(rows[i].text)), rows[i].width, "row %zu", i);
}
