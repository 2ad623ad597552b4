/* libconllu, called as a program of one's own would. */
#include "memory.h"
#include "support/command.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* Linked in place of the library's own. With a countdown, that allocation fails. */
static size_t countdown;
static size_t allocations;

void *conllu_reallocate(void *memory, size_t size)
{
    allocations++;
    return countdown > 0 && --countdown == 0 ? NULL : realloc(memory, size);
}

#define TEXT                                                                                       \
    "# sent_id = s\n1-2\tau\t_\t_\t_\t_\t_\t_\t_\t_\n"                                             \
    "1\tà\t_\tADP\t_\t_\t3\tcase\t3:case\t_\n2\tle\t_\tDET\t_\t_\t3\tdet\t_\t_\n"                 \
    "3\tlit\t_\tNOUN\t_\t_\t0\troot\t_\tA=b\n3.1\te\t_\t_\t_\t_\t_\t_\t2:x\t_\n\n"

Test(library, looks_into_a_sentence)
{
    conllu_sentence *s = sentence_of(span_of(TEXT));
    conllu_span value;
    size_t line = 9;
    cr_assert(conllu_sentence_words(s) == 3 && conllu_sentence_lines(s) == 6 &&
              conllu_sentence_has_tree(s));
    cr_assert_arr_eq(conllu_sentence_heads(s), ((const conllu_id[]){0, 3, 3, 0}),
                     4 * sizeof(conllu_id));
    cr_assert(span_is(conllu_word_field(s, 3, CONLLU_MISC), "A=b"));
    cr_assert(conllu_word_line(s, 1) == 2 && conllu_line_number(s, 2) == 3);
    cr_assert(conllu_line_kind(s, 1) == CONLLU_KIND_RANGE &&
              conllu_line_kind(s, 5) == CONLLU_KIND_EMPTY_NODE);
    cr_assert(span_is(conllu_line_field(s, 5, CONLLU_ID), "3.1") &&
              span_is(conllu_line_field(s, 0, CONLLU_ID), "_"));
    cr_assert(conllu_sentence_comment(s, "sent_id", &line, &value) && line == 0 &&
              span_is(value, "s"));
    cr_assert_not(conllu_sentence_comment(s, "sent", NULL, NULL));
    cr_assert_null(conllu_sentence_error(s));
    conllu_sentence_free(s);
}

Test(library, edits_are_seen_copied_and_written)
{
    conllu_sentence *s = sentence_of(span_of(TEXT));
    conllu_sentence *copy = conllu_sentence_new();
    cr_assert_eq(conllu_word_set_field(s, 3, CONLLU_MISC, span_of("first")), CONLLU_OK);
    cr_assert_eq(conllu_word_set_field(s, 3, CONLLU_MISC, span_of("C=d")), CONLLU_OK);
    cr_assert_eq(conllu_word_set_head(s, 1, 2), CONLLU_OK);
    cr_assert_eq(conllu_sentence_set_comment(s, "text", span_of("à lit")), CONLLU_OK);
    cr_assert_eq(conllu_sentence_set_comment(s, "sent_id", (conllu_span){NULL, 0}), CONLLU_OK);
    cr_assert_eq(conllu_word_remove(s, 2), CONLLU_OK);
    cr_assert(span_is(conllu_word_field(s, 2, CONLLU_MISC), "C=d"));
    cr_assert_eq(conllu_sentence_copy(copy, s), CONLLU_OK);
    conllu_sentence_free(s);
    const char *expected =
        "# text = à lit\n1\tà\t_\tADP\t_\t_\t2\tcase\t2:case\t_\n"
        "2\tlit\t_\tNOUN\t_\t_\t0\troot\t_\tC=d\n2.1\te\t_\t_\t_\t_\t_\t_\t2:x\t_\n\n";
    assert_written(copy, span_of(expected));

    char written[256] = "";
    cr_assert_eq(conllu_sentence_format(copy, written, 10), strlen(expected));
    cr_assert_str_empty(written);
    FILE *file = fmemopen(written, sizeof written, "w");
    cr_assert(conllu_sentence_write(copy, file) && fclose(file) == 0);
    cr_assert_str_eq(written, expected);
    conllu_sentence_free(copy);
}

Test(library, refuses_edits_that_would_damage_the_file)
{
    conllu_sentence *s = sentence_of(span_of(TEXT));
    cr_assert_eq(conllu_word_set_field(s, 1, CONLLU_FORM, span_of("a\tb")), CONLLU_INVALID);
    cr_assert_eq(conllu_word_set_field(s, 1, CONLLU_FORM, span_of("\xff")), CONLLU_INVALID);
    cr_assert_eq(conllu_word_set_field(s, 1, CONLLU_HEAD, span_of("2")), CONLLU_INVALID);
    cr_assert_eq(conllu_word_set_field(s, 4, CONLLU_FORM, span_of("a")), CONLLU_INVALID);
    cr_assert_eq(conllu_word_set_head(s, 1, 4), CONLLU_INVALID);
    cr_assert_eq(conllu_word_insert(s, 5), CONLLU_INVALID);
    cr_assert_eq(conllu_word_remove(s, 0), CONLLU_INVALID);
    cr_assert_eq(conllu_sentence_set_comment(s, "k", span_of("a\nb")), CONLLU_INVALID);
    assert_written(s, span_of(TEXT));
    conllu_sentence_free(s);
}

Test(library, a_word_inserted_anywhere_can_be_removed_again)
{
    random_source random = {1};
    buffer text = random_treebank(1, 1000, &(tree_recipe){12, .extras = true});
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        conllu_id id = 1 + random_below(&random, conllu_sentence_words(w.sentence) + 1);
        cr_assert(conllu_word_insert(w.sentence, id) == CONLLU_OK &&
                  conllu_word_set_head(w.sentence, id, 0) == CONLLU_OK);
        w.work.text.size = 0;
        buffer_add_sentence(&w.work.text, w.sentence);
        conllu_sentence *again = sentence_of(buffer_span(&w.work.text));
        cr_assert_eq(conllu_word_remove(again, id), CONLLU_OK);
        assert_written(again, conllu_sentence_source(w.sentence));
        conllu_sentence_free(again);
    }
    buffer_free(&text);
}

#define NODE(id, head, deprel, deps) #id "\tw\t_\tX\t_\t_\t" #head "\t" deprel "\t" deps "\t_\n"
#define RANGE(id) id "\tw\t_\t_\t_\t_\t_\t_\t_\t_\n"

static void assert_removal(const char *before, const bool *gone, const char *after)
{
    conllu_sentence *s = sentence_of(span_of(before));
    cr_assert_eq(conllu_sentence_remove_words(s, gone), CONLLU_OK);
    assert_written(s, span_of(after));
    conllu_sentence_free(s);
}

/* clang-format off */
Test(library, removal_leaves_no_loop_repeat_or_disorder_in_deps)
{
    assert_removal(NODE(1, 0, "root", "0:root|4:obj") NODE(2, 1, "a", "1:a|4:a")
                   NODE(3, 4, "b", "2:c|4:b") NODE(4, 1, "d", "1:d") "\n",
                   (const bool[5]){[4] = true},
                   NODE(1, 0, "root", "0:root") NODE(2, 1, "a", "1:a") NODE(3, 1, "b", "1:b|2:c") "\n");
}

Test(library, removal_keeps_deps_connected)
{
    /* The only way to 2 and 3 was through 4, whose head is 3. */
    assert_removal(NODE(1, 0, "root", "0:root") NODE(2, 1, "a", "4:x") NODE(3, 2, "b", "2:b")
                   NODE(4, 3, "c", "1:c") "\n",
                   (const bool[5]){[4] = true},
                   NODE(1, 0, "root", "0:root") NODE(2, 1, "a", "1:a|3:x") NODE(3, 2, "b", "2:b") "\n");
    assert_removal(NODE(1, 0, "root", "0:root") NODE(2, 1, "a", "3:x") NODE(3, 2, "b", "1:b") "\n",
                   (const bool[4]){[3] = true},
                   NODE(1, 0, "root", "0:root") NODE(2, 1, "a", "1:a") "\n");
}

Test(library, removal_moves_ranges_and_empty_nodes)
{
    assert_removal(NODE(1, 0, "root", "0:root") NODE(1.1, _, "_", "1:a") RANGE("2-5")
                   NODE(2, 1, "a", "1:a") NODE(2.1, _, "_", "2:b") NODE(3, 2, "c", "2:c")
                   NODE(3.1, _, "_", "2.1:d") NODE(4, 3, "e", "3.1:e") NODE(5, 4, "f", "4:f") "\n",
                   (const bool[6]){[2] = true, [3] = true},
                   NODE(1, 0, "root", "0:root") NODE(1.1, _, "_", "1:a") NODE(1.2, _, "_", "1:b")
                   NODE(1.3, _, "_", "1.2:d") RANGE("2-3") NODE(2, 1, "e", "1.3:e")
                   NODE(3, 2, "f", "2:f") "\n");
}

Test(library, faulty_deps_come_back_after_a_new_first_word)
{
    const char *text = NODE(1, 0, "root", "2:b|0:root|1:loop") NODE(2, 1, "a", "1:a|1:a|9:x|9.1:y|z") "\n";
    assert_prints("conllu-root --first | conllu-root -r", span_of(text), span_of(text));
}
/* clang-format on */

Test(library, removing_words_at_once_is_removing_them_in_turn)
{
    random_source random = {2};
    buffer text = random_treebank(2, 1000, &(tree_recipe){12, .several_roots = true});
    conllu_sentence *copy = conllu_sentence_new();
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        bool gone[13] = {false};
        cr_assert_eq(conllu_sentence_copy(copy, w.sentence), CONLLU_OK);
        for (conllu_id id = conllu_sentence_words(copy); id > 0; id--)
            gone[id] = random_below(&random, 2) && conllu_word_remove(copy, id) == CONLLU_OK;
        cr_assert_eq(conllu_sentence_remove_words(w.sentence, gone), CONLLU_OK);
        w.work.text.size = 0;
        buffer_add_sentence(&w.work.text, copy);
        assert_written(w.sentence, buffer_span(&w.work.text));
    }
    conllu_sentence_free(copy);
    buffer_free(&text);
}

Test(library, reading_goes_on_after_an_error)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_reader *part = conllu_reader_new(CONLLU_MODE_WORDS);
    conllu_sentence *s = conllu_sentence_new();
    const char *bad = "# c\n1\ta\t_\tX\t_\t_\tx\troot\t_\t_\n\n";
    cr_assert_eq(conllu_reader_open_memory(reader, span_of(""), "no such"), CONLLU_INVALID);
    conllu_reader_open_memory(reader, span_of("\n# c\n1\ta\t_\tX\t_\t_\tx\troot\t_\t_\r\n\n" TEXT),
                              NULL);
    cr_assert_eq(conllu_reader_read(reader, s), CONLLU_MALFORMED);
    const conllu_error *error = conllu_sentence_error(s);
    cr_assert(error->fault == CONLLU_FAULT_HEAD && error->line == 3 &&
              strcmp(error->column, "HEAD") == 0);
    cr_assert(span_is(conllu_sentence_source(s), bad) &&
              conllu_line_kind(s, 1) == CONLLU_KIND_UNREAD);
    cr_assert_eq(conllu_reader_quirks(reader),
                 CONLLU_QUIRK_CARRIAGE_RETURN | CONLLU_QUIRK_EXTRA_BLANK_LINE);
    cr_assert(conllu_reader_split(reader, part, 1));
    cr_assert(conllu_reader_read(part, s) == CONLLU_OK && conllu_line_number(s, 0) == 5);
    assert_written(s, span_of(TEXT));
    cr_assert(conllu_reader_read(part, s) == CONLLU_END &&
              conllu_reader_read(reader, s) == CONLLU_END);
    conllu_sentence_free(s);
    conllu_reader_free(part);
    conllu_reader_free(reader);
}

Test(library, the_tree_index)
{
    conllu_tree *tree = conllu_tree_new();
    cr_assert_eq(conllu_tree_build(tree, (const conllu_id[]){0, 2, 1}, 2), CONLLU_MALFORMED);
    cr_assert_eq(conllu_tree_build(tree, (const conllu_id[]){0, CONLLU_NO_HEAD}, 1),
                 CONLLU_MALFORMED);
    cr_assert_eq(conllu_tree_build(tree, (const conllu_id[]){0, 2, 0, 1, 2, 0}, 5), CONLLU_OK);
    size_t count;
    const conllu_id *children = conllu_tree_children(tree, 2, &count);
    cr_assert(count == 2 && children[0] == 1 && children[1] == 4);
    cr_assert_arr_eq(conllu_tree_breadth_first(tree), ((const conllu_id[]){0, 2, 5, 1, 4, 3}),
                     6 * sizeof(conllu_id));
    cr_assert_arr_eq(conllu_tree_preorder(tree), ((const conllu_id[]){0, 2, 1, 3, 4, 5}),
                     6 * sizeof(conllu_id));
    conllu_tree_free(tree);
}

/* Everything that allocates, on one sentence. */
static conllu_status exercise(conllu_sentence *s, conllu_sentence *copy, conllu_tree *tree)
{
    conllu_status status =
        conllu_tree_build(tree, conllu_sentence_heads(s), conllu_sentence_words(s));
    if (status == CONLLU_OK)
        status = conllu_word_insert(s, 1);
    if (status == CONLLU_OK)
        status = conllu_word_set_field(s, 1, CONLLU_FORM, span_of("new"));
    if (status == CONLLU_OK)
        status = conllu_sentence_set_comment(s, "k", span_of("v"));
    if (status == CONLLU_OK)
        status = conllu_sentence_copy(copy, s);
    if (status == CONLLU_OK)
        status = conllu_word_remove(copy, 1);
    if (status == CONLLU_OK && conllu_sentence_words(copy) > 2)
        status = conllu_word_remove(copy, 2);
    return status == CONLLU_OK ? conllu_sentence_parse(copy, conllu_sentence_source(s)) : status;
}

static conllu_status exercise_all(conllu_span text)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_sentence *s = conllu_sentence_new();
    conllu_sentence *copy = conllu_sentence_new();
    conllu_tree *tree = conllu_tree_new();
    conllu_status status = reader && s && copy && tree
                               ? conllu_reader_open_memory(reader, text, NULL)
                               : CONLLU_NO_MEMORY;
    while (status == CONLLU_OK || status == CONLLU_MALFORMED)
        if ((status = conllu_reader_read(reader, s)) == CONLLU_OK)
            status = exercise(s, copy, tree);
    conllu_tree_free(tree);
    conllu_sentence_free(copy);
    conllu_sentence_free(s);
    conllu_reader_free(reader);
    return status;
}

/* Leaks show when the tests run under AddressSanitizer. */
Test(library, each_allocation_may_fail)
{
    buffer text = random_treebank(1, 6, &(tree_recipe){300, .extras = true});
    buffer_add_string(&text, "malformed\n\n1\tuntidy\t_\tX\t_\t_\t0\troot\t_\t_ ");
    allocations = 0;
    cr_assert_eq(exercise_all(buffer_span(&text)), CONLLU_END);
    size_t count = allocations;
    cr_assert_gt(count, 30);
    for (size_t failing = 1; failing <= count; failing++) {
        countdown = failing;
        cr_assert_eq(exercise_all(buffer_span(&text)), CONLLU_NO_MEMORY, "allocation %zu", failing);
    }
    buffer_free(&text);
}

Test(library, nothing_is_allocated_once_the_buffers_have_grown)
{
    buffer text = {0};
    size_t counts[2];
    for (size_t round = 0; round < 2; round++) {
        for (int i = 0; i < 4000; i++)
            buffer_add_string(&text, TEXT);
        allocations = 0;
        cr_assert_eq(exercise_all(buffer_span(&text)), CONLLU_END);
        counts[round] = allocations;
    }
    cr_assert_eq(counts[0], counts[1]);
    buffer_free(&text);
}

Test(library, reads_a_descriptor)
{
    int fd = open("testdata/demo.conllu", O_RDONLY);
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_WORDS);
    conllu_sentence *s = conllu_sentence_new();
    cr_assert_eq(conllu_reader_open_fd(reader, fd, NULL), CONLLU_OK);
    cr_assert(conllu_reader_read(reader, s) == CONLLU_OK && conllu_sentence_words(s) == 10);
    cr_assert_not(conllu_sentence_has_tree(s));
    cr_assert(close(fd) == 0 && conllu_reader_read(reader, s) == CONLLU_UNREADABLE);
    cr_assert_eq(conllu_sentence_error(s)->fault, CONLLU_FAULT_SYSTEM);
    conllu_sentence_free(s);
    conllu_reader_free(reader);
}
