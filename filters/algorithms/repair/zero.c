/* Repairs IDs that count from 0, as a script over a list of tokens writes them. Either the heads
 * count from 0 too, and the root's HEAD is its own ID, -1, "_" or 0; or the heads count from 1. */
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/graphs.h"

typedef struct {
    draft_row **rows; /* of the words, from index 1 */
    conllu_id count;
    bool gapless;
    bool has_root_label;
} word_list;

static bool list_words(draft *d, word_list *words)
{
    *words = (word_list){SCRATCH(d->work, draft_row *, d->row_count + 1), .gapless = true};
    for (draft_row *row = d->rows; words->rows && row < d->rows + d->row_count; row++) {
        node_id id = draft_id(d, row, CONLLU_ID);
        if (id.shape != ID_NUMBER)
            continue;
        words->gapless &= id.major == words->count;
        words->has_root_label |= is_root_label(draft_field(d, row, CONLLU_DEPREL));
        words->rows[++words->count] = row;
    }
    return words->rows != NULL;
}

/* The word's head among the new IDs, if `shift` is to be added to heads; or CONLLU_NO_HEAD. */
static conllu_id new_head(const draft *d, const word_list *words, const draft_row *row,
                          unsigned shift)
{
    conllu_span text = draft_field(d, row, CONLLU_HEAD);
    node_id head = read_id(text);
    bool called = is_root_label(draft_field(d, row, CONLLU_DEPREL));
    if (head.shape != ID_NUMBER)
        return is_negative(text) || (called && is_unspecified(text)) ? 0 : CONLLU_NO_HEAD;
    if (head.major + shift == draft_id(d, row, CONLLU_ID).major + 1 && (called || shift > 0) &&
        (called || !words->has_root_label))
        return 0;
    return called && head.major == 0 ? 0 : head.major + shift;
}

/* How many faults keep the heads from being a tree, if `shift` is added to them. */
static size_t count_faults(draft *d, const word_list *words, unsigned shift)
{
    conllu_id *heads = SCRATCH_ZEROED(d->work, conllu_id, (size_t)words->count + 1);
    size_t faults = 0;
    size_t roots = 0;
    for (conllu_id id = 1; heads && id <= words->count; id++) {
        heads[id] = new_head(d, words, words->rows[id], shift);
        faults += heads[id] > words->count;
        roots += heads[id] == 0;
        /* Only where heads count from 0 does the root have -1. */
        faults += shift == 0 && is_negative(draft_field(d, words->rows[id], CONLLU_HEAD));
    }
    const conllu_id *cycles = heads ? find_cycles(d->work, heads, words->count) : NULL;
    for (; cycles && *cycles; cycles++)
        faults++;
    return faults + (roots > 0 ? roots - 1 : 0);
}

/* What to add to the heads: 1 if they count from 0, else 0. If both readings are as good, the heads
 * count as the IDs do, unless earlier sentences showed otherwise. */
static unsigned find_shift(draft *d, const word_list *words)
{
    if (!words->gapless)
        return 1;
    size_t from_zero = count_faults(d, words, 1);
    size_t from_one = count_faults(d, words, 0);
    if (from_zero == from_one)
        return !draft_has_seen(d, SEEN_HEADS_FROM_ONE);
    *(from_one < from_zero ? &d->history.shown : &d->history.denied) |= SEEN_HEADS_FROM_ONE;
    return from_zero < from_one;
}

static bool has_empty_node(const draft *d, const word_list *words, conllu_id id)
{
    return id > 0 && id <= words->count && words->rows[id] + 1 < d->rows + d->row_count &&
           draft_id(d, words->rows[id] + 1, CONLLU_ID).shape == ID_DECIMAL;
}

/* What to add to the heads in DEPS, which a script may have left alone. Most edges repeat the basic
 * tree or come from an empty node, so each edge votes for the shift that makes it do so. */
static unsigned find_deps_shift(const draft *d, const word_list *words, unsigned shift)
{
    size_t votes[2] = {0, 0};
    for (conllu_id id = 1; id <= words->count; id++) {
        conllu_id head = new_head(d, words, words->rows[id], shift);
        conllu_span deps = draft_field(d, words->rows[id], CONLLU_DEPS);
        for (conllu_span item; span_split(&deps, '|', &item);) {
            node_id other = read_id(span_before(item, span_find(item, ':')));
            for (unsigned by = 0; by < COUNT_OF(votes); by++)
                votes[by] += other.shape == ID_DECIMAL
                                 ? has_empty_node(d, words, other.major + by)
                                 : other.shape == ID_NUMBER && head > 0 && other.major + by == head;
        }
    }
    return votes[0] == votes[1] ? shift : votes[1] > votes[0];
}

static bool add_shifted_head(void *context, buffer *out, conllu_span given, conllu_span rest)
{
    (void)context;
    node_id head = read_id(given);
    head.major++;
    if (rest.size > 0 &&
        (is_negative(given) || (head.shape == ID_NUMBER && is_root_label(span_from(rest, 1)))))
        buffer_add_char(out, '0');
    else if (rest.size > 0 && head.shape != ID_BAD)
        draft_add_id(out, head);
    else
        buffer_add(out, given);
    return true;
}

/* Add 1 to the IDs. A range or an empty node moves only if it fits the old ID of the word by it. */
static void shift_ids(draft *d)
{
    uint32_t next = 0;
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        node_id id = draft_id(d, row, CONLLU_ID);
        next = id.shape == ID_NUMBER ? id.major + 1 : next;
        if (id.shape == ID_BAD || (id.shape == ID_RANGE && id.major != next) ||
            (id.shape == ID_DECIMAL && id.major + 1 != next))
            continue;
        id.major++;
        id.minor += id.shape == ID_RANGE;
        draft_change(d, UNNOTED, row, CONLLU_ID, draft_spell_id(d, id));
    }
}

static void count_from_one(draft *d, const word_list *words)
{
    unsigned shift = find_shift(d, words);
    bool shifts_deps = find_deps_shift(d, words, shift);
    for (conllu_id id = 1; id <= words->count; id++) {
        conllu_id head = new_head(d, words, words->rows[id], shift);
        if (head != CONLLU_NO_HEAD)
            draft_change(d, UNNOTED, words->rows[id], CONLLU_HEAD,
                         draft_spell_id(d, word_id(head)));
    }
    for (size_t i = 0; shifts_deps && i < d->row_count; i++)
        renumber_deps(d, UNNOTED, &d->rows[i], add_shifted_head, NULL);
    shift_ids(d);
    draft_note(d, REPAIR_IDS, words->rows[1]->line, "the IDs%s now count from 1, not from 0",
               shift ? " and heads" : "");
    warn_of_ids_in_misc(d); /* the catena line never has a 0, so it counts from 1 already */
}

/* Some tools list the root itself, as a word 0 with no relation. */
static bool is_the_root_itself(const draft *d, const draft_row *row)
{
    static const char *const forms[] = {"ROOT",   "<ROOT>", "<root>",   "-ROOT-", "*ROOT*",
                                        "[ROOT]", "_ROOT_", "__ROOT__", "_",      NULL};
    conllu_span head = draft_field(d, row, CONLLU_HEAD);
    return row == d->rows && span_is_any(draft_field(d, row, CONLLU_FORM), forms) &&
           is_unspecified(draft_field(d, row, CONLLU_DEPREL)) &&
           (is_unspecified(head) || is_negative(head) || span_is(head, "0"));
}

static void backup_first_row(draft *d)
{
    buffer *text = draft_new_text(d);
    buffer_add_string(text, "# former_row =");
    for (size_t at = 0; at < d->columns.width; at++) {
        buffer_add_char(text, ' ');
        buffer_add(text, d->rows->fields[at]);
    }
    draft_insert_comment(d, REPAIR_IDS, NULL);
    d->rows++;
    d->row_count--;
}

/* In 0 2 3 the first ID is mistyped, unless the root shows that a word has gone. */
static bool counts_from_zero(const draft *d, const word_list *words)
{
    if (words->count == 1 || draft_id(d, words->rows[2], CONLLU_ID).major == 1)
        return true;
    for (conllu_id id = 1; id <= words->count; id++) {
        const draft_row *row = words->rows[id];
        conllu_span head = draft_field(d, row, CONLLU_HEAD);
        if (is_root_label(draft_field(d, row, CONLLU_DEPREL)) && !span_is(head, "0") &&
            (is_negative(head) || span_equal(head, draft_field(d, row, CONLLU_ID))))
            return true;
    }
    return false;
}

conllu_status repair_zero_ids(draft *d)
{
    const draft_row *first = d->rows;
    while (first + 1 < d->rows + d->row_count && draft_id(d, first, CONLLU_ID).shape != ID_NUMBER)
        first++;
    node_id id = draft_id(d, first, CONLLU_ID);
    if (id.shape != ID_NUMBER || id.major != 0 || !draft_may(d, REPAIR_IDS))
        return CONLLU_OK;
    word_list words;
    if (!list_words(d, &words))
        return CONLLU_NO_MEMORY;
    if (words.count > 1 && is_the_root_itself(d, first))
        backup_first_row(d);
    else if (counts_from_zero(d, &words))
        count_from_one(d, &words);
    return CONLLU_OK;
}
