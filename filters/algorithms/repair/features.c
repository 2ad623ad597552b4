/* Repairs FEATS, so that each feature stands once, and features and values are in order. */
#include "algorithms/repair/repairs.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct {
    conllu_span name;
    conllu_span value;
} feature;

static int compare_features(const void *first, const void *second)
{
    const feature *a = first;
    const feature *b = second;
    int order = span_compare(a->name, b->name);
    return order ? order : grammar_compare_items(&a->value, &b->value);
}

/* Capitalize the name and each value: "case=acc,nom" becomes "Case=Acc,Nom". */
static conllu_span capitalized(draft *d, conllu_span item)
{
    buffer *text = draft_new_text(d);
    for (size_t at = 0; at < item.size; at++) {
        bool first = at == 0 || item.data[at - 1] == '=' || item.data[at - 1] == ',';
        unsigned char byte = (unsigned char)item.data[at];
        buffer_add_char(text, (char)(first ? toupper(byte) : byte));
    }
    return draft_copy_text(d);
}

/* Make one item of each name's values, as Case=Acc,Nom, and sort `items`. Returns their number. */
static size_t merge_values(draft *d, feature *features, size_t count, conllu_span *items)
{
    size_t merged = 0;
    qsort(features, count, sizeof *features, compare_features);
    for (size_t i = 0; i < count; merged++) {
        buffer *text = draft_new_text(d);
        size_t first = i;
        buffer_add(text, features[first].name);
        for (; i < count && span_equal(features[i].name, features[first].name); i++) {
            if (i > first && span_equal(features[i].value, features[i - 1].value))
                continue;
            buffer_add_char(text, i == first ? '=' : ',');
            buffer_add(text, features[i].value);
        }
        items[merged] = draft_copy_text(d);
    }
    qsort(items, merged, sizeof *items, grammar_compare_items);
    return merged;
}

static conllu_span joined(draft *d, conllu_span start, const conllu_span *items, size_t count)
{
    buffer *text = draft_new_text(d);
    if (!is_unspecified(start))
        buffer_add(text, start);
    for (size_t i = 0; i < count; i++)
        draft_add_item(text, items[i]);
    return draft_copy_text(d);
}

/* In "n|-|s" or "n||s", the place of an item is part of its meaning. */
static bool is_positional(conllu_span feats)
{
    bool valued = span_find(feats, '=') < feats.size;
    bool gapped = false;
    size_t count = 0;
    for (conllu_span item; span_split(&feats, '|', &item); count++)
        gapped |= span_is(item, "-") || (!valued && is_unspecified(item));
    return gapped && count > 1;
}

/* Can these items be added to MISC as they are, without giving it a new meaning or fault? */
static bool can_stand_in_misc(draft *d, const draft_row *row, const conllu_span *items,
                              size_t count)
{
    conllu_span misc = draft_field(d, row, CONLLU_MISC);
    return count == 0 || grammar_misc(joined(d, misc, items, count)) == grammar_misc(misc);
}

static void rebuild(draft *d, draft_row *row, conllu_span feats)
{
    size_t most = 1 + span_count(feats, '|') + span_count(feats, ',');
    feature *features = SCRATCH(d->work, feature, most);
    conllu_span *items = SCRATCH(d->work, conllu_span, most);
    if (!features || !items)
        return;
    size_t count = 0;
    size_t strays = 0;
    bool positional = is_positional(feats);
    for (conllu_span given; span_split(&feats, '|', &given);) {
        conllu_span item = capitalized(d, given);
        if (!grammar_is_feature(item)) {
            if (!is_unspecified(given) && !span_is(given, "-")) /* MSTParser writes "-" for "_" */
                items[strays++] = given;
            continue;
        }
        conllu_span name = span_before(item, span_find(item, '='));
        conllu_span values = span_from(item, name.size + 1);
        for (conllu_span value; span_split(&values, ',', &value);)
            features[count++] = (feature){name, value};
    }
    if (strays > 0 && !draft_has(d, CONLLU_MISC))
        return;
    if (positional || !can_stand_in_misc(d, row, items, strays))
        draft_backup_field(d, REPAIR_FEATURES, row, row, CONLLU_FEATS);
    else if (strays > 0)
        draft_change(d, REPAIR_FEATURES, row, CONLLU_MISC,
                     joined(d, draft_field(d, row, CONLLU_MISC), items, strays));
    count = merge_values(d, features, count, items);
    draft_change(d, REPAIR_FEATURES, row, CONLLU_FEATS, joined(d, span_of(""), items, count));
}

void repair_features(draft *d)
{
    for (size_t i = 0; draft_may(d, REPAIR_FEATURES) && i < d->row_count; i++) {
        conllu_span feats = draft_field(d, &d->rows[i], CONLLU_FEATS);
        if (d->rows[i].kind != ID_RANGE && feats.size > 0 && grammar_feats(d->work, feats))
            rebuild(d, &d->rows[i], feats);
    }
}
