/* conllu-merge: put a parser's or tagger's columns into the file that it was given. The driver goes
 * through that file, and each step fetches as many of the parser's words as it needs. */
#include "algorithms/merging/match.h"
#include "algorithms/merging/merge.h"
#include "driver/filter.h"
#include "driver/parsed.h"

#include <strings.h>

enum { KEY_INTO = CLI_FIRST_KEY, KEY_TAKE };
enum { CHANGED, WORDS };
enum { ONCE_NO_HEAD, ONCE_EDGES, ONCE_SWAPPED, ONCE_HALF };

typedef struct {
    char *original;
    unsigned columns;
    parsed_files parsed;
    unsigned empty;         /* those in which the input has had no value yet */
    conllu_id used, words;  /* of the parser's sentence */
    uint64_t first_changed; /* its line */
} merging;

static const cli_option options[] = {
    {"into", KEY_INTO, "ORIGINAL", "the file that the parser was given; it is only read"},
    {"take", KEY_TAKE, "COLUMNS", "those columns (default: HEAD,DEPREL)"},
    {0},
};

static bool take(void *config, const cli_option *option, const char *value)
{
    merging *m = config;
    if (option->key == KEY_INTO) {
        m->original = (char *)value;
        return true;
    }
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        conllu_column column = CONLLU_LEMMA;
        while (column < CONLLU_COLUMNS &&
               (strlen(conllu_column_name(column)) != name.size ||
                strncasecmp(conllu_column_name(column), name.data, name.size) != 0))
            column++;
        if (column == CONLLU_COLUMNS)
            return cli_misuse("--take names columns from LEMMA to MISC, not '%s'",
                              quoted(name).text);
        m->columns |= COLUMN(column);
    }
    return true;
}

/* Make sure that the parser's sentence has a word left. A hook has no job. */
static conllu_status fetch(merging *m, job *j)
{
    if (m->used < m->words)
        return CONLLU_OK;
    conllu_status status = parsed_next(&m->parsed);
    parsed_report(&m->parsed, j);
    m->used = 0;
    m->words = status == CONLLU_OK ? conllu_sentence_words(m->parsed.in.sentence) : 0;
    return status;
}

static conllu_status take_word(job *j, merging *m, merger *into, conllu_id id)
{
    const conllu_sentence *original = into->original;
    const input *in = &m->parsed.in;
    conllu_span form = conllu_word_field(original, id, CONLLU_FORM);
    conllu_status status = fetch(m, j);
    if (status == CONLLU_END)
        job_error(j, (place){in->name, m->parsed.end_line, original},
                  "the input ends here, but '%s' follows at %s:%ju%s", quoted(form).text, j->file,
                  (uintmax_t)match_line_near(original, id), match_remedy(original, id, NULL, 0));
    if (status != CONLLU_OK)
        return CONLLU_UNREADABLE;
    conllu_span echo = conllu_word_field(in->sentence, ++m->used, CONLLU_FORM);
    for (conllu_column column = CONLLU_LEMMA; column < CONLLU_COLUMNS; column++)
        if (m->empty & COLUMN(column) &&
            !span_is(conllu_word_field(in->sentence, m->used, column), "_"))
            m->empty &= ~COLUMN(column);
    if (match_forms(form, echo))
        return merge_word(into, id, in->sentence, m->used);
    job_error(j, (place){in->name, match_line_near(in->sentence, m->used), original},
              "the word is '%s', but '%s' at %s:%ju%s", quoted(echo).text, quoted(form).text,
              j->file, (uintmax_t)match_line_near(original, id),
              match_remedy(original, id, in->sentence, m->used));
    return CONLLU_UNREADABLE;
}

/* What the user could not tell from the output. */
static void warn(job *j, merging *m, const merger *done)
{
    place where = place_of(j->file, done->original, 0);
    if (done->changed && j->counts[CHANGED]++ == 0 && m->first_changed == 0)
        m->first_changed = where.line;
    if (done->lost_heads)
        job_warning_once(j, ONCE_NO_HEAD, where,
                         "words that the input gives no head (HEAD is _) are attached as dep; "
                         "this is the first sentence with one");
    if (done->lost_edges)
        job_warning_once(j, ONCE_EDGES, where,
                         "edges of DEPS from an empty node or from another sentence are left out; "
                         "this is the first sentence with one");
}

/* Each of these mistakes would let gold annotation pass for the parser's. */
static void warn_of_gold(job *j, const merging *m, const conllu_sentence *original)
{
    const input *in = &m->parsed.in;
    bool has_heads = !span_is(conllu_word_field(original, 1, CONLLU_HEAD), "_");
    if ((m->columns & TREE_COLUMNS) == COLUMN(CONLLU_DEPREL) && has_heads)
        job_warning_once(j, ONCE_HALF, place_of(j->file, original, 0),
                         "HEAD is not taken, so the heads stay those of this file");
    if (!(m->columns & COLUMN(CONLLU_HEAD)))
        return;
    if (m->used == 0 && conllu_sentence_comment(in->sentence, "sent_id", NULL, NULL) &&
        !conllu_sentence_comment(original, "sent_id", NULL, NULL) && has_heads)
        job_warning_once(j, ONCE_SWAPPED, place_of(in->name, in->sentence, 0), PARSED_SWAPPED,
                         j->file);
    if (!(m->columns & COLUMN(CONLLU_DEPREL)))
        job_warning_once(j, ONCE_HALF, place_of(j->file, original, 0),
                         "DEPREL is not taken, so the labels stay those of this file");
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    merging *m = *(merging *const *)j->config;
    if (conllu_sentence_words(original) == 0)
        return parsed_refuse_original(j, original, m->used == m->words ? &m->parsed : NULL);
    conllu_status status = fetch(m, j);
    if (status == CONLLU_MALFORMED)
        return parsed_take_malformed(j, &m->parsed);
    if (status == CONLLU_OK)
        warn_of_gold(j, m, original);
    else if (status != CONLLU_END)
        return CONLLU_UNREADABLE;
    merger into;
    status = merge_start(&into, &j->work, original, m->columns);
    for (conllu_id id = 1; id <= conllu_sentence_words(original) && status == CONLLU_OK; id++)
        status = take_word(j, m, &into, id);
    if (status == CONLLU_OK)
        status = merge_finish(&into);
    if (status != CONLLU_OK)
        return status;
    j->counts[WORDS] += conllu_sentence_words(original);
    warn(j, m, &into);
    job_write(j, original);
    return CONLLU_OK;
}

static void warn_of_empty_columns(const merging *m)
{
    for (conllu_column column = CONLLU_LEMMA; column < CONLLU_COLUMNS; column++)
        if (m->empty & COLUMN(column))
            diag_warning(NOWHERE, "the input has only _ in %s, so the output has too",
                         conllu_column_name(column));
}

static void finish(filter_totals *totals)
{
    merging *m = *(merging **)totals->config;
    const input *in = &m->parsed.in;
    conllu_status status = fetch(m, NULL);
    if (status == CONLLU_OK)
        diag_error((place){in->name, match_line_near(in->sentence, m->used + 1), in->sentence},
                   "'%s' follows here, but %s has no more words%s",
                   quoted(conllu_word_field(in->sentence, m->used + 1, CONLLU_FORM)).text,
                   m->original, match_remedy(NULL, 0, in->sentence, m->used + 1));
    if (status != CONLLU_END)
        totals->status = EXIT_TROUBLE;
    else if (totals->counts[WORDS] > 0)
        warn_of_empty_columns(m);
    if (status == CONLLU_END && totals->counts[CHANGED] > 0)
        diag_warning((place){m->original, m->first_changed, NULL},
                     "heads had to change in %ju sentence%s, to leave one tree with one root; "
                     "this is the first",
                     (uintmax_t)totals->counts[CHANGED], totals->counts[CHANGED] == 1 ? "" : "s");
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-merge",
        .operands = "--into=ORIGINAL [FILE]...",
        .summary = "Put the columns that a parser or tagger wrote into the original file.",
        .example = "conllu-merge --into=blind.conllu parser.out > parsed.conllu",
        .options = options,
        .take = take,
    };
    merging m = {0};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &m, &settings, &status))
        return (int)status;
    if (!m.original && !cli_misuse("give the original, as --into=FILE"))
        return EXIT_TROUBLE;
    m.columns = m.columns ? m.columns : TREE_COLUMNS;
    m.empty = m.columns & ~COLUMN(CONLLU_HEAD); /* which has a warning of its own */
    const filter over_original = {
        .emit = merge,
        .emits_conllu = true,
        .mode = INPUT_WORDS,
        .columns = COLUMN(CONLLU_FORM) | m.columns,
        .takes_malformed = true,
        .in_order = true,
        .end = finish,
        .counted = {[CHANGED] = "sentences with heads changed"},
    };
    m.parsed.mode = m.columns & COLUMN(CONLLU_HEAD) ? INPUT_GRAPHS : INPUT_WORDS;
    merging *shared = &m; /* one job takes all the blocks, so it may change this */
    return (int)parsed_run(&m.parsed, &over_original, settings, &m.original, &shared);
}
