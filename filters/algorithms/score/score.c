#include "algorithms/score/score.h"

#include <stdlib.h>

const char *const metric_names[METRICS] = {
    "Tokens", "Sentences", "Words", "UPOS", "XPOS", "UFeats", "AllTags", "Lemmas",
    "UAS",    "LAS",       "CLAS",  "MLAS", "BLEX", "CNC",    "ELAS",    "EULAS"};

/* In this order, each class of labels is a range of symbols. */
static const char known_labels[] =
    "nsubj obj iobj csubj ccomp xcomp obl vocative expl dislocated advcl advmod discourse nmod "
    "appos nummod acl amod conj fixed flat compound list parataxis orphan goeswith reparandum "
    "root dep "
    "clf "
    "aux case cc cop det mark "
    "auxpass neg";
enum { CONTENT_END = 29, NOT_CNC_START = 30, FUNCTIONAL_END = 36, NOT_CNC_END = 38 };

static const char *const universal_features[] = {
    "Abbr",     "Animacy", "Aspect", "Case",     "Definite", "Degree",   "Evident", "Foreign",
    "Gender",   "Mood",    "Number", "NumType",  "Person",   "Polarity", "Polite",  "Poss",
    "PronType", "Reflex",  "Tense",  "VerbForm", "Voice",    NULL};

/* A set of metrics. */
typedef unsigned metric_set;
#define ONLY_IF(condition, metric) ((metric_set)(condition) << (metric))

typedef struct {
    const scored_text *gold;
    const scored_text *system;
    score_options options;
    tally *tally;
    workspace *work;
    metric_set *correct;         /* by gold word */
    const edge_matches *matches; /* by gold edge; only if `enhanced` */
    bool failed;
} scoring;

bool score_start_labels(symbols *labels)
{
    conllu_span list = span_of(known_labels);
    for (conllu_span label; span_split(&list, ' ', &label);)
        if (symbols_add(labels, label) == NO_SYMBOL)
            return false;
    return true;
}

static bool is_functional(const scored_word *word)
{
    return word->label >= CONTENT_END && word->label < FUNCTIONAL_END;
}

/* The metrics in which a word counts at all. */
static metric_set counted_in(const scored_word *word)
{
    bool content = word->label < CONTENT_END;
    return (ONLY_IF(true, METRIC_CLAS) - ONLY_IF(true, METRIC_WORDS)) |
           ONLY_IF(content, METRIC_CLAS) | ONLY_IF(content, METRIC_MLAS) |
           ONLY_IF(content, METRIC_BLEX) |
           ONLY_IF(word->label < NOT_CNC_START || word->label >= NOT_CNC_END, METRIC_CNC);
}

static int compare_features(const void *a, const void *b)
{
    const conllu_span *x = a;
    const conllu_span *y = b;
    return x->size != y->size ? (x->size < y->size ? -1 : 1) : memcmp(x->data, y->data, x->size);
}

/* The universal features of a FEATS, sorted. */
static const conllu_span *list_features(conllu_span feats, size_t *count, workspace *work)
{
    conllu_span *features = SCRATCH(work, conllu_span, feats.size / strlen("Case") + 1);
    *count = 0;
    if (!features)
        return NULL;
    for (conllu_span feature; span_split(&feats, '|', &feature);)
        if (span_is_any(span_before(feature, span_find(feature, '=')), universal_features))
            features[(*count)++] = feature;
    qsort(features, *count, sizeof *features, compare_features);
    return features;
}

static bool same_field(const scoring *s, const scored_word *gold, conllu_column column)
{
    return span_equal(scored_field(s->gold, gold, column),
                      scored_field(s->system, &s->system->words[gold->partner], column));
}

static bool same_features(scoring *s, const scored_word *gold)
{
    if (same_field(s, gold, CONLLU_FEATS))
        return true;
    const scored_word *system = &s->system->words[gold->partner];
    size_t count;
    size_t system_count;
    const conllu_span *wanted =
        list_features(scored_field(s->gold, gold, CONLLU_FEATS), &count, s->work);
    const conllu_span *found =
        list_features(scored_field(s->system, system, CONLLU_FEATS), &system_count, s->work);
    s->failed |= !wanted || !found;
    bool same = wanted && found && count == system_count;
    for (size_t i = 0; same && i < count; i++)
        same = span_equal(wanted[i], found[i]);
    return same;
}

/* The metrics by which a gold word's partner is right, taking no notice of its dependents. */
static metric_set judge_word(scoring *s, const scored_word *gold)
{
    if (gold->partner == NO_INDEX)
        return 0;
    const scored_word *system = &s->system->words[gold->partner];
    size_t head = aligned_head(s->system, system->head);
    bool upos = same_field(s, gold, CONLLU_UPOS);
    bool xpos = same_field(s, gold, CONLLU_XPOS);
    bool feats = same_features(s, gold);
    bool lemma = same_field(s, gold, CONLLU_LEMMA) ||
                 span_is(scored_field(s->gold, gold, CONLLU_LEMMA), "_");
    bool uas = head == gold->head && head != NO_INDEX;
    bool las = uas && gold->scored_label == system->scored_label;
    return ONLY_IF(true, METRIC_WORDS) | ONLY_IF(upos, METRIC_UPOS) | ONLY_IF(xpos, METRIC_XPOS) |
           ONLY_IF(feats, METRIC_UFEATS) | ONLY_IF(upos && xpos && feats, METRIC_ALL_TAGS) |
           ONLY_IF(lemma, METRIC_LEMMAS) | ONLY_IF(uas, METRIC_UAS) | ONLY_IF(las, METRIC_LAS) |
           ONLY_IF(las, METRIC_CLAS) | ONLY_IF(las && upos && feats, METRIC_MLAS) |
           ONLY_IF(las && lemma, METRIC_BLEX) | ONLY_IF(las, METRIC_CNC);
}

static bool has_right_morphology(const scoring *s, size_t gold)
{
    return gold != NO_INDEX && s->correct[gold] & ONLY_IF(true, METRIC_MLAS);
}

/* MLAS also wants the same function words under a word in both files, each right itself. */
static void judge_function_words(scoring *s)
{
    bool *spoilt = SCRATCH_ZEROED(s->work, bool, s->gold->word_count);
    s->failed |= !spoilt;
    if (!spoilt)
        return;
    for (size_t i = 0; i < s->gold->word_count; i++) {
        const scored_word *word = &s->gold->words[i];
        if (is_functional(word) && word->head < ROOT_INDEX && !has_right_morphology(s, i))
            spoilt[word->head] = true;
    }
    for (size_t i = 0; i < s->system->word_count; i++) {
        const scored_word *word = &s->system->words[i];
        if (is_functional(word) && word->head < ROOT_INDEX &&
            !has_right_morphology(s, word->partner) &&
            s->system->words[word->head].partner != NO_INDEX)
            spoilt[s->system->words[word->head].partner] = true;
    }
    for (size_t i = 0; i < s->gold->word_count; i++)
        s->correct[i] &= ~ONLY_IF(spoilt[i], METRIC_MLAS);
}

static bool is_left_out(const scoring *s, size_t gold)
{
    const scored_word *word = gold == NO_INDEX ? NULL : &s->gold->words[gold];
    return word && (word->left_out || (s->options.no_punct &&
                                       span_is(scored_field(s->gold, word, CONLLU_UPOS), "PUNCT")));
}

/* How far the count has come, in one list of a text. */
typedef struct {
    size_t gold;
    size_t system;
} position;

/* Count the tokens or sentences that start before `end`. */
static tally_counts count_pieces(const scored_pieces *gold, const scored_pieces *system,
                                 position *at, size_t end)
{
    tally_counts counts = {0, 0, 0};
    for (;;) {
        const extent *g = at->gold < gold->count ? &gold->items[at->gold].text : NULL;
        const extent *s = at->system < system->count ? &system->items[at->system].text : NULL;
        bool takes_gold = g && g->start < end && (!s || g->start <= s->start);
        bool takes_system = s && s->start < end && (!g || s->start <= g->start);
        if (!takes_gold && !takes_system)
            return counts;
        counts.correct += takes_gold && takes_system && g->end == s->end;
        counts.gold += takes_gold;
        counts.system += takes_system;
        at->gold += takes_gold;
        at->system += takes_system;
    }
}

static uint32_t scored_label_of(const scoring *s, const scored_edge *edge)
{
    return s->options.subtypes ? edge->whole_label : edge->label;
}

static void count_gold_edges(const scoring *s, extent edges, tally_counts *counts)
{
    for (size_t i = edges.start; i < edges.end; i++) {
        edge_matches matches = s->matches[i];
        counts[METRIC_ELAS].gold++;
        counts[METRIC_ELAS].correct += matches.whole;
        counts[METRIC_EULAS].gold++;
        counts[METRIC_EULAS].correct += matches.without_subtypes;
        size_t correct = s->options.subtypes ? matches.whole : matches.without_subtypes;
        if (s->options.by_label)
            tally_add(s->tally, scored_label_of(s, &s->gold->edges[i]),
                      (tally_counts){correct, 1, 0});
    }
}

static void count_words(const scoring *s, position *at, size_t end, tally_counts *counts)
{
    for (; at->gold < s->gold->word_count && s->gold->words[at->gold].text.start < end;
         at->gold++) {
        const scored_word *word = &s->gold->words[at->gold];
        if (is_left_out(s, at->gold))
            continue;
        metric_set counted = counted_in(word);
        metric_set correct = counted & s->correct[at->gold];
        for (metric m = METRIC_WORDS; m < METRIC_ELAS; m++) {
            counts[m].gold += counted >> m & 1;
            counts[m].correct += correct >> m & 1;
        }
        if (s->options.enhanced)
            count_gold_edges(s, word->edges, counts);
        else if (s->options.by_label)
            tally_add(s->tally, word->scored_label,
                      (tally_counts){correct >> METRIC_LAS & 1, 1, 0});
    }
    for (; at->system < s->system->word_count && s->system->words[at->system].text.start < end;
         at->system++) {
        const scored_word *word = &s->system->words[at->system];
        if (is_left_out(s, word->partner))
            continue;
        metric_set counted = counted_in(word);
        for (metric m = METRIC_WORDS; m < METRIC_ELAS; m++)
            counts[m].system += counted >> m & 1;
        counts[METRIC_ELAS].system += word->edges.end - word->edges.start;
        for (size_t i = word->edges.start; s->options.by_label && i < word->edges.end; i++)
            tally_add(s->tally, scored_label_of(s, &s->system->edges[i]), (tally_counts){0, 0, 1});
        if (s->options.by_label && !s->options.enhanced)
            tally_add(s->tally, word->scored_label, (tally_counts){0, 0, 1});
    }
    counts[METRIC_EULAS].system = counts[METRIC_ELAS].system;
}

bool score_texts(const scored_text *gold, const scored_text *system, score_options options,
                 tally *t, workspace *work)
{
    workspace_reset(work);
    scoring s = {gold, system, options,
                 t,    work,   .correct = SCRATCH(work, metric_set, gold->word_count)};
    if (options.enhanced)
        s.matches = match_edges(gold, system, work);
    if (!s.correct || (options.enhanced && !s.matches))
        return false;
    for (size_t i = 0; i < gold->word_count; i++)
        s.correct[i] = judge_word(&s, &gold->words[i]);
    judge_function_words(&s);

    position token = {0, 0};
    position sentence = {0, 0};
    position word = {0, 0};
    for (size_t i = 0; i < gold->sentences.count; i++, t->sentences++) {
        size_t end = i + 1 < gold->sentences.count ? gold->sentences.items[i].text.end : SIZE_MAX;
        tally_counts counts[METRICS] = {
            [METRIC_TOKENS] = count_pieces(&gold->tokens, &system->tokens, &token, end),
            [METRIC_SENTENCES] = count_pieces(&gold->sentences, &system->sentences, &sentence, end),
        };
        count_words(&s, &word, end, counts);
        for (metric m = METRIC_TOKENS; m < metrics_end(options) && !options.by_label; m++)
            tally_add(t, m, counts[m]);
    }
    return !s.failed && !t->failed;
}
