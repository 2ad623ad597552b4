/* Any bytes as CoNLL-U, and in other layouts. The oracles: pieces read as the whole does, what is
 * written reads back the same, and each converter either refuses a sentence or brings it back. */
#include "algorithms/heads/funchead.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/projectivity/projectivity.h"
#include "algorithms/tree/marks.h"
#include "algorithms/tree/root.h"
#include "algorithms/validate/checker.h"
#include "algorithms/validate/rearrange.h"
#include "base/advice.h"
#include "base/columns.h"
#include "fuzz/fuzz.h"
#include "internal.h"
#include "support/chunks.h"

typedef enum { FUNCHEAD, LIFT, DUMMY_LAST, DUMMY_FIRST, CONVERTERS } converter;

static conllu_status apply(converter which, bool reverse, workspace *work,
                           conllu_sentence *sentence)
{
    static target_set targets;
    static funchead f = {.targets = &targets};
    lift_counts counts = {0};
    if (targets.pair_count == 0)
        targets_parse(&targets, DEFAULT_TARGETS);
    if (which == FUNCHEAD)
        return (reverse ? funchead_reverse : funchead_forward)(&f, work, sentence);
    if (which == LIFT)
        return reverse ? lift_reverse(work, sentence, &counts)
                       : lift_forward(work, sentence, true, &counts);
    root_options options = {which == DUMMY_LAST ? ROOT_LAST : ROOT_FIRST, CONLLU_DUMMY_FORM};
    root_removal removal;
    return reverse ? root_remove(work, sentence, &options, &removal)
                   : root_add(work, sentence, &options);
}

static bool same_text(const conllu_sentence *a, const conllu_sentence *b)
{
    buffer text = {0};
    buffer_add_sentence(&text, a);
    size_t size = text.size;
    buffer_add_sentence(&text, b);
    bool same =
        span_equal(span_before(buffer_span(&text), size), span_from(buffer_span(&text), size));
    buffer_free(&text);
    return same;
}

/* conllu-root promises nothing for what looks like its own work, or for a reference to a word that
 * the sentence does not have. */
static bool root_promises(const conllu_sentence *sentence)
{
    conllu_id last = conllu_sentence_words(sentence);
    for (size_t line = 0; line < conllu_sentence_lines(sentence); line++) {
        conllu_span arcs = conllu_line_field(sentence, line, CONLLU_DEPS);
        for (conllu_span arc; span_split(&arcs, '|', &arc);) {
            uint64_t head;
            arc = span_before(arc, span_find(arc, ':'));
            if (span_to_number(span_before(arc, span_find(arc, '.')), &head) && head > last)
                return false;
        }
    }
    for (conllu_id id = 1; id <= last; id++)
        if (span_is(conllu_word_field(sentence, id, CONLLU_FORM), CONLLU_DUMMY_FORM))
            return false;
    return !conllu_sentence_comment(sentence, CATENA_KEY, NULL, NULL);
}

static void check_sentence(const conllu_sentence *sentence, workspace *work,
                           conllu_sentence *copies[2])
{
    REQUIRE(conllu_sentence_copy(copies[0], sentence) == CONLLU_OK &&
            same_text(copies[0], sentence));
    if (!conllu_sentence_has_tree(sentence) ||
        !conllu_sentence_has_column(sentence, CONLLU_DEPREL) ||
        !conllu_sentence_has_column(sentence, CONLLU_FORM))
        return;
    projectivity p;
    uint32_t degree = 0;
    bool ill_nested;
    REQUIRE(projectivity_find(&p, work, conllu_sentence_heads(sentence),
                              conllu_sentence_words(sentence)) == CONLLU_OK);
    REQUIRE(p.nonprojective_arcs == 0 ||
            (gap_degree(&p, work, &degree) == CONLLU_OK && degree > 0 &&
             is_ill_nested(&p, work, &ill_nested) == CONLLU_OK));
    for (converter which = FUNCHEAD; which < CONVERTERS; which++) {
        REQUIRE(conllu_sentence_copy(copies[0], sentence) == CONLLU_OK);
        if (apply(which, true, work, copies[0]) == CONLLU_OK)
            REQUIRE(workspace_index(work, copies[0]) == CONLLU_OK);
        REQUIRE(conllu_sentence_copy(copies[0], sentence) == CONLLU_OK);
        if (apply(which, false, work, copies[0]) != CONLLU_OK)
            continue;
        REQUIRE(conllu_sentence_copy(copies[1], copies[0]) == CONLLU_OK);
        REQUIRE(apply(which, true, work, copies[1]) == CONLLU_OK);
        REQUIRE(same_text(copies[1], sentence) ||
                (which >= DUMMY_LAST && !root_promises(sentence)));
    }
}

static void check_pieces(conllu_span text, const char *layout)
{
    buffer whole = reading_in_layout((chunked_text){text, UINT32_MAX, {0}}, 0, layout);
    buffer pieces = reading_in_layout((chunked_text){text, 40, {text.size}}, 0, layout);
    REQUIRE(span_equal(buffer_span(&whole), buffer_span(&pieces)));
    buffer_free(&whole);
    buffer_free(&pieces);
}

static conllu_reader *reader_of(conllu_span text, conllu_mode mode, const char *layout)
{
    conllu_reader *reader = conllu_reader_new(mode);
    REQUIRE(reader && conllu_reader_open_memory(reader, text, NULL) == CONLLU_OK &&
            conllu_reader_set_layout(reader, layout) == CONLLU_OK);
    return reader;
}

static void check_sentences(conllu_span text, const char *layout, workspace *work)
{
    conllu_reader *reader = reader_of(text, CONLLU_MODE_TREES, layout);
    conllu_sentence *sentences[] = {conllu_sentence_new(), conllu_sentence_new(),
                                    conllu_sentence_new()};
    for (conllu_status status; (status = conllu_reader_read(reader, sentences[0])) != CONLLU_END;) {
        workspace_reset(work);
        if (status == CONLLU_OK) {
            check_sentence(sentences[0], work, sentences + 1);
            continue;
        }
        advice a = reading_advice(sentences[0]);
        REQUIRE(!a.text[0] || a.text[0] == ';');
    }
    for (size_t i = 0; i < 3; i++)
        conllu_sentence_free(sentences[i]);
    conllu_reader_free(reader);
}

/* As conllu-check reads. */
static void check_paragraphs(conllu_span text, const char *layout, workspace *work)
{
    conllu_reader *reader = reader_of(text, CONLLU_MODE_WORDS, layout);
    conllu_reader_set_unit(reader, CONLLU_UNIT_PARAGRAPH);
    conllu_sentence *paragraph = conllu_sentence_new();
    checker c = {.level = 2};
    while (conllu_reader_read(reader, paragraph) == CONLLU_OK) {
        c.declared = declared_columns(paragraph);
        REQUIRE(check_text(&c, work, in_usual_columns(&c.rearranged, paragraph), 1) == CONLLU_OK);
    }
    checker_free(&c);
    conllu_sentence_free(paragraph);
    conllu_reader_free(reader);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    conllu_span text = {(const char *)data, size};
    conllu_span line = span_before(text, span_find(text, '\n'));
    char first_line[2 * sizeof(conllu_layout)]; /* longer than any list of names that fits */
    snprintf(first_line, sizeof first_line, "%.*s", (int)line.size, line.data);
    const char *layouts[] = {NULL, "corenlp", "conll2009", "malt", "extra", first_line};
    workspace work;
    REQUIRE(workspace_init(&work));
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        if (layouts[i] && conllu_layout_give(&(conllu_layout){.width = 0}, layouts[i]))
            continue;
        check_pieces(text, layouts[i]);
        check_sentences(text, layouts[i], &work);
        check_paragraphs(text, layouts[i], &work);
    }
    workspace_free(&work);
    return 0;
}
