#include "commands/parse/missing.h"

#include "algorithms/tree/tags.h"

/* Counts of words. Those before these are by column, of the words that fill it. */
enum { WITH_UD_TAG = CONLLU_FEATS + 1, NOUNS_AND_VERBS, WORDS, COUNTS };
enum { ONCE_UNTAGGED };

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

/* As "LEMMA, UPOS". */
static void add_column(buffer *list, conllu_column column)
{
    buffer_printf(list, "%s%s", list->size > 0 ? ", " : "", conllu_column_name(column));
}

/* Empty if all is there. Tagged words other than nouns and verbs may rightly have no FEATS. */
static buffer complaint(const uint64_t counts[COUNTS], const model_needs *needs)
{
    buffer empty = {0};
    buffer needed = {0};
    for (conllu_column column = CONLLU_LEMMA; column <= CONLLU_FEATS; column++) {
        if (counts[column] > 0 ||
            (column == CONLLU_FEATS && counts[CONLLU_UPOS] > 0 && counts[NOUNS_AND_VERBS] == 0))
            continue;
        add_column(&empty, column);
        if (needs->column[column])
            add_column(&needed, column);
    }
    buffer text = {0};
    if (needed.size > 0)
        buffer_printf(&text, "there is no %.*s, and the model seems to need %.*s", (int)empty.size,
                      empty.data, (int)needed.size, needed.data);
    buffer_free(&empty);
    buffer_free(&needed);
    return text;
}

#define REMEDY "; tag the text like the training set, or train on what conllu-strip leaves"

void missing_check_sentence(job *j, const model_needs *needs, const conllu_sentence *sentence)
{
    uint64_t counts[COUNTS] = {0};
    count_words(counts, sentence);
    if (counts[CONLLU_UPOS] == 0 && needs->column[CONLLU_UPOS]) {
        buffer text = complaint(counts, needs);
        job_warning_once(j, ONCE_UNTAGGED,
                         place_of(j->file, sentence, conllu_word_line(sentence, 1)), "%.*s" REMEDY,
                         (int)text.size, buffer_span(&text).data);
        buffer_free(&text);
        return;
    }
    for (size_t i = 0; i < COUNTS; i++)
        j->counts[i] += counts[i];
}

void missing_check_input(const filter_totals *totals, const model_needs *needs)
{
    const uint64_t *counts = totals->input_counts;
    if (counts[WORDS] == 0)
        return;
    buffer text = complaint(counts, needs);
    if (needs->ud_tags && counts[WITH_UD_TAG] == 0) {
        text.size = 0;
        buffer_add_string(&text, "UPOS has no UD tags, and the model needs them");
    }
    if (text.size > 0)
        diag_warning((place){totals->file, 0, NULL}, "%.*s" REMEDY, (int)text.size, text.data);
    buffer_free(&text);
}
