/* conllu-fix loses no annotation, changes nothing in what it has written, and gives the same
 * however its input is shared among threads. On the way this runs the checks of conllu-check, which
 * are also given the raw bytes. */
#include "algorithms/repair/assembler.h"
#include "fuzz/fuzz.h"

typedef struct {
    buffer text;
    buffer said;
    bool untouched;
    bool declared; /* columns, which the driver may have had to declare again */
    bool lossy;    /* a sentence was refused, or a token taken out */
} result;

static void result_free(result *r)
{
    buffer_free(&r->text);
    buffer_free(&r->said);
}

static void write_text(void *context, conllu_span text, conllu_span columns, bool declares)
{
    result *r = context;
    buffer_add(&r->text, text);
    r->declared |= columns.size > 0 || declares;
}

static void tell(void *context, const fix_message *note)
{
    result *r = context;
    buffer_printf(&r->said, "%ju ", (uintmax_t)note->line);
    buffer_add(&r->said, note->text);
    buffer_add(&r->said, note->sent_id);
    r->lossy |= note->kind == NOTE_REFUSAL || span_ends(note->text, "which is white space");
}

/* What is beyond repair is left out. A batch has `share` of the reader's sentences. */
static result fix_all(conllu_span text, const char *layout, unsigned repairs, size_t share)
{
    result r = {0};
    assembler e = {{.repairs = repairs}, false, write_text, tell, .context = &r};
    batch b = {0};
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_GRAPHS);
    conllu_sentence *sentence = conllu_sentence_new();
    REQUIRE(reader && sentence && conllu_reader_set_layout(reader, layout) == CONLLU_OK &&
            conllu_reader_open_memory(reader, text, NULL) == CONLLU_OK);
    conllu_status status;
    for (size_t count = 1;
         (status = conllu_reader_read(reader, sentence)) == CONLLU_OK || status == CONLLU_MALFORMED;
         count++) {
        REQUIRE(batch_add(&b, &e.options, sentence));
        if (count % share == 0)
            assembler_take(&e, &b);
    }
    assembler_take(&e, &b);
    assembler_end_input(&e);
    assembler_end(&e);
    REQUIRE(!e.failed);
    r.lossy |= status != CONLLU_END || conllu_reader_quirks(reader) & CONLLU_QUIRK_ENCODING;
    r.untouched = status == CONLLU_END && e.changes + e.refused == 0;
    conllu_sentence_free(sentence);
    conllu_reader_free(reader);
    batch_free(&b);
    assembler_free(&e);
    return r;
}

static void ignore_fault(void *context, const check_fault *fault)
{
    (void)context;
    (void)fault;
}

static void check_raw(conllu_span text)
{
    workspace work;
    checker c = {.level = 2};
    corpus_checker corpus = {0};
    buffer padded = {0};
    buffer_add(&padded, text);
    REQUIRE(workspace_init(&work) && buffer_reserve(&padded, CONLLU_PADDING));
    REQUIRE(check_text(&c, &work, buffer_span(&padded), 1) == CONLLU_OK);
    REQUIRE(check_in_corpus(&corpus, &c.found, ignore_fault, NULL));
    buffer_free(&padded);
    corpus_checker_free(&corpus);
    checker_free(&c);
    workspace_free(&work);
}

/* No repair makes or changes these signs, so one that is gone went with a value. */
static void require_signs(conllu_span before, conllu_span after)
{
    for (const char *sign = "@$%&*+^~"; *sign; sign++)
        REQUIRE(span_find(before, *sign) == before.size || span_find(after, *sign) < after.size);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const layouts[11] = {"corenlp", "conll2009", "malt", "extra"};
    conllu_span text = {(const char *)data, size};
    /* The size picks one repair to skip, or none; and a layout, or none. */
    unsigned repairs = ALL_REPAIRS & ~(1U << size % (2 * REPAIR_COUNT));
    const char *layout = layouts[size % COUNT_OF(layouts)];
    check_raw(text);
    result once = fix_all(text, layout, repairs, SIZE_MAX);
    result shared = fix_all(text, layout, repairs, 1 + size % 7);
    conllu_span fixed = buffer_span(&once.text);
    REQUIRE(span_equal(fixed, buffer_span(&shared.text)));
    REQUIRE(span_equal(buffer_span(&once.said), buffer_span(&shared.said)));
    if (!once.lossy)
        require_signs(text, fixed);
    if (!once.declared || !once.lossy) {
        result twice = fix_all(fixed, NULL, repairs, SIZE_MAX);
        REQUIRE(twice.untouched && span_equal(fixed, buffer_span(&twice.text)));
        result_free(&twice);
    }
    result_free(&once);
    result_free(&shared);
    return 0;
}
