#include "algorithms/validate/grammar.h"

#include "algorithms/tree/tags.h"
#include "algorithms/validate/unicode.h"
#include "base/utf8.h"

#include <stdlib.h>

enum { LOWER = 1, UPPER = 2, DIGIT = 4, HYPHEN = 8 };

static inline bool is_in(char byte, unsigned classes)
{
    return (classes & LOWER && byte >= 'a' && byte <= 'z') |
           (classes & UPPER && byte >= 'A' && byte <= 'Z') |
           (classes & DIGIT && byte >= '0' && byte <= '9') | (classes & HYPHEN && byte == '-');
}

/* The take functions move `text` past what they match. */
static inline bool take_run(conllu_span *text, unsigned first, unsigned others)
{
    if (text->size == 0 || !is_in(text->data[0], first))
        return false;
    size_t size = 1;
    while (size < text->size && is_in(text->data[size], others))
        size++;
    *text = span_from(*text, size);
    return true;
}

static inline bool take_number(conllu_span *text, uint32_t *number)
{
    size_t size = 0;
    for (*number = 0; size < text->size && is_in(text->data[size], DIGIT); size++) {
        *number = 10 * *number + (uint32_t)(text->data[size] - '0');
        *number = *number < ID_HUGE ? *number : ID_HUGE;
    }
    *text = span_from(*text, size);
    return size > 0;
}

node_id grammar_id(conllu_span text)
{
    node_id id = {ID_BAD, 0, 0, false, false};
    id.padded = text.size > 1 && text.data[0] == '0' && is_in(text.data[1], DIGIT);
    if (!take_number(&text, &id.major))
        return id;
    id_shape shape = span_take(&text, "-")   ? ID_RANGE
                     : span_take(&text, ".") ? ID_DECIMAL
                                             : ID_NUMBER;
    id.odd_minor = span_starts(text, "0");
    if ((shape == ID_NUMBER || take_number(&text, &id.minor)) && text.size == 0)
        id.shape = shape;
    return id;
}

bool grammar_is_upos(conllu_span text)
{
    static const char *const tags[] = {"ADJ",   "ADP",   "ADV", "AUX",  "CCONJ", "DET",
                                       "INTJ",  "NOUN",  "NUM", "PART", "PRON",  "PROPN",
                                       "PUNCT", "SCONJ", "SYM", "VERB", "X",     NULL};
    return span_is_any(text, tags);
}

static label_validity judge_type(conllu_span type)
{
    if (span_is_any(type, ud_relations))
        return LABEL_FINE;
    return span_is(type, "ref") ? LABEL_REF : LABEL_UNKNOWN;
}

static bool is_lower_word(conllu_span text)
{
    return take_run(&text, LOWER, LOWER) && text.size == 0;
}

/* Words of any script with no capitals, joined by "_". */
static bool is_case_marker(conllu_span text)
{
    bool in_word = false;
    while (text.size > 0) {
        int32_t code = utf8_take(&text);
        utf8proc_category_t category = utf8proc_category(code);
        bool letter = category == UTF8PROC_CATEGORY_LL ||
                      (category >= UTF8PROC_CATEGORY_LM && category <= UTF8PROC_CATEGORY_ME);
        if (!letter && !(code == '_' && in_word))
            return false;
        in_word = letter;
    }
    return in_word;
}

label_validity grammar_deprel(conllu_span text)
{
    conllu_span type = span_before(text, span_find(text, ':'));
    if (!is_lower_word(type) ||
        (type.size < text.size && !is_lower_word(span_from(text, type.size + 1))))
        return LABEL_MALFORMED;
    return judge_type(type);
}

/* type[:subtype][:marker][:case], where only the marker may leave a to z. */
label_validity grammar_enhanced_deprel(conllu_span text)
{
    conllu_span parts[MOST_LABEL_PARTS] = {text};
    size_t count = 0;
    size_t marker = 0;
    for (conllu_span part; span_split(&text, ':', &part); parts[count++] = part) {
        if (count == MOST_LABEL_PARTS)
            return LABEL_MALFORMED;
        if (is_lower_word(part))
            continue;
        if (count == 0 || marker > 0 || !is_case_marker(part))
            return LABEL_MALFORMED;
        marker = count;
    }
    return count == MOST_LABEL_PARTS && marker % 2 == 1 ? LABEL_MALFORMED : judge_type(parts[0]);
}

static inline int folded(char byte)
{
    return (unsigned char)byte + (is_in(byte, UPPER) ? 'a' - 'A' : 0);
}

int grammar_compare_folded(conllu_span a, conllu_span b)
{
    for (size_t at = 0; at < a.size && at < b.size; at++)
        if (folded(a.data[at]) != folded(b.data[at]))
            return folded(a.data[at]) - folded(b.data[at]);
    return (a.size > b.size) - (a.size < b.size);
}

/* Returns the number of values, or 0 if no feature starts here. */
static inline size_t take_feature(conllu_span *text, conllu_span *name)
{
    *name = *text;
    if (!take_run(text, UPPER, UPPER | LOWER | DIGIT) ||
        (span_take(text, "[") &&
         !(take_run(text, LOWER | DIGIT, LOWER | DIGIT) && span_take(text, "]"))))
        return 0;
    name->size -= text->size;
    size_t values = 0;
    for (bool more = span_take(text, "="); more; more = span_take(text, ","), values++)
        if (!take_run(text, UPPER | DIGIT, UPPER | LOWER | DIGIT))
            return 0;
    return values;
}

bool grammar_is_feature(conllu_span item)
{
    conllu_span name;
    return take_feature(&item, &name) > 0 && item.size == 0;
}

int grammar_compare_items(const void *first, const void *second)
{
    const conllu_span *a = first;
    const conllu_span *b = second;
    int order = grammar_compare_folded(*a, *b);
    return order ? order : span_compare(*a, *b);
}

/* Of a list of features or of values. What stands before "=" must not repeat. */
static unsigned judge_list(workspace *work, conllu_span list, char separator, unsigned unsorted,
                           unsigned repeated)
{
    conllu_span *names = SCRATCH(work, conllu_span, span_count(list, separator) + 1);
    if (!names)
        return 0;
    unsigned faults = 0;
    size_t count = 0;
    for (conllu_span item, last = {"", 0}; span_split(&list, separator, &item); last = item) {
        faults |= grammar_compare_folded(last, item) > 0 ? unsorted : 0;
        names[count++] = span_before(item, span_find(item, '='));
    }
    qsort(names, count, sizeof *names, grammar_compare_items);
    for (size_t i = 1; i < count; i++)
        faults |= span_equal(names[i - 1], names[i]) ? repeated : 0;
    return faults;
}

/* One pass settles the usual field: single values, under names that differ and are in order. */
static bool is_plain_feats(conllu_span feats)
{
    conllu_span last = {"", 0};
    do {
        conllu_span name;
        if (take_feature(&feats, &name) != 1)
            return false;
        name.size++; /* the "=" counts in the order */
        if (grammar_compare_folded(last, name) >= 0)
            return false;
        last = name;
    } while (span_take(&feats, "|"));
    return feats.size == 0;
}

unsigned grammar_feats(workspace *work, conllu_span feats)
{
    if (span_is(feats, "_") || is_plain_feats(feats))
        return 0;
    unsigned faults = judge_list(work, feats, '|', FEATS_UNSORTED, FEATS_REPEATED);
    for (conllu_span item; span_split(&feats, '|', &item);) {
        if (!grammar_is_feature(item))
            faults |= FEATS_MALFORMED;
        else if (span_find(item, ',') < item.size)
            faults |= judge_list(work, span_from(item, span_find(item, '=') + 1), ',',
                                 FEATS_VALUES_UNSORTED, FEATS_VALUES_REPEATED);
    }
    return faults;
}

/* `seen` has a bit for each documented key, none of which may repeat. */
static unsigned judge_misc_key(conllu_span key, unsigned *seen)
{
    static const conllu_span documented[] = {{"SpaceAfter", 10}, {"Lang", 4},  {"Translit", 8},
                                             {"LTranslit", 9},   {"Gloss", 5}, {"LId", 3},
                                             {"LDeriv", 6},      {"Ref", 3}};
    conllu_span bare = unicode_trim(key, SPACE_UNICODE);
    unsigned traits = bare.size < key.size ? MISC_STRAY_SPACE : 0;
#pragma GCC unroll 8
    for (unsigned i = 0; i < COUNT_OF(documented); i++) {
        if (bare.size != documented[i].size || grammar_compare_folded(bare, documented[i]) != 0)
            continue;
        if (!span_equal(key, documented[i]))
            return traits | MISC_TYPO;
        traits |= *seen >> i & 1 ? MISC_REPEATED : 0;
        *seen |= 1U << i;
    }
    return traits;
}

/* The official validator finds these two anywhere, even inside a value. */
static unsigned find_spacing(conllu_span item, size_t equals)
{
    unsigned traits = 0;
    for (; equals < item.size; equals += 1 + span_find(span_from(item, equals + 1), '=')) {
        conllu_span before = span_before(item, equals);
        conllu_span after = span_from(item, equals);
        if (span_ends(before, "SpaceAfter") && span_starts(after, "=No"))
            traits |= MISC_MENTIONS_NO_SPACE;
        if (span_ends(before, "NoSpaceAfter") && span_starts(after, "=Yes"))
            traits |= MISC_OLD_NO_SPACE;
    }
    return traits;
}

unsigned grammar_misc(conllu_span misc)
{
    if (misc.size == 0 || span_is(misc, "_"))
        return 0;
    if (span_is(misc, NO_SPACE_AFTER))
        return MISC_NO_SPACE | MISC_MENTIONS_NO_SPACE;
    unsigned traits = 0;
    unsigned seen = 0;
    for (conllu_span item; span_split(&misc, '|', &item);) {
        size_t equals = span_find(item, '=');
        conllu_span value = span_from(item, equals + (equals < item.size));
        traits |= judge_misc_key(span_before(item, equals), &seen) | find_spacing(item, equals);
        if (equals == 0)
            traits |= item.size == 0 ? MISC_EMPTY_ITEM : MISC_EMPTY_KEY;
        if (unicode_trim(value, SPACE_UNICODE).size < value.size)
            traits |= MISC_STRAY_SPACE;
        if (span_starts(item, "SpaceAfter="))
            traits |= span_is(value, "No") ? MISC_NO_SPACE : MISC_SPACE_VALUE;
    }
    return traits;
}

static bool take_suffix(conllu_span *text, const char *name, uint32_t *number)
{
    *number = 0;
    return !span_take(text, name) || (!span_starts(*text, "0") && take_number(text, number));
}

bool grammar_parallel_id(conllu_span text, parallel_id *id)
{
    *id = (parallel_id){text, 0, 0};
    if (!take_run(&text, LOWER, LOWER) || !span_take(&text, "/") ||
        !take_run(&text, LOWER | DIGIT | HYPHEN, LOWER | DIGIT | HYPHEN))
        return false;
    id->sentence.size -= text.size;
    return text.size == 0 ||
           (span_take(&text, "/") && text.size > 0 && take_suffix(&text, "alt", &id->alt) &&
            take_suffix(&text, "part", &id->part) && text.size == 0);
}

static bool take_equals(conllu_span *text)
{
    *text = unicode_trim_start(*text, SPACE_UNICODE);
    bool found = span_take(text, "=");
    *text = unicode_trim_start(*text, SPACE_UNICODE);
    return found;
}

static bool is_one_word(conllu_span text)
{
    return text.size > 0 && !unicode_has_space(text);
}

/* "# newdoc id = x" has three words after its key, so the official validator passes it over. */
static bool ends_break(conllu_span rest)
{
    conllu_span word = unicode_trim_start(rest, SPACE_UNICODE);
    return rest.size == 0 || (word.size < rest.size && is_one_word(word));
}

comment_kind grammar_comment(conllu_span line, conllu_span *value)
{
    conllu_span rest = unicode_trim_start(span_from(line, 1), SPACE_UNICODE);
    bool usual = span_starts(line, "# ") ? rest.size == line.size - 2 : rest.size == line.size - 1;
    comment_kind bad = COMMENT_OTHER;
    parallel_id id;
    *value = rest;
    if (span_take(value, "text"))
        return take_equals(value) ? COMMENT_TEXT : COMMENT_OTHER;
    if (span_take(value, "newdoc"))
        return ends_break(*value) ? COMMENT_NEWDOC : COMMENT_OTHER;
    if (span_take(value, "newpar"))
        return ends_break(*value) ? COMMENT_NEWPAR : COMMENT_OTHER;
    if (span_take(&rest, "sent_id")) {
        *value = rest;
        if (take_equals(value) && is_one_word(*value))
            return COMMENT_SENT_ID;
        bad = COMMENT_BAD_SENT_ID;
    } else if (span_take(&rest, "parallel_id")) {
        *value = rest;
        if (take_equals(value) && grammar_parallel_id(*value, &id))
            return COMMENT_PARALLEL_ID;
        bad = COMMENT_BAD_PARALLEL_ID;
    }
    *value = rest;
    return usual ? bad : COMMENT_OTHER;
}
