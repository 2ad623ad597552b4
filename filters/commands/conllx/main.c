/* conllu-conllx: write CoNLL-X for an older parser, and put its trees back. */
#include "algorithms/merging/match.h"
#include "commands/conllx/conllx.h"
#include "driver/filter.h"
#include "driver/parsed.h"

enum { KEY_INTO = CLI_FIRST_KEY };
enum { ONCE_SWAPPED };

typedef struct {
    char *original;
    parsed_files *parsed;
} bridge;

static const cli_option options[] = {
    {"into", KEY_INTO, "FILE", "with -r: the original, which gets HEAD and DEPREL"},
    {0},
};

static bool take(void *config, const cli_option *option, const char *value)
{
    (void)option;
    ((bridge *)config)->original = (char *)value;
    return true;
}

static conllu_status write_words(job *j, conllu_sentence *sentence)
{
    if (conllu_sentence_words(sentence) > 0)
        conllx_write(&j->out, sentence);
    return CONLLU_OK;
}

static conllu_status refuse_mismatch(job *j, const conllu_sentence *original, const input *in,
                                     conllu_id id)
{
    const conllu_sentence *parsed = in->sentence;
    place where = {in->name, match_line_near(parsed, id), original};
    uintmax_t line = match_line_near(original, id);
    if (id > conllu_sentence_words(original) || id > conllu_sentence_words(parsed))
        job_error(j, where, "the sentence ends at word %u, but at word %u at %s:%ju",
                  conllu_sentence_words(parsed), conllu_sentence_words(original), j->file, line);
    else
        job_error(j, where, "word %u is '%s', but '%s' at %s:%ju", id,
                  quoted(conllu_word_field(parsed, id, CONLLU_FORM)).text,
                  quoted(conllu_word_field(original, id, CONLLU_FORM)).text, j->file, line);
    return CONLLU_UNREADABLE;
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    parsed_files *files = ((const bridge *)j->config)->parsed;
    if (conllu_sentence_words(original) == 0)
        return parsed_refuse_original(j, original, files);
    conllu_status status = parsed_next(files);
    const input *in = &files->in;
    parsed_report(files, j);
    if (status == CONLLU_END)
        job_error(j, (place){in->name, files->end_line, original},
                  "the input ends here, but another sentence starts at %s:%ju", j->file,
                  (uintmax_t)conllu_line_number(original, 0));
    if (status == CONLLU_MALFORMED)
        return parsed_take_malformed(j, files);
    if (status != CONLLU_OK)
        return CONLLU_UNREADABLE;
    /* The other way round, the gold heads would be written and get a perfect score. */
    if (conllu_sentence_comment(in->sentence, "sent_id", NULL, NULL) &&
        !conllu_sentence_comment(original, "sent_id", NULL, NULL))
        job_warning_once(j, ONCE_SWAPPED, place_of(in->name, in->sentence, 0), PARSED_SWAPPED,
                         j->file);
    conllu_id id = match_sentences(original, in->sentence);
    status = id > 0 ? refuse_mismatch(j, original, in, id) : conllx_merge(original, in->sentence);
    if (status == CONLLU_OK)
        job_write(j, original);
    return status;
}

static void refuse_leftovers(filter_totals *totals)
{
    const bridge *b = totals->config;
    conllu_status status = parsed_next(b->parsed);
    if (status == CONLLU_END)
        return;
    const input *in = &b->parsed->in;
    if (status == CONLLU_OK)
        diag_error(place_of(in->name, in->sentence, 0),
                   "another sentence starts here, but %s has no more", b->original);
    else
        parsed_report(b->parsed, NULL);
    totals->status = EXIT_TROUBLE;
}

static bool is_usable(const bridge *b, const cli_settings *settings)
{
    if (settings->reverse != (b->original != NULL))
        return cli_misuse(settings->reverse ? "--reverse needs the original, as --into=FILE"
                                            : "--into goes with --reverse");
    return true;
}

/* The driver goes through the original, and each step fetches the parser's sentence. */
static exit_status reverse(bridge *b, cli_settings settings)
{
    static const filter merger = {
        .emit = merge,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
        .takes_treeless = true,
        .takes_malformed = true,
        .in_order = true,
        .end = refuse_leftovers,
    };
    parsed_files files = {.mode = INPUT_TREES};
    b->parsed = &files;
    exit_status status = parsed_run(&files, &merger, settings, &b->original, b);
    b->parsed = NULL;
    return status;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-conllx",
        .operands = "[FILE]...",
        .summary = "Write CoNLL-X for an older parser, and put its trees back into the original.",
        .example = "conllu-conllx -r --into=test.conllu parsed.conll > parsed.conllu",
        .shared = CLI_REVERSE,
        .options = options,
        .take = take,
    };
    static const filter writer = {
        .emit = write_words,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM),
        .takes_treeless = true,
        .takes_wordless = true,
    };
    bridge b = {0};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &b, &settings, &status))
        return (int)status;
    if (!is_usable(&b, &settings))
        return EXIT_TROUBLE;
    return (int)(settings.reverse ? reverse(&b, settings) : filter_run(&writer, &settings, NULL));
}
