#include "driver/cli.h"

#include "base/escape.h"
#include "driver/cpus.h"
#include "driver/output.h"
#include "driver/process.h"
#include "internal.h"

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>

enum { MOST_OPTIONS = 40, MOST_JOBS = 1024, HELP_COLUMN = 26, HELP_LINES = 24 };

/* getopt_long returns an option's letter, or else this plus its index in the table. */
enum { FIRST_KEY = 256 };

static bool take_output(void *field, const cli_option *option, const char *value)
{
    (void)option;
    *(const char **)field = strcmp(value, "-") == 0 ? NULL : value;
    return value[0] != '\0' || cli_misuse("--output needs a file name");
}

static bool take_encoding(void *field, const cli_option *option, const char *value)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_WORDS);
    bool known = !reader || conllu_reader_open_memory(reader, span_of(""), value) != CONLLU_INVALID;
    conllu_reader_free(reader);
    return known ? option_take_text(field, option, value)
                 : cli_misuse("unknown encoding '%s'; 'iconv -l' lists them",
                              quoted(span_of(value)).text);
}

static bool take_layout(void *field, const cli_option *option, const char *value)
{
    const char *problem = conllu_layout_give(&(conllu_layout){.width = 0}, value);
    return problem ? cli_misuse("--layout '%s' %s", quoted(span_of(value)).text, problem)
                   : option_take_text(field, option, value);
}

static const cli_option shared_options[] = {
    {"reverse", NULL, "convert back; give it the same options", 'r',
     OPTION_FLAG(cli_settings, reverse)},
    {"verify", NULL, "convert, and check that each sentence comes back",
     OPTION_FLAG(cli_settings, verify)},
    {"output", "FILE", "write to FILE, which is replaced only on success", 'o',
     OPTION_FIELD(cli_settings, output, take_output)},
    {"table", "tsv|csv|aligned|json", "a report's form (default: tsv; terminal: aligned)",
     OPTION_CHOICE(cli_settings, table), .since = RELEASE_1_1},
    {"on-error", "stop|pass|drop", "what to do with a malformed sentence",
     OPTION_CHOICE(cli_settings, on_error)},
    {"encoding", "NAME", "the input's encoding, if it is not Unicode",
     OPTION_FIELD(cli_settings, encoding, take_encoding)},
    {"layout", "NAME|LIST", "other columns: corenlp, conll2009, malt, extra",
     OPTION_FIELD(cli_settings, layout, take_layout), .since = RELEASE_1_1},
    {"jobs", "N", "use at most N threads (default: one a CPU)", 'j',
     OPTION_NUMBER(cli_settings, jobs, 1, MOST_JOBS)},
    {"verbose", NULL, "end with a line of counts", 'v', OPTION_FLAG(cli_settings, verbose)},
    {"quiet", NULL, "no warnings or progress", 'q', OPTION_FLAG(cli_settings, quiet)},
    {"help", NULL, "show this help", 'h', .take = NULL},
    {"version", NULL, "show the version", .take = NULL},
};

typedef struct {
    const cli_option *all[MOST_OPTIONS]; /* the command's own first */
    size_t count;
    size_t own;
    char letters[2 * MOST_OPTIONS + 2]; /* as getopt takes them */
} option_table;

void cli_report(const cli_settings *settings, bool is_report)
{
    if (settings->table == TABLE_JSON)
        escape_cells_for_json();
    if (is_report)
        output_expect_report(settings->table);
    else if (settings->table != TABLE_UNSAID)
        cli_refuse("--table is for a report, and these options ask for none");
}

static int argument_of(const cli_option *option)
{
    if (!option->value)
        return no_argument;
    return option->value[0] == '[' ? optional_argument : required_argument;
}

static int key_of(const option_table *table, size_t index)
{
    return table->all[index]->letter ? table->all[index]->letter : FIRST_KEY + (int)index;
}

static void add_option(option_table *table, const cli_option *option)
{
    table->all[table->count++] = option;
    if (option->letter) {
        char *end = strchr(table->letters, '\0');
        end[0] = option->letter;
        end[1] = option->value ? ':' : '\0';
    }
}

static void build_table(option_table *table, const cli_command *command)
{
    *table = (option_table){.letters = ":"};
    for (const cli_option *option = command->options; option && option->name; option++)
        add_option(table, option);
    table->own = table->count;
    for (size_t i = 0; i < COUNT_OF(shared_options); i++) {
        const char *name = shared_options[i].name;
        if ((strcmp(name, "reverse") != 0 || command->shared & CLI_REVERSE) &&
            (strcmp(name, "table") != 0 || command->shared & CLI_TABLE) &&
            (strcmp(name, "verify") != 0 || command->shared & CLI_VERIFY))
            add_option(table, &shared_options[i]);
    }
}

static void add_help(buffer *text, const cli_command *command, const option_table *table)
{
    /* Five lines are not options: usage, summary, example and two blank lines. The blank lines are
     * left out if the help would not fit on a screen with them. */
    size_t lines = table->count + (command->shared & CLI_TABLE ? 1 : 0); /* --table takes two */
    const char *gap = lines + 5 <= HELP_LINES ? "\n" : "";
    buffer_printf(text, "Usage: %s [OPTION]... %s\n%s\n%s", command->name, command->operands,
                  command->summary, gap);
    /* If it still does not fit, the last four options, which every command has, share a line. */
    size_t listed = table->count - (lines + 3 > HELP_LINES ? 4 : 0);
    for (size_t i = 0; i < listed; i++) {
        const cli_option *option = table->all[i];
        size_t start = text->size;
        if (option->letter)
            buffer_printf(text, "  -%c, --%s", option->letter, option->name);
        else
            buffer_printf(text, "  --%s", option->name);
        if (option->value)
            buffer_printf(text, "%s%s", argument_of(option) == required_argument ? "=" : "",
                          option->value);
        int width = (int)(text->size - start);
        if (width > HELP_COLUMN + 1) {
            buffer_add_char(text, '\n');
            width = 0;
        }
        buffer_printf(text, "%*s%s\n", HELP_COLUMN + 3 - width, "", option->help);
    }
    if (listed < table->count)
        buffer_add_string(text, "  -v, --verbose  -q, --quiet  -h, --help  --version\n");
    buffer_printf(text, "%sExample: %s\n", gap, command->example);
}

static exit_status show(bool help, const cli_command *command, const option_table *table)
{
    buffer text = {0};
    if (help)
        add_help(&text, command, table);
    else
        buffer_printf(&text, "%s (conllu-filters) %s\n", command->name, conllu_version());
    exit_status status = output_whole(NULL, &text);
    buffer_free(&text);
    return status;
}

static size_t find_option(const option_table *table, int key)
{
    size_t at = 0;
    while (at < table->count && key_of(table, at) != key)
        at++;
    return at;
}

static _Noreturn void refuse(int key, const option_table *table, const char *argument)
{
    size_t at = find_option(table, optopt);
    if (at < table->count)
        cli_refuse(key == ':' ? "--%s needs a value" : "--%s takes no value", table->all[at]->name);
    if (optopt != 0)
        cli_refuse("unknown option '-%c'", optopt);
    cli_refuse("unknown or ambiguous option '%s'", quoted(span_of(argument)).text);
}

/* As getopt_long. An abbreviation that is ambiguous is tried again without the options of the last
 * release, then without those of the one before, and so on. */
static int next_option(const option_table *table, int argc, char **argv)
{
    for (cli_release release = RELEASES - 1;; release--, optind--) {
        struct option known[MOST_OPTIONS + 1] = {0};
        for (size_t i = 0, count = 0; i < table->count; i++)
            if (table->all[i]->since <= release)
                known[count++] = (struct option){table->all[i]->name, argument_of(table->all[i]),
                                                 NULL, key_of(table, i)};
        int key = getopt_long(argc, argv, table->letters, known, NULL);
        if (key != '?' || optopt != 0 || release == RELEASE_FIRST)
            return key;
    }
}

bool cli_parse_own(const cli_option *options, int argc, char **argv, void *config)
{
    option_table table = {.letters = "+:"};
    for (const cli_option *option = options; option->name; option++)
        add_option(&table, option);
    optind = 0; /* getopt starts afresh */
    int next = 1;
    for (int key; (key = next_option(&table, argc, argv)) >= FIRST_KEY; next = optind) {
        const cli_option *option = table.all[key - FIRST_KEY];
        if (!option->take((char *)config + option->offset, option, optarg))
            return false;
    }
    return next == argc ||
           cli_misuse("'%s' is no option that defines the conversion of %s, or lacks its value",
                      quoted(span_of(argv[next])).text, argv[0]);
}

/* Warn if the output's name, such as a.svg or a.json.gz, suggests that `option` was forgotten. */
static void warn_of_suffix(const cli_option *option, bool is_given, const char *path)
{
    conllu_span suffix = span_of("");
    conllu_span rest = span_of(path);
    span_split(&rest, '.', &(conllu_span){0});
    for (conllu_span part; span_split(&rest, '.', &part);)
        suffix = rest.data || !archive_program_to_write(path) ? part : suffix;
    suffix = span_is(suffix, "tex") ? span_of("tikz") : suffix;
    conllu_span choices = span_of(option->value);
    span_split(&choices, '|', &(conllu_span){0}); /* the default */
    if (list_has(choices, '|', span_of("svg")) &&
        list_has_any_case(span_of("pdf|png"), '|', suffix))
        diag_warning((place){path, 0, NULL},
                     "no %.*s is written; pipe --format=svg into rsvg-convert for that",
                     (int)suffix.size, suffix.data);
    if (!is_given && list_has_any_case(choices, '|', suffix))
        diag_warning((place){path, 0, NULL},
                     "the name does not choose what is written; add --%s=%.*s for that",
                     option->name, (int)suffix.size, suffix.data);
}

cli_settings cli_parse(const cli_command *command, int argc, char **argv, void *config)
{
    option_table table;
    build_table(&table, command);
    diag_setup(command->name, false);
    cli_settings settings = {.table = TABLE_UNSAID};
    if (!process_hold_descriptors()) {
        diag_error(NOWHERE, "a standard descriptor is closed, and stays so: %s", strerror(errno));
        exit(EXIT_TROUBLE);
    }
    bool given[MOST_OPTIONS] = {false};
    for (int key; (key = next_option(&table, argc, argv)) != -1;) {
        size_t at = find_option(&table, key);
        if (at == table.count)
            refuse(key, &table, argv[optind - 1]);
        const cli_option *option = table.all[at];
        given[at] = true;
        if (!option->take) /* --help or --version */
            exit((int)show(key == 'h', command, &table));
        char *fields = at < table.own ? config : (void *)&settings;
        if (!option->take(fields + option->offset, option, optarg))
            exit(EXIT_TROUBLE);
    }
    if (settings.reverse && settings.verify)
        cli_refuse("--verify checks the forward conversion, so it cannot go with --reverse");
    settings.jobs_given = settings.jobs > 0;
    if (!settings.jobs_given)
        settings.jobs = usable_cpus();
    settings.operands = (const char *const *)argv + optind;
    settings.operand_count = (size_t)(argc - optind);
    diag_setup(command->name, settings.quiet);
    for (size_t i = 0; settings.output && !settings.reverse && i < table.count; i++)
        if (list_has(span_of("format,table"), ',', span_of(table.all[i]->name)))
            warn_of_suffix(table.all[i], given[i], settings.output);
    return settings;
}
