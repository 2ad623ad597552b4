/* conllu-proj: check projectivity, and keep or drop sentences by it. */
#include "algorithms/projectivity/projectivity.h"
#include "base/table.h"
#include "driver/filter.h"

enum {
    SENTENCES,
    NONPROJECTIVE,
    ARCS,
    NONPROJECTIVE_ARCS,
    GAP_1,
    GAP_2,
    GAP_3,
    ILL_NESTED,
    TREELESS
};

/* Listing a gap takes as many steps as the arc is long. No sentence of 5,000 words reaches this. */
#define MOST_LISTED_LENGTH 25000000

typedef struct {
    enum { KEEP_PROJECTIVE, KEEP_NONPROJECTIVE, NO_KEEP } keep;
    bool summary, boundaries;
} config;

static const cli_option options[] = {
    {"keep", "projective|nonprojective", "print those sentences, untouched",
     OPTION_CHOICE(config, keep)},
    {"boundaries", NULL, "with --keep: pass on a dropped # newdoc or # newpar",
     OPTION_FLAG(config, boundaries), .since = RELEASE_1_2},
    {"summary", NULL, "print a row of counts for each file", OPTION_FLAG(config, summary)},
    {0},
};

static conllu_status examine(job *j, const conllu_sentence *sentence, projectivity *p)
{
    conllu_id words = conllu_sentence_words(sentence);
    conllu_status status = projectivity_find(p, &j->work, conllu_sentence_heads(sentence), words);
    j->counts[SENTENCES]++;
    j->counts[NONPROJECTIVE] += p->nonprojective_arcs > 0;
    j->counts[ARCS] += words;
    j->counts[NONPROJECTIVE_ARCS] += p->nonprojective_arcs;
    return status;
}

static conllu_status list_arcs(job *j, conllu_sentence *sentence)
{
    projectivity p;
    conllu_status status = examine(j, sentence, &p);
    if (status != CONLLU_OK || p.nonprojective_arcs == 0)
        return status;
    uint64_t length = 0;
    for (conllu_id id = 1; id <= p.words; id++)
        if (arc_is_nonprojective(&p, id))
            length += id > p.heads[id] ? id - p.heads[id] : p.heads[id] - id;
    if (length > MOST_LISTED_LENGTH)
        return workspace_blame(&j->work, 0,
                               "the non-projective arcs span more than the limit of "
                               "25 million words in all; --summary has no limit");
    conllu_span sent_id = span_of("_");
    conllu_sentence_comment(sentence, "sent_id", NULL, &sent_id);
    for (conllu_id id = 1; id <= p.words; id++) {
        if (!arc_is_nonprojective(&p, id))
            continue;
        buffer_add_escaped(&j->out, span_of(j->file));
        buffer_printf(&j->out, "\t%ju",
                      (uintmax_t)conllu_line_number(sentence, conllu_word_line(sentence, id)));
        table_add_text(&j->out, sent_id);
        table_add_text(&j->out, conllu_word_field(sentence, id, CONLLU_ID));
        table_add_text(&j->out, conllu_word_field(sentence, id, CONLLU_HEAD));
        table_add_text(&j->out, conllu_word_field(sentence, id, CONLLU_DEPREL));
        table_add_text(&j->out, span_of(""));
        add_gap(&j->out, &p, id);
        buffer_add_char(&j->out, '\n');
    }
    j->finding = true;
    return CONLLU_OK;
}

static conllu_status keep(job *j, conllu_sentence *sentence)
{
    projectivity p;
    bool has_tree = conllu_sentence_has_tree(sentence);
    conllu_status status = has_tree ? examine(j, sentence, &p) : CONLLU_OK;
    const config *c = j->config;
    if (status == CONLLU_OK &&
        (has_tree && p.nonprojective_arcs == 0) == (c->keep == KEEP_PROJECTIVE))
        job_write(j, sentence);
    return status;
}

static conllu_status summarise(job *j, conllu_sentence *sentence)
{
    if (!conllu_sentence_has_tree(sentence)) {
        j->counts[TREELESS]++;
        return CONLLU_OK;
    }
    projectivity p;
    conllu_status status = examine(j, sentence, &p);
    if (status != CONLLU_OK || p.nonprojective_arcs == 0)
        return status;
    uint32_t degree;
    bool ill_nested;
    if (gap_degree(&p, &j->work, &degree) != CONLLU_OK ||
        is_ill_nested(&p, &j->work, &ill_nested) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    j->counts[degree == 1 ? GAP_1 : degree == 2 ? GAP_2 : GAP_3]++;
    j->counts[ILL_NESTED] += ill_nested;
    return CONLLU_OK;
}

static void print_header(filter_totals *totals)
{
    buffer_add_string(&totals->out,
                      "file\tsentences\tnonprojective_sentences\tarcs\tnonprojective_arcs\t"
                      "nonprojective_sentences_percent\tnonprojective_arcs_percent\t"
                      "gap_degree_1\tgap_degree_2\tgap_degree_3+\till_nested\tno_tree\n");
}

static void print_row(filter_totals *totals)
{
    const uint64_t *counts = totals->input_counts;
    buffer_add_escaped(&totals->out, span_of(totals->file));
    for (size_t i = SENTENCES; i <= TREELESS; i++) {
        if (i == GAP_1)
            buffer_printf(&totals->out, "\t%.2f\t%.2f",
                          percent(counts[NONPROJECTIVE], counts[SENTENCES]),
                          percent(counts[NONPROJECTIVE_ARCS], counts[ARCS]));
        buffer_printf(&totals->out, "\t%ju", (uintmax_t)counts[i]);
    }
    buffer_add_char(&totals->out, '\n');
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-proj",
        .operands = "[FILE]...",
        .summary = "List the non-projective arcs, and exit with 1 if there are any.",
        .example = "conllu-proj --keep=projective train.conllu > projective.conllu",
        .shared = CLI_TABLE,
        .options = options,
    };
    config c = {.keep = NO_KEEP};
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    if (c.keep != NO_KEEP && c.summary)
        cli_refuse("--keep and --summary cannot go together");
    cli_report(&settings, c.keep == NO_KEEP);
    if (c.boundaries && c.keep == NO_KEEP)
        cli_refuse("--boundaries needs --keep");
    filter f = {
        .columns = COLUMN(CONLLU_HEAD),
        .counted = {[NONPROJECTIVE] = "sentences non-projective",
                    [NONPROJECTIVE_ARCS] = "arcs non-projective"},
    };
    if (c.keep != NO_KEEP) {
        f.emit = keep;
        f.emits_conllu = f.takes_treeless = f.takes_wordless = true;
        f.boundaries = c.boundaries ? BOUNDARIES_CARRIED : BOUNDARIES_WATCHED;
    } else if (c.summary) {
        f.emit = summarise;
        f.takes_treeless = true;
        f.begin = print_header;
        f.end_input = print_row;
    } else {
        f.emit = list_arcs;
        f.header = "file\tline\tsent_id\tdependent\thead\tdeprel\tgap\n";
    }
    return (int)filter_run(&f, &settings, &c);
}
