/* conllu-fix: repair a treebank so that the official tools accept it. */
#include "algorithms/repair/fixer.h"
#include "driver/filter.h"

enum { KEY_ONLY = CLI_FIRST_KEY, KEY_SKIP };
enum { CHANGED, CHANGES };
enum { ONCE_NO_TREE };

typedef struct {
    unsigned only;
    unsigned skipped;
    cli_settings settings;
    fixer *fix; /* one job takes all the blocks, so it has this to itself */
} fix_config;

/* Faults that no repair took away. Each kind is named once. */
typedef struct {
    buffer first; /* descriptions that are still to be shown, each ending in a NUL */
    bool named[CHECK_COUNT];
} leftovers;

static const cli_option options[] = {
    {"only", KEY_ONLY, "LIST", "make only these repairs, such as cycles,root"},
    {"skip", KEY_SKIP, "LIST", "make all repairs but these"},
    {0},
};

static bool take(void *config, const cli_option *option, const char *value)
{
    fix_config *c = config;
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        repair kind = 0;
        while (kind < REPAIR_COUNT && !span_is(name, repair_name(kind)))
            kind++;
        if (kind == REPAIR_COUNT)
            return cli_misuse("--%s: there is no repair '%s'", option->name, quoted(name).text);
        *(option->key == KEY_ONLY ? &c->only : &c->skipped) |= 1U << kind;
    }
    return true;
}

static void note_leftover(void *context, const check_fault *fault)
{
    leftovers *left = context;
    if (check_is_warning(fault->check) || left->named[fault->check])
        return;
    left->named[fault->check] = true;
    check_describe(&left->first, fault);
    buffer_add_char(&left->first, '\0');
}

static void tell(job *j, const fixer *f, uint64_t line)
{
    const fix_config *c = j->config;
    bool named = f->sent_id.size > 0;
    for (size_t i = 0; !c->settings.quiet && i < f->changes.count; i++) {
        const struct change *change = &f->changes.items[i];
        job_error(j, (place){j->file, change->line, NULL}, "%s: %s%s%s%s",
                  repair_name(change->kind), f->changes.text.data + change->text,
                  named ? " (sent_id " : "", quoted(f->sent_id).text, named ? ")" : "");
    }
    place where = {j->file, line, NULL};
    if (f->treeless)
        job_warning_once(j, ONCE_NO_TREE, where,
                         "sentences with no tree (HEAD is _) are given none; this is the first");
    buffer *first = &((leftovers *)f->context)->first;
    for (size_t at = 0; !first->failed && at < first->size; at += strlen(first->data + at) + 1)
        job_warning(j, where, "not repaired, first of its kind: %s", first->data + at);
    first->size = 0;
    j->out.failed |= first->failed;
}

static conllu_status fix(job *j, conllu_sentence *sentence)
{
    fixer *f = ((const fix_config *)j->config)->fix;
    conllu_status status = fix_sentence(f, &j->work, sentence);
    if (status != CONLLU_OK)
        return status;
    const conllu_error *error = conllu_sentence_error(sentence);
    if (error && error->fault == CONLLU_FAULT_CUT_OFF)
        job_warning(j, (place){j->file, error->line, sentence}, "%s", error->cause);
    tell(j, f, conllu_line_number(sentence, 0));
    j->counts[CHANGED] += f->changes.count > 0;
    j->counts[CHANGES] += f->changes.count;
    if (f->text.size == 0)
        return CONLLU_OK;
    /* The driver declares the columns where that is needed; the sentence itself is replaced. */
    job_write(j, sentence);
    if (!j->out.failed)
        j->out.size -= conllu_sentence_format(sentence, NULL, 0);
    buffer_add(&j->out, buffer_span(&f->text));
    return CONLLU_OK;
}

static void tell_quirks(filter_totals *totals)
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
        {CONLLU_QUIRK_MISSING_BLANK_LINE, "added missing blank lines"},
    };
    const fix_config *c = totals->config;
    for (size_t i = 0; i < COUNT_OF(quirks); i++) {
        totals->counts[CHANGES] += (totals->quirks & quirks[i].quirk) != 0;
        if (totals->quirks & quirks[i].quirk && !c->settings.quiet)
            diag_error((place){totals->file, 0, NULL}, "%s", quirks[i].change);
    }
}

static void write_last_comments(filter_totals *totals)
{
    const buffer *waiting = &((const fix_config *)totals->config)->fix->waiting;
    if (waiting->size > 0)
        diag_warning((place){totals->file, 0, NULL},
                     "not repaired: the comments at the end belong to no sentence");
    buffer_add(&totals->out, buffer_span(waiting));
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
    static const filter repairer = {
        .emit = fix,
        .emits_conllu = true,
        .mode = CONLLU_MODE_GRAPHS,
        .takes_treeless = true,
        .takes_malformed = true,
        .takes_wordless = true,
        .in_order = true,
        .end_input = tell_quirks,
        .end = write_last_comments,
        .counted = {[CHANGED] = "sentences changed", [CHANGES] = "changes"},
    };
    leftovers left = {0};
    fixer f = {.on_fault_left = note_leftover, .context = &left};
    fix_config config = {.fix = &f};
    exit_status status;
    if (cli_parse(&command, argc, argv, &config, &config.settings, &status)) {
        f.repairs = (config.only ? config.only : ALL_REPAIRS) & ~config.skipped;
        status = filter_run(&repairer, &config.settings, &config);
    }
    fixer_free(&f);
    buffer_free(&left.first);
    return (int)status;
}
