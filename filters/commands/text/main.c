/* conllu-text: a sentence a line, and lines of words as CoNLL-U. */
#include "algorithms/prepare/plain.h"
#include "base/advice.h"
#include "base/forms.h"
#include "driver/filter.h"

enum { ONCE_NO_FORMS, ONCE_CONLLU };
enum { COUNT_SENTENCES, COUNT_WORDS };

typedef struct {
    plain_format format;
    /* For -r, which runs in order. The reader gives a line in parts if it is long, or slow to come.
     */
    buffer line;
    size_t words;
    bool spoilt; /* a part of it was refused */
    uint64_t sentences;
} text_run;

static const cli_option options[] = {
    {"format", "text|tokens|words", "as written (default), or with a space after each",
     OPTION_CHOICE(text_run, format)},
    {0},
};

static conllu_status write_line(job *j, conllu_sentence *sentence)
{
    if (conllu_sentence_words(sentence) > 1 && is_formless(sentence))
        job_warning_once(j, ONCE_NO_FORMS, place_of(j->file, sentence, 0),
                         "in some sentences every FORM is _; this is the first");
    plain_add_line(&j->out, sentence, ((const text_run *)j->config)->format);
    return CONLLU_OK;
}

static void end_line(text_run *r, buffer *out, uint64_t *counts)
{
    if (r->words > 0 && !r->spoilt) {
        plain_add_sentence(out, buffer_span(&r->line), ++r->sentences);
        counts[COUNT_SENTENCES]++;
        counts[COUNT_WORDS] += r->words;
    }
    r->line.size = r->words = 0;
    r->spoilt = false;
}

static bool looks_like_conllu(conllu_span line)
{
    return span_starts(line, "1\t") && span_contains(line, span_of("\t_\t"));
}

static conllu_status add_part(job *j, text_run *r, const conllu_sentence *part)
{
    const conllu_error *error = conllu_sentence_error(part);
    conllu_span text = conllu_sentence_source(part);
    if (error)
        return workspace_blame(&j->work, 0, "%s" ENCODING_REMEDY, error->cause);
    if (looks_like_conllu(text))
        job_warning_once(j, ONCE_CONLLU, place_of(j->file, part, 0),
                         "this looks like CoNLL-U, but is read as a line of words; leave out -r");
    r->words += plain_count_words(text);
    buffer_add(&r->line, text);
    /* The text is written twice, and a word's line has fewer than 32 bytes more. */
    if (r->words > CONLLU_MAX_WORDS || 2 * r->line.size + 32 * r->words > CONLLU_MAX_BYTES)
        return workspace_blame(
            &j->work, 0,
            "the line is too long for a sentence; the limits are 100,000 words and 64 MiB");
    return r->line.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

static conllu_status read_part(job *j, conllu_sentence *part)
{
    text_run *r = j->config;
    conllu_status status = r->spoilt ? CONLLU_OK : add_part(j, r, part);
    r->spoilt |= status != CONLLU_OK;
    if (span_ends(conllu_sentence_source(part), "\n"))
        end_line(r, &j->out, j->counts);
    return status;
}

static void end_input(filter_totals *totals)
{
    end_line(totals->config, &totals->out, totals->counts);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-text",
        .operands = "[FILE]...",
        .summary = "Write a sentence a line; with -r, make CoNLL-U of lines of words.",
        .example = "conllu-text --format=words test.conllu > test.txt",
        .shared = CLI_REVERSE,
        .options = options,
    };
    static const filter writer = {
        .emit = write_line,
        .columns = COLUMN(CONLLU_FORM),
        .takes_treeless = true,
    };
    static const filter reader = {
        .emit = read_part,
        .mode = INPUT_TEXT,
        .takes_malformed = true,
        .takes_wordless = true,
        .in_order = true,
        .end_input = end_input,
        .counted = {[COUNT_SENTENCES] = "sentences", [COUNT_WORDS] = "words"},
    };
    text_run run = {.format = PLAIN_TEXT};
    cli_settings settings = cli_parse(&command, argc, argv, &run);
    exit_status status = filter_run(settings.reverse ? &reader : &writer, &settings, &run);
    buffer_free(&run.line);
    return (int)status;
}
