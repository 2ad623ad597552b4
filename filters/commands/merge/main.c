/* conllu-merge: put a parser's or tagger's columns into the file that it was given. The driver goes
 * through that file, and each step fetches as many of the parser's words as it needs. */
#include "algorithms/merging/merge.h"
#include "algorithms/recognition/signs.h"
#include "base/columns.h"
#include "base/forms.h"
#include "driver/follower.h"

enum { CHANGED, WORDS };
enum { ONCE_NO_HEAD, ONCE_EDGES, ONCE_SWAPPED, ONCE_HALF, ONCE_FORMLESS };

typedef struct {
    const char *original;
    unsigned columns;
    bool fills;
    follower parsed;
    label_sample labels;
    conllu_sentence *before; /* with --fill: the original's sentence, should it have to stay */
    unsigned empty;          /* those in which the input has had no value yet */
    conllu_id used, words;   /* of the parser's sentence */
    uint64_t first_changed;  /* its line */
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
    {"fill", NULL, "replace only _, and keep what is annotated", OPTION_FLAG(merging, fills),
     .since = RELEASE_1_2},
    {0},
};

/* Make sure that the parser's sentence has a word left. `messages` is as for follower_read. */
static conllu_status fetch(merging *m, buffer *messages)
{
    if (m->used < m->words)
        return CONLLU_OK;
    conllu_status status = follower_read(&m->parsed, messages);
    m->used = 0;
    m->words = status == CONLLU_OK ? conllu_sentence_words(m->parsed.in.sentence) : 0;
    return status;
}

static conllu_status take_word(job *j, merging *m, merger *into, conllu_id id)
{
    const conllu_sentence *original = into->original;
    const input *in = &m->parsed.in;
    conllu_span form = conllu_word_field(original, id, CONLLU_FORM);
    conllu_status status = fetch(m, &j->messages);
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
    if (m->used != conllu_sentence_words(done->original) &&
        (is_formless(m->parsed.in.sentence) || is_formless(done->original)))
        job_warning_once(j, ONCE_FORMLESS, where,
                         "the input ends this sentence at another word, and with _ for FORMs "
                         "nothing shows that its words are these; this is the first");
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

/* Other sentences are needed to tell whether the ROOT of a short one is among UD's labels. */
static void sample_labels(merging *m)
{
    input *in = &m->parsed.in;
    for (conllu_id id = 1; id <= m->words && m->labels.words == 0; id++)
        if ((conllu_sentence_heads(in->sentence)[id] == 0 || m->fills) &&
            !span_is(conllu_word_field(in->sentence, id, CONLLU_DEPREL), "root") &&
            label_sample_add_sentence(&m->labels, in->sentence))
            input_preview(in, in->part, true, label_sample_add_sentence, &m->labels);
}

static conllu_status take_sentence(job *j, merging *m, conllu_sentence *original)
{
    merger into;
    conllu_status status = merge_start(&into, &j->work, original, m->columns);
    if (status == CONLLU_OK && m->fills)
        status = conllu_sentence_copy(m->before, original);
    into.fills = m->fills;
    into.labels = m->labels;
    for (conllu_id id = 1; id <= conllu_sentence_words(original) && status == CONLLU_OK; id++)
        status = take_word(j, m, &into, id);
    if (status == CONLLU_OK)
        status = merge_finish(&into);
    j->counts[WORDS] += conllu_sentence_words(original);
    if (status == CONLLU_MALFORMED)
        job_warning(j, place_of(j->file, original, 0),
                    "with the input's heads in its gaps this is no tree, so it stays as it was");
    else if (status == CONLLU_OK)
        warn(j, m, &into);
    else
        return status;
    job_write(j, status == CONLLU_OK ? original : m->before);
    return CONLLU_OK;
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    merging *m = j->config;
    if (conllu_sentence_words(original) == 0) /* a sentence that is partly used is not skipped */
        return follower_skip(&m->parsed, m->used == m->words ? 1 : 0, j, original);
    conllu_status status = CONLLU_OK;
    if (m->used == m->words) {
        status = follower_pair(&m->parsed, j, original);
        m->used = 0;
        m->words = status == CONLLU_OK ? conllu_sentence_words(m->parsed.in.sentence) : 0;
    }
    if (status == CONLLU_OK) {
        if (!m->fills)
            warn_of_gold(j, m, original);
        sample_labels(m);
        return take_sentence(j, m, original);
    }
    if (status == CONLLU_MALFORMED && !m->fills)
        return follower_take_malformed(&m->parsed, j);
    if (status == CONLLU_UNREADABLE || !on_error_copies(m->parsed.settings.on_error))
        return status == CONLLU_UNREADABLE ? status : CONLLU_OK;
    status = m->fills ? CONLLU_OK : merge_flat(&j->work, original, m->columns);
    job_write(j, original);
    return status;
}

static void warn_of_empty_columns(const merging *m)
{
    for (conllu_column column = CONLLU_LEMMA; column < CONLLU_COLUMNS; column++)
        if (m->empty & COLUMN(column))
            diag_warning(NOWHERE, "the input has only _ in %s, so %s", conllu_column_name(column),
                         m->fills ? "nothing is filled in" : "the output has too");
}

static void finish(filter_totals *totals)
{
    merging *m = totals->config;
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
    if (status == CONLLU_END)
        follower_warn_of_heads(m->original, m->first_changed, totals->counts[CHANGED]);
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
    cli_settings settings = cli_parse(&command, argc, argv, &m);
    if (!m.original)
        cli_refuse("give the original, as --into=FILE");
    m.columns = m.columns ? m.columns : TREE_COLUMNS;
    m.empty = m.columns & ~COLUMN(CONLLU_HEAD); /* which has a warning of its own */
    const filter over_original = {
        .emit = merge,
        .emits_conllu = true,
        .mode = m.fills ? INPUT_GRAPHS : INPUT_WORDS,
        .takes_treeless = true,
        .columns = COLUMN(CONLLU_FORM) | m.columns,
        .takes_malformed = true,
        .in_order = true,
        .removes_nodes = m.columns & (COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPS)),
        .end = finish,
        .counted = {[CHANGED] = "sentences with heads changed"},
    };
    m.parsed.mode = m.columns & COLUMN(CONLLU_HEAD) ? INPUT_GRAPHS : INPUT_WORDS;
    if (!(m.before = conllu_sentence_new()))
        return (int)diag_no_memory();
    exit_status status = follower_run_parsed(&m.parsed, &over_original, settings, m.original, &m);
    conllu_sentence_free(m.before);
    return (int)status;
}
