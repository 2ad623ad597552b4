/* The level 2 checks of UPOS, FEATS, DEPREL and MISC. */
#include "algorithms/recognition/signs.h"
#include "algorithms/validate/checks.h"

/* A fault for each bit that grammar_feats() or grammar_misc() may give. */
typedef struct {
    unsigned trait;
    check_id check;
    const char *cause;
} trait_fault;

static const trait_fault feats_faults[] = {
    {FEATS_MALFORMED, INVALID_FEATURE, "has an item that is not like Case=Acc or Number[psor]=1,2"},
    {FEATS_UNSORTED, UNSORTED_FEATURES, "is not in alphabetical order"},
    {FEATS_REPEATED, REPEATED_FEATURE, "has a feature twice"},
    {FEATS_VALUES_UNSORTED, UNSORTED_FEATURE_VALUES, "has values out of alphabetical order"},
    {FEATS_VALUES_REPEATED, REPEATED_FEATURE_VALUE, "gives a feature the same value twice"},
    {0},
};

static const trait_fault misc_faults[] = {
    {MISC_REPEATED, REPEATED_MISC, "repeats a key that may stand only once"},
    {MISC_OLD_NO_SPACE, NOSPACEAFTER_YES, "has " OLD_NO_SPACE_AFTER " for " NO_SPACE_AFTER},
    {MISC_SPACE_VALUE, SPACEAFTER_VALUE, "gives SpaceAfter a value other than No"},
    {MISC_EMPTY_ITEM, EMPTY_MISC, "has an empty item"},
    {MISC_EMPTY_KEY, EMPTY_MISC_KEY, "has a value with no key"},
    {MISC_STRAY_SPACE, MISC_EXTRA_SPACE, "has white space around a key or a value"},
    {MISC_TYPO, MISC_ATTR_TYPO, "has a key that is nearly one of UD's own"},
    {0},
};

static void blame_traits(checker *c, const check_row *row, conllu_column column, unsigned traits,
                         const trait_fault *faults)
{
    for (; traits && faults->trait; faults++)
        if (traits & faults->trait)
            ROW_FAULT(c, row, faults->check, "%s '%s' %s", conllu_column_name(column),
                      quoted(row_field(row, column)).text, faults->cause);
}

static void require_no_values(checker *c, const check_row *row, conllu_column first,
                              conllu_column last)
{
    bool range = row->id.shape == ID_RANGE;
    for (conllu_column column = first; column <= last; column++) {
        conllu_span field = row_field(row, column);
        if (!span_is(field, "_") && !field_is_blamed(row, column) &&
            !(column == CONLLU_FEATS && span_is(field, "Typo=Yes")))
            ROW_FAULT(c, row, range ? MWT_NONEMPTY_FIELD : EMPTY_NODE_NONEMPTY_FIELD,
                      "%s of %s must be _, not '%s'", conllu_column_name(column),
                      range ? "a range" : "an empty node", quoted(field).text);
    }
}

static uint32_t judge_tag(const void *context, conllu_span text)
{
    (void)context;
    return grammar_is_upos(text);
}

static uint32_t judge_label(const void *context, conllu_span text)
{
    (void)context;
    return grammar_deprel(text);
}

static void check_upos(checker *c, const check_row *row)
{
    conllu_span upos = row_field(row, CONLLU_UPOS);
    if (!memo_get(&c->tags, upos, judge_tag, NULL) && !field_is_blamed(row, CONLLU_UPOS) &&
        !(row->id.shape == ID_DECIMAL && span_is(upos, "_")))
        ROW_FAULT(c, row, UNKNOWN_UPOS, "UPOS '%s' is none of UD's 17 tags", quoted(upos).text);
}

static conllu_span view_field(const void *rows, conllu_id row, conllu_column column)
{
    return row_field((const check_row *)rows + row - 1, column);
}

static void check_deprel(checker *c, const check_row *row)
{
    conllu_span deprel = row_field(row, CONLLU_DEPREL);
    label_validity validity = (label_validity)memo_get(&c->labels, deprel, judge_label, NULL);
    if (validity == LABEL_FINE || field_is_blamed(row, CONLLU_DEPREL))
        return;
    /* The official validator takes "ref" in DEPREL too, once an earlier line has had DEPS. */
    if (validity == LABEL_REF) {
        if (row->id.major == 1 || span_is(row_field(row, CONLLU_DEPS), "_"))
            findings_add_fact(&c->found, FACT_REF,
                              c->now.line + (row->id.major == 1 ? c->rows : row)->line,
                              span_of(""));
        return;
    }
    word_view rows = {c->rows, view_field, .words = (conllu_id)c->now.rows};
    const char *reverse =
        findings_have_room(&c->found, INVALID_DEPREL) ? mark_reverse(&rows, deprel) : NULL;
    if (reverse)
        ROW_FAULT(c, row, INVALID_DEPREL, "DEPREL '%s' bears a converter's mark; run '%s'",
                  quoted(deprel).text, reverse);
    else if (validity == LABEL_MALFORMED)
        ROW_FAULT(c, row, INVALID_DEPREL, "DEPREL '%s' is not like nmod or nmod:poss",
                  quoted(deprel).text);
    else
        ROW_FAULT(c, row, UNKNOWN_UDEPREL, "DEPREL '%s' is none of UD's 37 relations",
                  quoted(deprel).text);
}

static void check_misc(checker *c, check_row *row)
{
    row->misc = (uint16_t)grammar_misc(row_field(row, CONLLU_MISC));
    if (row->misc == 0 || field_is_blamed(row, CONLLU_MISC))
        return;
    blame_traits(c, row, CONLLU_MISC, row->misc, misc_faults);
    if (row->misc & MISC_MENTIONS_NO_SPACE && row->id.shape == ID_DECIMAL)
        ROW_FAULT(c, row, SPACEAFTER_EMPTY_NODE, "an empty node cannot have " NO_SPACE_AFTER);
    if (row->misc & MISC_MENTIONS_NO_SPACE && row->covered)
        ROW_FAULT(c, row, SPACEAFTER_MWT_NODE, NO_SPACE_AFTER " belongs on the word's range");
}

void check_fields(checker *c)
{
    for (check_row *row = c->rows; row < c->rows + c->now.rows; row++) {
        id_shape shape = row->id.shape;
        if (shape == ID_NUMBER || shape == ID_DECIMAL) {
            check_upos(c, row);
            unsigned traits = grammar_feats(c->work, row_field(row, CONLLU_FEATS));
            if (!field_is_blamed(row, CONLLU_FEATS))
                blame_traits(c, row, CONLLU_FEATS, traits, feats_faults);
        }
        if (shape == ID_NUMBER)
            check_deprel(c, row);
        else if (shape == ID_DECIMAL)
            require_no_values(c, row, CONLLU_HEAD, CONLLU_DEPREL);
        else if (shape == ID_RANGE)
            require_no_values(c, row, CONLLU_LEMMA, CONLLU_DEPS);
        check_misc(c, row);
    }
}
