#include "algorithms/ranking/examples.h"

#include <stdlib.h>

void examples_free(examples *e)
{
    symbols_free(&e->labels);
    symbols_free(&e->kinds);
    free(e->families);
    free(e->members);
    free(e->cells);
}

static conllu_status check_limits(workspace *work, const dependencies *d)
{
    bool fits = d->words <= EXAMPLE_MOST_WORDS;
    for (conllu_id id = 1; fits && id <= d->words; id++) {
        size_t count;
        conllu_tree_children(work->tree, id, &count);
        fits = count <= EXAMPLE_MOST_DEPENDENTS;
    }
    return fits ? CONLLU_OK
                : workspace_blame(work, 0,
                                  "the sentence is past the limit for learning, of %d words and %d "
                                  "dependents a word",
                                  EXAMPLE_MOST_WORDS, EXAMPLE_MOST_DEPENDENTS);
}

static uint32_t kind_of(examples *e, const conllu_tree *tree, const uint32_t *labels, conllu_id id,
                        head_side side)
{
    uint32_t name[KIND_DEPENDENTS + EXAMPLE_MOST_DEPENDENTS] = {side, labels[id]};
    size_t size = KIND_DEPENDENTS;
    size_t count;
    const conllu_id *dependents = conllu_tree_children(tree, id, &count);
    for (size_t i = 0; i < count; i++) {
        uint32_t label = labels[dependents[i]];
        size_t at = KIND_DEPENDENTS;
        while (at < size && name[at] < label)
            at++;
        if (at < size && name[at] == label)
            continue;
        memmove(name + at + 1, name + at, (size++ - at) * sizeof *name);
        name[at] = label;
    }
    return symbols_add(&e->kinds, (conllu_span){(const char *)name, size * sizeof *name});
}

conllu_status examples_add(examples *e, workspace *work, const dependencies *d,
                           conllu_id **dependents)
{
    conllu_status status = workspace_index_heads(work, d->heads, d->words);
    if (status == CONLLU_OK)
        status = check_limits(work, d);
    if (status != CONLLU_OK)
        return status;
    uint32_t *labels = SCRATCH(work, uint32_t, d->words + 1);
    conllu_id *next = *dependents = SCRATCH(work, conllu_id, d->words);
    if (!labels || !next || !RESERVE(e->families, e->family_capacity, e->family_count + d->words) ||
        !RESERVE(e->members, e->member_capacity, e->member_count + d->words))
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= d->words; id++)
        if ((labels[id] = symbols_add(&e->labels, d->labels[id])) == NO_SYMBOL)
            return CONLLU_NO_MEMORY;

    for (conllu_id head = 1; head <= d->words; head++) {
        size_t count;
        const conllu_id *children = conllu_tree_children(work->tree, head, &count);
        uint32_t left = 0;
        while (left < count && children[left] < head)
            left++;
        if (count > 0)
            e->families[e->family_count++] =
                (family){{left, (uint32_t)count - left}, e->member_count, .sentence = e->sentences};
        for (size_t i = 0; i < count; i++) {
            conllu_id id = *next++ = children[i < left ? left - 1 - i : i];
            uint32_t kind = kind_of(e, work->tree, labels, id, i < left ? ON_LEFT : ON_RIGHT);
            if (kind == NO_SYMBOL)
                return CONLLU_NO_MEMORY;
            e->members[e->member_count++] = (family_member){kind, 0};
        }
    }
    e->sentences++;
    return CONLLU_OK;
}

bool examples_add_cells(examples *e, family *f)
{
    size_t count = ((size_t)f->counts[ON_LEFT] + 1) * (f->counts[ON_RIGHT] + 1);
    if (!RESERVE(e->cells, e->cell_capacity, e->cell_count + count))
        return false;
    f->cells = e->cell_count;
    memset(e->cells + e->cell_count, 0, count * sizeof *e->cells);
    e->cell_count += count;
    return true;
}
