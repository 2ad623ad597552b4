/* Makes the heads one tree. Each word that must move goes under the root. */
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/marks.h"
#include "algorithms/validate/graphs.h"

static bool is_called_root(const draft *d, conllu_id id)
{
    conllu_span label = deprel_label(draft_field(d, d->word_rows[id], CONLLU_DEPREL));
    return grammar_compare_folded(label, span_of("root")) == 0;
}

static size_t count_headless(const draft *d)
{
    size_t count = 0;
    for (conllu_id id = 1; id <= d->words; id++)
        count += is_unspecified(draft_field(d, d->word_rows[id], CONLLU_HEAD));
    return count;
}

/* The functions below set `loose[id]` to the repair that detached a word. */
#define ATTACHED REPAIR_COUNT

static conllu_status read_heads(draft *d, conllu_id *heads, repair *loose)
{
    for (conllu_id id = 1; id <= d->words; id++) {
        draft_row *row = d->word_rows[id];
        conllu_span text = draft_field(d, row, CONLLU_HEAD);
        node_id head = draft_id(text);
        bool found = head.shape == ID_NUMBER && head.major <= d->words && !row->lost_head;
        node_id strict = grammar_id(text);
        bool tidy = found && strict.shape == ID_NUMBER && !strict.padded;
        if (!tidy && !draft_may(d, REPAIR_HEADS))
            return draft_refuse(d, REPAIR_HEADS, row->line, "HEAD is no word's ID");
        if (found && !tidy) {
            buffer_add_number(draft_begin(d), head.major);
            draft_change(d, REPAIR_HEADS, row, CONLLU_HEAD, draft_keep(d));
        }
        row->lost_head = false;
        heads[id] = found ? head.major : 0;
        loose[id] = !found ? REPAIR_HEADS : head.major == 0 ? REPAIR_ROOT : ATTACHED;
    }
    return CONLLU_OK;
}

static conllu_status break_cycles(draft *d, const conllu_id *heads, repair *loose)
{
    const conllu_id *cycles = find_cycles(d->work, heads, d->words);
    if (!cycles)
        return CONLLU_NO_MEMORY;
    if (cycles[0] && !draft_may(d, REPAIR_CYCLES))
        return draft_refuse(d, REPAIR_CYCLES, d->word_rows[cycles[0]]->line,
                            "the heads form a cycle");
    for (; *cycles; cycles++) {
        conllu_id id = *cycles;
        while (!is_called_root(d, id) && (id = heads[id]) != *cycles)
            continue;
        loose[id] = REPAIR_CYCLES;
    }
    return CONLLU_OK;
}

/* The label counts for more than HEAD 0, unless words with HEAD 0 must stay as they are. */
static conllu_id choose_root(const draft *d, const repair *loose)
{
    conllu_id root = 0;
    int best = -1;
    int rooted = draft_may(d, REPAIR_ROOT) ? 1 : 4;
    for (conllu_id id = 1; id <= d->words; id++) {
        if (loose[id] == ATTACHED)
            continue;
        int score = 2 * is_called_root(d, id) + (loose[id] == REPAIR_ROOT ? rooted : 0);
        if (score > best) {
            best = score;
            root = id;
        }
    }
    return root;
}

static void attach(draft *d, conllu_id id, repair reason)
{
    draft_row *row = d->word_rows[id];
    if (reason != ATTACHED && draft_may(d, reason)) {
        buffer_add_number(draft_begin(d), id == d->root ? 0 : d->root);
        draft_change(d, reason, row, CONLLU_HEAD, draft_keep(d));
    }
    if (!draft_may(d, REPAIR_ROOT))
        return;
    if (id != d->root && is_called_root(d, id))
        draft_change(d, REPAIR_ROOT, row, CONLLU_DEPREL, span_of("dep"));
    if (id == d->root && !span_is(deprel_label(draft_field(d, row, CONLLU_DEPREL)), "root"))
        draft_change(d, REPAIR_ROOT, row, CONLLU_DEPREL, span_of("root"));
}

conllu_status repair_tree(draft *d)
{
    /* With no head at all there is no tree to repair, but a lone word's empty HEAD can only be 0.
     */
    size_t headless = count_headless(d);
    bool emptied = d->words == 1 && draft_field(d, d->word_rows[1], CONLLU_HEAD).size == 0 &&
                   is_called_root(d, 1);
    d->root = 0;
    if ((headless == d->words && !emptied) || (headless > 0 && !draft_may(d, REPAIR_HEADS)))
        return CONLLU_OK;
    conllu_id *heads = SCRATCH(d->work, conllu_id, (size_t)d->words + 1);
    repair *loose = SCRATCH(d->work, repair, (size_t)d->words + 1);
    conllu_status status = heads && loose ? read_heads(d, heads, loose) : CONLLU_NO_MEMORY;
    if (status == CONLLU_OK)
        status = break_cycles(d, heads, loose);
    if (status != CONLLU_OK)
        return status;
    d->root = choose_root(d, loose);
    for (conllu_id id = 1; id <= d->words; id++)
        attach(d, id, loose[id]);
    return CONLLU_OK;
}
