/* conllu-check: validate a treebank. */
#include "algorithms/validate/checker.h"
#include "algorithms/validate/corpus.h"
#include "algorithms/validate/rearrange.h"
#include "base/columns.h"
#include "commands/check/undo.h"
#include "driver/filter.h"

enum { SENTENCES, WORDS, FAULTS, WARNINGS, SAMPLE_FAULTS };
enum { DEFAULT_MAX_ERRORS = 100 };

/* The start of an input is the sample that shows what the converters have done. It is long, as some
 * treebanks have a lifted arc only once in 10,000 lines. */
enum { SAMPLE_LINES = 100000, SAMPLE_BYTES = 8 << 20 };

typedef struct {
    checker checker;
    buffer sample; /* this block's part of it */
    bool is_past_sample;
} check_state;

typedef struct {
    enum { LEVEL_1, LEVEL_2 } level;
    uint64_t max_errors;
    bool report;
    cli_settings settings;

    /* Only the hooks use these. */
    corpus_checker book;
    bool encoding_blamed;
    const char *sampled; /* the input whose sample is being gathered, or NULL */
    buffer sample;
    buffer held; /* the messages that wait for it */
    bool sample_has_faults;
} check_run;

static const cli_option options[] = {
    {"level", "1|2", "1: the backbone; 2: the UD format (default)",
     OPTION_CHOICE(check_run, level)},
    {"max-errors", "N", "show at most N faults (default 100; 0 for all)",
     OPTION_NUMBER(check_run, max_errors, 0, UINT32_MAX)},
    {"report", NULL, "write the faults as TSV; -o and --table imply it",
     OPTION_FLAG(check_run, report)},
    {0},
};

static conllu_status check_paragraph(job *j, conllu_sentence *paragraph)
{
    const check_run *run = j->config;
    check_state *state = j->state;
    checker *c = &state->checker;
    c->level = run->level == LEVEL_1 ? 1 : 2;
    c->declared = declared_columns(paragraph);
    c->found.limit = run->max_errors + (run->max_errors > 0); /* show_fault may skip a BOM */
    conllu_span text = in_usual_columns(&c->rearranged, paragraph);
    uint64_t line = conllu_line_number(paragraph, 0);
    conllu_status status =
        !c->rearranged.failed ? check_text(c, &j->work, text, line) : CONLLU_NO_MEMORY;
    state->is_past_sample = line > SAMPLE_LINES;
    if (!state->is_past_sample && run->level == LEVEL_2 && !run->settings.quiet) {
        buffer_add(&state->sample, text);
        j->counts[SAMPLE_FAULTS] = c->found.found[0];
    }
    return status;
}

static void free_state(void *state)
{
    checker_free(&((check_state *)state)->checker);
    buffer_free(&((check_state *)state)->sample);
}

static void add_report_row(buffer *out, const char *file, const check_fault *fault)
{
    buffer_add_escaped(out, span_of(file));
    buffer_printf(out, "\t%ju\t", (uintmax_t)fault->line);
    buffer_add_escaped(out, fault->sent_id.size > 0 ? fault->sent_id : span_of("_"));
    buffer_printf(out, "\t%d\t%s\t%s\t", (int)fault->check < FIRST_OF_LEVEL_2 ? 1 : 2,
                  check_is_warning(fault->check) ? "warning" : "error", check_name(fault->check));
    buffer_add_escaped(out, fault->cause);
    buffer_add_char(out, '\n');
}

static void show_fault(void *context, const check_fault *fault)
{
    filter_totals *totals = context;
    check_run *run = totals->config;
    bool warning = check_is_warning(fault->check);
    if (fault->check == BYTE_ORDER_MARK && fault->line == 1 && totals->is_recoded)
        return; /* it is part of that encoding */
    uint64_t count = ++totals->counts[warning ? WARNINGS : FAULTS];
    if ((run->max_errors > 0 && count > run->max_errors) || (warning && run->settings.quiet))
        return;
    if (run->report) {
        add_report_row(&totals->out, totals->file, fault);
        return;
    }
    bool named = fault->sent_id.size > 0;
    diag_error((place){totals->file, fault->line, NULL}, "%s%s: %.*s%s%s%s",
               warning ? "warning: " : "", check_name(fault->check), (int)fault->cause.size,
               fault->cause.data, named ? " (sent_id " : "", quoted(fault->sent_id).text,
               named ? ")" : "");
}

static void begin(filter_totals *totals)
{
    const check_run *run = totals->config;
    if (run->report)
        buffer_add_string(&totals->out, "file\tline\tsent_id\tlevel\tseverity\tcheck\tcause\n");
}

/* Say what the sample shows, and then the messages that waited. False if memory ran out. */
static bool end_sample(check_run *run)
{
    diag_hold(NULL);
    bool fine = !run->sampled ||
                undo_tell(run->sampled, &run->sample, run->sample_has_faults, &run->settings);
    diag_print(buffer_span(&run->held));
    run->sampled = NULL;
    run->sample.size = run->held.size = 0;
    return fine && !run->sample.failed;
}

static void gather_sample(check_run *run, const filter_totals *totals, buffer *part)
{
    size_t room = SAMPLE_BYTES - run->sample.size;
    if (part->size > 0) {
        run->sampled = totals->file;
        run->sample_has_faults = totals->input_counts[SAMPLE_FAULTS] > 0;
        diag_hold(&run->held);
    }
    buffer_add(&run->sample, span_before(buffer_span(part), part->size < room ? part->size : room));
    run->sample.failed |= part->failed;
    part->size = 0;
}

static void gather(filter_totals *totals, job *j)
{
    check_run *run = totals->config;
    check_state *state = j->state;
    checker *c = &state->checker;
    gather_sample(run, totals, &state->sample);
    if (totals->is_recoded && !run->settings.encoding && !run->encoding_blamed) {
        run->encoding_blamed = true;
        show_fault(totals, &(check_fault){INVALID_ENCODING, 1, span_of(""),
                                          span_of("the file is UTF-16 or UTF-32, not UTF-8")});
    }
    if (!check_in_corpus(&run->book, &c->found, show_fault, totals))
        totals->status = diag_no_memory();
    totals->counts[FAULTS] += c->found.unlisted[0];
    totals->counts[WARNINGS] += c->found.unlisted[1];
    totals->counts[SENTENCES] += c->sentences;
    totals->counts[WORDS] += c->words;
    c->sentences = c->words = 0;
    findings_clear(&c->found);
    if (state->is_past_sample && !end_sample(run))
        totals->status = diag_no_memory();
    state->is_past_sample = false;
}

static void end_input(filter_totals *totals)
{
    check_run *run = totals->config;
    run->encoding_blamed = run->book.returns = run->book.plus = false;
    if (!end_sample(run))
        totals->status = diag_no_memory();
}

static void end(filter_totals *totals)
{
    const check_run *run = totals->config;
    uint64_t most = run->max_errors > 0 ? run->max_errors : UINT64_MAX;
    for (size_t kind = FAULTS; kind <= WARNINGS; kind++)
        if (totals->counts[kind] > most && !run->settings.quiet)
            diag_error(NOWHERE, "%ju of %ju %s shown; --max-errors=0 shows all", (uintmax_t)most,
                       (uintmax_t)totals->counts[kind], kind == FAULTS ? "faults" : "warnings");
    if (totals->counts[FAULTS] > 0)
        totals->status = exit_worse(totals->status, EXIT_FINDING);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-check",
        .operands = "[FILE]...",
        .summary = "Validate a treebank as the official UD validator does at levels 1 and 2.",
        .example = "conllu-check train.conllu dev.conllu test.conllu",
        .shared = CLI_TABLE,
        .options = options,
    };
    static const filter validator = {
        .emit = check_paragraph,
        .mode = INPUT_PARAGRAPHS,
        .takes_wordless = true,
        .state_size = sizeof(check_state),
        .free_state = free_state,
        .begin = begin,
        .gather = gather,
        .end_input = end_input,
        .end = end,
        .counted = {[SENTENCES] = "sentences",
                    [WORDS] = "words",
                    [FAULTS] = "faults",
                    [WARNINGS] = "warnings"},
    };
    check_run run = {.level = LEVEL_2, .max_errors = DEFAULT_MAX_ERRORS};
    run.settings = cli_parse(&command, argc, argv, &run);
    run.report |= run.settings.output || run.settings.table != TABLE_UNSAID;
    cli_report(&run.settings, run.report);
    exit_status status = filter_run(&validator, &run.settings, &run);
    end_sample(&run); /* of an input that ended in trouble */
    buffer_free(&run.sample);
    buffer_free(&run.held);
    corpus_checker_free(&run.book);
    return (int)status;
}
