/* A filter as an outsider would write it, from the installed header alone: it drops the ranges and
 * moves the first word of each sentence to the end. */
#include <conllu.h>
#include <stdlib.h>

/* An empty node stays behind its word. */
static conllu_node rotate(const void *context, conllu_node node)
{
    conllu_id words = conllu_sentence_words(context);
    if (node.word >= 1 && node.word <= words)
        node.word = node.word == 1 ? words : node.word - 1;
    return node;
}

static conllu_status convert(conllu_sentence *sentence)
{
    size_t lines = conllu_sentence_lines(sentence);
    bool *gone = calloc(lines, sizeof *gone);
    for (size_t line = 0; gone && line < lines; line++)
        gone[line] = conllu_line_kind(sentence, line) == CONLLU_KIND_RANGE;
    conllu_status status = gone ? conllu_sentence_remove_lines(sentence, gone) : CONLLU_NO_MEMORY;
    free(gone);
    if (status == CONLLU_OK)
        status = conllu_sentence_renumber(sentence, rotate, sentence);
    return status == CONLLU_OK ? conllu_sentence_tidy_deps(sentence) : status;
}

int main(void)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_sentence *sentence = conllu_sentence_new();
    conllu_status status =
        reader && sentence ? conllu_reader_open_fd(reader, 0, NULL) : CONLLU_NO_MEMORY;
    while (status == CONLLU_OK && (status = conllu_reader_read(reader, sentence)) == CONLLU_OK)
        if ((status = convert(sentence)) == CONLLU_OK && !conllu_sentence_write(sentence, stdout))
            break;
    conllu_sentence_free(sentence);
    conllu_reader_free(reader);
    return status == CONLLU_END && fclose(stdout) == 0 ? 0 : 2;
}
