/* Makes the heads one tree. Each word that must move goes under the root. */
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/graphs.h"
#include "algorithms/validate/placeholders.h"
#include "base/utf8.h"

enum { MOST_TRUE_ROOTS = 5 }; /* in a sentence this short, a parser may make every word a root */

/* Goes by UPOS or DEPREL, or by the characters of FORM if UPOS is X or not UD's. */
static bool is_punctuation(const draft *d, conllu_id id)
{
    conllu_span upos = draft_word_field(d, id, CONLLU_UPOS);
    conllu_span form = draft_word_field(d, id, CONLLU_FORM);
    if (span_is(upos, "PUNCT") || span_is(draft_word_field(d, id, CONLLU_DEPREL), "punct"))
        return true;
    if (is_unspecified(form) || (grammar_is_upos(upos) && !span_is(upos, "X")))
        return false;
    while (form.size > 0) {
        utf8proc_category_t category = utf8proc_category(utf8_take(&form));
        if (category < UTF8PROC_CATEGORY_PC || category > UTF8PROC_CATEGORY_PO)
            return false;
    }
    return true;
}

conllu_id head_of(const draft *d, conllu_id id)
{
    node_id head = read_id(draft_word_field(d, id, CONLLU_HEAD));
    bool found = head.shape == ID_NUMBER && head.major <= d->words && !d->word_rows[id]->lost_head;
    return found ? head.major : CONLLU_NO_HEAD;
}

/* An old HEAD that is a number is simply replaced. Any other may be a note, and is backed up. */
static void set_head(draft *d, repair kind, conllu_id id, conllu_span head)
{
    conllu_span old = draft_word_field(d, id, CONLLU_HEAD);
    bool numeric = read_id(old).shape == ID_NUMBER || is_negative(old);
    if (kind == REPAIR_HEADS && span_equal(old, head))
        draft_note(d, kind, d->word_rows[id]->line,
                   "HEAD '%s' named a word that is gone, and now names the root", quoted(old).text);
    (numeric ? draft_change : draft_backup_and_change)(d, kind, d->word_rows[id], CONLLU_HEAD,
                                                       head);
}

/* The functions below set `loose[id]` to the repair that detached a word. */
#define ATTACHED REPAIR_COUNT

static conllu_status read_heads(draft *d, conllu_id *heads, repair *loose)
{
    for (conllu_id id = 1; id <= d->words; id++) {
        draft_row *row = d->word_rows[id];
        conllu_span text = draft_field(d, row, CONLLU_HEAD);
        conllu_id head = heads[id];
        bool found = head != CONLLU_NO_HEAD;
        node_id strict = grammar_id(text);
        bool tidy = found && strict.shape == ID_NUMBER && !strict.padded;
        if (!tidy && !draft_may(d, REPAIR_HEADS))
            return draft_refuse(d, REPAIR_HEADS, row->line, "HEAD is no word's ID");
        if (found && !tidy)
            draft_change(d, REPAIR_HEADS, row, CONLLU_HEAD, draft_spell_id(d, word_id(head)));
        row->lost_head = false;
        heads[id] = found ? head : 0;
        loose[id] = !found ? REPAIR_HEADS : head == 0 ? REPAIR_ROOT : ATTACHED;
    }
    return CONLLU_OK;
}

/* Any other word beats punctuation; among equals, a word labelled "root" wins. */
static int fitness_as_root(const draft *d, conllu_id id)
{
    return 4 * !is_punctuation(d, id) + 2 * is_root_label(draft_word_field(d, id, CONLLU_DEPREL));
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
        conllu_id best = *cycles;
        for (conllu_id id = heads[best]; id != *cycles; id = heads[id])
            best = fitness_as_root(d, id) > fitness_as_root(d, best) ? id : best;
        loose[best] = REPAIR_CYCLES;
    }
    return CONLLU_OK;
}

/* The fittest loose word. Having HEAD 0 only breaks ties, unless the repair "root" is off, so that
 * such words must stay roots. */
static conllu_id choose_root(const draft *d, const repair *loose)
{
    conllu_id root = 0;
    int best = -1;
    int rooted = draft_may(d, REPAIR_ROOT) ? 1 : 8;
    for (conllu_id id = 1; id <= d->words; id++) {
        if (loose[id] == ATTACHED)
            continue;
        int score = fitness_as_root(d, id) + (loose[id] == REPAIR_ROOT ? rooted : 0);
        if (score > best) {
            best = score;
            root = id;
        }
    }
    return root;
}

static void label_by_place(draft *d, conllu_id id)
{
    draft_row *row = d->word_rows[id];
    conllu_span label = draft_field(d, row, CONLLU_DEPREL);
    size_t size = strlen("root");
    bool called = is_root_label(label);
    if (id != d->root && called) {
        (label.size == size ? draft_change : draft_backup_and_change)(
            d, REPAIR_ROOT, row, CONLLU_DEPREL, span_of("dep"));
    } else if (id == d->root && !called) {
        draft_backup_and_change(d, REPAIR_ROOT, row, CONLLU_DEPREL, span_of("root"));
    } else if (id == d->root && !span_starts(label, "root")) {
        buffer_add_string(draft_new_text(d), "root");
        buffer_add(&d->work->text, span_from(label, size));
        draft_change(d, REPAIR_ROOT, row, CONLLU_DEPREL, draft_copy_text(d));
    }
}

typedef struct {
    size_t headless; /* words whose HEAD is "_" */
    size_t readable;
    size_t labelled;
    bool has_root_label;
    bool same_labels;
} head_counts;

static head_counts count_heads(const draft *d, conllu_id *heads)
{
    head_counts seen = {.same_labels = true};
    for (conllu_id id = 1; id <= d->words; id++) {
        conllu_span label = draft_word_field(d, id, CONLLU_DEPREL);
        heads[id] = head_of(d, id);
        seen.headless += is_unspecified(draft_word_field(d, id, CONLLU_HEAD));
        seen.readable += heads[id] != CONLLU_NO_HEAD;
        seen.labelled += !is_unspecified(label);
        seen.has_root_label |= is_root_label(label);
        seen.same_labels =
            seen.same_labels && span_equal(label, draft_word_field(d, 1, CONLLU_DEPREL));
    }
    return seen;
}

/* Does HEAD hold placeholders? A sentence of one word cannot show that, so it is judged by earlier
 * sentences, or by the start_char that Stanza puts in MISC. */
static bool has_placeholders(draft *d, const conllu_id *heads, const head_counts *seen)
{
    if (seen->headless == d->words)
        return false;
    if (d->words == 1)
        return seen->labelled == 0 &&
               (span_contains(draft_word_field(d, 1, CONLLU_MISC), span_of("start_char=")) ||
                draft_has_seen(d, SEEN_PLACEHOLDERS));
    if (seen->labelled == 0)
        return heads_are_placeholders(heads, d->words);
    if (!seen->same_labels || !heads_link_nothing(heads, d->words))
        return false;
    return d->words > (seen->has_root_label ? MOST_TRUE_ROOTS : 2) ||
           draft_has_seen(d, SEEN_PLACEHOLDERS);
}

/* Make no tree: readable heads stay, and the others become "_". */
static conllu_status leave_treeless(draft *d, const conllu_id *heads)
{
    for (conllu_id id = 1; id <= d->words; id++) {
        draft_row *row = d->word_rows[id];
        conllu_span old = draft_word_field(d, id, CONLLU_HEAD);
        bool usable = heads[id] != CONLLU_NO_HEAD && heads[id] != id;
        conllu_span head = usable ? draft_spell_id(d, word_id(heads[id])) : span_of("_");
        row->lost_head = false;
        if (is_unspecified(old) || span_equal(old, head))
            continue;
        if (!draft_may(d, REPAIR_HEADS))
            return draft_refuse(d, REPAIR_HEADS, row->line, "HEAD is no word's ID");
        set_head(d, REPAIR_HEADS, id, head);
    }
    return CONLLU_OK;
}

static conllu_status make_tree(draft *d, conllu_id *heads)
{
    repair *loose = SCRATCH(d->work, repair, (size_t)d->words + 1);
    conllu_status status = loose ? read_heads(d, heads, loose) : CONLLU_NO_MEMORY;
    if (status == CONLLU_OK)
        status = break_cycles(d, heads, loose);
    if (status != CONLLU_OK)
        return status;
    d->root = choose_root(d, loose);
    for (conllu_id id = 1; id <= d->words; id++) {
        if (loose[id] != ATTACHED && draft_may(d, loose[id]))
            set_head(d, loose[id], id, draft_spell_id(d, word_id(id == d->root ? 0 : d->root)));
        if (draft_may(d, REPAIR_ROOT))
            label_by_place(d, id);
    }
    return CONLLU_OK;
}

conllu_status repair_tree(draft *d)
{
    conllu_id *heads = SCRATCH(d->work, conllu_id, (size_t)d->words + 1);
    if (!heads)
        return CONLLU_NO_MEMORY;
    head_counts seen = count_heads(d, heads);
    d->root = 0;
    d->placeholders = has_placeholders(d, heads, &seen);
    /* A lone word's empty HEAD can only be 0. */
    bool emptied =
        d->words == 1 && draft_word_field(d, 1, CONLLU_HEAD).size == 0 && seen.has_root_label;
    if (d->placeholders || (2 * seen.headless > d->words && !emptied) ||
        (seen.headless > 0 && !draft_may(d, REPAIR_HEADS)))
        return leave_treeless(d, heads);
    if (seen.readable == 0 && d->words > 1 && !seen.has_root_label)
        return DRAFT_BLAME(d, d->word_rows[1]->line,
                           "no HEAD is a word's ID or 0, so there is no tree to repair; "
                           "if the columns are in another order, name them with --layout");
    return make_tree(d, heads);
}
