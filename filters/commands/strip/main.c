/* conllu-strip: take annotation out of a treebank. */
#include "algorithms/prepare/strip.h"
#include "driver/filter.h"

enum { KEY_TREE = CLI_FIRST_KEY, KEY_COLUMNS, KEY_ENHANCED };

typedef struct {
    named_column columns[UINT8_MAX];
    size_t column_count;
} config;

static const cli_option options[] = {
    {"tree", KEY_TREE, NULL, "HEAD, DEPREL, DEPS, empty nodes: a parser's input"},
    {"columns", KEY_COLUMNS, "LIST", "these columns, such as LEMMA,XPOS, leaving _"},
    {"enhanced", KEY_ENHANCED, NULL, "DEPS and empty nodes"},
    {0},
};

static bool take_columns(config *c, conllu_span list)
{
    for (conllu_span name; span_split(&list, ',', &name);) {
        mistake why;
        if (c->column_count == COUNT_OF(c->columns))
            return cli_misuse("--columns: too many columns");
        if (!column_parse(name, &c->columns[c->column_count], &why))
            return cli_misuse("--columns: %s", why.text);
        if (c->columns[c->column_count++].standard == CONLLU_ID)
            return cli_misuse("--columns: ID cannot be taken out");
    }
    return true;
}

static bool take(void *context, const cli_option *option, const char *value)
{
    if (option->key != KEY_COLUMNS)
        value = option->key == KEY_TREE ? "HEAD,DEPREL,DEPS" : "DEPS";
    return take_columns(context, span_of(value));
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const config *c = j->config;
    return strip_columns(&j->work, sentence, c->columns, c->column_count);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-strip",
        .operands = "[FILE]...",
        .summary = "Take annotation out of a treebank.",
        .example = "conllu-strip --tree test.conllu > blind.conllu",
        .options = options,
        .take = take,
    };
    static const filter stripper = {.convert = convert, .takes_treeless = true};
    static config c;
    return filter_main(&command, &stripper, &c, argc, argv);
}
