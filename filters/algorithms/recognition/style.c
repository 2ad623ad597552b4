#include "algorithms/recognition/style.h"

#include "algorithms/tree/marks.h"

/* A word counts for the first pair that it matches. Only the usual pairs prove anything: in a sound
 * treebank an odd one may always have dependents, as the adverb of "as well as" may. */
static const struct {
    const char *tag, *label;
} pairs[STYLE_PAIRS] = {{"ADP", "case"},   {"PART", "case"},   {"SCONJ", "mark"}, {"PART", "mark"},
                        {"ADP", "mark"},   {"ADV", "mark"},    {"ADP", "dep"},    {"AUX", "aux"},
                        {"AUX", "cop"},    {"AUX", "auxpass"}, {"VERB", "cop"},   {"DET", "det"},
                        {"CCONJ", "cc"},   {"CONJ", "cc"},     {"PRON", "expl"},  {"NUM", "nummod"},
                        {"ADV", "advmod"}, {"*", "case"},      {"*", "mark"},     {"*", "aux"},
                        {"*", "cop"},      {"*", "det"},       {"*", "cc"}};
enum { ADP_DEP = 6, USUAL_PAIRS = 17 };
enum { DEFAULT_PAIRS = (2 << ADP_DEP) - 1 }; /* as a set, with a bit for each */

/* What a DEPREL says: a bit for each pair that has its label, the SAW_ bits, and these. */
enum {
    FUNCTION = (1 << STYLE_PAIRS) - 1,
    DEPENDENT = SAW_LIFT << 1,  /* every word */
    COMPLEMENT = SAW_LIFT << 2, /* in UD, no function word has such a dependent */
    CONJUNCT = SAW_LIFT << 3, /* the complement of a coordinator, but not of "in" in "in and out" */
    COORDINATOR = SAW_LIFT << 4
};

static uint32_t pairs_of_label(conllu_span label)
{
    uint32_t bits = 0;
    for (size_t i = 0; i < STYLE_PAIRS; i++)
        if (label.size > 0 && label.data[0] == pairs[i].label[0] && span_is(label, pairs[i].label))
            bits |= 1U << i;
    return bits;
}

static uint32_t pairs_of_tag(const void *context, conllu_span upos)
{
    (void)context;
    uint32_t bits = 0;
    for (size_t i = 0; i < STYLE_PAIRS; i++)
        bits |= (uint32_t)(i >= USUAL_PAIRS || span_is(upos, pairs[i].tag)) << i;
    return bits;
}

static uint32_t kind_of(const void *context, conllu_span deprel)
{
    static const char *const own[] = {"fixed", "mwe",      "goeswith",   "punct", "flat",
                                      "clf",   "compound", "reparandum", NULL};
    (void)context;
    conllu_span label = deprel_label(deprel);
    uint32_t kind = DEPENDENT | pairs_of_label(label) | (span_is(label, "cc") ? COORDINATOR : 0);
    if (!(kind & FUNCTION) && !span_is_any(label, own))
        kind |= span_is(label, "conj") ? CONJUNCT : COMPLEMENT;
    if (deprel_has_lift_mark(deprel) && !deprel_has_covered_lift_mark(deprel))
        kind |= SAW_LIFT;
    return kind | (span_find(deprel, MARK_FUNCHEAD) < deprel.size ? SAW_FUNCHEAD : 0) |
           (span_find(deprel, MARK_SURFACE) < deprel.size ? SAW_SURFACE : 0);
}

/* Would conllu-funchead have put a function word above this word? Not if it is a root (a former one
 * has the label dep) or a function word, nor if another is there already. */
static bool is_free_host(const conllu_id *heads, const uint32_t *kinds, conllu_id id)
{
    return heads[id] != 0 && !((kinds[id] | kinds[heads[id]]) & FUNCTION);
}

void head_style_add(head_style *style, workspace *work, const conllu_sentence *sentence)
{
    size_t words = conllu_sentence_words(sentence);
    conllu_span *deprels = SCRATCH(work, conllu_span, words + 1);
    uint32_t *kinds = SCRATCH_ZEROED(work, uint32_t, 2 * (words + 1));
    if (!deprels || !kinds || !conllu_sentence_has_tree(sentence))
        return;
    const conllu_id *heads = conllu_sentence_heads(sentence);
    uint32_t *below = kinds + words + 1; /* the kinds of a word's dependents */
    conllu_sentence_fields(sentence, CONLLU_DEPREL, deprels);
    style->words += words;
    style->marks |= memo_get_all(&style->deprels, deprels + 1, words, kinds + 1, kind_of, NULL) &
                    (SAW_FUNCHEAD | SAW_SURFACE | SAW_LIFT);
    for (conllu_id id = 1; id <= words; id++)
        below[heads[id]] |= kinds[id];
    for (conllu_id id = 1; id <= words; id++) {
        if (!(kinds[id] & FUNCTION) ||
            (below[id]
                 ? !(below[id] & (kinds[id] & COORDINATOR ? COMPLEMENT | CONJUNCT : COMPLEMENT))
                 : !is_free_host(heads, kinds, heads[id])))
            continue;
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        uint32_t matches = kinds[id] & memo_get(&style->tags, upos, pairs_of_tag, NULL);
        if (matches)
            (below[id] ? style->heads : style->leaves)[__builtin_ctz(matches)]++;
    }
}

void head_style_gather(head_style *whole, head_style *part)
{
    for (size_t i = 0; part->words > 0 && i < STYLE_PAIRS; i++) {
        whole->heads[i] += part->heads[i];
        whole->leaves[i] += part->leaves[i];
        part->heads[i] = part->leaves[i] = 0;
    }
    whole->words += part->words;
    whole->marks |= part->marks;
    part->words = part->marks = 0;
}

static bool is_target(const target_set *targets, size_t pair)
{
    return targets_of_upos(targets, span_of(pairs[pair].tag)) &
           targets_of_deprel(targets, span_of(pairs[pair].label));
}

/* How many words prove a style if none speaks against it. */
static uint64_t fewest(const head_style *style)
{
    return style->is_suspect ? 3 : style->words >= 1000 ? 8 : 20;
}

/* A converted gold treebank has no leaf among its targets, and a parser's output has few. In a
 * sound treebank the leaves are in the majority. */
static bool outnumber(uint64_t these, uint64_t those, uint64_t enough)
{
    return these >= (those == 0 ? enough : 20) && these > 2 * those;
}

/* The sum of the counts of a set of pairs. */
static uint64_t total(const uint64_t *counts, uint32_t set)
{
    uint64_t sum = 0;
    for (; set; set &= set - 1)
        sum += counts[__builtin_ctz(set)];
    return sum;
}

uint64_t head_style_leaves(const head_style *style)
{
    return total(style->leaves, DEFAULT_PAIRS);
}

/* A pair such as *:aux stands for all with its label. */
static uint32_t covered_pairs(size_t pair)
{
    return pair < USUAL_PAIRS ? 1U << pair : pairs_of_label(span_of(pairs[pair].label));
}

/* Heads that are rare beside the leaves of the default targets may be one construction of a sound
 * treebank. A pair such as *:case counts only in a comparison, for a file that has no UD tags. */
const char *head_style_label(const head_style *style, const head_style *other)
{
    for (size_t i = 0; i < (other ? STYLE_PAIRS : USUAL_PAIRS); i++) {
        if (i == ADP_DEP || !outnumber(style->heads[i], style->leaves[i], fewest(style)) ||
            (i < USUAL_PAIRS ? 50 : 1) * style->heads[i] < head_style_leaves(style))
            continue;
        uint32_t set = pairs_of_label(span_of(pairs[i].label));
        if (!other || outnumber(total(other->leaves, set), total(other->heads, set), 1))
            return pairs[i].label;
    }
    return NULL;
}

/* One head is enough if the pair `is_likely`, and for *:aux where AUX:aux is a target. */
static bool was_target(const head_style *style, size_t pair, bool is_likely)
{
    uint32_t set = covered_pairs(pair);
    is_likely |= !(set & DEFAULT_PAIRS) && total(style->heads, set) >= fewest(style);
    return outnumber(style->heads[pair], style->leaves[pair], is_likely ? 1 : fewest(style)) &&
           outnumber(total(style->heads, set), total(style->leaves, set), 1);
}

bool head_style_list(buffer *list, const head_style *style, const target_set *known)
{
    uint32_t found = 0;
    for (size_t i = 0; i < STYLE_PAIRS; i++)
        if (style->heads[i] > 0 && was_target(style, i, !known && i < ADP_DEP) &&
            !(known && is_target(known, i)))
            found = (found & ~covered_pairs(i)) | 1U << i;
    list->size = 0;
    for (size_t i = 0; i < STYLE_PAIRS; i++)
        if (found >> i & 1)
            buffer_printf(list, "%s%s:%s",
                          list->size > 0 ? ","
                          : known        ? "+"
                                         : "",
                          pairs[i].tag, pairs[i].label);
    buffer_add_char(list, '\0');
    return found && !list->failed;
}
