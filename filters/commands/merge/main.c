/* conllu-merge: put a parser's or tagger's columns into the file that it was given. The driver goes
 * through that file, and each step fetches as many of the parser's words as it needs. */
#include "algorithms/merging/match.h"
#include "algorithms/merging/merge.h"
#include "base/columns.h"
#include "driver/follower.h"

enum { CHANGED, WORDS };
enum { ONCE_NO_HEAD, ONCE_EDGES, ONCE_SWAPPED, ONCE_HALF };

typedef struct {
    const char *original;
    unsigned columns;
    follower parsed;
    unsigned empty;         /* those in which the input has had no value yet */
    conllu_id used, words;  /* of the parser's sentence */
    uint64_t first_changed; /* its line */
} merging;

static bool take_columns(void *config, const cli_option *option, const char *value)
{
    (void)option;
    merging *m = config;
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        conllu_column column = column_named(name);
        if (column < CONLLU_LEMMA || column == OTHER_COLUMN)
            return cli_misuse("--take names columns from LEMMA to MISC, not '%s'",
                              quoted(name).text);
        m->columns |= COLUMN(column);
    }
    return true;
}

static const cli_option options[] = {
    {"into", "ORIGINAL", "the file that the parser was given; it is only read",
     OPTION_TEXT(merging, original)},
    {"take", "COLUMNS", "those columns (default: HEAD,DEPREL)", OPTION_CALL(take_columns)},
    {0},
};

/* Make sure that the parser's sentence has a word left. A hook has no job. */
static conllu_status fetch(merging *m, job *j)
{
    if (m->used < m->words)
        return CONLLU_OK;
    conllu_status status = follower_read(&m->parsed, j);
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
                  (uintmax_t)line_near_word(original, id), match_remedy(original, id, NULL, 0));
    if (status != CONLLU_OK)
        return CONLLU_UNREADABLE;
    conllu_span echo = conllu_word_field(in->sentence, ++m->used, CONLLU_FORM);
    for (conllu_column column = CONLLU_LEMMA; column < CONLLU_COLUMNS; column++)
        if (m->empty & COLUMN(column) &&
            !span_is(conllu_word_field(in->sentence, m->used, column), "_"))
            m->empty &= ~COLUMN(column);
    if (match_forms(form, echo))
        return merge_word(into, id, in->sentence, m->used);
    job_error(j, (place){in->name, line_near_word(in->sentence, m->used), original},
              "the word is '%s', but '%s' at %s:%ju%s", quoted(echo).text, quoted(form).text,
              j->file, (uintmax_t)line_near_word(original, id),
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
    bool has_heads = !span_is(conllu_word_field(original, 1, CONLLU_HEAD), "_");
    if ((m->columns & TREE_COLUMNS) == COLUMN(CONLLU_DEPREL) && has_heads)
        job_warning_once(j, ONCE_HALF, place_of(j->file, original, 0),
                         "HEAD is not taken, so the heads stay those of this file");
    if (!(m->columns & COLUMN(CONLLU_HEAD)))
        return;
    if (m->used == 0 && has_heads)
        follower_warn_if_swapped(&m->parsed, j, ONCE_SWAPPED, original);
    if (!(m->columns & COLUMN(CONLLU_DEPREL)))
        job_warning_once(j, ONCE_HALF, place_of(j->file, original, 0),
                         "DEPREL is not taken, so the labels stay those of this file");
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    merging *m = *(merging *const *)j->config;
    if (conllu_sentence_words(original) == 0) /* a sentence that is partly used is not skipped */
        return follower_skip(&m->parsed, m->used == m->words ? 1 : 0, j, original);
    conllu_status status = fetch(m, j);
    if (status == CONLLU_MALFORMED)
        return follower_take_malformed(&m->parsed, j);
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
        diag_error((place){in->name, line_near_word(in->sentence, m->used + 1), in->sentence},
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
        .removes_nodes = m.columns & (COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPS)),
        .end = finish,
        .counted = {[CHANGED] = "sentences with heads changed"},
    };
    m.parsed.mode = m.columns & COLUMN(CONLLU_HEAD) ? INPUT_GRAPHS : INPUT_WORDS;
    merging *shared = &m; /* one job takes all the blocks, so it may change this */
    return (int)follower_run_parsed(&m.parsed, &over_original, settings, m.original, &shared);
}
