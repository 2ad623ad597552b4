/* conllu-catena: give dependency trees phrase structure, and take it back. */
#include "commands/catena/catena.h"
#include "driver/operands.h"
#include "driver/records.h"

#include <sys/stat.h>
#include <unistd.h>

enum { MOST_RULE_BYTES = 1 << 20 };

typedef struct {
    export_options export;
    const char *rules_name;
    bool learn;
    const char *trees; /* to learn from */
    picker picker;
} choices;

static bool take_learn(void *config, const cli_option *option, const char *value)
{
    (void)option;
    choices *chosen = config;
    chosen->learn = true;
    chosen->trees = value;
    return !value || *value || cli_misuse("--learn= needs a file name");
}

static const cli_option options[] = {
    {"format", "conllu|bracket|discbracket|json|wells|text|dot|svg|tikz",
     "what to write; with -r, what to read", OPTION_CHOICE(choices, export.format)},
    {"rules", "paper|ud|english|FILE", "default: paper, which is for Classical Chinese",
     OPTION_TEXT(choices, rules_name)},
    {"recompute", NULL, "ignore the orders that the input gives",
     OPTION_FLAG(choices, export.recompute)},
    {"learn", "[=FILE]", "learn rules from those orders, or FILE's trees", OPTION_CALL(take_learn),
     .since = RELEASE_1_1},
    {"sentence", "ID", "take only this number or sent_id; may be repeated",
     OPTION_FIELD(choices, picker, picker_take_sentence), .since = RELEASE_1_1},
    {"rows", "FIELDS", "in svg and tikz, at each word: FORM,MISC.Gloss",
     OPTION_PARSED(choices, export.rows, query_add_fields), .since = RELEASE_1_2},
    {0},
};

static bool read_rules_file(buffer *text, const char *path, const cli_settings *settings)
{
    if (!strpbrk(path, "./-") && access(path, F_OK) != 0)
        return cli_misuse("--rules takes paper, ud, english or a file, and there is no file '%s'",
                          quoted(span_of(path)).text);
    cli_settings unicode = *settings;
    unicode.encoding = NULL;
    input in;
    if (input_open(&in, path, INPUT_TEXT, 0, &unicode))
        text_read_whole(&in, text, MOST_RULE_BYTES);
    return input_close(&in) != EXIT_TROUBLE;
}

/* Only "paper" and "ud" hide a file of their name, as scripts may rely on a file of any other. */
static const char *named_rules(const char *name)
{
    struct stat file;
    bool hides = strcmp(name, "paper") == 0 || strcmp(name, "ud") == 0;
    return hides || stat(name, &file) != 0 || S_ISDIR(file.st_mode) ? rules_shipped(name) : NULL;
}

static bool load_rules(choices *chosen, const cli_settings *settings)
{
    chosen->export.rules_chosen = chosen->rules_name != NULL;
    chosen->rules_name = chosen->rules_name ? chosen->rules_name : "paper";
    const char *shipped = named_rules(chosen->rules_name);
    workspace work = {0};
    buffer text = {0};
    bool fine = shipped || read_rules_file(&text, chosen->rules_name, settings);
    if (fine && rules_parse(&chosen->export.rules, &work,
                            shipped ? span_of(shipped) : buffer_span(&text)) != CONLLU_OK) {
        diag_error((place){chosen->rules_name, work.line + 1, NULL}, "%s", work.cause);
        fine = false;
    }
    buffer_free(&text);
    return fine;
}

static void check_options(const choices *chosen, const cli_settings *settings)
{
    tree_format format = chosen->export.format;
    bool goes_back = settings->reverse || settings->verify;
    if (chosen->learn && (format != CONLLU || chosen->rules_name || chosen->export.recompute ||
                          chosen->picker.count > 0 || goes_back))
        cli_refuse("--learn writes rules, and goes with no option for converting");
    if (goes_back && format != CONLLU && !syntax_of(format))
        cli_refuse("there is a way back only from conllu, bracket, discbracket and json");
    if (goes_back && chosen->picker.count > 0)
        cli_refuse("--sentence cannot go with --reverse or --verify");
    if (chosen->export.rows.field_count > 0 && !is_picture(format))
        cli_refuse("--rows goes only with --format=svg or --format=tikz");
    operands_spare_stdin(settings, chosen->trees);
}

static exit_status run(choices *chosen, const cli_settings *settings)
{
    tree_format format = chosen->export.format;
    if (chosen->learn)
        return learn_run(chosen->trees, settings);
    if (!load_rules(chosen, settings))
        return EXIT_TROUBLE;
    if (settings->reverse && format != CONLLU)
        return rebuild_run(syntax_of(format), settings);
    return export_run(&chosen->export, &chosen->picker, settings);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-catena",
        .operands = "[FILE]...",
        .summary = "Add the order in which catenae are split off, or write IC-fused trees.",
        .example = "conllu-catena --format=bracket train.conllu > train.trees",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
    };
    choices chosen = {0};
    cli_settings settings = cli_parse(&command, argc, argv, &chosen);
    check_options(&chosen, &settings);
    exit_status status = run(&chosen, &settings);
    picker_free(&chosen.picker);
    query_free(&chosen.export.rows);
    return (int)status;
}
