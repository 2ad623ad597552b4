/* Plain text, a sentence a line, with each word answered as it arrives. */
#include "commands/incremental/reading.h"

#include "driver/output.h"
#include "driver/records.h"

typedef struct {
    const reading_terms *terms;
    input in;
    output output;
    buffer out;
    reading reading;
    workspace forms; /* holds the words of the line */
    uint64_t line;
    bool in_sentence;
    bool spoilt; /* the line has had an error */
    uint64_t sentences;
    uint64_t words;
    uint64_t recovered;
} live;

static conllu_status answer(live *l)
{
    return output_flush(&l->output, &l->out) ? CONLLU_OK : CONLLU_UNREADABLE;
}

static conllu_status take_word(live *l, conllu_span form)
{
    if (!l->in_sentence) {
        if (reading_start(&l->reading, l->terms) != CONLLU_OK)
            return CONLLU_NO_MEMORY;
        workspace_reset(&l->forms);
        l->in_sentence = true;
        l->sentences++;
    }
    char *copy = SCRATCH(&l->forms, char, form.size);
    if (!copy)
        return CONLLU_NO_MEMORY;
    form.data = memcpy(copy, form.data, form.size);
    conllu_status status = reading_word(&l->reading, (token){form, span_of("_"), 0});
    l->words += status == CONLLU_OK;
    if (status != CONLLU_OK || l->terms->answer != ANSWER_TRACE)
        return status;
    buffer_printf(&l->out, "%s%ju\t", l->words == 1 ? TRACE_HEADER : "", (uintmax_t)l->sentences);
    status = reading_trace(&l->reading, &l->out);
    return status == CONLLU_OK ? answer(l) : status;
}

static void write_conllu(live *l, const dependencies *d)
{
    buffer_printf(&l->out, "# sent_id = %ju\n# text =", (uintmax_t)l->sentences);
    for (conllu_id id = 1; id <= d->words; id++) {
        buffer_add_char(&l->out, ' ');
        buffer_add(&l->out, d->forms[id]);
    }
    buffer_add_char(&l->out, '\n');
    dependencies_write(&l->out, d, NULL);
}

static conllu_status end_line(live *l)
{
    bool has_tree = l->in_sentence && !l->spoilt;
    l->in_sentence = l->spoilt = false;
    if (!has_tree)
        return CONLLU_OK;
    conllu_status status = reading_finish(&l->reading, &l->out);
    if (status != CONLLU_OK)
        return status;
    if (l->terms->answer == ANSWER_CONLLU)
        write_conllu(l, &l->reading.parsed);
    l->recovered += l->reading.recovered;
    input_show_progress(&l->in, l->in.bytes_read, l->sentences);
    return answer(l);
}

/* The reader cuts the text only after a space or a line end, so the words are whole. */
static conllu_status take_words(live *l, conllu_span text)
{
    conllu_status status = CONLLU_OK;
    for (size_t at = 0, start = 0; at <= text.size && status == CONLLU_OK; at++) {
        if (at < text.size && !strchr(" \t\n", text.data[at]))
            continue;
        if (at > start)
            status = take_word(l, span_from(span_before(text, at), start));
        start = at + 1;
    }
    return status;
}

static void note(live *l, conllu_status status)
{
    l->spoilt |= status != CONLLU_OK;
    input_judge(&l->in, status, (place){l->in.name, l->line, NULL}, l->reading.work.cause);
}

static void read_input(live *l)
{
    input *in = &l->in;
    while (text_next(in, &l->spoilt)) {
        conllu_span text = conllu_sentence_source(in->sentence);
        l->line = conllu_line_number(in->sentence, 0);
        if (!l->spoilt)
            note(l, take_words(l, text));
        if (span_ends(text, "\n"))
            note(l, end_line(l));
    }
    if (in->status != EXIT_TROUBLE)
        note(l, end_line(l));
}

exit_status live_run(const reading_terms *terms, const cli_settings *settings, exit_status status)
{
    live l = {.terms = terms};
    if (!output_open(&l.output, settings->output))
        return EXIT_TROUBLE;
    l.output.table.live = true;
    for (size_t i = 0; status != EXIT_TROUBLE && input_path(settings, i); i++) {
        if (input_open(&l.in, input_path(settings, i), INPUT_TEXT, 0, settings))
            read_input(&l);
        status = exit_worse(status, input_close(&l.in));
    }
    status = output_close(&l.output, status);
    if (status != EXIT_TROUBLE)
        warn_of_recoveries(l.recovered, l.sentences);
    if (status != EXIT_TROUBLE && settings->verbose)
        diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences recovered",
                   (uintmax_t)l.sentences, (uintmax_t)l.words, (uintmax_t)l.recovered);
    reading_free(&l.reading);
    workspace_free(&l.forms);
    buffer_free(&l.out);
    return status;
}
