/* conllu-diff: compare two treebanks, word by word. */
#include "base/columns.h"
#include "commands/diff/report.h"
#include "driver/operands.h"
#include "driver/output.h"

static const cli_option options[] = {
    {"columns", "LIST", "compare only these columns, as HEAD,DEPREL",
     OPTION_TEXT(diff_report, columns)},
    {"summary", NULL, "print counts by column and by DEPREL", OPTION_FLAG(diff_report, summary)},
    {0},
};

typedef struct treebank {
    input in;
    const struct treebank *other;
    const char *columns;
    bool checked;
} treebank;

/* A misspelt name would compare nothing, and find the files the same. */
static bool has_columns(const treebank *t, const conllu_sentence *sentence)
{
    conllu_span list = span_of(t->columns);
    conllu_span declared = sentence ? conllu_sentence_columns(sentence) : span_of("");
    for (conllu_span name; span_split(&list, ',', &name);) {
        if (declared.size > 0 ? !list_has_any_case(declared, ' ', name)
                              : column_named(name) == OTHER_COLUMN) {
            diag_error((place){t->in.name, 0, NULL},
                       "--columns names '%s', but there is no such column", quoted(name).text);
            return false;
        }
    }
    return true;
}

static const conllu_sentence *next_sentence(void *source)
{
    treebank *t = source;
    if (t->other->in.status == EXIT_TROUBLE)
        return NULL;
    if (!t->columns)
        return input_next(&t->in);
    const conllu_sentence *sentence = input_next_words(&t->in);
    if (!t->checked && t->in.status != EXIT_TROUBLE && !has_columns(t, sentence)) {
        t->in.status = EXIT_TROUBLE;
        return NULL;
    }
    t->checked = true;
    return sentence;
}

static bool in_trouble(const treebank files[SIDES])
{
    return files[SIDE_A].in.status == EXIT_TROUBLE || files[SIDE_B].in.status == EXIT_TROUBLE;
}

static exit_status compare(treebank files[SIDES], diff_report *report, output *out)
{
    aligner a = {.sides = {{next_sentence, .source = &files[SIDE_A]},
                           {next_sentence, .source = &files[SIDE_B]}}};
    for (alignment step;
         align_step(&a, &step) && !in_trouble(files) && output_drain(out, &report->out);)
        diff_report_step(report, &a, &step);
    exit_status status = a.failed                  ? diag_no_memory()
                         : report->differences > 0 ? EXIT_FINDING
                                                   : EXIT_FINE;
    if (report->summary && status != EXIT_TROUBLE && !in_trouble(files))
        diff_report_summary(report);
    output_flush(out, &report->out);
    align_free(&a);
    return status;
}

static exit_status run(diff_report *report, const cli_settings *settings)
{
    output out;
    if (!output_open(&out, settings->output))
        return EXIT_TROUBLE;
    treebank files[SIDES] = {{.other = &files[SIDE_B], .columns = report->columns},
                             {.other = &files[SIDE_A], .columns = report->columns}};
    exit_status status = EXIT_TROUBLE;
    if (input_open(&files[SIDE_A].in, settings->operands[SIDE_A], INPUT_TREES, 0, settings) &&
        input_open(&files[SIDE_B].in, settings->operands[SIDE_B], INPUT_TREES, 0, settings))
        status = compare(files, report, &out);
    for (size_t side = 0; side < SIDES; side++)
        status = exit_worse(status, input_close(&files[side].in));
    status = output_close(&out, status);
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE,
                   "%ju sentences, %ju words, %ju sentences differing, %ju words differing",
                   (uintmax_t)report->sentences.total, (uintmax_t)report->words.total,
                   (uintmax_t)report->sentences.differing, (uintmax_t)report->words.differing);
    return status;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-diff",
        .operands = "A B",
        .summary = "Compare two treebanks word by word, and exit with 1 if they differ.",
        .example = "conllu-funchead f.conllu | conllu-funchead -r | conllu-diff f.conllu -",
        .shared = CLI_TABLE,
        .options = options,
    };
    diff_report report = {0};
    cli_settings settings = cli_parse(&command, argc, argv, &report);
    operands_fit(&settings, SIDES, SIDES, "two files to compare");
    cli_report(&settings, true);
    exit_status status = run(&report, &settings);
    diff_report_free(&report);
    return (int)status;
}
