#include "algorithms/ranking/phrasebank.h"

#include "algorithms/tree/marks.h"
#include "base/utf8.h"

#include <stdlib.h>

void phrasebank_free(phrasebank *t)
{
    symbols_free(&t->sentences);
    free(t->latest);
    free(t->trees);
    free(t->phrases);
    buffer_free(&t->lettered);
}

static bool starts_with_named_bracket(conllu_span text)
{
    static const char *const names[] = {"-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-", NULL};
    return text.size >= strlen(names[0]) && text.data[0] == '-' &&
           span_is_any(span_before(text, strlen(names[0])), names);
}

/* Add the word's letters and digits, and a space. False if it has none. */
static bool add_letters(buffer *name, conllu_span form)
{
    size_t start = name->size;
    while (form.size > 0) {
        conllu_span from = form;
        utf8proc_category_t category = utf8proc_category(utf8_take(&form));
        if (starts_with_named_bracket(from))
            form = span_from(from, strlen("-LRB-"));
        else if (UTF8PROC_CATEGORY_LU <= category && category <= UTF8PROC_CATEGORY_NO)
            buffer_add(name, span_before(from, from.size - form.size));
    }
    if (name->size == start)
        return false;
    buffer_add_char(name, ' ');
    return true;
}

static bool make_room(phrasebank *t, size_t phrases)
{
    return RESERVE(t->latest, t->latest_capacity, t->sentences.count + 1) &&
           RESERVE(t->trees, t->tree_capacity, t->tree_count + 1) &&
           RESERVE(t->phrases, t->phrase_capacity, t->phrase_count + phrases);
}

static bool add_to_ring(phrasebank *t, phrasebank_tree added, conllu_span name)
{
    uint32_t known = t->sentences.count;
    uint32_t sentence = symbols_add(&t->sentences, name);
    if (sentence == NO_SYMBOL)
        return false;
    added.next = t->tree_count;
    if (sentence < known) {
        added.next = t->trees[t->latest[sentence]].next;
        t->trees[t->latest[sentence]].next = t->tree_count;
    }
    t->latest[sentence] = t->tree_count;
    t->trees[t->tree_count++] = added;
    return true;
}

conllu_status phrasebank_add(phrasebank *t, workspace *work, const phrase_tree *tree)
{
    const uint32_t *leaves = phrase_leaves(tree, work);
    word_stretch *stretches = SCRATCH_ZEROED(work, word_stretch, tree->count);
    if (!leaves || !stretches || !make_room(t, tree->count))
        return CONLLU_NO_MEMORY;
    phrasebank_tree added = {.lettered = t->lettered.size, .phrases = t->phrase_count};
    work->text.size = 0;
    for (conllu_id id = 1; id <= tree->words; id++) {
        const phrase_node *leaf = &tree->nodes[leaves[id]];
        if (span_is(leaf->label, "-NONE-"))
            continue;
        buffer_add_char(&t->lettered, (char)add_letters(&work->text, leaf->form));
        stretches[leaves[id]] = stretch_of(++added.words);
    }
    for (uint32_t at = tree->count; at-- > 1;) {
        word_stretch own = stretches[at];
        if (own.size > 1 && stretch_is_unbroken(own))
            t->phrases[t->phrase_count++] = (word_range){own.first - 1, own.last};
        stretches[tree->nodes[at].parent] = stretch_join(stretches[tree->nodes[at].parent], own);
    }
    added.phrase_count = t->phrase_count - added.phrases;
    bool fine = !work->text.failed && !t->lettered.failed &&
                add_to_ring(t, added, buffer_span(&work->text));
    return fine ? CONLLU_OK : CONLLU_NO_MEMORY;
}

static bool is_punctuation(const dependencies *d, conllu_id id)
{
    return span_is(d->tags[id], "PUNCT") || span_is(deprel_label(d->labels[id]), "punct");
}

conllu_status phrasebank_find(phrasebank *t, workspace *work, const dependencies *d,
                              wanted_phrases *wanted)
{
    *wanted = (wanted_phrases){0};
    char *ours = SCRATCH(work, char, d->words);
    work->text.size = 0;
    for (conllu_id id = 1; ours && id <= d->words; id++)
        ours[id - 1] = (char)add_letters(&work->text, d->forms[id]);
    if (!ours || work->text.failed)
        return CONLLU_NO_MEMORY;
    uint32_t sentence = symbols_find(&t->sentences, buffer_span(&work->text));
    if (sentence == NO_SYMBOL)
        return CONLLU_OK;
    t->latest[sentence] = t->trees[t->latest[sentence]].next;
    phrasebank_tree *tree = &t->trees[t->latest[sentence]];
    t->used += !tree->used;
    tree->used = true;

    uint32_t *counted = SCRATCH_ZEROED(work, uint32_t, d->words + 1);
    uint32_t *counted_there = SCRATCH_ZEROED(work, uint32_t, tree->words + 1);
    word_range *phrases = SCRATCH(work, word_range, tree->phrase_count);
    if (!counted || !counted_there || !phrases)
        return CONLLU_NO_MEMORY;
    /* A symbol such as "%" counts only if the two agree on where all symbols stand. */
    conllu_span theirs = {buffer_span(&t->lettered).data + tree->lettered, tree->words};
    bool aligned = span_equal(theirs, (conllu_span){ours, d->words});
    for (conllu_id id = 1; id <= d->words; id++)
        counted[id] = counted[id - 1] + (aligned ? !is_punctuation(d, id) : ours[id - 1] != 0);
    for (conllu_id id = 1; id <= tree->words; id++)
        counted_there[id] =
            aligned ? counted[id] : counted_there[id - 1] + (theirs.data[id - 1] != 0);
    for (size_t i = 0; i < tree->phrase_count; i++) {
        word_range range = t->phrases[tree->phrases + i];
        phrases[i] = (word_range){counted_there[range.start], counted_there[range.end]};
    }
    *wanted = (wanted_phrases){counted, phrases, tree->phrase_count};
    return CONLLU_OK;
}
