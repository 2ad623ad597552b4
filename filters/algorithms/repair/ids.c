/* Numbers the rows in the order in which they stand, and makes what refers to them follow. */
#include "algorithms/references/references.h"
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/marks.h"

#include <stdlib.h>

/* The old and the new ID of a word or an empty node. */
typedef struct {
    uint64_t old; /* id_rank() of the ID that the node came with */
    node_id now;
} renaming;

#define NO_RANK UINT64_MAX

typedef struct {
    renaming *nodes; /* sorted by old ID */
    size_t count;
    uint64_t *old_of_word; /* the old ranks by new ID, with one more after the last word */
    conllu_id words;
    bool moves; /* some node gets another ID */
} numbering;

static bool find_kinds(draft *d)
{
    d->words = 0;
    d->word_rows = SCRATCH(d->work, draft_row *, d->row_count + 1);
    for (size_t i = 0; d->word_rows && i < d->row_count; i++) {
        draft_row *row = &d->rows[i];
        id_shape shape = draft_id(d, row, CONLLU_ID).shape;
        row->kind = shape == ID_BAD ? ID_NUMBER : shape;
        if (row->kind == ID_NUMBER)
            d->word_rows[++d->words] = row;
    }
    return d->word_rows != NULL;
}

/* The first row whose ID is wrong, or NULL. Sets `covered` in the rows before that one. */
static const draft_row *first_misnumbered(draft *d)
{
    uint32_t words = 0;
    uint32_t empty_nodes = 0;
    uint32_t covered = 0;
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        node_id id = grammar_id(draft_field(d, row, CONLLU_ID));
        bool right = id.shape == row->kind && !id.padded && !id.odd_minor;
        if (row->kind == ID_NUMBER) {
            right &= id.major == ++words;
            row->covered = words <= covered;
            empty_nodes = 0;
        } else if (row->kind == ID_RANGE) {
            right &= id.major == words + 1 && id.major > covered && id.minor >= id.major &&
                     id.minor <= d->words && row[1].kind == ID_NUMBER;
            covered = id.minor;
        } else {
            right &= id.major == words && id.minor == ++empty_nodes;
        }
        if (!right)
            return row;
    }
    return NULL;
}

/* Where nodes share an old ID, a reference means the node that keeps the ID, or else the first. */
static int compare_renamings(const void *first, const void *second)
{
    const renaming *a = first;
    const renaming *b = second;
    if (a->old != b->old)
        return a->old < b->old ? -1 : 1;
    if (a->old == id_rank(a->now) || b->old == id_rank(b->now))
        return a->old == id_rank(a->now) ? -1 : 1;
    return id_rank(a->now) < id_rank(b->now) ? -1 : 1;
}

/* Find the new ID for an old one. False if the old ID names no node. */
static bool follow(const numbering *n, node_id old, node_id *now)
{
    if (old.shape != ID_NUMBER && old.shape != ID_DECIMAL)
        return false;
    *now = word_id(0);
    if (id_rank(old) == 0)
        return true;
    size_t low = 0;
    for (size_t high = n->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (n->nodes[middle].old < id_rank(old))
            low = middle + 1;
        else
            high = middle;
    }
    if (low < n->count && n->nodes[low].old == id_rank(old)) {
        *now = n->nodes[low].now;
        return true;
    }
    /* In 1 2 7 4 the third ID is mistyped, but in 1 2 4 5 a word has gone. */
    now->major = old.major;
    return old.shape == ID_NUMBER && old.major <= n->words &&
           n->old_of_word[old.major + 1] == id_rank(word_id(old.major + 1)) &&
           n->old_of_word[old.major] != id_rank(word_id(old.major + 1));
}

static void set_id(draft *d, draft_row *row, conllu_column column, node_id id)
{
    draft_change(d, REPAIR_IDS, row, column, draft_spell_id(d, id));
}

static void number_nodes(draft *d, numbering *n)
{
    node_id now = {0};
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        if (row->kind == ID_RANGE)
            continue;
        node_id old = draft_id(d, row, CONLLU_ID);
        now = row->kind == ID_NUMBER
                  ? word_id(now.major + 1)
                  : (node_id){.shape = ID_DECIMAL, .major = now.major, .minor = now.minor + 1};
        uint64_t rank = old.shape == ID_BAD ? NO_RANK : id_rank(old);
        n->nodes[n->count++] = (renaming){rank, now};
        n->moves |= rank != id_rank(now);
        if (row->kind == ID_NUMBER)
            n->old_of_word[now.major] = rank;
        conllu_span given = draft_field(d, row, CONLLU_ID);
        set_id(d, row, CONLLU_ID, now);
        if (old.shape == ID_BAD && !is_negative(given))
            draft_backup(d, REPAIR_IDS, row, "Id", given);
    }
    n->old_of_word[n->words + 1] = id_rank(word_id(n->words + 1));
    qsort(n->nodes, n->count, sizeof *n->nodes, compare_renamings);
}

static bool add_new_head(void *n, buffer *out, conllu_span head, conllu_span rest)
{
    node_id old = read_id(head);
    node_id now;
    if (old.shape == ID_BAD || rest.size == 0)
        buffer_add(out, head);
    else if (follow(n, old, &now))
        draft_add_id(out, now);
    else /* the old number would now mean another node */
        buffer_add_char(out, '?');
    return true;
}

static void follow_references(draft *d, numbering *n, draft_row *row)
{
    node_id old = draft_id(d, row, CONLLU_HEAD);
    node_id now;
    if (row->kind == ID_NUMBER && old.shape == ID_NUMBER && !row->lost_head) {
        row->lost_head = !follow(n, old, &now);
        if (!row->lost_head)
            set_id(d, row, CONLLU_HEAD, now);
    }
    renumber_deps(d, REPAIR_IDS, row, add_new_head, n);
}

typedef struct {
    const draft_row *row;
    conllu_id last;
} range_start;

static conllu_status drop_range(draft *d, const draft_row *row)
{
    quotation id = quoted(draft_field(d, row, CONLLU_ID));
    if (draft_id(d, row, CONLLU_HEAD).shape == ID_NUMBER)
        return DRAFT_BLAME(d, row->line, "range %s fits no words, and has a HEAD as if it were one",
                           id.text);
    draft_note(d, REPAIR_IDS, row->line,
               "took out the range %s '%s', which has no words of its own", id.text,
               quoted(draft_field(d, row, CONLLU_FORM)).text);
    draft_row *keeper = d->rows + (row - d->rows);
    keeper = keeper < d->word_rows[d->words] ? keeper : d->word_rows[d->words];
    while (keeper->kind != ID_NUMBER)
        keeper++;
    for (conllu_column column = CONLLU_FORM; column < CONLLU_COLUMNS; column++)
        draft_backup_field(d, REPAIR_IDS, keeper, row, column);
    return CONLLU_OK;
}

static conllu_status find_starts(draft *d, const numbering *n, range_start *starts)
{
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; status == CONLLU_OK && i < d->row_count; i++) {
        const draft_row *row = &d->rows[i];
        if (row->kind != ID_RANGE)
            continue;
        node_id old = draft_id(d, row, CONLLU_ID);
        node_id first;
        node_id last;
        if (follow(n, word_id(old.major), &first) && follow(n, word_id(old.minor), &last) &&
            first.major > 0 && first.major <= last.major && !starts[first.major].row)
            starts[first.major] = (range_start){row, last.major};
        else
            status = drop_range(d, row);
    }
    return status;
}

/* Put each range just before its first word, and drop those that have no words of their own. */
static conllu_status place_ranges(draft *d, const numbering *n)
{
    range_start *starts = SCRATCH_ZEROED(d->work, range_start, (size_t)d->words + 1);
    draft_row *rows = SCRATCH(d->work, draft_row, d->row_count);
    if (!starts || !rows)
        return CONLLU_NO_MEMORY;
    conllu_status status = find_starts(d, n, starts);
    size_t count = 0;
    conllu_id id = 0;
    conllu_id covered = 0;
    for (size_t i = 0; status == CONLLU_OK && i < d->row_count; i++) {
        const draft_row *row = &d->rows[i];
        const draft_row *range = row->kind == ID_NUMBER ? starts[++id].row : NULL;
        if (range && id <= covered) {
            status = drop_range(d, range);
        } else if (range) {
            covered = starts[id].last;
            rows[count] = *range;
            set_id(d, &rows[count++], CONLLU_ID,
                   (node_id){.shape = ID_RANGE, .major = id, .minor = covered});
            if (range + 1 != row)
                draft_note(d, REPAIR_IDS, range->line, "moved the range to its first word");
        }
        if (row->kind != ID_RANGE) {
            rows[count] = *row;
            rows[count++].covered = row->kind == ID_NUMBER && id <= covered;
        }
    }
    d->rows = rows;
    d->row_count = count;
    return status == CONLLU_OK && !find_kinds(d) ? CONLLU_NO_MEMORY : status;
}

void warn_of_ids_in_misc(draft *d)
{
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        const char *name = misc_item_with_ids(draft_field(d, row, CONLLU_MISC));
        char text[sizeof MISC_IDS_WARNING + sizeof(quotation)];
        if (name && snprintf(text, sizeof text, MISC_IDS_WARNING, name) > 0) {
            draft_warn(d, CAVEAT_MISC_IDS, row->line, text);
            return;
        }
    }
}

static uint64_t new_id(const void *context, uint64_t id)
{
    node_id now;
    return follow(context, word_id(id < ID_HUGE ? (uint32_t)id : ID_HUGE), &now) ? now.major : 0;
}

static void renumber_catena_line(draft *d, const numbering *n)
{
    for (draft_comment *line = d->comments; line < d->comments + d->comment_count; line++) {
        conllu_span value;
        if (!comment_has_key(line->text, CATENA_KEY, &value))
            continue;
        buffer *text = draft_new_text(d);
        buffer_add(text, span_before(line->text, (size_t)(value.data - line->text.data)));
        catena_line_add_renumbered(text, value, new_id, n);
        if (!span_equal(buffer_span(text), line->text))
            rewrite_comment(d, REPAIR_IDS, line);
    }
}

conllu_status repair_ids(draft *d, bool renumber)
{
    if (!find_kinds(d))
        return CONLLU_NO_MEMORY;
    if (d->words == 0)
        return DRAFT_BLAME(d, d->rows[0].line,
                           "the sentence has no word, only ranges or empty nodes");
    const draft_row *wrong = first_misnumbered(d);
    if (!wrong && !renumber)
        return CONLLU_OK;
    if (wrong && !draft_may(d, REPAIR_IDS))
        return draft_refuse(d, REPAIR_IDS, wrong->line, "the ID is out of sequence");
    numbering n = {SCRATCH(d->work, renaming, d->row_count), 0,
                   SCRATCH(d->work, uint64_t, (size_t)d->words + 2), d->words, false};
    if (!n.nodes || !n.old_of_word)
        return CONLLU_NO_MEMORY;
    number_nodes(d, &n);
    for (size_t i = 0; i < d->row_count; i++)
        if (d->rows[i].kind != ID_RANGE)
            follow_references(d, &n, &d->rows[i]);
    if (renumber || n.moves) {
        warn_of_ids_in_misc(d);
        renumber_catena_line(d, &n);
    }
    return place_ranges(d, &n);
}
