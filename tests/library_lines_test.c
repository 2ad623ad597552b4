/* libconllu: columns by name, and editing, removing and reordering any lines. */
#include "support/trees.h"

#define ROW(id, form, head, deps) id "\t" form "\t_\t_\t_\t_\t" head "\tx\t" deps "\t_\n"
#define TEXT                                                                                       \
    "# a\n" ROW("1-2", "ab", "_", "_") ROW("1", "a", "3", "3.1:x") ROW("2", "b", "3", "3.2:y")     \
        ROW("3", "c", "0", "0:x") ROW("3.1", "d", "_", "3:x")                                      \
            ROW("3.2", "e", "_", "3:x|3.1:x") "\n"

Test(library_lines, ids_are_parsed_strictly)
{
    conllu_node range = conllu_id_parse(span_of("3-14"));
    cr_assert(range.kind == CONLLU_KIND_RANGE && range.word == 3 && range.second == 14);
    conllu_node empty = conllu_id_parse(span_of("0.1"));
    cr_assert(empty.kind == CONLLU_KIND_EMPTY_NODE && empty.word == 0 && empty.second == 1);
    cr_assert_eq(conllu_id_parse(span_of("120")).word, 120);
    static const char *const bad[] = {"", "_", "03", "-1", "3-", "3.1.2", "3-4.1", "9999999999"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_assert_eq(conllu_id_parse(span_of(bad[i])).kind, CONLLU_KIND_UNREAD, "%s", bad[i]);
}

Test(library_lines, a_column_is_found_read_and_blanked_by_its_name)
{
    conllu_sentence *s =
        sentence_of(span_of("# global.columns = FORM ID A:B HEAD\nx\t1\tv\t0\n\n"));
    cr_assert_eq(conllu_sentence_layout(s), CONLLU_LAYOUT_NONE);
    cr_assert_eq(conllu_sentence_position(NULL, span_of("head")), CONLLU_HEAD);
    cr_assert_eq(conllu_sentence_position(s, span_of("head")), 3);
    cr_assert_eq(conllu_sentence_position(s, span_of("LEMMA")), CONLLU_ABSENT);
    cr_assert_eq(conllu_sentence_position(s, span_of("a:b")), 2);
    cr_assert(span_is(conllu_line_field_at(s, 1, 2), "v"));
    cr_assert_eq(conllu_sentence_blank(s, (const uint8_t[]){2, 1}, 2), CONLLU_INVALID);
    cr_assert_eq(conllu_sentence_blank(s, (const uint8_t[]){4}, 1), CONLLU_INVALID);
    cr_assert_eq(conllu_sentence_blank(s, (const uint8_t[]){2, 3}, 2), CONLLU_OK);
    cr_assert_not(conllu_sentence_has_tree(s));
    assert_written(s, span_of("# global.columns = FORM ID A:B HEAD\nx\t1\t_\t_\n\n"));
    conllu_sentence_free(s);
}

Test(library_lines, an_empty_node_takes_its_edges_along)
{
    conllu_sentence *s = sentence_of(span_of(TEXT));
    cr_assert_eq(conllu_sentence_remove_lines(s, (const bool[7]){[0] = true, [2] = true}),
                 CONLLU_INVALID);
    cr_assert_eq(conllu_line_set_field(s, 0, CONLLU_FORM, span_of("z")), CONLLU_INVALID);
    cr_assert_eq(conllu_line_set_field(s, 1, CONLLU_FORM, span_of("z")), CONLLU_OK);
    cr_assert_eq(conllu_sentence_remove_lines(s, (const bool[7]){[0] = true, [5] = true}),
                 CONLLU_OK);
    cr_assert_eq(conllu_sentence_insert_comment(s, 0, span_of("newpar")), CONLLU_INVALID);
    cr_assert_eq(conllu_sentence_insert_comment(s, 0, span_of("# a\nb")), CONLLU_INVALID);
    cr_assert_eq(conllu_sentence_insert_comment(s, 0, span_of("# newpar")), CONLLU_OK);
    assert_written(s, span_of("# newpar\n" ROW("1-2", "z", "_", "_") ROW("1", "a", "3", "3:x")
                                  ROW("2", "b", "3", "3.1:y") ROW("3", "c", "0", "0:x")
                                      ROW("3.1", "e", "_", "3:x") "\n"));
    conllu_sentence_free(s);
}

static conllu_node by_table(const void *context, conllu_node node)
{
    node.word = ((const conllu_id *)context)[node.word];
    return node;
}

static conllu_node skipping_a_number(const void *context, conllu_node node)
{
    (void)context;
    node.second += node.second == 2;
    return node;
}

Test(library_lines, a_wrong_map_changes_nothing)
{
    static const conllu_id maps[][4] = {{0, 1, 2, 2}, {0, 1, 2, 4}, {0, 1, 2, 0}, {0, 1, 3, 2}};
    conllu_sentence *s = sentence_of(span_of(TEXT));
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        cr_assert_eq(conllu_sentence_renumber(s, by_table, maps[i]), CONLLU_INVALID, "%zu", i);
    cr_assert_eq(conllu_sentence_renumber(s, skipping_a_number, NULL), CONLLU_INVALID);
    assert_written(s, span_of(TEXT));
    conllu_sentence_free(s);
}

Test(library_lines, any_order_keeps_the_tree_and_comes_back)
{
    enum { MOST = 12 };
    buffer text = random_treebank(5, 300, &(tree_recipe){.most_words = MOST, .extras = true});
    random_source random = {1};
    conllu_sentence *before = conllu_sentence_new();
    buffer original = {0};
    for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
        size_t lines = conllu_sentence_lines(w.sentence);
        bool *gone = SCRATCH(&w.work, bool, lines);
        for (size_t line = 0; line < lines; line++)
            gone[line] = conllu_line_kind(w.sentence, line) == CONLLU_KIND_RANGE;
        cr_assert_eq(conllu_sentence_remove_lines(w.sentence, gone), CONLLU_OK);
        cr_assert_eq(conllu_sentence_copy(before, w.sentence), CONLLU_OK);
        conllu_id words = conllu_sentence_words(w.sentence);
        conllu_id there[MOST + 1] = {0};
        conllu_id back[MOST + 1] = {0};
        for (conllu_id id = 1; id <= words; id++) {
            conllu_id other = 1 + (conllu_id)random_below(&random, id);
            back[id] = back[other];
            back[other] = id;
        }
        for (conllu_id id = 1; id <= words; id++)
            there[back[id]] = id;
        cr_assert_eq(conllu_sentence_renumber(w.sentence, by_table, there), CONLLU_OK);
        original.size = 0;
        buffer_add_sentence(&original, w.sentence);
        conllu_sentence *read_again = sentence_of(buffer_span(&original));
        for (conllu_id id = 1; id <= words; id++) {
            cr_assert(span_equal(conllu_word_field(read_again, there[id], CONLLU_FORM),
                                 conllu_word_field(before, id, CONLLU_FORM)));
            cr_assert_eq(conllu_sentence_heads(read_again)[there[id]],
                         there[conllu_sentence_heads(before)[id]]);
        }
        conllu_sentence_free(read_again);
        cr_assert_eq(conllu_sentence_renumber(w.sentence, by_table, back), CONLLU_OK);
        original.size = 0;
        buffer_add_sentence(&original, before);
        assert_written(w.sentence, buffer_span(&original));
    }
    conllu_sentence_free(before);
    buffer_free(&original);
    buffer_free(&text);
}
