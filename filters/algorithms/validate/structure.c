/* The sequence of IDs, and the basic tree. */
#include "algorithms/tree/dummy.h"
#include "algorithms/validate/checks.h"

/* The official validator lets an empty node's first number have leading zeros. */
static bool is_well_formed(node_id id)
{
    if (id.shape == ID_BAD || id.odd_minor)
        return false;
    return id.shape == ID_DECIMAL || (id.major > 0 && !id.padded);
}

typedef struct {
    conllu_id words;
    uint32_t word; /* the ID of the last one */
    uint32_t empty_nodes;
    bool after_range;
    bool after_bad_id;
} sequence;

static void follow_id(checker *c, const check_row *row, sequence *seen)
{
    node_id id = row->id;
    conllu_span text = row_field(row, CONLLU_ID);
    if (!is_well_formed(id)) {
        if (!field_is_blamed(row, CONLLU_ID))
            ROW_FAULT(c, row, INVALID_WORD_ID, "ID '%s' is not like 3, 3-4 or 3.1",
                      quoted(text).text);
        seen->after_bad_id = true;
        return;
    }
    if (id.shape == ID_NUMBER) {
        /* A slip and a shift each get one message. */
        if (id.major != ++seen->words && id.major != seen->word + 1 && !seen->after_bad_id)
            ROW_FAULT(c, row, WORD_ID_SEQUENCE, "ID %s is out of sequence: the next word is %u%s",
                      quoted(text).text, seen->word + 1,
                      id.major == 1 ? "; is a blank line missing?" : "");
        *seen = (sequence){.words = seen->words, .word = id.major};
    } else if (id.shape == ID_RANGE) {
        if (id.major <= seen->word)
            ROW_FAULT(c, row, MISPLACED_WORD_INTERVAL, "range %s must stand before its first word",
                      quoted(text).text);
        seen->after_range = true;
    } else if (id.minor != ++seen->empty_nodes || id.major != seen->word) {
        ROW_FAULT(c, row, MISPLACED_EMPTY_NODE, "ID %s is out of sequence: expected %u.%u",
                  quoted(text).text, seen->word, seen->empty_nodes);
    } else if (seen->after_range) {
        ROW_FAULT(c, row, MISPLACED_EMPTY_NODE, "empty node %s must stand before the range above",
                  quoted(text).text);
    }
}

static void cover_words(checker *c, const check_row *row, const uint32_t *nodes)
{
    conllu_span text = row_field(row, CONLLU_ID);
    if (row->id.minor < row->id.major) {
        ROW_FAULT(c, row, REVERSED_WORD_INTERVAL, "range %s runs backwards", quoted(text).text);
        return;
    }
    if (row->id.minor > c->now.words) {
        ROW_FAULT(c, row, WORD_INTERVAL_OUT, "range %s goes past the last word, which is %u",
                  quoted(text).text, c->now.words);
        return;
    }
    for (conllu_id id = row->id.major; id <= row->id.minor; id++) {
        check_row *word = &c->rows[nodes[id] - 1];
        if (word->covered) {
            ROW_FAULT(c, row, OVERLAPPING_WORD_INTERVALS, "range %s shares word %u with another",
                      quoted(text).text, id);
            return;
        }
        word->covered = true;
    }
}

void check_ids(checker *c)
{
    if (c->now.has_bad_line)
        return;
    uint32_t *nodes = SCRATCH(c->work, uint32_t, (size_t)c->now.words + 1);
    if (!nodes)
        return;
    uint64_t faults = c->found.found[0];
    sequence seen = {0};
    bool well_formed = true;
    conllu_id words = 0;
    nodes[0] = 0;
    for (uint32_t i = 0; i < c->now.rows; i++) {
        follow_id(c, &c->rows[i], &seen);
        well_formed &= !seen.after_bad_id;
        if (c->rows[i].id.shape == ID_NUMBER)
            nodes[++words] = i + 1;
    }
    for (size_t i = 0; well_formed && words < c->now.rows && i < c->now.rows; i++)
        if (c->rows[i].id.shape == ID_RANGE)
            cover_words(c, &c->rows[i], nodes);
    if (well_formed && c->found.found[0] == faults)
        c->now.word_nodes = nodes;
}

static conllu_id read_head(checker *c, const check_row *row)
{
    conllu_span text = row_field(row, CONLLU_HEAD);
    node_id head = grammar_id(text);
    if (field_is_blamed(row, CONLLU_HEAD))
        return CONLLU_NO_HEAD;
    if (head.shape != ID_NUMBER || head.padded) {
        ROW_FAULT(c, row, INVALID_HEAD, "HEAD '%s' is neither a word's ID nor 0",
                  quoted(text).text);
        return CONLLU_NO_HEAD;
    }
    if (head.major > c->now.words)
        ROW_FAULT(c, row, UNKNOWN_HEAD, "HEAD %s is out of range: the last word is %u",
                  quoted(text).text, c->now.words);
    return head.major;
}

static const check_row *word_row(const checker *c, conllu_id id)
{
    return &c->rows[c->now.word_nodes[id] - 1];
}

static void blame_cycle(checker *c, const conllu_id *heads, conllu_id first)
{
    enum { MOST_SHOWN = 12 };
    const check_row *row = word_row(c, first);
    if (heads[first] == first) {
        ROW_FAULT(c, row, HEAD_SELF_LOOP, "word %u is its own head, which is a cycle", first);
        return;
    }
    char path[MOST_SHOWN * sizeof "4294967295 -> "];
    size_t size = 0;
    conllu_id id = first;
    for (int shown = 0; shown == 0 || (shown < MOST_SHOWN && id != first); shown++, id = heads[id])
        size += (size_t)snprintf(path + size, sizeof path - size, "%u -> ", id);
    ROW_FAULT(c, row, NON_TREE, "the heads form a cycle: %s%s%u", path,
              id == first ? "" : "... -> ", first);
}

static conllu_span view_field(const void *c, conllu_id id, conllu_column column)
{
    return row_field(word_row(c, id), column);
}

static conllu_id view_head(const void *c, conllu_id id)
{
    return ((const checker *)c)->now.heads[id];
}

bool check_blame_dummy(checker *c, const check_row *row, check_id check)
{
    if (row != c->now.dummy)
        return false;
    quotation form = quoted(row_field(row, CONLLU_FORM));
    bool renamed = strcmp(form.text, CONLLU_DUMMY_FORM) != 0;
    if (!c->now.dummy_blamed)
        ROW_FAULT(c, row, check, "the word %s is a dummy root; run 'conllu-root -r%s%s'", form.text,
                  renamed ? " --form=" : "", renamed ? form.text : "");
    c->now.dummy_blamed = true;
    return true;
}

void check_tree(checker *c)
{
    if (!c->now.word_nodes)
        return;
    conllu_id *heads = SCRATCH(c->work, conllu_id, (size_t)c->now.words + 1);
    if (!heads)
        return;
    conllu_id root = 0;
    for (conllu_id id = 1; id <= c->now.words; id++) {
        const check_row *row = word_row(c, id);
        heads[id] = read_head(c, row);
        if (heads[id] == 0 && root > 0)
            ROW_FAULT(c, row, MULTIPLE_ROOTS, "word %u is a root, but so is word %u", id, root);
        else if (heads[id] == 0)
            root = id;
    }
    c->now.heads = heads;
    conllu_id dummy = dummy_in(
        &(word_view){c, view_field, view_head, c->now.words, c->now.comments[COMMENT_TEXT].value});
    c->now.dummy = dummy > 0 ? word_row(c, dummy) : NULL;
    const conllu_id *cycles = find_cycles(c->work, heads, c->now.words);
    for (size_t i = 0; cycles && cycles[i]; i++)
        blame_cycle(c, heads, cycles[i]);
}
