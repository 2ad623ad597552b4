#include "algorithms/score/scored_text.h"

#include "base/utf8.h"

#include <stdlib.h>

void scored_text_free(scored_text *t)
{
    buffer_free(&t->text);
    buffer_free(&t->fields);
    free(t->sentences.items);
    free(t->tokens.items);
    free(t->words);
    free(t->edges);
    *t = (scored_text){0};
}

void scored_text_clear(scored_text *t)
{
    t->text.size = t->fields.size = 0;
    t->sentences.count = t->tokens.count = t->word_count = t->edge_count = t->aligned = 0;
}

/* The size of the space (category Zs) that the text starts with, or 0. */
static size_t space_size(conllu_span text)
{
    unsigned char first = (unsigned char)text.data[0];
    if (first != 0xc2 && (first < 0xe1 || first > 0xe3))
        return first == ' ';
    conllu_span rest = text;
    return utf8proc_category(utf8_take(&rest)) == UTF8PROC_CATEGORY_ZS ? text.size - rest.size : 0;
}

static void add_token(scored_text *t, const conllu_sentence *sentence, size_t line)
{
    conllu_span form = conllu_line_field(sentence, line, CONLLU_FORM);
    size_t start = t->text.size;
    for (size_t at = 0; at < form.size;) {
        size_t space = space_size(span_from(form, at));
        if (space == 0)
            buffer_add_char(&t->text, form.data[at++]);
        at += space;
    }
    t->tokens.items[t->tokens.count++] =
        (scored_piece){{start, t->text.size}, conllu_line_number(sentence, line)};
}

/* Of the word that is being added, which has this ID. */
static size_t head_index(const scored_text *t, conllu_id id, conllu_id head)
{
    if (head == CONLLU_NO_HEAD)
        return NO_INDEX;
    return head == 0 ? ROOT_INDEX : t->word_count + head - id;
}

/* It is built after the end of `fields`, and taken off again. */
static uint32_t add_path_without_subtypes(scored_text *t, conllu_span path, symbols *labels)
{
    size_t start = t->fields.size;
    for (conllu_span step; span_split(&path, '>', &step);) {
        buffer_add(&t->fields, without_subtype(step));
        if (path.data)
            buffer_add_char(&t->fields, '>');
    }
    uint32_t label = symbols_add(labels, span_from(buffer_span(&t->fields), start));
    t->fields.size = start;
    return label;
}

static bool add_edge(scored_text *t, size_t head, conllu_span path, symbols *labels)
{
    if (!RESERVE(t->edges, t->edge_capacity, t->edge_count + 1))
        return false;
    scored_edge *edge = &t->edges[t->edge_count++];
    edge->head = head;
    edge->label = add_path_without_subtypes(t, path, labels);
    edge->whole_label = symbols_add(labels, path);
    return edge->label != NO_SYMBOL && edge->whole_label != NO_SYMBOL;
}

/* As in the official scorer, an edge from an empty node is not counted: that is any head with
 * a dot. And "01" is word 1, which conllu_id_parse() would refuse. */
static bool add_edges(scored_text *t, const conllu_sentence *sentence, conllu_id id,
                      symbols *labels)
{
    conllu_span deps = conllu_word_field(sentence, id, CONLLU_DEPS);
    if (deps.size == 0 || span_is(deps, "_"))
        return true;
    for (conllu_span item; span_split(&deps, '|', &item);) {
        size_t colon = span_find(item, ':');
        bool has_label = colon < item.size;
        if (has_label && span_find(item, '.') < colon)
            continue;
        uint64_t head;
        if (!has_label || !span_to_number(span_before(item, colon), &head) ||
            head > conllu_sentence_words(sentence)) {
            head = CONLLU_NO_HEAD;
            t->malformed_deps = t->malformed_deps ? t->malformed_deps : id;
        }
        conllu_span path = has_label ? span_from(item, colon + 1) : item;
        if (!add_edge(t, head_index(t, id, (conllu_id)head), path, labels))
            return false;
    }
    return true;
}

static bool add_word(scored_text *t, const conllu_sentence *sentence, conllu_id id,
                     bool in_multiword, symbols *labels)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    scored_word *word = &t->words[t->word_count];
    word->id = id;
    word->token = t->tokens.count - 1;
    word->text = t->tokens.items[word->token].text;
    word->head = head_index(t, id, conllu_sentence_heads(sentence)[id]);
    word->partner = NO_INDEX;
    word->label = symbols_add(labels, without_subtype(deprel));
    word->scored_label = t->subtypes ? symbols_add(labels, deprel) : word->label;
    word->in_multiword = in_multiword;
    word->left_out = false;
    word->fields[CONLLU_ID] = t->fields.size;
    for (conllu_column column = CONLLU_FORM; column <= CONLLU_FEATS; column++) {
        buffer_add(&t->fields, column == CONLLU_FORM && !in_multiword
                                   ? span_from(buffer_span(&t->text), word->text.start)
                                   : conllu_word_field(sentence, id, column));
        word->fields[column] = t->fields.size;
    }
    word->edges.start = t->edge_count;
    if (t->enhanced && !add_edges(t, sentence, id, labels))
        return false;
    word->edges.end = t->edge_count;
    t->word_count++;
    return word->label != NO_SYMBOL && word->scored_label != NO_SYMBOL;
}

bool scored_text_add(scored_text *t, const conllu_sentence *sentence, symbols *labels)
{
    conllu_id count = conllu_sentence_words(sentence);
    if (!RESERVE(t->words, t->word_capacity, t->word_count + count) ||
        !RESERVE(t->tokens.items, t->tokens.capacity, t->tokens.count + count) ||
        !RESERVE(t->sentences.items, t->sentences.capacity, t->sentences.count + 1))
        return false;

    t->malformed_deps = 0;
    size_t start = t->text.size;
    conllu_id covered = 0; /* the last word of the last multiword token */
    size_t line = 0;
    for (conllu_id id = 1; id <= count; id++, line++) {
        for (size_t own = conllu_word_line(sentence, id); line < own; line++) {
            if (id > covered && conllu_line_kind(sentence, line) == CONLLU_KIND_RANGE) {
                covered = conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID)).second;
                add_token(t, sentence, line);
            }
        }
        if (id > covered)
            add_token(t, sentence, line);
        if (!add_word(t, sentence, id, id <= covered, labels))
            return false;
    }
    t->sentences.items[t->sentences.count++] =
        (scored_piece){{start, t->text.size}, conllu_line_number(sentence, 0)};
    return !t->text.failed && !t->fields.failed;
}
