#include "commands/conllx/parsed.h"

static conllu_status open_next(parsed_files *files)
{
    const char *path = input_path(&files->settings, files->opened);
    if (!path)
        return CONLLU_END;
    if (files->opened++ > 0)
        input_close(&files->in);
    files->end_line = 0;
    return input_open(&files->in, path, CONLLU_MODE_TREES, COLUMN(CONLLU_FORM) | TREE_COLUMNS,
                      &files->settings)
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
        if (error && error->fault == CONLLU_FAULT_ENCODING) /* --encoding would not help */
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

void parsed_close(parsed_files *files)
{
    if (files->opened > 0)
        input_close(&files->in);
    buffer_free(&files->messages);
}
