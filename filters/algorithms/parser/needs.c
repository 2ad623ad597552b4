/* The search and the labeller each learn weights over the labels for a dependent's UPOS. Those of
 * a tag that training saw agree; those of any other are two unrelated stretches of the tables.
 *
 * XPOS and FEATS are hashed together with UPOS. If training had "_" for one, then "NOUN with _"
 * fired whenever "NOUN" did, and agrees as much. Likewise a LEMMA of "_" stands for the FORM. */
#include "algorithms/parser/model.h"

#include "algorithms/parser/beam.h"
#include "algorithms/parser/templates.h"
#include "algorithms/tree/tags.h"

#include <math.h>
#include <stdlib.h>

/* The templates that are read, by their place in features_of_arc and features_of_word_in_tree. */
enum { ARC_UPOS, ARC_FORM, ARC_XPOS, ARC_MORPH };
enum { LABEL_UPOS = 1, LABEL_FORM, LABEL_LEMMA, LABEL_XPOS, LABEL_MORPH };

/* In standard deviations. These and the limits below lie between what models of six languages
 * give, each trained on 100 sentences or more with and without each column. */
static const double beyond_chance = 2.5;
static const double beyond_doubt = 4;

/* The share of the tags' agreement that is left with "_", below which a column was filled. It is
 * near 1 if the column was empty. Many words have no FEATS in any treebank. */
static const double filled_xpos = 0.5;
static const double filled_feats = 0.7;

/* How far above its table's mean size, in standard deviations, a weight is that was always used. */
static const double heavy = 0.35;

/* A dot product of rows, and its variance if they are unrelated. */
typedef struct {
    double sum;
    double variance;
} agreement_sum;

/* `side` is 1 for a dependent on the left of its head. */
static const int16_t *arc_row(const model *m, unsigned index, unsigned side, uint64_t a)
{
    uint64_t number = template_number(GROUP_ARC + (side ? LEFT_ARC : RIGHT_ARC), index);
    return m->search.values + weights_row(&m->search, feature_key(number, a, 0, 0, 0, 0, 0));
}

static const int16_t *label_row(const model *m, unsigned index, uint64_t a, uint64_t b)
{
    uint64_t key = feature_key(template_number(GROUP_LABEL, index), a, b, 0, 0, 0, 0);
    return m->labeller.values + weights_row(&m->labeller, key);
}

/* The commonest, which the search tells apart as well. */
static size_t shared_labels(const model *m)
{
    return at_most(m->labels.count, SEARCH_LABELS - 1);
}

static double dot(const int16_t *a, const int16_t *b, size_t count)
{
    int64_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += (int64_t)a[i] * b[i];
    return (double)sum;
}

static void add_agreement(agreement_sum *total, const int16_t *a, const int16_t *b, size_t classes)
{
    total->sum += dot(a, b, classes);
    total->variance += dot(a, a, classes) * dot(b, b, classes) / (double)classes;
}

static double deviations(agreement_sum total)
{
    return total.sum / sqrt(total.variance + 1);
}

static parser_word probe(const char *form, const char *lemma, const char *upos)
{
    return parser_word_of(span_of(form), span_of(lemma), span_of(upos), span_of("_"), span_of("_"));
}

static void judge_tags(model_needs *needs, const model *m)
{
    size_t labels = shared_labels(m);
    agreement_sum upos = {0};
    agreement_sum no_xpos = {0};
    agreement_sum no_feats = {0};
    for (const char *const *tag = ud_tags; *tag; tag++) {
        parser_word word = probe("_", "_", *tag);
        for (unsigned side = 0; side < 2; side++) {
            const int16_t *in_search = arc_row(m, ARC_UPOS, side, word.upos);
            const int16_t *in_labeller = label_row(m, LABEL_UPOS, word.upos, side);
            add_agreement(&upos, in_search, in_labeller, labels);
            add_agreement(&no_xpos, in_search, label_row(m, LABEL_XPOS, word.xpos, side), labels);
            add_agreement(&no_xpos, in_labeller, arc_row(m, ARC_XPOS, side, word.xpos), labels);
            add_agreement(&no_feats, in_search, label_row(m, LABEL_MORPH, word.morph, side),
                          labels);
            add_agreement(&no_feats, in_labeller, arc_row(m, ARC_MORPH, side, word.morph), labels);
        }
    }
    needs->ud_tags = deviations(upos) > beyond_doubt;
    needs->column[CONLLU_XPOS] = needs->ud_tags && no_xpos.sum / 2 < filled_xpos * upos.sum;
    needs->column[CONLLU_FEATS] = needs->ud_tags && no_feats.sum / 2 < filled_feats * upos.sum;
}

/* How well the lemmas of some words agree with their forms: words that are common in many
 * languages, and are their own lemma. */
static double lemma_agreement(const model *m, bool filled)
{
    static const char *const forms[] = {
        ".", ",",  "?",  "!", ":",  ";",  "\"", "(",  ")",  "-",   "。", "，", "、", "।",  "،",
        "a", "de", "en", "i", "in", "ja", "la", "na", "se", "the", "to", "в",  "и",  "の", "的"};
    size_t labels = shared_labels(m);
    agreement_sum total = {0};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        parser_word word = probe(forms[i], filled ? forms[i] : "_", "_");
        const int16_t *lemma = label_row(m, LABEL_LEMMA, word.lemma, 0);
        for (unsigned side = 0; side < 2; side++) {
            add_agreement(&total, lemma, arc_row(m, ARC_FORM, side, word.form), labels);
            add_agreement(&total, lemma, label_row(m, LABEL_FORM, word.form, side), labels);
        }
    }
    return deviations(total);
}

static double total_size(const int16_t *values, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += (uint64_t)abs(values[i]);
    return (double)sum;
}

/* From the start of the table, which is as good a sample as any. */
static double heavy_size(const weights *w)
{
    size_t count = at_most(1U << w->bits, 1U << 16);
    double mean = total_size(w->values, count) / (double)count;
    return mean + heavy * sqrt(dot(w->values, w->values, count) / (double)count - mean * mean);
}

/* The features of moves and of each kind of arc, amid words that have only this FORM and UPOS. */
enum { PROBE_GROUPS = MOVE_GROUPS + 2 };
static void probe_features(feature_list groups[PROBE_GROUPS], const char *form, const char *upos)
{
    token tokens[8] = {0};
    for (size_t i = 1; i < COUNT_OF(tokens); i++)
        tokens[i].word = probe(form, "_", upos);
    const arc_eager state = {.top = &(arc_eager_node){.word = 2}, .front.word = 3};
    features_of_moves(groups, tokens, &state);
    features_of_arc(&groups[MOVE_GROUPS], tokens, &state, LEFT_ARC);
    features_of_arc(&groups[MOVE_GROUPS + 1], tokens, &state, RIGHT_ARC);
}

/* If training had no UPOS, the features of tags alone fired together at every step. So their rows
 * agree, or, where XPOS made them useless, they are at least heavy from all the updates. */
static bool knows_no_upos(const model *m)
{
    feature_list blank[PROBE_GROUPS], other_form[PROBE_GROUPS], other_tag[PROBE_GROUPS];
    probe_features(blank, "a", "_");
    probe_features(other_form, "b", "_");
    probe_features(other_tag, "a", "X");
    agreement_sum total = {0};
    double size = 0;
    size_t count = 0;
    for (size_t group = 0; group < PROBE_GROUPS; group++) {
        size_t classes = group < MOVE_GROUPS ? RIGHT_ARC + 1 : shared_labels(m);
        const int16_t *rows[MOST_FEATURES];
        size_t found = 0;
        for (size_t i = 0; i < blank[group].count; i++) {
            uint64_t key = blank[group].keys[i];
            if (key == other_form[group].keys[i] && key != other_tag[group].keys[i])
                rows[found++] = m->search.values + weights_row(&m->search, key);
        }
        for (size_t i = 0; i < found; i++, count += classes) {
            size += total_size(rows[i], classes);
            for (size_t k = 0; k < i; k++)
                add_agreement(&total, rows[i], rows[k], classes);
        }
    }
    return deviations(total) > beyond_doubt || size / (double)count > heavy_size(&m->search);
}

model_needs needs_of_model(const model *m)
{
    model_needs needs = {0};
    judge_tags(&needs, m);
    needs.column[CONLLU_UPOS] = needs.ud_tags || !knows_no_upos(m);
    needs.column[CONLLU_LEMMA] =
        lemma_agreement(m, true) > fmax(beyond_chance, lemma_agreement(m, false));
    return needs;
}
