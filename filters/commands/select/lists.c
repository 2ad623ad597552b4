#include "commands/select/select.h"

#include "base/forms.h"
#include "driver/operands.h"

/* A sent_id a line. The reader may give a line in parts. */
static bool read_ids(input *in, symbols *ids, buffer *room)
{
    for (const conllu_sentence *part; (part = input_next(in));)
        buffer_add(room, conllu_sentence_source(part));
    conllu_span text = buffer_span(room);
    for (conllu_span line; span_split(&text, '\n', &line);)
        if (span_trimmed(line).size > 0 && symbols_add(ids, span_trimmed(line)) == NO_SYMBOL)
            return false;
    return !room->failed;
}

static bool read_sentences(input *in, symbols *sentences, buffer *room)
{
    uint64_t formless = 0;
    for (const conllu_sentence *sentence; (sentence = input_next_words(in));) {
        if (is_formless(sentence) && formless++ == 0)
            diag_warning(place_of(in->name, sentence, 0),
                         "the FORMs are _, so such a sentence excludes none; this is the first");
        if (symbols_add(sentences, sentence_forms(room, sentence)) == NO_SYMBOL)
            return false;
    }
    return !room->failed;
}

static exit_status read_list(sieve_test *test, const cli_settings *settings)
{
    bool ids = test->kind == TEST_IDS;
    buffer room = {0};
    input in;
    bool fine = !input_open(&in, test->file, ids ? INPUT_TEXT : INPUT_WORDS,
                            ids ? 0 : COLUMN(CONLLU_FORM), settings) ||
                (ids ? read_ids : read_sentences)(&in, &test->listed, &room);
    buffer_free(&room);
    exit_status status = input_close(&in);
    if (fine && status != EXIT_TROUBLE && test->listed.count == 0)
        diag_warning((place){test->file, 0, NULL}, "there are no %s in this file",
                     ids ? "sent_ids" : "sentences");
    return fine ? status : diag_no_memory();
}

exit_status lists_read(sieve *s, const cli_settings *settings)
{
    size_t piped = operands_read_stdin(settings);
    for (size_t i = 0; i < s->count; i++)
        piped += s->tests[i].file && strcmp(s->tests[i].file, "-") == 0;
    if (piped > 1)
        cli_refuse("standard input can be read only once; name a file");
    exit_status status = EXIT_FINE;
    for (size_t i = 0; status != EXIT_TROUBLE && i < s->count; i++)
        if (s->tests[i].file)
            status = exit_worse(status, read_list(&s->tests[i], settings));
    return status;
}
