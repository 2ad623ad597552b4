/* conllu-parse: fill in HEAD and DEPREL of tagged sentences. */
#include "algorithms/parser/parse.h"
#include "driver/filter.h"

#include <errno.h>

/* It stops soon after the size that the header claims, so an endless file does no harm. */
static const char *read_model(buffer *bytes, FILE *file)
{
    enum { USUAL_MOST = 64 << 20 }; /* a greater claim is believed only as the bytes arrive */
    char header[MODEL_HEADER];
    conllu_span start = {header, fread(header, 1, sizeof header, file)};
    uint64_t claimed = parser_model_size(start);
    size_t capacity = MODEL_HEADER + (claimed < USUAL_MOST ? (size_t)claimed : USUAL_MOST);
    *bytes = (buffer){table_allocate(capacity), .capacity = capacity};
    if (!bytes->data)
        return "out of memory";
    buffer_add(bytes, start);
    while (bytes->size <= claimed && !feof(file) && !ferror(file)) {
        if (!buffer_reserve(bytes, 1))
            return "out of memory";
        bytes->size += fread(bytes->data + bytes->size, 1, bytes->capacity - bytes->size, file);
    }
    return ferror(file) ? strerror(errno) : NULL;
}

static bool load_model(model *m, const char *path)
{
    place where = {path, 0, NULL};
    buffer bytes = {0};
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    const char *problem = file ? read_model(&bytes, file) : strerror(errno);
    if (problem)
        diag_error(where, "cannot read: %s", problem);
    else if ((problem = parser_model_decode(m, buffer_span(&bytes))))
        diag_error(where, "%s", problem);
    if (file && file != stdin)
        fclose(file);
    buffer_free(&bytes);
    return !problem;
}

static bool check_operands(const cli_settings *settings)
{
    if (settings->operand_count == 0)
        return cli_misuse("a MODEL is needed, which conllu-train makes");
    bool text_is_piped = settings->operand_count == 1;
    for (size_t i = 1; i < settings->operand_count; i++)
        text_is_piped |= strcmp(settings->operands[i], "-") == 0;
    return !text_is_piped || strcmp(settings->operands[0], "-") != 0 ||
           cli_misuse("standard input cannot be both the model and the text");
}

static conllu_status parse(job *j, conllu_sentence *sentence)
{
    return parse_sentence(j->config, &j->work, sentence);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-parse",
        .operands = "MODEL [FILE]...",
        .summary = "Fill in HEAD and DEPREL of tagged sentences, with a model from conllu-train.",
        .example = "conllu-parse fr.model tagged.conllu > parsed.conllu",
    };
    static const filter parser = {
        .convert = parse,
        .mode = CONLLU_MODE_WORDS,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM),
        .slow = true,
    };
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, NULL, &settings, &status))
        return (int)status;
    if (!check_operands(&settings))
        return EXIT_TROUBLE;
    model m = {0};
    bool loaded = load_model(&m, *settings.operands++);
    settings.operand_count--;
    status = loaded ? filter_run(&parser, &settings, &m) : EXIT_TROUBLE;
    parser_model_free(&m);
    return (int)status;
}
