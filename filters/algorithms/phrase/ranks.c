#include "algorithms/phrase/rules.h"

bool ranks_add_class(rank_table *table, const label_pattern *pattern, uint32_t *own)
{
    for (*own = 1; *own <= table->last_class; ++*own) {
        const label_pattern *known = &table->classes[*own].pattern;
        if (known->with_subtypes == pattern->with_subtypes &&
            strcmp(known->text, pattern->text) == 0)
            return true;
    }
    if (table->last_class == RANKS_MOST_LABELS)
        return false;
    table->classes[++table->last_class].pattern = *pattern;
    return true;
}

static bool repeats(const rank_table *table, rank_line given)
{
    for (size_t i = 0; given.narrowed && i < table->narrowed_count; i++) {
        rank_line known = table->narrowed[i];
        if (known.side == given.side && known.label == given.label &&
            known.dependent == given.dependent)
            return true;
    }
    return !given.narrowed && table->classes[given.label].has_line[given.side];
}

conllu_status ranks_add(rank_table *table, workspace *work, rank_line given)
{
    table->given = true;
    if (repeats(table, given))
        return workspace_blame(work, 0, "an earlier line ranks the same label on the %s",
                               side_name(given.side));
    if (!given.narrowed) {
        table->classes[given.label].has_line[given.side] = true;
        table->classes[given.label].rank[given.side] = given.rank;
        return CONLLU_OK;
    }
    if (table->narrowed_count == RANKS_MOST_NARROWED)
        return workspace_blame(work, 0, "the limit is %d lines that have 'with'",
                               RANKS_MOST_NARROWED);
    size_t at = table->narrowed_count++;
    for (; at > 0 && table->narrowed[at - 1].rank < given.rank; at--)
        table->narrowed[at] = table->narrowed[at - 1];
    table->narrowed[at] = given;
    return CONLLU_OK;
}

/* Of two labels that match one DEPREL, this is greater for the one that matches fewer. */
static size_t specificity(const rank_table *table, uint32_t own)
{
    const label_pattern *pattern = &table->classes[own].pattern;
    if (own == RANKS_ANY)
        return 0;
    return pattern->with_subtypes ? strlen(pattern->text) : PATTERN_SIZE;
}

/* Does the label of `wide` match each DEPREL of `own`? */
static bool covers(const rank_table *table, uint32_t wide, uint32_t own)
{
    const label_pattern *pattern = &table->classes[wide].pattern;
    return wide == RANKS_ANY || wide == own ||
           (pattern->with_subtypes &&
            label_pattern_matches(pattern, span_of(table->classes[own].pattern.text)));
}

static catena_rank inherited_rank(const rank_table *table, uint32_t own, head_side side)
{
    uint32_t best = RANKS_ANY;
    for (uint32_t wide = 1; wide <= table->last_class; wide++)
        if (table->classes[wide].has_line[side] && covers(table, wide, own) &&
            specificity(table, wide) > specificity(table, best))
            best = wide;
    return table->classes[best].rank[side];
}

conllu_status ranks_finish(rank_table *table, workspace *work)
{
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++)
        if (!table->classes[RANKS_ANY].has_line[side])
            return workspace_blame(work, 0,
                                   "the file ends without a rank for all other labels on the %s, "
                                   "such as '%s " PATTERN_ANY " = 0'",
                                   side_name(side), side_name(side));
    for (uint32_t at = 0; at <= table->last_class; at++) {
        rank_class *own = &table->classes[at];
        for (head_side side = ON_LEFT; side < HEAD_SIDES; side++)
            own->rank[side] = inherited_rank(table, at, side);
        for (size_t i = 0; i < table->narrowed_count; i++) {
            rank_line narrowed = table->narrowed[i];
            own->subject_to[narrowed.side] |= (narrowed_lines)covers(table, narrowed.label, at)
                                              << i;
            own->meets |= (narrowed_lines)covers(table, narrowed.dependent, at) << i;
        }
    }
    return CONLLU_OK;
}

uint32_t ranks_class(const rank_table *table, conllu_span deprel)
{
    uint32_t best = RANKS_ANY;
    for (uint32_t own = 1; own <= table->last_class; own++)
        if (label_pattern_matches(&table->classes[own].pattern, deprel) &&
            specificity(table, own) > specificity(table, best))
            best = own;
    return best;
}
