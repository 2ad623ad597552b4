#include "commands/select/lists.h"

#include "base/forms.h"
#include "driver/operands.h"

/* A sent_id a line. The reader may give a line in parts. */
static bool read_ids(input *in, symbols *ids, workspace *work)
{
    work->text.size = 0;
    for (const conllu_sentence *part; (part = input_next(in));)
        buffer_add(&work->text, conllu_sentence_source(part));
    conllu_span text = buffer_span(&work->text);
    for (conllu_span line; span_split(&text, '\n', &line);)
        if (span_trimmed(line).size > 0 && symbols_add(ids, span_trimmed(line)) == NO_SYMBOL)
            return false;
    return !work->text.failed;
}

static bool read_sentences(input *in, symbols *sentences, workspace *work)
{
    uint64_t formless = 0;
    for (const conllu_sentence *sentence; (sentence = input_next_words(in));) {
        if (is_formless(sentence) && formless++ == 0)
            diag_warning(place_of(in->name, sentence, 0),
                         "the FORMs are _, so such a sentence excludes none; this is the first");
        if (symbols_add(sentences, sentence_forms(work, sentence)) == NO_SYMBOL)
            return false;
    }
    return !work->text.failed;
}

static exit_status read_list(sieve_test *test, const cli_settings *settings, workspace *work)
{
    bool ids = test->kind == TEST_IDS;
    input in;
    bool fine = !input_open(&in, test->file, ids ? INPUT_TEXT : INPUT_WORDS,
                            ids ? 0 : COLUMN(CONLLU_FORM), settings) ||
                (ids ? read_ids : read_sentences)(&in, &test->listed, work);
    exit_status status = input_close(&in);
    if (fine && status != EXIT_TROUBLE && test->listed.count == 0)
        diag_warning((place){test->file, 0, NULL}, "there are no %s in this file",
                     ids ? "sent_ids" : "sentences");
    return fine ? status : diag_no_memory();
}

static bool reads_standard_input_twice(const sieve *s, const cli_settings *settings)
{
    size_t in_lists = 0;
    for (size_t i = 0; i < s->count; i++)
        in_lists += s->tests[i].file && strcmp(s->tests[i].file, "-") == 0;
    return in_lists + operands_read_stdin(settings) > 1;
}

exit_status lists_read(sieve *s, const cli_settings *settings)
{
    if (reads_standard_input_twice(s, settings))
        cli_refuse("standard input can be read only once; name a file");
    workspace work = {0};
    exit_status status = workspace_init(&work) ? EXIT_FINE : diag_no_memory();
    for (size_t i = 0; status != EXIT_TROUBLE && i < s->count; i++)
        if (s->tests[i].file)
            status = exit_worse(status, read_list(&s->tests[i], settings, &work));
    workspace_free(&work);
    return status;
}
