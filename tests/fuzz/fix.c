/* conllu-fix loses no word, and changes nothing in what it has written. On the way this runs the
 * checks of conllu-check, which are also given the raw bytes. */
#include "algorithms/repair/fixer.h"
#include "fuzz/fuzz.h"

static void ignore_fault(void *context, const check_fault *fault)
{
    (void)context;
    (void)fault;
}

/* Lines that start with a number and a tab. */
static size_t count_words(conllu_span text)
{
    size_t words = 0;
    for (conllu_span line; span_split(&text, '\n', &line);) {
        size_t tab = span_find(line, '\t');
        words += tab < line.size && grammar_id(span_before(line, tab)).shape == ID_NUMBER;
    }
    return words;
}

/* What is beyond repair is left out. Returns whether that was nothing, and nothing was changed. */
static bool fix_all(conllu_span text, unsigned repairs, workspace *work, buffer *out,
                    bool *lost_columns)
{
    fixer f = {.repairs = repairs, .on_fault_left = ignore_fault};
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_GRAPHS);
    conllu_sentence *sentence = conllu_sentence_new();
    bool untouched = true;
    REQUIRE(reader && sentence && conllu_reader_open_memory(reader, text, NULL) == CONLLU_OK);
    for (conllu_status status; (status = conllu_reader_read(reader, sentence)) == CONLLU_OK ||
                               status == CONLLU_MALFORMED;) {
        workspace_reset(work);
        status = fix_sentence(&f, work, sentence);
        REQUIRE(status == CONLLU_OK || status == CONLLU_MALFORMED);
        untouched &= status == CONLLU_OK && f.changes.count == 0;
        bool declared = conllu_sentence_columns(sentence).size > 0;
        if (status != CONLLU_OK) {
            *lost_columns |=
                declared || conllu_sentence_comment(sentence, "global.columns", NULL, NULL);
            continue;
        }
        conllu_span fixed = buffer_span(&f.text);
        REQUIRE(declared || count_words(fixed) >= count_words(conllu_sentence_source(sentence)));
        buffer_add(out, fixed);
    }
    buffer_add(out, buffer_span(&f.waiting));
    conllu_sentence_free(sentence);
    conllu_reader_free(reader);
    fixer_free(&f);
    return untouched;
}

static void check_raw(conllu_span text, workspace *work)
{
    checker c = {.level = 2};
    ledger book = {0};
    buffer padded = {0};
    buffer_add(&padded, text);
    REQUIRE(buffer_reserve(&padded, CONLLU_PADDING));
    REQUIRE(check_text(&c, work, buffer_span(&padded), 1) == CONLLU_OK);
    REQUIRE(ledger_enter(&book, &c.found, ignore_fault, NULL));
    buffer_free(&padded);
    ledger_free(&book);
    checker_free(&c);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    conllu_span text = {(const char *)data, size};
    /* The size picks one repair to skip, or none. */
    unsigned repairs = ALL_REPAIRS & ~(1U << size % (2 * REPAIR_COUNT));
    workspace work;
    buffer once = {0};
    buffer twice = {0};
    bool lost_columns = false; /* the driver would have declared them again */
    REQUIRE(workspace_init(&work));
    check_raw(text, &work);
    fix_all(text, repairs, &work, &once, &lost_columns);
    if (!lost_columns) {
        REQUIRE(fix_all(buffer_span(&once), repairs, &work, &twice, &lost_columns));
        REQUIRE(span_equal(buffer_span(&once), buffer_span(&twice)));
    }
    buffer_free(&once);
    buffer_free(&twice);
    workspace_free(&work);
    return 0;
}
