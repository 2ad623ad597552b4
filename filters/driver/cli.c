#include "driver/cli.h"

#include "driver/cpus.h"
#include "driver/output.h"
#include "driver/process.h"
#include "internal.h"

#include <errno.h>
#include <getopt.h>

enum { KEY_VERIFY = 1000, KEY_ON_ERROR, KEY_ENCODING, KEY_VERSION };
enum { KEY_TABLE = CLI_LATER_KEY + 1000, KEY_LAYOUT };
enum { MOST_OPTIONS = 40, MOST_JOBS = 1024, HELP_COLUMN = 26, HELP_LINES = 24 };

static const cli_option shared_options[] = {
    {"reverse", 'r', NULL, "convert back; give it the same options"},
    {"verify", KEY_VERIFY, NULL, "convert, and check that each sentence comes back"},
    {"output", 'o', "FILE", "write to FILE, which is replaced only on success"},
    {"table", KEY_TABLE, "tsv|csv|aligned", "a report's form (default: tsv; terminal: aligned)"},
    {"on-error", KEY_ON_ERROR, "stop|pass|drop", "what to do with a malformed sentence"},
    {"encoding", KEY_ENCODING, "NAME", "the input's encoding, if it is not Unicode"},
    {"layout", KEY_LAYOUT, "NAME|LIST", "other columns: corenlp, conll2009, malt, extra"},
    {"jobs", 'j', "N", "use at most N threads (default: one a CPU)"},
    {"verbose", 'v', NULL, "end with a line of counts"},
    {"quiet", 'q', NULL, "no warnings or progress"},
    {"help", 'h', NULL, "show this help"},
    {"version", KEY_VERSION, NULL, "show the version"},
};

typedef struct {
    const cli_option *all[MOST_OPTIONS]; /* the command's own first */
    size_t count;
    size_t own;
    struct option long_options[MOST_OPTIONS + 1];
    struct option older_options[MOST_OPTIONS + 1]; /* those with keys below CLI_LATER_KEY */
    size_t older;
    char short_options[2 * MOST_OPTIONS + 2];
} option_table;

static const char *command_name = "conllu";

bool cli_misuse(const char *format, ...)
{
    char cause[320];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    diag_error(NOWHERE, "%s; see '%s --help'", cause, command_name);
    return false;
}

bool cli_choice(const cli_option *option, const char *value, unsigned *index)
{
    conllu_span choices = span_of(option->value);
    *index = 0;
    for (conllu_span choice; span_split(&choices, '|', &choice); ++*index)
        if (span_is(choice, value))
            return true;
    return cli_misuse("--%s takes %s, not '%s'", option->name, option->value,
                      quoted(span_of(value)).text);
}

bool cli_number(const cli_option *option, const char *value, uint64_t least, uint64_t most,
                uint64_t *number)
{
    if (span_to_number(span_of(value), number) && least <= *number && *number <= most)
        return true;
    return cli_misuse("--%s takes a whole number from %ju to %ju, not '%s'", option->name,
                      (uintmax_t)least, (uintmax_t)most, quoted(span_of(value)).text);
}

bool cli_report(const cli_settings *settings, bool is_report)
{
    const char *form = settings->table;
    if (!is_report)
        return !form || cli_misuse("--table is for a report, and these options ask for none");
    if (!form)
        output_expect_report(TABLE_TSV, TABLE_ALIGNED);
    else if (strcmp(form, "csv") == 0)
        output_expect_report(TABLE_CSV, TABLE_CSV);
    else if (strcmp(form, "aligned") == 0)
        output_expect_report(TABLE_ALIGNED, TABLE_ALIGNED);
    return true;
}

static int argument_of(const cli_option *option)
{
    if (!option->value)
        return no_argument;
    return option->value[0] == '[' ? optional_argument : required_argument;
}

static void add_option(option_table *table, const cli_option *option)
{
    table->long_options[table->count] =
        (struct option){option->name, argument_of(option), NULL, option->key};
    if (option->key < CLI_LATER_KEY)
        table->older_options[table->older++] = table->long_options[table->count];
    table->all[table->count++] = option;
    if (option->key < CLI_FIRST_KEY) {
        char *end = strchr(table->short_options, '\0');
        end[0] = (char)option->key;
        end[1] = option->value ? ':' : '\0';
    }
}

static void build_table(option_table *table, const cli_command *command)
{
    *table = (option_table){.short_options = ":"};
    for (const cli_option *option = command->options; option && option->name; option++)
        add_option(table, option);
    table->own = table->count;
    for (size_t i = 0; i < COUNT_OF(shared_options); i++) {
        int key = shared_options[i].key;
        if ((key != 'r' || command->shared & CLI_REVERSE) &&
            (key != KEY_TABLE || command->shared & CLI_TABLE) &&
            (key != KEY_VERIFY || command->shared & CLI_VERIFY))
            add_option(table, &shared_options[i]);
    }
}

static void add_help(buffer *text, const cli_command *command, const option_table *table)
{
    /* Usage, summary, example and two blank lines; those go where the screen has no room. */
    const char *gap = table->count + 5 <= HELP_LINES ? "\n" : "";
    buffer_printf(text, "Usage: %s [OPTION]... %s\n%s\n%s", command->name, command->operands,
                  command->summary, gap);
    for (size_t i = 0; i < table->count; i++) {
        const cli_option *option = table->all[i];
        size_t start = text->size;
        if (option->key < CLI_FIRST_KEY)
            buffer_printf(text, "  -%c, --%s", option->key, option->name);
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
    buffer_printf(text, "%sExample: %s\n", gap, command->example);
}

static exit_status show(int key, const cli_command *command, const option_table *table)
{
    buffer text = {0};
    if (key == 'h')
        add_help(&text, command, table);
    else
        buffer_printf(&text, "%s (conllu-filters) %s\n", command->name, conllu_version());
    exit_status status = output_whole(NULL, &text);
    buffer_free(&text);
    return status;
}

static bool is_known_encoding(const char *name)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_WORDS);
    bool known = !reader || conllu_reader_open_memory(reader, span_of(""), name) != CONLLU_INVALID;
    conllu_reader_free(reader);
    return known ||
           cli_misuse("unknown encoding '%s'; 'iconv -l' lists them", quoted(span_of(name)).text);
}

static bool take_shared(cli_settings *settings, const cli_option *option, const char *value)
{
    unsigned choice = 0;
    uint64_t number = 0;
    bool fine = true;
    switch (option->key) {
    case 'r':
        settings->reverse = true;
        break;
    case KEY_VERIFY:
        settings->verify = true;
        break;
    case 'o':
        settings->output = strcmp(value, "-") == 0 ? NULL : value;
        fine = value[0] != '\0' || cli_misuse("--output needs a file name");
        break;
    case KEY_ON_ERROR:
        fine = cli_choice(option, value, &choice);
        settings->on_error = (on_error)choice;
        break;
    case KEY_TABLE:
        fine = cli_choice(option, value, &choice);
        settings->table = value;
        break;
    case KEY_LAYOUT:
        settings->layout = value;
        fine = !conllu_layout_give(&(conllu_layout){.width = 0}, value) ||
               cli_misuse("--layout '%s' %s", quoted(span_of(value)).text,
                          conllu_layout_give(&(conllu_layout){.width = 0}, value));
        break;
    case KEY_ENCODING:
        settings->encoding = value;
        fine = is_known_encoding(value);
        break;
    case 'j':
        fine = cli_number(option, value, 1, MOST_JOBS, &number);
        settings->jobs = (size_t)number;
        settings->jobs_given = true;
        break;
    case 'v':
        settings->verbose = true;
        break;
    default:
        settings->quiet = true;
    }
    return fine;
}

static size_t find_option(const option_table *table, int key)
{
    size_t at = 0;
    while (at < table->count && table->all[at]->key != key)
        at++;
    return at;
}

static bool refuse(int key, const option_table *table, const char *argument)
{
    size_t at = find_option(table, optopt);
    if (at < table->count)
        return cli_misuse(key == ':' ? "--%s needs a value" : "--%s takes no value",
                          table->all[at]->name);
    if (optopt != 0)
        return cli_misuse("unknown option '-%c'", optopt);
    return cli_misuse("unknown or ambiguous option '%s'", quoted(span_of(argument)).text);
}

static int next_option(const option_table *table, int argc, char **argv)
{
    int key = getopt_long(argc, argv, table->short_options, table->long_options, NULL);
    if (key != '?' || optopt != 0)
        return key;
    optind--; /* an unknown or ambiguous long option: try it again */
    return getopt_long(argc, argv, table->short_options, table->older_options, NULL);
}

bool cli_parse(const cli_command *command, int argc, char **argv, void *config,
               cli_settings *settings, exit_status *status)
{
    option_table table;
    build_table(&table, command);
    command_name = command->name;
    diag_setup(command->name, false);
    *settings = (cli_settings){.jobs = usable_cpus()};
    *status = EXIT_TROUBLE;
    if (!process_hold_descriptors()) {
        diag_error(NOWHERE, "a standard descriptor is closed, and stays so: %s", strerror(errno));
        return false;
    }
    for (int key; (key = next_option(&table, argc, argv)) != -1;) {
        size_t at = find_option(&table, key);
        if (at == table.count)
            return refuse(key, &table, argv[optind - 1]);
        if (key == 'h' || key == KEY_VERSION) {
            *status = show(key, command, &table);
            return false;
        }
        if (at < table.own ? !command->take(config, table.all[at], optarg)
                           : !take_shared(settings, table.all[at], optarg))
            return false;
    }
    if (settings->reverse && settings->verify)
        return cli_misuse("--verify checks the forward conversion, so it cannot go with --reverse");
    settings->operands = argv + optind;
    settings->operand_count = (size_t)(argc - optind);
    diag_setup(command->name, settings->quiet);
    return true;
}
