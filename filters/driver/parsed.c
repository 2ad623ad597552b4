#include "driver/parsed.h"

#include "base/advice.h"
#include "driver/block.h"
#include "driver/operands.h"

static conllu_status open_next(parsed_files *files)
{
    const char *path = input_path(&files->settings, files->opened);
    if (!path)
        return CONLLU_END;
    if (files->opened++ > 0)
        input_close(&files->in);
    files->end_line = 0;
    return input_open(&files->in, path, files->mode, files->columns, &files->settings)
               ? CONLLU_OK
               : CONLLU_UNREADABLE;
}

conllu_status parsed_next(parsed_files *files)
{
    input *in = &files->in;
    conllu_status status = files->opened > 0 ? CONLLU_OK : open_next(files);
    files->messages.size = 0;
    while (status == CONLLU_OK) {
        status = conllu_reader_read(in->reader, in->sentence);
        if (status == CONLLU_END) {
            status = open_next(files);
            continue;
        }
        const conllu_error *error = conllu_sentence_error(in->sentence);
        if (error && error->fault == CONLLU_FAULT_ENCODING && files->is_unicode)
            diag_format(&files->messages, DIAG_ERROR, (place){in->name, error->line, NULL},
                        "%s; convert the parser's output with iconv", error->cause);
        else
            status = input_screen(in, status, in->sentence, &files->messages);
        size_t lines = conllu_sentence_lines(in->sentence);
        files->end_line = conllu_line_number(in->sentence, lines > 0 ? lines - 1 : 0);
        if (conllu_sentence_words(in->sentence) > 0)
            break;
    }
    return status;
}

void parsed_report(const parsed_files *files, job *j)
{
    if (j)
        buffer_add(&j->block->messages.text, buffer_span(&files->messages));
    else
        diag_print(buffer_span(&files->messages));
}

void parsed_close(parsed_files *files)
{
    if (files->opened > 0)
        input_close(&files->in);
    buffer_free(&files->messages);
}

exit_status parsed_run(parsed_files *files, const filter *f, cli_settings settings,
                       char *const *original, void *config)
{
    if (strcmp(*original, "-") == 0 && operands_read_stdin(&settings) &&
        !cli_misuse("the original and the parser's output cannot both be standard input"))
        return EXIT_TROUBLE;
    files->columns = f->columns;
    files->settings = settings;
    files->settings.encoding = NULL;
    files->is_unicode = true;
    settings.operands = original;
    settings.operand_count = 1;
    exit_status status = filter_run(f, &settings, config);
    parsed_close(files);
    return status;
}

conllu_status parsed_refuse_original(job *j, const conllu_sentence *original, parsed_files *files)
{
    if (files && files->settings.on_error == ON_ERROR_PASS) {
        conllu_status status = parsed_next(files);
        if (status == CONLLU_UNREADABLE || status == CONLLU_NO_MEMORY) {
            parsed_report(files, j);
            return CONLLU_UNREADABLE;
        }
    }
    const conllu_error *error = conllu_sentence_error(original);
    return workspace_blame(&j->work, (size_t)(error->line - conllu_line_number(original, 0)),
                           "%s%s", reading_cause(error), reading_advice(original).text);
}

conllu_status parsed_take_malformed(job *j, const parsed_files *files)
{
    if (files->settings.on_error == ON_ERROR_STOP)
        return CONLLU_UNREADABLE;
    /* What passes is the parser's sentence: the original's heads would count as its work. */
    if (files->settings.on_error == ON_ERROR_PASS)
        job_write(j, files->in.sentence);
    j->finding = true;
    return CONLLU_OK;
}
