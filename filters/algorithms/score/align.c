/* The word alignment of the CoNLL 2018 shared task. Words are partners if they cover the same
 * text; around multiword tokens, by the longest common subsequence of their FORMs. */
#include "algorithms/score/scored_text.h"

static const scored_word *word_at(const scored_text *t, size_t at)
{
    return at < t->word_count ? &t->words[at] : NULL;
}

static void pair(scored_text *gold, size_t g, scored_text *system, size_t s)
{
    gold->words[g].partner = s;
    system->words[s].partner = g;
}

static bool lies_before(const scored_word *word, size_t end)
{
    return word && (word->in_multiword ? word->text.start < end : word->text.end <= end);
}

/* Find where in each text the span ends that holds whole multiword tokens only. */
static void find_span(scored_text *gold, scored_text *system, size_t *gold_end, size_t *system_end)
{
    const scored_word *g = &gold->words[gold->aligned];
    const scored_word *s = &system->words[system->aligned];
    size_t end = g->in_multiword ? g->text.end : s->text.end;
    /* Like the official scorer, skip one word that starts too early, but not a second. */
    gold->aligned += !g->in_multiword && g->text.start < s->text.start;
    system->aligned += !s->in_multiword && s->text.start < g->text.start;
    *gold_end = gold->aligned;
    *system_end = system->aligned;
    for (;;) {
        g = word_at(gold, *gold_end);
        s = word_at(system, *system_end);
        if (!lies_before(g, end) && !lies_before(s, end))
            return;
        bool takes_gold = g && (!s || g->text.start <= s->text.start);
        const scored_word *taken = takes_gold ? g : s;
        ++*(takes_gold ? gold_end : system_end);
        if (taken->in_multiword && taken->text.end > end)
            end = taken->text.end;
    }
}

static conllu_span form_at(const scored_text *t, size_t at)
{
    return scored_field(t, &t->words[at], CONLLU_FORM);
}

/* The next `count` FORMs, as numbers that are equal where the FORMs are but for case. */
static const uint32_t *number_forms(const scored_text *t, size_t count, symbols *forms,
                                    workspace *work)
{
    uint32_t *numbers = SCRATCH(work, uint32_t, count);
    for (size_t i = 0; numbers && i < count; i++) {
        work->text.size = 0;
        buffer_add_lowercase(&work->text, form_at(t, t->aligned + i));
        numbers[i] = symbols_add(forms, buffer_span(&work->text));
        if (numbers[i] == NO_SYMBOL || work->text.failed)
            return NULL;
    }
    return numbers;
}

static conllu_status align_subsequence(scored_text *gold, size_t rows, scored_text *system,
                                       size_t columns, workspace *work)
{
    if ((uint64_t)rows * columns > (uint64_t)ALIGN_MOST_WORDS * ALIGN_MOST_WORDS)
        return CONLLU_MALFORMED;
    workspace_reset(work);
    symbols forms = {0};
    const uint32_t *gold_forms = number_forms(gold, rows, &forms, work);
    const uint32_t *system_forms = number_forms(system, columns, &forms, work);
    symbols_free(&forms);
    /* At g * width + s: the length of the longest common subsequence from g and s on. */
    size_t width = columns + 1;
    uint16_t *longest = SCRATCH_ZEROED(work, uint16_t, (rows + 1) * width);
    if (!gold_forms || !system_forms || !longest)
        return CONLLU_NO_MEMORY;
    for (size_t g = rows; g-- > 0;) {
        uint16_t *row = longest + g * width;
        const uint16_t *below = row + width;
        for (size_t s = columns; s-- > 0;) {
            row[s] = below[s] > row[s + 1] ? below[s] : row[s + 1];
            if (gold_forms[g] == system_forms[s])
                row[s] = (uint16_t)(below[s + 1] + 1);
        }
    }
    for (size_t g = 0, s = 0; g < rows && s < columns;) {
        if (gold_forms[g] == system_forms[s])
            pair(gold, gold->aligned + g++, system, system->aligned + s++);
        else if (longest[g * width + s] == longest[(g + 1) * width + s])
            g++;
        else
            s++;
    }
    return CONLLU_OK;
}

static conllu_status align_span(scored_text *gold, scored_text *system, workspace *work)
{
    size_t gold_end;
    size_t system_end;
    find_span(gold, system, &gold_end, &system_end);
    while (gold->aligned < gold_end && system->aligned < system_end &&
           span_equal(form_at(gold, gold->aligned), form_at(system, system->aligned)))
        pair(gold, gold->aligned++, system, system->aligned++);
    if (gold->aligned < gold_end && system->aligned < system_end) {
        conllu_status status = align_subsequence(gold, gold_end - gold->aligned, system,
                                                 system_end - system->aligned, work);
        if (status != CONLLU_OK)
            return status;
    }
    gold->aligned = gold_end;
    system->aligned = system_end;
    return CONLLU_OK;
}

conllu_status align_words(scored_text *gold, scored_text *system, workspace *work)
{
    conllu_status status = CONLLU_OK;
    while (status == CONLLU_OK && gold->aligned < gold->word_count &&
           system->aligned < system->word_count) {
        const scored_word *g = &gold->words[gold->aligned];
        const scored_word *s = &system->words[system->aligned];
        if (g->in_multiword || s->in_multiword)
            status = align_span(gold, system, work);
        else if (g->text.start == s->text.start && g->text.end == s->text.end)
            pair(gold, gold->aligned++, system, system->aligned++);
        else if (g->text.start <= s->text.start)
            gold->aligned++;
        else
            system->aligned++;
    }
    return status;
}
