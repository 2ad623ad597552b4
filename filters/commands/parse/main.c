/* conllu-parse: fill in HEAD and DEPREL of tagged sentences. */
#include "algorithms/parser/parse.h"
#include "commands/parse/missing.h"

typedef struct {
    model model;
    model_needs needs;
} parse_config;

/* It stops soon after the size that the header claims, so an endless file does no harm. */
static bool read_model(buffer *bytes, input *in)
{
    enum { USUAL_MOST = 64 << 20 }; /* a greater claim is believed only as the bytes arrive */
    char header[MODEL_HEADER];
    conllu_span start = {header, input_read_bytes(in, header, sizeof header)};
    uint64_t claimed = parser_model_size(start);
    size_t capacity = MODEL_HEADER + (claimed < USUAL_MOST ? (size_t)claimed : USUAL_MOST);
    *bytes = (buffer){table_allocate(capacity), .capacity = capacity};
    bool fits = bytes->data != NULL;
    if (fits)
        buffer_add(bytes, start);
    for (size_t count = start.size; fits && count > 0 && bytes->size <= claimed;) {
        fits = buffer_reserve(bytes, 1);
        count = input_read_bytes(in, bytes->data + bytes->size, bytes->capacity - bytes->size);
        bytes->size += count;
    }
    if (!fits)
        in->status = diag_no_memory();
    return in->status == EXIT_FINE;
}

static bool load_model(model *m, const char *path, const cli_settings *settings)
{
    buffer bytes = {0};
    input in;
    bool read = input_open(&in, path, INPUT_TEXT, 0, settings) && read_model(&bytes, &in);
    input_close(&in);
    const char *problem = read ? parser_model_decode(m, buffer_span(&bytes)) : NULL;
    if (problem)
        diag_error((place){path, 0, NULL}, "%s", problem);
    buffer_free(&bytes);
    return read && !problem;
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
    const parse_config *config = j->config;
    missing_check_sentence(j, &config->needs, sentence);
    return parse_sentence(&config->model, &j->work, sentence);
}

static void end_input(filter_totals *totals)
{
    const parse_config *config = totals->config;
    missing_check_input(totals, &config->needs);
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
        .mode = INPUT_WORDS,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM),
        .slow = true,
        .end_input = end_input,
    };
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, NULL, &settings, &status))
        return (int)status;
    if (!check_operands(&settings))
        return EXIT_TROUBLE;
    parse_config config = {0};
    status = EXIT_TROUBLE;
    if (load_model(&config.model, *settings.operands++, &settings)) {
        settings.operand_count--;
        config.needs = needs_of_model(&config.model);
        status = filter_run(&parser, &settings, &config);
    }
    parser_model_free(&config.model);
    return (int)status;
}
