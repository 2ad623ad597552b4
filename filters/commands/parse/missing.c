/* Warnings of input that lacks a column which the model needs. They use the driver's counts. */
#include "commands/parse/parse.h"

#include "algorithms/tree/tags.h"

/* Counts of words. Those before these are by column, of the words that fill it. */
enum { WITH_UD_TAG = CONLLU_FEATS + 1, NOUNS_AND_VERBS, WORDS, COUNTS };

static void count_words(uint64_t counts[COUNTS], const conllu_sentence *sentence)
{
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        for (conllu_column column = CONLLU_LEMMA; column <= CONLLU_FEATS; column++)
            counts[column] += !span_is(conllu_word_field(sentence, id, column), "_");
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        counts[WITH_UD_TAG] += is_ud_tag(upos);
        counts[NOUNS_AND_VERBS] += span_is(upos, "NOUN") || span_is(upos, "VERB");
        counts[WORDS]++;
    }
}

#define REMEDY "; tag the text like the training set, or train on what conllu-strip leaves"
#define LACKING "there is no %s, and the model seems to need %s" REMEDY

/* The columns that are empty, and those of them that the model needs. */
typedef struct {
    short_text empty, needed;
} lack;

/* As "LEMMA, UPOS". */
static void add_column(short_text *list, conllu_column column)
{
    *list =
        short_text_of("%s%s%s", list->text, *list->text ? ", " : "", conllu_column_name(column));
}

/* Tagged words other than nouns and verbs may rightly have no FEATS. */
static lack find_lack(const uint64_t counts[COUNTS], const model_needs *needs)
{
    lack found = {0};
    for (conllu_column column = CONLLU_LEMMA; column <= CONLLU_FEATS; column++) {
        if (counts[column] > 0 ||
            (column == CONLLU_FEATS && counts[CONLLU_UPOS] > 0 && counts[NOUNS_AND_VERBS] == 0))
            continue;
        add_column(&found.empty, column);
        if (needs->column[column])
            add_column(&found.needed, column);
    }
    return found;
}

conllu_status missing_check_sentence(job *j, conllu_sentence *sentence)
{
    const model_needs *needs = &((const parse_config *)j->config)->needs;
    uint64_t counts[COUNTS] = {0};
    count_words(counts, sentence);
    if (counts[CONLLU_UPOS] == 0 && needs->column[CONLLU_UPOS]) {
        lack found = find_lack(counts, needs);
        job_warning_once(j, ONCE_UNTAGGED,
                         place_of(j->file, sentence, conllu_word_line(sentence, 1)), LACKING,
                         found.empty.text, found.needed.text);
        return CONLLU_OK;
    }
    for (size_t i = 0; i < COUNTS; i++)
        j->counts[i] += counts[i];
    return CONLLU_OK;
}

void missing_check_input(filter_totals *totals)
{
    const model_needs *needs = &((const parse_config *)totals->config)->needs;
    const uint64_t *counts = totals->input_counts;
    if (counts[WORDS] == 0)
        return;
    place file = {totals->file, 0, NULL};
    lack found = find_lack(counts, needs);
    if (needs->ud_tags && counts[WITH_UD_TAG] == 0)
        diag_warning(file, "UPOS has no UD tags, and the model needs them" REMEDY);
    else if (*found.needed.text)
        diag_warning(file, LACKING, found.empty.text, found.needed.text);
}
