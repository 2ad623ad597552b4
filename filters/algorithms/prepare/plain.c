#include "algorithms/prepare/plain.h"

#include "algorithms/prepare/tokens.h"
#include "base/utf8.h"

#include <stdlib.h>

#define NO_BREAK_SPACE "\xc2\xa0"

/* Take a character off a value of SpacesAfter. A backslash that starts no escape is itself. */
static utf8proc_int32_t take_escaped(conllu_span *value)
{
    static const char letters[] = "stprn\\";
    if (value->size >= 2 && value->data[0] == '\\' && is_one_of(value->data[1], letters)) {
        *value = span_from(*value, 2);
        return " \t|\r\n\\"[strchr(letters, value->data[-1]) - letters];
    }
    char digits[5] = "";
    if (value->size >= 6 && span_starts(*value, "\\u"))
        memcpy(digits, value->data + 2, 4);
    utf8proc_int32_t code = (utf8proc_int32_t)strtol(digits, NULL, 16);
    if (strspn(digits, "0123456789abcdefABCDEF") < 4 || code == 0 ||
        !utf8proc_codepoint_valid(code))
        return utf8_take(value);
    *value = span_from(*value, 6);
    return code;
}

static bool is_line_break(utf8proc_int32_t code)
{
    return (code >= '\n' && code <= '\r') || code == 0x85 || code == 0x2028 || code == 0x2029;
}

/* The sentence must stay one line, so each line break becomes a space; CR LF is one break. */
static void add_spaces(buffer *out, conllu_span value)
{
    for (utf8proc_int32_t last = 0, code; value.size > 0; last = code) {
        code = take_escaped(&value);
        utf8proc_uint8_t bytes[4];
        size_t size = (size_t)utf8proc_encode_char(is_line_break(code) ? ' ' : code, bytes);
        if (last != '\r' || code != '\n')
            buffer_add(out, (conllu_span){(const char *)bytes, size});
    }
}

static void add_unbroken(buffer *out, conllu_span form, bool first)
{
    if (!first)
        buffer_add_char(out, ' ');
    for (conllu_span part; span_split(&form, ' ', &part);) {
        buffer_add(out, part);
        if (form.data)
            buffer_add_string(out, NO_BREAK_SPACE);
    }
}

void plain_add_line(buffer *out, const conllu_sentence *sentence, plain_format format)
{
    if (format == PLAIN_TEXT) {
        add_sentence_text(out, sentence, add_spaces);
    } else if (format == PLAIN_TOKENS) {
        for (surface_token t = {0}; next_token(sentence, &t);)
            add_unbroken(out, conllu_line_field(sentence, t.line, CONLLU_FORM), t.first == 1);
    } else {
        conllu_id words = conllu_sentence_words(sentence);
        for (conllu_id id = 1; id <= words; id++)
            add_unbroken(out, conllu_word_field(sentence, id, CONLLU_FORM), id == 1);
    }
    buffer_add_char(out, '\n');
}

static bool parts_words(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n';
}

static bool is_white_space(conllu_span word)
{
    while (word.size > 0) {
        utf8proc_int32_t code = utf8_take(&word);
        if (code > ' ' && code < 0x85)
            return false;
        utf8proc_category_t category = utf8proc_category(code);
        if (!is_line_break(code) && category != UTF8PROC_CATEGORY_ZS &&
            (code < 0x1c || code > 0x1f))
            return false;
    }
    return true;
}

static bool take_word(conllu_span *line, conllu_span *word)
{
    do {
        while (line->size > 0 && parts_words(line->data[0]))
            *line = span_from(*line, 1);
        *word = span_before(*line, 0);
        while (word->size < line->size && !parts_words(line->data[word->size]))
            word->size++;
        *line = span_from(*line, word->size);
    } while (word->size > 0 && is_white_space(*word));
    return word->size > 0;
}

size_t plain_count_words(conllu_span line)
{
    size_t count = 0;
    for (conllu_span word; take_word(&line, &word);)
        count++;
    return count;
}

/* No FORM may start or end with a space, so there U+00A0 stays what it is. */
static void add_form(buffer *out, conllu_span word)
{
    size_t size = strlen(NO_BREAK_SPACE);
    for (size_t at = 0; at < word.size; at++) {
        if (at > 0 && at + size < word.size && span_starts(span_from(word, at), NO_BREAK_SPACE)) {
            buffer_add_char(out, ' ');
            at += size - 1;
        } else {
            buffer_add_char(out, word.data[at]);
        }
    }
}

void plain_add_sentence(buffer *out, conllu_span line, uint64_t sent_id)
{
    buffer_printf(out, "# sent_id = %ju\n# text =", (uintmax_t)sent_id);
    for (conllu_span rest = line, word; take_word(&rest, &word);) {
        buffer_add_char(out, ' ');
        add_form(out, word);
    }
    buffer_add_char(out, '\n');
    uint64_t id = 0;
    for (conllu_span word; take_word(&line, &word);) {
        buffer_add_number(out, ++id);
        buffer_add_char(out, '\t');
        add_form(out, word);
        buffer_add_string(out, "\t_\t_\t_\t_\t_\t_\t_\t_\n");
    }
    buffer_add_char(out, '\n');
}
