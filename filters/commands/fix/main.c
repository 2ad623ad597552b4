/* conllu-fix: repair a treebank so that the official tools accept it. */
#include "algorithms/repair/assembler.h"
#include "driver/filter.h"

enum { SENTENCES_CHANGED, CHANGES };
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

static bool take_repairs(void *set, const cli_option *option, const char *value)
{
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        repair kind = 0;
        while (kind < REPAIR_COUNT && !span_is(name, repair_name(kind)))
            kind++;
        if (kind == REPAIR_COUNT)
            return cli_misuse("--%s: there is no repair '%s'", option->name, quoted(name).text);
        *(unsigned *)set |= 1U << kind;
    }
    return true;
}

static const cli_option options[] = {
    {"only", "LIST", "make only these repairs, such as cycles,root",
     OPTION_FIELD(fix_run, only, take_repairs)},
    {"skip", "LIST", "make all repairs but these", OPTION_FIELD(fix_run, skipped, take_repairs)},
    {0},
};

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
    totals_write(run->totals, text, columns, declares, &(seam){.where.file = run->totals->file});
}

static void drop_text(void *context, conllu_span text)
{
    const fix_run *run = context;
    totals_write(run->totals, span_of(""), span_of(""), true, &(seam){text, .follows_gap = true});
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
    run->edit = (assembler){run->options, on_error_stops(run->settings.on_error),
                            write_text,   tell,
                            drop_text,    .context = run};
}

static void settle(fix_run *run)
{
    const assembler *e = &run->edit;
    exit_status status = e->stopped ? EXIT_TROUBLE : e->refused > 0 ? EXIT_FINDING : EXIT_FINE;
    size_t size = run->messages.size;
    bool is_damaged = e->stopped && run->totals->status != EXIT_TROUBLE &&
                      input_blame_archive(run->totals->input, &run->messages);
    diag_print(span_from(buffer_span(&run->messages), is_damaged ? size : 0));
    run->messages.size = 0;
    if (e->failed || run->messages.failed)
        status = diag_no_memory();
    run->totals->status = exit_worse(run->totals->status, status);
}

static void gather(filter_totals *totals, job *j)
{
    fix_run *run = totals->config;
    batch *b = j->state;
    bool trickles = b->size < TRICKLE && totals->is_stream;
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
    fix_run *run = totals->config;
    assembler *e = &run->edit;
    assembler_end_input(e);
    for (size_t i = 0; !e->stopped && totals_tidied(totals, i); i++)
        tell_of_input(run, true, totals_tidied(totals, i));
    tell_of_input(run, !e->stopped && e->unclosed, "added missing blank lines");
    tell_of_input(run, !e->stopped && run->settings.layout,
                  "the columns are now the usual ten, with any others in MISC");
    e->unclosed = false;
    settle(run);
}

static void end(filter_totals *totals)
{
    fix_run *run = totals->config;
    assembler *e = &run->edit;
    assembler_end(e);
    settle(run);
    /* The driver has counted what the reader took for sentences, before they were repaired. */
    totals->read = (sentence_counts){e->sentences, e->words, e->treeless, .malformed = e->refused};
    totals->counts[SENTENCES_CHANGED] = e->changed;
    totals->counts[CHANGES] = e->changes;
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
    };
    static const filter repairer = {
        .emit = fix,
        .mode = INPUT_GRAPHS,
        .takes_treeless = true,
        .takes_malformed = true,
        .takes_wordless = true,
        .finds_ends = true,
        .holds = true,
        .state_size = sizeof(batch),
        .free_state = free_state,
        .begin = begin,
        .gather = gather,
        .end_input = end_input,
        .end = end,
        .counted = {[SENTENCES_CHANGED] = "sentences changed", [CHANGES] = "changes"},
    };
    fix_run run = {0};
    run.settings = cli_parse(&command, argc, argv, &run);
    run.options = (fix_options){(run.only ? run.only : ALL_REPAIRS) & ~run.skipped,
                                run.settings.quiet, on_error_copies(run.settings.on_error)};
    exit_status status = filter_run(&repairer, &run.settings, &run);
    assembler_free(&run.edit);
    buffer_free(&run.messages);
    return (int)status;
}
