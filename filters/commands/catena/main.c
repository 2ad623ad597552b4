/* conllu-catena: give dependency trees phrase structure, and take it back. */
#include "algorithms/phrase/bracket.h"
#include "algorithms/phrase/json.h"
#include "algorithms/phrase/view.h"
#include "algorithms/tree/marks.h"
#include "base/memo.h"
#include "commands/catena/learn.h"
#include "commands/catena/rebuild.h"
#include "driver/filter.h"
#include "driver/records.h"

#include <sys/stat.h>
#include <unistd.h>

enum { KEY_FORMAT = CLI_FIRST_KEY, KEY_RULES, KEY_RECOMPUTE, KEY_LEARN = CLI_LATER_KEY };
enum { GIVEN, DISCONTINUOUS, UNRESTORED };
enum { ONCE_DISCONTINUOUS };
enum { MOST_RULE_BYTES = 1 << 20 };

typedef enum { CONLLU, BRACKET, DISCBRACKET, JSON, WELLS, TEXT, DOT } tree_format;

static const cli_option options[] = {
    {"format", KEY_FORMAT, "conllu|bracket|discbracket|json|wells|text|dot",
     "what to write; with -r, what to read"},
    {"rules", KEY_RULES, "paper|ud|english|FILE", "the rules for the order (default: paper)"},
    {"recompute", KEY_RECOMPUTE, NULL, "ignore the orders that the input gives"},
    {"learn", KEY_LEARN, "[=FILE]", "learn rules from those orders, or FILE's trees"},
    {0},
};

typedef struct {
    tree_format format;
    const char *rules_name;
    bool recompute;
    bool learn;
    const char *trees; /* to learn from */
    bool verify;       /* an export, which the driver cannot */
    catena_rules rules;
} choices;

static bool take(void *config, const cli_option *option, const char *value)
{
    choices *chosen = config;
    unsigned format;
    switch (option->key) {
    case KEY_RULES:
        chosen->rules_name = value;
        return true;
    case KEY_RECOMPUTE:
        chosen->recompute = true;
        return true;
    case KEY_LEARN:
        chosen->learn = true;
        chosen->trees = value;
        return !value || *value || cli_misuse("--learn= needs a file name");
    default:
        if (!cli_choice(option, value, &format))
            return false;
        chosen->format = (tree_format)format;
        return true;
    }
}

/* NULL if there is no way back from it. */
static const tree_syntax *syntax_of(tree_format format)
{
    if (format == BRACKET || format == DISCBRACKET)
        return &bracket_syntax;
    return format == JSON ? &json_syntax : NULL;
}

/* The order that the sentence gives, or else that of the rules. */
static conllu_status find_order(job *j, const conllu_sentence *sentence, catena_order *order,
                                bool *given)
{
    const choices *chosen = j->config;
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    label_traits *traits = SCRATCH(&j->work, label_traits, words + 1);
    if (!traits)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= words; id++)
        traits[id] = memo_get(j->state, conllu_word_field(sentence, id, CONLLU_DEPREL),
                              rules_traits, &chosen->rules);
    size_t line;
    conllu_span value;
    *given = !chosen->recompute && conllu_sentence_comment(sentence, CATENA_KEY, &line, &value);
    if (!*given)
        return order_find(order, &j->work, &chosen->rules, heads, traits, words);

    order_breach breach = {0};
    conllu_status status = order_read(order, &j->work, sentence, line, value);
    if (status == CONLLU_OK)
        status = order_check(order, &j->work, heads, traits, &breach);
    if (breach.condition)
        job_warning(j, place_of(j->file, sentence, line),
                    CATENA_KEY " puts word %u before word %u, which breaks condition (%c); "
                               "the order is kept",
                    breach.early, breach.late, breach.condition);
    j->counts[GIVEN] += status == CONLLU_OK;
    return status;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    catena_order order;
    bool given;
    conllu_status status = find_order(j, sentence, &order, &given);
    if (status != CONLLU_OK || given)
        return status;
    buffer *text = &j->work.text;
    text->size = 0;
    order_write(text, &order);
    return text->failed ? CONLLU_NO_MEMORY
                        : conllu_sentence_set_comment(sentence, CATENA_KEY, buffer_span(text));
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    (void)j;
    return conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
}

static conllu_status write_tree(job *j, const conllu_sentence *sentence, const dependencies *d,
                                const catena_order *order)
{
    tree_format format = ((const choices *)j->config)->format;
    if ((format == WELLS || format == TEXT) && d->words > VIEW_MOST_WORDS)
        return workspace_blame(&j->work, 0, "the sentence is past this format's limit of %d words",
                               VIEW_MOST_WORDS);
    phrase_tree tree;
    conllu_status status = fused_build(&tree, &j->work, d, order);
    if (status != CONLLU_OK)
        return status;
    bool continuous = phrase_is_continuous(&tree);
    j->counts[DISCONTINUOUS] += !continuous;
    if (format == BRACKET && !continuous)
        job_warning_once(j, ONCE_DISCONTINUOUS, place_of(j->file, sentence, 0),
                         "discontinuous trees are written as discbracket, and this is the first; "
                         "conllu-lift removes crossing arcs");
    switch (format) {
    case JSON:
        return json_write(&j->out, &j->work, &tree, d, order);
    case WELLS:
        return view_wells(&j->out, &j->work, &tree, order);
    case TEXT:
        return view_text(&j->out, &j->work, &tree);
    case DOT:
        return view_dot(&j->out, &j->work, &tree);
    default:
        bracket_write(&j->out, &tree, format == DISCBRACKET || !continuous);
        return CONLLU_OK;
    }
}

static conllu_status export(job *j, conllu_sentence *sentence)
{
    const choices *chosen = j->config;
    size_t start = j->out.size;
    catena_order order;
    dependencies d;
    bool given;
    bool restored = true;
    conllu_status status = find_order(j, sentence, &order, &given);
    if (status == CONLLU_OK)
        status = dependencies_of(&d, &j->work, sentence);
    if (status == CONLLU_OK)
        status = write_tree(j, sentence, &d, &order);
    if (status == CONLLU_OK && chosen->verify)
        status = rebuild_matches(syntax_of(chosen->format), &j->work,
                                 span_from(buffer_span(&j->out), start), &d, &restored);
    if (status == CONLLU_OK && !restored) {
        job_error(j, place_of(j->file, sentence, 0), "the sentence does not come back as it was");
        j->counts[UNRESTORED]++;
        j->finding = true;
    }
    buffer_add_char(&j->out, '\n');
    return status;
}

static bool read_rules_file(buffer *text, const char *path, const cli_settings *settings)
{
    if (!strpbrk(path, "./-") && access(path, F_OK) != 0)
        return cli_misuse("--rules takes paper, ud, english or a file, and there is no file '%s'",
                          quoted(span_of(path)).text);
    cli_settings unicode = *settings;
    unicode.encoding = NULL;
    input in;
    if (input_open(&in, path, CONLLU_MODE_TEXT, 0, &unicode))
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
    chosen->rules_name = chosen->rules_name ? chosen->rules_name : "paper";
    const char *shipped = named_rules(chosen->rules_name);
    workspace work = {0};
    buffer text = {0};
    bool fine = shipped || read_rules_file(&text, chosen->rules_name, settings);
    if (fine && rules_parse(&chosen->rules, &work,
                            shipped ? span_of(shipped) : buffer_span(&text)) != CONLLU_OK) {
        diag_error((place){chosen->rules_name, work.line + 1, NULL}, "%s", work.cause);
        fine = false;
    }
    buffer_free(&text);
    return fine;
}

static exit_status run(choices *chosen, cli_settings *settings)
{
    filter f = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS,
        .state_size = sizeof(memo),
        .counted = {[GIVEN] = settings->reverse ? NULL : "orders given"},
    };
    if (chosen->format == CONLLU)
        return filter_run(&f, settings, chosen);
    if (settings->reverse)
        return rebuild_run(syntax_of(chosen->format), settings);
    chosen->verify = settings->verify;
    settings->verify = false;
    f.emit = export;
    f.columns |= COLUMN(CONLLU_FORM);
    f.counted[DISCONTINUOUS] = "trees discontinuous";
    f.counted[UNRESTORED] = chosen->verify ? "sentences not restored" : NULL;
    return filter_run(&f, settings, chosen);
}

static bool options_agree(const choices *chosen, const cli_settings *settings)
{
    if (chosen->learn && (chosen->format != CONLLU || chosen->rules_name || chosen->recompute ||
                          settings->reverse || settings->verify))
        return cli_misuse("--learn writes rules, and goes with no option for converting");
    for (size_t i = 0; chosen->trees && strcmp(chosen->trees, "-") == 0 && input_path(settings, i);
         i++)
        if (strcmp(input_path(settings, i), "-") == 0)
            return cli_misuse("only one of the files can be standard input");
    if ((settings->reverse || settings->verify) && chosen->format != CONLLU &&
        !syntax_of(chosen->format))
        return cli_misuse("there is a way back only from conllu, bracket, discbracket and json");
    return true;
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
        .take = take,
    };
    choices chosen = {0};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &chosen, &settings, &status))
        return (int)status;
    if (!options_agree(&chosen, &settings))
        return EXIT_TROUBLE;
    if (chosen.learn)
        return (int)learn_run(chosen.trees, &settings);
    return load_rules(&chosen, &settings) ? (int)run(&chosen, &settings) : EXIT_TROUBLE;
}
