/* The reader gives the same whatever pieces its input comes in, and whichever path scans them. */
#include "internal.h"
#include "memory.h"
#include "scan.h"
#include "support/chunks.h"
#include "support/command.h"

#include <stdlib.h>

/* The treebank with marks, all kinds of line ends, and now and then a line lost or damaged. */
static buffer untidy_treebank(random_source *random)
{
    static const char *const ends[] = {"\n", "\r\n", "\r\n", "\r\r\n", " \n"};
    buffer clean = random_treebank(random_next(random), 30, &(tree_recipe){6, .extras = true});
    buffer text = {0};
    buffer_add_string(&text, "\xef\xbb\xbf");
    conllu_span lines = buffer_span(&clean);
    for (conllu_span line; span_split(&lines, '\n', &line);) {
        if (random_below(random, line.size == 0 ? 3 : 60) == 0)
            continue;
        if (random_below(random, 20) == 0)
            buffer_add_string(&text, "\xef\xbb\xbf");
        buffer_add(&text, line);
        buffer_add_string(&text, ends[random_below(random, COUNT_OF(ends))]);
    }
    buffer_add_string(&text, "# global.columns = HEAD ID\r0\t1\r0\t1\r\r0\t1");
    buffer_free(&clean);
    return text;
}

Test(stream, pieces_of_any_size_give_the_same)
{
    random_source random = {1};
    for (int round = 0; round < 12; round++) {
        buffer text = untidy_treebank(&random);
        outcome utf16 =
            run_command(round % 2 ? "iconv -f UTF-8 -t UTF-16LE" : "iconv -f UTF-8 -t UTF-16BE",
                        buffer_span(&text));
        buffer whole = reading_of((chunked_text){buffer_span(&text), UINT32_MAX, random}, 0);
        cr_assert(strstr(terminate(&whole), "no blank line before it") &&
                  span_ends(buffer_span(&whole), "]\n0\t1\n\n"));
        for (uint32_t longest = 1; longest < 3000; longest *= 3) {
            for (size_t block_size = 0; block_size < 400; block_size += 99) {
                conllu_span input = buffer_span(random_below(&random, 2) ? &text : &utf16.out);
                buffer pieces = reading_of((chunked_text){input, longest, random}, block_size);
                assert_same_text(buffer_span(&pieces), buffer_span(&whole));
                buffer_free(&pieces);
            }
        }
        buffer_free(&whole);
        outcome_free(&utf16);
        buffer_free(&text);
    }
}

/* As reading_of, with each block loaded ahead. Counts the loads that the reader took. */
static buffer reading_ahead(chunked_text text, size_t block_size, size_t *adopted)
{
    buffer log = {0};
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_reader *part = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_sentence *sentence = conllu_sentence_new();
    conllu_reader_open(reader, read_chunk, &text, NULL);
    for (bool more = true; more;) {
        chunked_text after = text;
        if (conllu_part_load(part, block_size, read_chunk, &after) > 0 &&
            conllu_reader_adopt(reader, part)) {
            text = after;
            ++*adopted;
        }
        more = conllu_reader_split(reader, part, block_size);
        add_reading(&log, part, sentence);
    }
    conllu_sentence_free(sentence);
    conllu_reader_free(part);
    conllu_reader_free(reader);
    return log;
}

Test(stream, blocks_loaded_ahead_give_the_same)
{
    random_source random = {3};
    size_t adopted = 0;
    for (int round = 0; round < 40; round++) {
        buffer text = untidy_treebank(&random);
        buffer whole = reading_of((chunked_text){buffer_span(&text), UINT32_MAX, random}, 0);
        for (uint32_t longest = 1; longest < 3000; longest *= 3) {
            buffer pieces = reading_ahead((chunked_text){buffer_span(&text), longest, random},
                                          1 + random_below(&random, 1000), &adopted);
            assert_same_text(buffer_span(&pieces), buffer_span(&whole));
            buffer_free(&pieces);
        }
        buffer_free(&whole);
        buffer_free(&text);
    }
    cr_assert_gt(adopted, 1000);
}

/* Mostly whole characters, from the edges of what UTF-8 allows; sometimes one byte is wrong. */
static void fill_with_text(conllu_text *text, random_source *random)
{
    static const char *const pieces[] = {"\t",
                                         "\t\t\t\t",
                                         "\n",
                                         "\n\n\n\n\n",
                                         "a",
                                         "abcdefghijklmnopqrstuvwxyz",
                                         "global.",
                                         "columns",
                                         "global.com/pas",
                                         "\r",
                                         "\x7f",
                                         "\xc2\x80",
                                         "\xdf\xbf",
                                         "\xe0\xa0\x80",
                                         "\xed\x9f\xbf",
                                         "\xee\x80\x80",
                                         "\xef\xbf\xbf",
                                         "\xf0\x90\x80\x80",
                                         "\xf4\x8f\xbf\xbf"};
    text->size = 0;
    uint32_t kinds = 1 + random_below(random, COUNT_OF(pieces));
    uint32_t most = random_below(random, 300) == 0 ? 6000 : 60;
    for (uint32_t count = 1 + random_below(random, most); count > 0; count--) {
        const char *piece = pieces[random_below(random, kinds)];
        conllu_text_append(text, piece, strlen(piece));
    }
    if (random_below(random, 2))
        text->data[random_below(random, (uint32_t)text->size)] = (char)random_next(random);
    text->size -= random_below(random, 4) == 0;
}

static bool same_index(const conllu_index *a, const conllu_index *b)
{
    size_t count = a->line_count;
    return a->sound == b->sound && count == b->line_count &&
           memcmp(a->lines, b->lines, (count + 1) * sizeof *a->lines) == 0 &&
           memcmp(a->fields, b->fields, (a->lines[count] + 1) * sizeof *a->fields) == 0;
}

/* Each path that this CPU has. */
Test(stream, the_vector_scanners_agree_with_the_portable_one)
{
    random_source random = {2};
    conllu_text text = {0};
    conllu_index fast = {0};
    conllu_index portable = {0};
    unsigned sound = 0;
    for (unsigned round = 0; round < 100000; round++) {
        fill_with_text(&text, &random);
        conllu_prescan a = conllu_prescan_of(text.data, text.size);
        conllu_prescan b = conllu_prescan_portable(text.data, text.size);
        bool same = conllu_scan_by(CONLLU_PATH_PORTABLE, &portable, text.data, text.size) &&
                    a.newlines == portable.line_count && b.newlines == a.newlines &&
                    a.may_declare == b.may_declare && a.has_return == b.has_return;
        for (conllu_path path = conllu_best_path(); path > CONLLU_PATH_PORTABLE; path--)
            same = same && conllu_scan_by(path, &fast, text.data, text.size) &&
                   same_index(&portable, &fast);
        if (!same)
            cr_assert_fail("round %u", round);
        sound += portable.sound;
    }
    cr_assert(sound > 30000 && sound < 80000);
    conllu_index_free(&fast);
    conllu_index_free(&portable);
    free(text.data);
}

/* Long enough for several of the stretches and strides that the scanners go by. */
Test(stream, nothing_is_overlooked_at_any_place_of_a_long_text)
{
    static char text[8192 + 300];
    conllu_index index = {0};
    for (size_t at = 0; at + CONLLU_DECLARATION_SIZE <= sizeof text; at++) {
        memset(text, 'a', sizeof text);
        memcpy(text + at, CONLLU_DECLARATION, CONLLU_DECLARATION_SIZE);
        bool found = conllu_prescan_of(text, sizeof text).may_declare;
        text[at] = '\r';
        found = found && conllu_prescan_of(text, sizeof text).has_return;
        for (size_t size = 1; size <= 4; size++) {
            memcpy(text + at, "\xf0\x90\x80\x80", size);
            found = found && conllu_scan(&index, text, sizeof text) && index.sound == (size == 4);
        }
        if (!found)
            cr_assert_fail("offset %zu", at);
    }
    conllu_index_free(&index);
}

/* Each byte after each byte, then enough continuations, across the edge of a vector. */
Test(stream, every_pair_of_bytes_is_judged_as_by_utf8proc)
{
    char text[80];
    conllu_index index = {0};
    unsigned sound = 0;
    for (unsigned test = 0; test < 3 << 16; test++) {
        size_t at = 60 + test % 5;
        memset(text, 'a', sizeof text);
        text[at] = (char)test;
        text[at + 1] = (char)(test >> 8);
        memset(text + at + 2, 0x80, test >> 16);
        for (conllu_path path = CONLLU_PATH_PORTABLE; path <= conllu_best_path(); path++)
            if (!conllu_scan_by(path, &index, text, 80) ||
                index.sound != (conllu_scan_unsound(text, 80) == 80))
                cr_assert_fail("bytes %x", test);
        sound += index.sound;
    }
    /* ASCII twice; the first two bytes of 2, 3 and 4; ASCII before a character of 2 and 3 whose
     * continuations are 0x80, which E0 does not allow. */
    cr_assert_eq(sound, 127 * 127 + 30 * 64 + 15 * 64 + 4 * 64 + 127 * 30 + 127 * 15);
    conllu_index_free(&index);
}
