/* conllu-fix: repair a treebank so that the official tools accept it. */
#include "algorithms/repair/assembler.h"
#include "driver/filter.h"
#include "internal.h"

#include <sys/stat.h>
#include <unistd.h>

enum { KEY_ONLY = CLI_FIRST_KEY, KEY_SKIP };
enum { TRICKLE = 16 * 1024 }; /* bytes; a pipe that gave a block of less may be idle now */

typedef struct {
    unsigned only;
    unsigned skipped;
    cli_settings settings;
    fix_options options;

    /* Only the hooks use these. */
    assembler edit;
    filter_totals *totals;
    buffer messages;
} fix_run;

static const cli_option options[] = {
    {"only", KEY_ONLY, "LIST", "make only these repairs, such as cycles,root"},
    {"skip", KEY_SKIP, "LIST", "make all repairs but these"},
    {0},
};

static bool take(void *config, const cli_option *option, const char *value)
{
    fix_run *run = config;
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        repair kind = 0;
        while (kind < REPAIR_COUNT && !span_is(name, repair_name(kind)))
            kind++;
        if (kind == REPAIR_COUNT)
            return cli_misuse("--%s: there is no repair '%s'", option->name, quoted(name).text);
        *(option->key == KEY_ONLY ? &run->only : &run->skipped) |= 1U << kind;
    }
    return true;
}

static conllu_status fix(job *j, conllu_sentence *sentence)
{
    const fix_run *run = j->config;
    return batch_add(j->state, &run->options, sentence) ? CONLLU_OK : CONLLU_NO_MEMORY;
}

static void free_state(void *state)
{
    batch_free(state);
}

static void write_text(void *context, conllu_span text, conllu_span columns, bool declares)
{
    const fix_run *run = context;
    totals_write(run->totals, text, columns, declares);
}

static void tell(void *context, const fix_message *r)
{
    fix_run *run = context;
    bool warns = r->kind != NOTE_CHANGE && r->kind != NOTE_REFUSAL;
    bool named = r->sent_id.size > 0;
    diag_format(&run->messages, warns ? DIAG_WARNING : DIAG_ERROR,
                (place){run->totals->file, r->line, NULL}, "%s%s%s%.*s%s%s%s",
                r->kind == NOTE_LEFT ? "not repaired, first of its kind: " : "",
                r->name ? r->name : "", r->name ? ": " : "", (int)r->text.size, r->text.data,
                named ? " (sent_id " : "", quoted(r->sent_id).text, named ? ")" : "");
}

static void begin(filter_totals *totals)
{
    fix_run *run = totals->config;
    run->totals = totals;
}

static void settle(fix_run *run)
{
    const assembler *e = &run->edit;
    exit_status status = e->stopped ? EXIT_TROUBLE : e->refused > 0 ? EXIT_FINDING : EXIT_FINE;
    diag_print(buffer_span(&run->messages));
    run->messages.size = 0;
    if (e->failed || run->messages.failed)
        status = diag_no_memory();
    run->totals->status = exit_worse(run->totals->status, status);
}

static bool is_regular_file(const char *path)
{
    struct stat file;
    return (strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &file) : stat(path, &file)) == 0 &&
           S_ISREG(file.st_mode);
}

static void gather(filter_totals *totals, job *j)
{
    fix_run *run = totals->config;
    batch *b = j->state;
    bool trickles = b->size < TRICKLE && !is_regular_file(totals->file);
    assembler_take(&run->edit, b);
    if (trickles)
        assembler_flush(&run->edit);
    settle(run);
}

static void tell_of_input(fix_run *run, bool happened, const char *change)
{
    run->edit.changes += happened;
    if (happened && !run->options.quiet)
        tell(run, &(fix_message){NOTE_CHANGE, NULL, 0, span_of(change), span_of("")});
}

static void end_input(filter_totals *totals)
{
    static const struct {
        conllu_quirk quirk;
        const char *change;
    } quirks[] = {
        {CONLLU_QUIRK_ENCODING, "the text is now UTF-8"},
        {CONLLU_QUIRK_BYTE_ORDER_MARK, "took out byte-order marks"},
        {CONLLU_QUIRK_CARRIAGE_RETURN, "lines now end with LF"},
        {CONLLU_QUIRK_TRAILING_SPACE, "took spaces and tabs off the ends of lines"},
        {CONLLU_QUIRK_EXTRA_BLANK_LINE, "took out extra blank lines"},
    };
    fix_run *run = totals->config;
    assembler *e = &run->edit;
    assembler_end_input(e);
    for (size_t i = 0; !e->stopped && i < COUNT_OF(quirks); i++)
        tell_of_input(run, totals->quirks & quirks[i].quirk, quirks[i].change);
    tell_of_input(run, !e->stopped && e->unclosed, "added missing blank lines");
    tell_of_input(run, !e->stopped && run->settings.layout,
                  "the columns are now the usual ten, with any others in MISC");
    e->unclosed = false;
    settle(run);
}

static void end(filter_totals *totals)
{
    fix_run *run = totals->config;
    assembler_end(&run->edit);
    settle(run);
}

/* The driver would count what the reader took for sentences. */
static void print_counts(const assembler *e)
{
    char malformed[sizeof(quotation)] = "";
    char treeless[sizeof(quotation)] = "";
    if (e->treeless > 0)
        snprintf(treeless, sizeof treeless, ", %ju sentences with no tree", (uintmax_t)e->treeless);
    if (e->refused > 0)
        snprintf(malformed, sizeof malformed, ", %ju sentences malformed", (uintmax_t)e->refused);
    diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences changed, %ju changes%s%s",
               (uintmax_t)e->sentences, (uintmax_t)e->words, (uintmax_t)e->changed,
               (uintmax_t)e->changes, treeless, malformed);
}

static exit_status repair_inputs(fix_run *run)
{
    static const filter repairer = {
        .emit = fix,
        .mode = INPUT_GRAPHS,
        .takes_treeless = true,
        .takes_malformed = true,
        .takes_wordless = true,
        .finds_ends = true,
        .state_size = sizeof(batch),
        .free_state = free_state,
        .begin = begin,
        .gather = gather,
        .end_input = end_input,
        .end = end,
    };
    cli_settings settings = run->settings;
    run->options = (fix_options){(run->only ? run->only : ALL_REPAIRS) & ~run->skipped,
                                 settings.quiet, settings.on_error == ON_ERROR_PASS};
    run->edit = (assembler){run->options, settings.on_error == ON_ERROR_STOP, write_text, tell,
                            .context = run};
    settings.verbose = false;
    exit_status status = filter_run(&repairer, &settings, run);
    if (run->settings.verbose && status != EXIT_TROUBLE)
        print_counts(&run->edit);
    assembler_free(&run->edit);
    buffer_free(&run->messages);
    return status;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-fix",
        .operands = "[FILE]...",
        .summary = "Repair what the official UD tools would refuse, and say what was changed.\n"
                   "The repairs: columns, whitespace, nfc, empty, ids, heads, cycles, root,\n"
                   "labels, features, deps, comments, sent_id, text, spacing.",
        .example = "conllu-fix -o parsed.conllu parsed.conllu",
        .options = options,
        .take = take,
    };
    fix_run run = {0};
    exit_status status;
    if (cli_parse(&command, argc, argv, &run, &run.settings, &status))
        status = repair_inputs(&run);
    return (int)status;
}
