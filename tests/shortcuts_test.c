/* The library's short ways for small numbers and short values refuse what the long ways refuse. */
#include "support/command.h"

/* A flat sentence of 120 words. Word `odd` has `before` and `after` around its ID or its HEAD. */
static buffer sentence_with(conllu_id odd, conllu_column column, const char *before,
                            const char *after)
{
    buffer text = {0};
    for (conllu_id id = 1; id <= 120; id++) {
        bool in_id = id == odd && column == CONLLU_ID;
        bool in_head = id == odd && column == CONLLU_HEAD;
        buffer_printf(&text, "%s%u%s\tw\t_\tX\t_\t_\t%s%u%s\tdep\t_\t_\n", in_id ? before : "", id,
                      in_id ? after : "", in_head ? before : "", id - 1, in_head ? after : "");
    }
    return text;
}

Test(shortcuts, a_bad_id_or_head_is_found_in_any_word)
{
    static const char *const around[][2] = {
        {"0", ""}, {"", "x"}, {"", "000"}, {"+", ""}, {"", ":"}};
    conllu_sentence *sentence = conllu_sentence_new();
    for (conllu_id odd = 0; odd <= 120; odd++) {
        for (size_t i = 0; i < 2 * COUNT_OF(around); i++) {
            buffer text = sentence_with(odd, i % 2 ? CONLLU_HEAD : CONLLU_ID, around[i / 2][0],
                                        around[i / 2][1]);
            conllu_status status = conllu_sentence_parse(sentence, buffer_span(&text));
            cr_assert_eq(status, odd ? CONLLU_MALFORMED : CONLLU_OK, "word %u, case %zu", odd, i);
            if (odd)
                cr_assert_eq(conllu_sentence_error(sentence)->line, odd);
            for (conllu_id id = 1; !odd && id <= 120; id++)
                cr_assert_eq(conllu_sentence_heads(sentence)[id], id - 1);
            buffer_free(&text);
        }
    }
    conllu_sentence_free(sentence);
}

Test(shortcuts, a_value_is_judged_by_each_of_its_bytes)
{
    conllu_sentence *sentence = conllu_sentence_new();
    for (size_t size = 1; size <= 20; size++) {
        for (size_t test = 0; test < 256 * size; test++) {
            char text[] = "abcdefghijklmnopqrst";
            size_t byte = test % 256;
            text[test / 256] = (char)byte;
            conllu_span value = {text, size};
            conllu_sentence_parse(sentence, span_of("1\tw\t_\tX\t_\t_\t0\troot\t_\t_\n"));
            bool fine = byte > 0 && byte < 0x80 && !strchr("\t\n\r", (int)byte);
            conllu_status status = conllu_word_set_field(sentence, 1, CONLLU_FORM, value);
            if (status != (fine ? CONLLU_OK : CONLLU_INVALID) ||
                !span_equal(conllu_word_field(sentence, 1, CONLLU_FORM),
                            fine ? value : span_of("w")))
                cr_assert_fail("byte %zx at %zu of %zu", byte, test / 256, size);
        }
    }
    conllu_sentence_free(sentence);
}

static void assert_last_removed(const char *before, const char *after)
{
    conllu_sentence *sentence = conllu_sentence_new();
    buffer text = {0};
    cr_assert_eq(conllu_sentence_parse(sentence, span_of(before)), CONLLU_OK);
    cr_assert_eq(conllu_word_remove(sentence, conllu_sentence_words(sentence)), CONLLU_OK);
    buffer_add_sentence(&text, sentence);
    assert_same_text(buffer_span(&text), span_of(after));
    buffer_free(&text);
    conllu_sentence_free(sentence);
}

#define LINE(id, head, deps) id "\tw\t_\t_\t_\t_\t" head "\tx\t" deps "\t_\n"

Test(shortcuts, the_last_word_goes_whatever_refers_to_it)
{
    assert_last_removed(LINE("1", "0", "_") LINE("2", "3", "_") LINE("3", "1", "_"),
                        LINE("1", "0", "_") LINE("2", "1", "_") "\n");
    assert_last_removed(LINE("1", "0", "0:x") LINE("2", "1", "1:x|3:y") LINE("3", "1", "1:x"),
                        LINE("1", "0", "0:x") LINE("2", "1", "1:x|1:y") "\n");
    assert_last_removed(LINE("1-2", "_", "_") LINE("1", "0", "_") LINE("2", "1", "_"),
                        LINE("1", "0", "_") "\n");
    assert_last_removed(LINE("1", "0", "_") LINE("2", "1", "_") LINE("2.1", "_", "_"),
                        LINE("1", "0", "_") LINE("1.1", "_", "_") "\n");
}
